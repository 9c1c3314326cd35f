package vesperfx.core.internal;

import com.jme3.material.Material;
import com.jme3.shader.VarType;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import org.jspecify.annotations.Nullable;

/** Lets a pass within the scene read, through {@code Scene.glsllib}, what has been drawn so far. */
public final class ScenePicture implements GpuResource {
    private @Nullable Target resolved;
    private @Nullable Format format;

    /** The pass must draw somewhere else than into the scene. */
    public void applyTo(View view, Material material) {
        FrameBuffer scene = view.viewPort().getOutputFrameBuffer();
        Texture picture = scene.getColorTarget().getTexture();
        if (picture == null) {
            // With multisampling on OpenGL ES, the processor draws into render buffers.
            if (resolved == null || format != scene.getColorTarget().getFormat()) {
                release();
                format = scene.getColorTarget().getFormat();
                resolved = new Target(null, format);
            }
            FrameBuffer copy = resolved.sized(view.width(), view.height());
            view.bind(copy);
            view.renderManager().getRenderer().copyFrameBuffer(scene, copy, true, false);
            picture = resolved.color(0);
        }
        bind(material, picture);
    }

    static void bind(Material material, Texture picture) {
        material.setTexture("Texture", picture);
        int samples = picture.getImage().getMultiSamples();
        Parameters.set(material, "NumSamples", VarType.Int, samples > 1 ? samples : null);
    }

    @Override
    public void release() {
        if (resolved != null) {
            resolved.release();
        }
    }
}
