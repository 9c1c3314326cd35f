package vesperfx.core.internal;

import static java.util.Objects.requireNonNull;

import com.jme3.texture.FrameBuffer;
import com.jme3.texture.FrameBuffer.FrameBufferTarget;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.util.NativeObject;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A frame buffer with textures, made on first use and made again when its size changes. */
public final class Target implements GpuResource {
    private @Nullable Format depthFormat;
    private Format[] colorFormats;

    /** What it has borrowed: the colours, and then the depth. */
    private Scratch.@Nullable Sheet[] sheets;

    private long borrowedIn;
    private @Nullable FrameBuffer frameBuffer;
    private Texture.MinFilter minFilter = Texture.MinFilter.NearestNoMipMaps;
    private Texture.WrapMode wrap = Texture.WrapMode.EdgeClamp;

    /** Describes a target; {@code depthFormat} is null for none. */
    public Target(@Nullable Format depthFormat, Format... colorFormats) {
        this.depthFormat = depthFormat;
        this.colorFormats = colorFormats.clone();
        sheets = noSheets(depthFormat, colorFormats.length);
    }

    /** Takes a depth format and the first so many of some colour formats, and returns it. A change empties it. */
    public Target inFormats(@Nullable Format depth, Format[] colors, int count) {
        boolean same = depth == depthFormat && count == colorFormats.length;
        for (int i = 0; same && i < count; i++) {
            same = colors[i] == colorFormats[i];
        }
        if (!same) {
            release();
            depthFormat = depth;
            colorFormats = Arrays.copyOf(colors, count);
            sheets = noSheets(depth, count);
        }
        return this;
    }

    /** The same, for the depth alone. */
    public Target withDepth(Format depth) {
        return inFormats(depth, colorFormats, colorFormats.length);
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

    /** The same, with a texel for so many of the viewport's pixels on a side. */
    public FrameBuffer sized(View view, int spacing) {
        return sized(texels(view.width(), spacing), texels(view.height(), spacing));
    }

    /** The same with multisampled textures. */
    public FrameBuffer sized(int width, int height, int samples) {
        int w = Math.max(1, width);
        int h = Math.max(1, height);
        FrameBuffer buffer = frameBuffer;
        if (buffer == null || !hasSize(w, h) || buffer.getSamples() != samples) {
            release();
            buffer = build(w, h, samples);
        }
        return buffer;
    }

    /**
     * Returns a frame buffer whose images other filters of the viewport use too. They hold anything at first, and keep
     * what is drawn until the next filter's turn. A target is either always borrowed or never.
     */
    public FrameBuffer borrowed(View view, int width, int height) {
        int w = Math.max(1, width);
        int h = Math.max(1, height);
        Scratch scratch = view.scratch();
        FrameBuffer buffer = frameBuffer;
        if (buffer != null && borrowedIn == scratch.turn() && hasSize(w, h)) {
            return buffer;
        }
        borrowedIn = scratch.turn();
        boolean same = true;
        for (int i = 0; i < sheets.length; i++) {
            Scratch.Sheet last = sheets[i];
            sheets[i] = scratch.take(last, formatOf(i), w, h);
            same &= sheets[i] == last;
        }
        if (buffer == null || !same) {
            Gpu.free(buffer);
            buffer = build(w, h, 1);
        }
        return buffer;
    }

    /** The same, with a texel for so many of the viewport's pixels on a side. */
    public FrameBuffer borrowed(View view, int spacing) {
        return borrowed(view, texels(view.width(), spacing), texels(view.height(), spacing));
    }

    /** Lets other targets have the images that it has borrowed in this turn. */
    public void giveBack() {
        for (Scratch.Sheet sheet : sheets) {
            requireNonNull(sheet).giveBack();
        }
        borrowedIn = 0;
    }

    /** Whether it still has what was drawn into it: not after its release, nor after a restart of the context. */
    public boolean isIntact() {
        return frameBuffer != null && frameBuffer.getId() != NativeObject.INVALID_ID;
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
            for (int i = 0; i < sheets.length; i++) {
                Scratch.Sheet sheet = sheets[i];
                if (sheet != null) {
                    sheet.drop();
                } else {
                    Gpu.free((i < colorFormats.length ? color(i) : depth()).getImage());
                }
                sheets[i] = null;
            }
            frameBuffer = null;
        }
    }

    public static Texture2D unfiltered(Texture2D texture) {
        texture.setMinFilter(Texture.MinFilter.NearestNoMipMaps);
        texture.setMagFilter(Texture.MagFilter.Nearest);
        return texture;
    }

    private static Scratch.@Nullable Sheet[] noSheets(@Nullable Format depth, int colors) {
        return new Scratch.Sheet[colors + (depth == null ? 0 : 1)];
    }

    private static int texels(int pixels, int spacing) {
        return (pixels + spacing - 1) / spacing;
    }

    private boolean hasSize(int width, int height) {
        return frameBuffer != null && frameBuffer.getWidth() == width && frameBuffer.getHeight() == height;
    }

    private FrameBuffer build(int width, int height, int samples) {
        FrameBuffer buffer = new FrameBuffer(width, height, samples);
        if (depthFormat != null) {
            buffer.setDepthTarget(FrameBufferTarget.newTarget(texture(buffer, colorFormats.length)));
        }
        for (int i = 0; i < colorFormats.length; i++) {
            Texture2D color = texture(buffer, i);
            color.setWrap(wrap);
            if (minFilter != Texture.MinFilter.NearestNoMipMaps) {
                color.setMinFilter(minFilter);
                color.setMagFilter(Texture.MagFilter.Bilinear);
            }
            buffer.addColorTarget(FrameBufferTarget.newTarget(color));
        }
        buffer.setMultiTarget(colorFormats.length > 1);
        frameBuffer = buffer;
        return buffer;
    }

    private Texture2D texture(FrameBuffer buffer, int index) {
        Scratch.Sheet sheet = sheets[index];
        return unfiltered(
                sheet != null
                        ? new Texture2D(sheet.image)
                        : new Texture2D(buffer.getWidth(), buffer.getHeight(), buffer.getSamples(), formatOf(index)));
    }

    private Format formatOf(int index) {
        return index < colorFormats.length ? colorFormats[index] : requireNonNull(depthFormat);
    }
}
