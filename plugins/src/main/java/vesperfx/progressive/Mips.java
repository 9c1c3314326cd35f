package vesperfx.progressive;

import static java.util.Objects.requireNonNull;

import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An image as separate mip levels, from the largest, and back. */
final class Mips {
    /** The formats of one byte a channel, whose mips can be made here, with the place of alpha or -1. */
    private static final Map<Format, Integer> ALPHA_AT = new EnumMap<>(Format.class);

    private static final float[] LINEAR = new float[256];

    static {
        Stream.of(Format.RGB8, Format.BGR8, Format.Luminance8).forEach(format -> ALPHA_AT.put(format, -1));
        Stream.of(Format.ABGR8, Format.ARGB8, Format.Alpha8).forEach(format -> ALPHA_AT.put(format, 0));
        Stream.of(Format.RGBA8, Format.BGRA8).forEach(format -> ALPHA_AT.put(format, 3));
        ALPHA_AT.put(Format.Luminance8Alpha8, 1);
        for (int i = 0; i < LINEAR.length; i++) {
            LINEAR[i] = (float) (i <= 10 ? i / 255.0 / 12.92 : StrictMath.pow((i / 255.0 + 0.055) / 1.055, 2.4));
        }
    }

    private Mips() {}

    /** Its own mips; or, where they are wanted, new ones as a GPU would make them; or else the image alone. */
    static List<byte[]> split(Image image, boolean wanted) {
        ByteBuffer data = image.getData(0).duplicate();
        data.clear();
        List<byte[]> mips = new ArrayList<>();
        for (int size : image.hasMipmaps()
                ? image.getMipMapSizes()
                : new int[] {(int) Math.min(data.capacity(), sizeOf(image, 0))}) {
            mips.add(new byte[size]);
            data.get(mips.get(mips.size() - 1));
        }
        if (wanted && !image.hasMipmaps() && ALPHA_AT.containsKey(image.getFormat())) {
            for (int mip = 0; Math.max(image.getWidth(), image.getHeight()) >> mip > 1; mip++) {
                mips.add(halve(
                        mips.get(mip),
                        image,
                        Math.max(1, image.getWidth() >> mip),
                        Math.max(1, image.getHeight() >> mip)));
            }
        }
        return mips;
    }

    /** An image like one of another's mips, with no pixels. */
    static Image hollow(Image image, int mip) {
        return new Image(
                image.getFormat(),
                Math.max(1, image.getWidth() >> mip),
                Math.max(1, image.getHeight() >> mip),
                null,
                image.getColorSpace());
    }

    static void join(List<byte[]> mips, Image image) throws IOException {
        check(mips.stream().mapToInt(mip -> mip.length).toArray(), image);
        put(mips, image);
    }

    /** The same, for mips that are known to fit. */
    static void put(List<byte[]> mips, Image image) {
        int[] sizes = mips.stream().mapToInt(mip -> mip.length).toArray();
        ByteBuffer data = BufferUtils.createByteBuffer(IntStream.of(sizes).sum());
        mips.forEach(data::put);
        data.flip();
        image.setData(data);
        image.setMipMapSizes(sizes.length > 1 ? sizes : null);
    }

    static void check(int[] sizes, Image image) throws IOException {
        for (int mip = 0; mip < sizes.length; mip++) {
            // The driver would read past the end of a mip that is too short.
            Sections.require(
                    image.getFormat().isCompressed() || sizes[mip] >= sizeOf(image, mip), "the length of a texture");
        }
        long total = IntStream.of(sizes).asLongStream().sum();
        Sections.require(total > 0 && total < Integer.MAX_VALUE, "the length of a texture");
    }

    private static long sizeOf(Image image, int mip) {
        return image.getFormat().isCompressed()
                ? Integer.MAX_VALUE
                : (long) Math.max(1, image.getWidth() >> mip)
                        * Math.max(1, image.getHeight() >> mip)
                        * image.getFormat().getBitsPerPixel()
                        / 8;
    }

    private static byte[] halve(byte[] from, Image image, int width, int height) {
        int channels = image.getFormat().getBitsPerPixel() / 8;
        int alpha = requireNonNull(ALPHA_AT.get(image.getFormat()));
        int across = Math.max(1, width / 2);
        int right = width > 1 ? channels : 0;
        int up = height > 1 ? width * channels : 0;
        byte[] half = new byte[across * Math.max(1, height / 2) * channels];
        for (int i = 0; i < half.length; i++) {
            int at = (2 * (i / channels / across) * width + 2 * (i / channels % across)) * channels + i % channels;
            int a = from[at] & 255;
            int b = from[at + right] & 255;
            int c = from[at + up] & 255;
            int d = from[at + up + right] & 255;
            half[i] = (byte)
                    (image.getColorSpace() == ColorSpace.sRGB && i % channels != alpha
                            ? nearestLevel((LINEAR[a] + LINEAR[b] + LINEAR[c] + LINEAR[d]) / 4)
                            : (a + b + c + d + 2) / 4);
        }
        return half;
    }

    private static int nearestLevel(float linear) {
        int found = Arrays.binarySearch(LINEAR, linear);
        int above = Math.min(255, -found - 1);
        return found >= 0 ? found : LINEAR[above] - linear < linear - LINEAR[above - 1] ? above : above - 1;
    }
}
