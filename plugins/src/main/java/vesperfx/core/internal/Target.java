package vesperfx.core.internal;

import static java.util.Objects.requireNonNull;

import com.jme3.texture.FrameBuffer;
import com.jme3.texture.FrameBuffer.FrameBufferTarget;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.util.NativeObject;
import org.jspecify.annotations.Nullable;

/** A frame buffer with textures, made on first use and made again when its size changes. */
public final class Target implements GpuResource {
    private final @Nullable Format depthFormat;
    private final Format[] colorFormats;
    private @Nullable FrameBuffer frameBuffer;
    private Texture.MinFilter minFilter = Texture.MinFilter.NearestNoMipMaps;
    private Texture.WrapMode wrap = Texture.WrapMode.EdgeClamp;

    /** Describes a target; {@code depthFormat} is null for none. */
    public Target(@Nullable Format depthFormat, Format... colorFormats) {
        this.depthFormat = depthFormat;
        this.colorFormats = colorFormats.clone();
    }

    /** Has its colours read with bilinear filtering, and returns it. */
    public Target smooth() {
        minFilter = Texture.MinFilter.BilinearNoMipMaps;
        return this;
    }

    /** The same with mipmaps, which the renderer makes when it next binds another frame buffer. */
    public Target mipmapped() {
        minFilter = Texture.MinFilter.Trilinear;
        return this;
    }

    /** Has its colours repeat, and returns it. */
    public Target repeating() {
        wrap = Texture.WrapMode.Repeat;
        return this;
    }

    /** Returns the frame buffer at that size, but at least one pixel. */
    public FrameBuffer sized(int width, int height) {
        return sized(width, height, 1);
    }

    /** The same with multisampled textures. */
    public FrameBuffer sized(int width, int height, int samples) {
        int w = Math.max(1, width);
        int h = Math.max(1, height);
        FrameBuffer buffer = frameBuffer;
        if (buffer == null || buffer.getWidth() != w || buffer.getHeight() != h || buffer.getSamples() != samples) {
            release();
            buffer = new FrameBuffer(w, h, samples);
            if (depthFormat != null) {
                buffer.setDepthTarget(FrameBufferTarget.newTarget(texture(buffer, depthFormat)));
            }
            for (Format format : colorFormats) {
                Texture2D color = texture(buffer, format);
                color.setWrap(wrap);
                if (minFilter != Texture.MinFilter.NearestNoMipMaps) {
                    color.setMinFilter(minFilter);
                    color.setMagFilter(Texture.MagFilter.Bilinear);
                }
                buffer.addColorTarget(FrameBufferTarget.newTarget(color));
            }
            buffer.setMultiTarget(colorFormats.length > 1);
            frameBuffer = buffer;
        }
        return buffer;
    }

    /** Whether it still has what was drawn into it: not after its release, nor after a restart of the context. */
    public boolean isIntact() {
        return frameBuffer != null && frameBuffer.getId() != NativeObject.INVALID_ID;
    }

    public @Nullable Format depthFormat() {
        return depthFormat;
    }

    public int colorCount() {
        return colorFormats.length;
    }

    public Texture color(int index) {
        return requireNonNull(frameBuffer).getColorTarget(index).getTexture();
    }

    public Texture depth() {
        return requireNonNull(frameBuffer).getDepthTarget().getTexture();
    }

    @Override
    public void release() {
        if (frameBuffer != null) {
            Gpu.free(frameBuffer);
            if (depthFormat != null) {
                Gpu.free(depth().getImage());
            }
            for (int i = 0; i < colorFormats.length; i++) {
                Gpu.free(color(i).getImage());
            }
            frameBuffer = null;
        }
    }

    public static Texture2D unfiltered(Texture2D texture) {
        texture.setMinFilter(Texture.MinFilter.NearestNoMipMaps);
        texture.setMagFilter(Texture.MagFilter.Nearest);
        return texture;
    }

    private static Texture2D texture(FrameBuffer buffer, Format format) {
        return unfiltered(new Texture2D(buffer.getWidth(), buffer.getHeight(), buffer.getSamples(), format));
    }
}
