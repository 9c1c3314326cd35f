package vesperfx.progressive;

import com.jme3.renderer.Renderer;
import com.jme3.renderer.TextureUnitException;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.texture.Texture;
import com.jme3.util.BufferUtils;
import com.jme3.util.NativeObject;
import java.nio.Buffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Gpu;

/** Puts meshes and textures on the GPU ahead of their first draw, and takes meshes off it at once. */
final class Uploads {
    private final Renderer renderer;
    private final ShortBuffer fewShorts = BufferUtils.createShortBuffer(4);
    private final FloatBuffer fewFloats = BufferUtils.createFloatBuffer(4);
    private final IntBuffer fewInts = BufferUtils.createIntBuffer(4);
    private final VertexBuffer[] spares = {spare(VertexBuffer.Type.Position), spare(VertexBuffer.Type.Index)};

    Uploads(Renderer renderer) {
        this.renderer = renderer;
    }

    void add(Mesh mesh) {
        for (VertexBuffer buffer : mesh.getBufferList().getArray()) {
            renderer.updateBufferData(buffer);
        }
    }

    void add(Texture texture) {
        try {
            renderer.setTexture(0, texture);
        } catch (TextureUnitException e) {
            throw new IllegalStateException("This renderer has no texture unit", e);
        }
    }

    /** The engine deletes only a hundred objects a frame, so each buffer is first made tiny. */
    void remove(@Nullable Mesh mesh) {
        if (mesh == null) {
            return;
        }
        for (VertexBuffer buffer : mesh.getBufferList().getArray()) {
            Buffer data = buffer.getData();
            buffer.updateData(
                    data instanceof FloatBuffer ? fewFloats : data instanceof IntBuffer ? fewInts : fewShorts);
            if (buffer.getId() != NativeObject.INVALID_ID) {
                renderer.updateBufferData(buffer);
                buffer.dispose();
            }
        }
        // The renderer would go on believing that a deleted buffer is bound, and a new one may get its number.
        for (VertexBuffer spare : spares) {
            renderer.updateBufferData(spare);
        }
    }

    void release() {
        for (VertexBuffer spare : spares) {
            Gpu.free(spare);
        }
    }

    private VertexBuffer spare(VertexBuffer.Type type) {
        VertexBuffer spare = new VertexBuffer(type);
        spare.setupData(VertexBuffer.Usage.Static, 1, VertexBuffer.Format.UnsignedShort, fewShorts);
        return spare;
    }
}
