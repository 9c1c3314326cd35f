package vesperfx.camera;

import com.jme3.material.Material;
import com.jme3.math.Vector4f;
import com.jme3.shader.VarType;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.Texture3D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.HalfTexture;
import vesperfx.core.internal.Parameters;

/** The colour tables of a frame, with their weights and their textures, as {@code Grade.glsllib} reads them. */
final class Grades implements GpuResource {
    /** More than these at once, and the weakest are left out. */
    static final int MOST = 4;

    /** Curves are sampled so often from 0 to 1. */
    private static final int CURVE_TEXELS = 2048;

    /** A table's textures outlast its use by so many frames, so that pacing over a zone's edge uploads nothing. */
    private static final int KEPT_FRAMES = 600;

    private static final String[] CUBES = {"Cube0", "Cube1", "Cube2", "Cube3"};
    private static final String[] CURVES = {"Curves0", "Curves1", "Curves2", "Curves3"};
    private static final Lookup UNCHANGED = Lookup.cubeOf(2, rgb -> {});

    private final List<Entry> entries = new ArrayList<>();
    private final Vector4f[] scales = {new Vector4f(), new Vector4f(), new Vector4f(), new Vector4f()};
    private final Vector4f[] offsets = {new Vector4f(), new Vector4f(), new Vector4f(), new Vector4f()};

    /** Adds to a table's weight in this frame. */
    void add(@Nullable ColorTable table, float weight) {
        if (table == null || weight <= 0) {
            return;
        }
        int i = 0;
        while (i < entries.size() && entries.get(i).table != table) {
            i++;
        }
        if (i == entries.size()) {
            entries.add(new Entry(table));
        }
        entries.get(i).weight += weight;
        entries.get(i).idleFrames = 0;
    }

    /** Gives a material the tables, and ends the frame. */
    void applyTo(Material material) {
        int count = 0;
        boolean curved = false;
        for (int slot = 0; slot < MOST; slot++) {
            Entry entry = strongest();
            Parameters.set(material, CUBES[slot], VarType.Texture3D, entry == null ? null : entry.cube);
            Parameters.set(material, CURVES[slot], VarType.Texture2D, entry == null ? null : entry.curves);
            if (entry != null) {
                scales[slot].set(entry.scale(0), entry.scale(1), entry.scale(2), entry.weight);
                offsets[slot].set(entry.offset(0), entry.offset(1), entry.offset(2), 0);
                curved |= entry.table.curves() != null;
                entry.weight = 0;
                count++;
            }
        }
        Parameters.set(material, "Tables", VarType.Int, count > 0 ? count : null);
        material.setBoolean("Curved", curved);
        Parameters.set(material, "TableScales", VarType.Vector4Array, scales);
        Parameters.set(material, "TableOffsets", VarType.Vector4Array, offsets);
        for (int i = entries.size() - 1; i >= 0; i--) {
            entries.get(i).weight = 0;
            if (++entries.get(i).idleFrames > KEPT_FRAMES
                    || (entries.size() > 4 * MOST && entries.get(i).idleFrames > 1)) {
                entries.remove(i).release();
            }
        }
    }

    @Override
    public void release() {
        entries.forEach(Entry::release);
        entries.clear();
    }

    private @Nullable Entry strongest() {
        Entry best = null;
        for (int i = 0; i < entries.size(); i++) {
            best = entries.get(i).weight > (best == null ? 0 : best.weight) ? entries.get(i) : best;
        }
        return best;
    }

    /** A table on the GPU. */
    private static final class Entry {
        final ColorTable table;
        final Lookup grid;
        final Texture cube;
        final Texture curves;
        float weight;
        int idleFrames;

        Entry(ColorTable table) {
            this.table = table;
            Lookup own = table.cube();
            grid = own == null ? UNCHANGED : own;
            Image solid = image(grid.values, grid.size, grid.size);
            solid.setDepth(grid.size);
            cube = smooth(new Texture3D(solid));
            curves = smooth(new Texture2D(image(sampled(table.curves()), CURVE_TEXELS, 1)));
        }

        /** With the offset, it takes the domain's ends to the middles of the first and the last texel. */
        float scale(int c) {
            return (grid.size - 1f) / grid.size / (grid.domain[c + 3] - grid.domain[c]);
        }

        float offset(int c) {
            return 0.5f / grid.size - grid.domain[c] * scale(c);
        }

        void release() {
            Gpu.free(cube.getImage());
            Gpu.free(curves.getImage());
        }

        private static float[] sampled(@Nullable Lookup curves) {
            float[] values = new float[3 * CURVE_TEXELS];
            float[] rgb = new float[3];
            for (int i = 0; i < CURVE_TEXELS; i++) {
                Arrays.fill(rgb, i / (CURVE_TEXELS - 1f));
                if (curves != null) {
                    curves.apply(rgb);
                }
                System.arraycopy(rgb, 0, values, 3 * i, 3);
            }
            return values;
        }

        private static Image image(float[] values, int width, int height) {
            ByteBuffer texels = BufferUtils.createByteBuffer(values.length / 3 * 8);
            for (int i = 0; i < values.length; i += 3) {
                HalfTexture.put(texels, values[i], values[i + 1], values[i + 2]);
            }
            return new Image(Format.RGBA16F, width, height, texels, ColorSpace.Linear);
        }

        private static Texture smooth(Texture texture) {
            texture.setMinFilter(Texture.MinFilter.BilinearNoMipMaps);
            texture.setWrap(Texture.WrapMode.EdgeClamp);
            return texture;
        }
    }
}
