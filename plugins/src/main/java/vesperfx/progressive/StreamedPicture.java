package vesperfx.progressive;

import static java.util.Objects.requireNonNull;

import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Gpu;

/**
 * An image of a streamed model, whose small mips are always there. The engine uploads an image only whole, so each
 * larger mip comes as a new image with all the smaller ones, and the textures are pointed at the largest on the GPU.
 */
final class StreamedPicture {
    /** The longest side of the mips that are always there. */
    private static final int BASE_SIDE = 64;

    private static final float MIPS_A_SECOND = 4;

    /** By the number of their largest mip. */
    final Step[] steps;

    /** The {@link #texel} of the largest mip that is always there. */
    final float baseTexel;

    private final List<Texture> textures;
    private final Image hollow;
    private final Image base;

    /** The largest mip that is shown. It follows the largest that is there smoothly. */
    private float shown;

    /** Takes the mips from {@link #baseMip} on, and the sections of all. */
    StreamedPicture(StreamedModel model, Image hollow, List<Texture> textures, List<byte[]> smallMips, int[] sections)
            throws IOException {
        this.hollow = hollow;
        this.textures = textures;
        steps = new Step[sections.length - smallMips.size()];
        shown = (float) steps.length;
        baseTexel = texel(shown);
        base = Mips.hollow(hollow, steps.length);
        Mips.join(smallMips, base);
        for (Texture texture : textures) {
            texture.setImage(base);
            if (!texture.getMinFilter().usesMipMapLevels()) {
                texture.setMinFilter(Texture.MinFilter.Trilinear);
            }
        }
        int[] sizes = IntStream.of(sections).map(model.table::sizeOf).toArray();
        Mips.check(sizes, hollow);
        for (int mip = steps.length - 1; mip >= 0; mip--) {
            steps[mip] = new Step(
                    model,
                    mip,
                    Arrays.copyOfRange(sections, mip, sections.length),
                    Arrays.copyOfRange(sizes, mip, sizes.length));
        }
    }

    static int baseMip(Image image, int mips) {
        int mip = 0;
        while (mip < mips - 1 && Math.max(image.getWidth(), image.getHeight()) >> mip > BASE_SIDE) {
            mip++;
        }
        return mip;
    }

    boolean isOf(Texture texture) {
        return textures.stream().anyMatch(own -> own == texture);
    }

    /** The size of a texel of a mip, as a share of the picture's longer side. */
    private float texel(float mip) {
        return (float) Math.pow(2, mip) / (float) Math.max(hollow.getWidth(), hollow.getHeight());
    }

    /** How blurred it is to be drawn, in the same terms. */
    float blur() {
        return texel(shown) * Math.min(1, shown);
    }

    /** Returns whether it has further to go. */
    boolean sharpen(float seconds) {
        int there = steps.length;
        while (there > 0 && steps[there - 1].state == Residency.State.ON_GPU) {
            there--;
        }
        shown = Math.max((float) there, shown - MIPS_A_SECOND * seconds);
        return shown > (float) there;
    }

    /** One mip, with all the smaller ones. */
    final class Step extends StreamPiece {
        private final int mip;
        private final int[] sections;
        private final int[] sizes;
        private @Nullable Image image;

        private Step(StreamedModel model, int mip, int[] sections, int[] sizes) {
            super(model, mip + 1 < steps.length ? steps[mip + 1] : null, new long[] {
                IntStream.of(sizes).sum()
            });
            this.mip = mip;
            this.sections = sections;
            this.sizes = sizes;
        }

        @Override
        void read(int portion, SectionReader reader, ByteBuffer into) throws IOException {
            // The file has the smallest first, and the image last.
            int end = into.capacity();
            for (int i = sections.length - 1; i >= 0; i--) {
                end -= sizes[i];
                into.position(end);
                reader.read(sections[i], into);
            }
            into.clear();
        }

        @Override
        void upload(int portion, Uploads uploads) {
            image = Mips.hollow(hollow, mip);
            image.setColorSpace(base.getColorSpace());
            image.setData(data[0]);
            image.setMipMapSizes(sizes);
            show(image);
            uploads.add(textures.get(0));
        }

        @Override
        void unload(Uploads uploads) {
            if (image != null) {
                show(mip + 1 < steps.length ? requireNonNull(steps[mip + 1].image) : base);
                // Should a game have kept this image, it must not lead to memory that has been freed.
                image.setWidth(base.getWidth());
                image.setHeight(base.getHeight());
                image.setData(base.getData(0));
                image.setMipMapSizes(base.getMipMapSizes());
                Gpu.free(image);
                image = null;
            }
        }

        private void show(Image largest) {
            for (int i = 0; i < textures.size(); i++) {
                textures.get(i).setImage(largest);
            }
        }
    }
}
