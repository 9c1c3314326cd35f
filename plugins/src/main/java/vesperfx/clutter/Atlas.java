package vesperfx.clutter;

import static java.util.Objects.requireNonNull;

import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Raster;

/** Pictures of any size in one texture. They keep their pixels unless one is huge or they do not all fit. */
final class Atlas {
    private static final int LARGEST_SIDE = 4096;
    private static final int LARGEST_PICTURE = 1024;
    private static final int MIP_LEVELS = 6;

    /** Cells are multiples of this, so no texel of the smallest mip belongs to two pictures. */
    private static final int GRAIN = 1 << MIP_LEVELS - 1;

    private static final int MARGIN = GRAIN / 2;

    final Texture2D texture;
    private final IdentityHashMap<Image, Cell> cells = new IdentityHashMap<>();
    private int width;
    private int height;

    Atlas(List<Image> images) {
        List<Cell> order = new ArrayList<>();
        for (Image image : images) {
            if (!cells.containsKey(image)) {
                cells.put(image, new Cell(image));
                order.add(cells.get(image));
            }
        }
        for (int largest = LARGEST_PICTURE; !pack(order, largest); ) {
            largest /= 2;
        }
        int[] sizes = new int[MIP_LEVELS];
        Arrays.setAll(sizes, level -> 4 * (width >> level) * (height >> level));
        ByteBuffer bytes = BufferUtils.createByteBuffer(Arrays.stream(sizes).sum());
        order.forEach(cell -> paint(cell, bytes, sizes));
        texture = new Texture2D(new Image(Format.RGBA8, width, height, bytes, sizes, ColorSpace.sRGB));
        texture.setMinFilter(Texture.MinFilter.Trilinear);
    }

    static void checkReadable(@Nullable Texture picture) {
        Image image = Raster.imageOf("A clutter picture", picture);
        if (image.getWidth() * image.getHeight() == 0) {
            throw new IllegalArgumentException("A clutter picture must have pixels, but was " + picture);
        }
        new Raster("The clutter picture " + picture, image, 0, false);
    }

    /** The picture's place: u, v, width and height. */
    float[] tileOf(Image image) {
        Cell cell = requireNonNull(cells.get(image));
        return new float[] {
            (cell.x + MARGIN) / (float) width,
            (cell.y + MARGIN) / (float) height,
            image.getWidth() / (float) cell.step / width,
            image.getHeight() / (float) cell.step / height
        };
    }

    /** Fills shelves, tallest first, with no picture larger than given. Returns whether they fit. */
    private boolean pack(List<Cell> order, int largest) {
        long area = 0;
        width = GRAIN;
        for (Cell cell : order) {
            cell.shrinkTo(largest);
            area += (long) cell.width * cell.height;
            width = Math.max(width, cell.width);
        }
        width = Math.min(LARGEST_SIDE, Math.max(width, roundUp((int) Math.sqrt(1.2 * (double) area))));
        order.sort(Comparator.comparingInt(cell -> -cell.height));
        int x = width;
        int y = 0;
        height = 0;
        for (Cell cell : order) {
            if (x + cell.width > width) {
                x = 0;
                y = height;
                height += cell.height;
            }
            cell.x = x;
            cell.y = y;
            x += cell.width;
        }
        return height <= LARGEST_SIDE;
    }

    private void paint(Cell cell, ByteBuffer bytes, int[] sizes) {
        Picture picture = Picture.of(cell.image, cell.step).padded(MARGIN, cell.width, cell.height);
        float coverage = picture.coverage(1);
        int start = 0;
        for (int level = 0; level < MIP_LEVELS; start += sizes[level++]) {
            picture = level == 0 ? picture : picture.halved();
            float factor = picture.factorFor(coverage);
            for (int i = 0; i < picture.rgba.length; i++) {
                int row = (cell.y >> level) + i / 4 / picture.width;
                int column = (cell.x >> level) + i / 4 % picture.width;
                float value = Math.min(1, picture.rgba[i] * (i % 4 == 3 ? factor : 1));
                bytes.put(start + 4 * (row * (width >> level) + column) + i % 4, (byte) Math.round(255 * value));
            }
        }
    }

    private static int roundUp(int pixels) {
        return (pixels + GRAIN - 1) / GRAIN * GRAIN;
    }

    private static final class Cell {
        final Image image;
        int step;
        int x;
        int y;
        int width;
        int height;

        Cell(Image image) {
            this.image = image;
        }

        void shrinkTo(int largest) {
            step = (Math.max(image.getWidth(), image.getHeight()) + largest - 1) / largest;
            width = roundUp((image.getWidth() + step - 1) / step + 2 * MARGIN);
            height = roundUp((image.getHeight() + step - 1) / step + 2 * MARGIN);
        }
    }
}
