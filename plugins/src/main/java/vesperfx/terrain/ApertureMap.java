package vesperfx.terrain;

import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.HalfTexture;
import vesperfx.core.internal.SavedBytes;
import vesperfx.core.internal.SavedLists;
import vesperfx.core.internal.Work;

/** What has been baked over a terrain, as the textures of {@code Shade.frag}. It never changes, so clones share it. */
final class ApertureMap {
    /** Each has four bearings, of which the last is the next one's first. So one read serves any sun. */
    private static final int SHEETS = Horizons.BEARINGS / 3;

    /** The table of the sky's sums has one entry for so many bits of an elevation. */
    private static final int COARSE_BITS = 4;

    /** Half the terrain's width and depth, its lowest height and its range of heights, in its own space. */
    final Vector4f extent;

    /** The x and z of the cone's axis, its radius, and the ground's height as a share of that range. */
    final Texture2D cones;

    final Texture2D slopes;
    final List<Texture2D> horizons = new ArrayList<>();
    private final int columns;
    private final int rows;

    /** The heights of the horizons are the terrain's times a scale. */
    ApertureMap(Horizons seen, Vector4f extent, float heightScale, boolean keepsHorizons, Work work) {
        this(seen.columns, seen.rows, extent, keepsHorizons);
        float[][] table = new float[1 << 16 - COARSE_BITS][];
        Arrays.setAll(table, i -> skyAbove(((float) (i << COARSE_BITS) + Short.MIN_VALUE + 7.5f) * Horizons.RADIANS));
        float[] cosines = new float[Horizons.BEARINGS];
        for (int i = 0; i < cosines.length; i++) {
            cosines[i] = FastMath.cos(FastMath.TWO_PI * (float) i / Horizons.BEARINGS);
        }
        AtomicInteger done = new AtomicInteger();
        work.each(rows, row -> {
            for (int i = row * columns; i < (row + 1) * columns; i++) {
                store(seen, i, table, cosines, (seen.heights[i] / heightScale - extent.z) / extent.w);
            }
            work.advance((float) done.incrementAndGet() / (float) rows);
        });
    }

    private ApertureMap(int columns, int rows, Vector4f extent, boolean keepsHorizons) {
        this.columns = columns;
        this.rows = rows;
        this.extent = extent;
        cones = texture(Format.RGBA16F);
        slopes = texture(Format.RG16F);
        for (int i = 0; i < SHEETS && keepsHorizons; i++) {
            horizons.add(texture(Format.RGBA8));
        }
    }

    /** Returns null if none was written. */
    static @Nullable ApertureMap read(InputCapsule capsule) throws IOException {
        int columns = capsule.readInt("Columns", 0);
        int rows = capsule.readInt("Rows", 0);
        Vector4f extent = SavedLists.readOne(capsule, "Extent", Vector4f.class, "ApertureControl");
        if (extent == null) {
            return null;
        } else if (Math.min(columns, rows) < 2 || Math.max(columns, rows) > ApertureBaker.MOST_TEXELS) {
            throw new IOException("A saved ApertureControl is damaged: its map is " + columns + " by " + rows);
        }
        ApertureMap map = new ApertureMap(columns, rows, extent, capsule.readBoolean("Horizons", false));
        for (int i = 0; i < map.textures().size(); i++) {
            Image image = map.textures().get(i).getImage();
            image.setData(
                    0, SavedBytes.read(capsule, "Texels" + i, image.getData(0).capacity(), "ApertureControl"));
        }
        return map;
    }

    void write(OutputCapsule capsule) throws IOException {
        capsule.write(columns, "Columns", 0);
        capsule.write(rows, "Rows", 0);
        capsule.write(!horizons.isEmpty(), "Horizons", false);
        SavedLists.writeOne(capsule, "Extent", extent);
        for (int i = 0; i < textures().size(); i++) {
            SavedBytes.write(capsule, "Texels" + i, bytesOf(textures().get(i)));
        }
    }

    /** Returns the texture for a direction in the terrain's own frame, and stores the weights of its channels. */
    @Nullable
    Texture2D horizonTowards(Vector3f way, Vector4f weights) {
        float place = (FastMath.atan2(way.z, way.x) / FastMath.TWO_PI + 1) * Horizons.BEARINGS % Horizons.BEARINGS;
        for (int i = 0; i < 4; i++) {
            weights.set(i, FastMath.HALF_PI * Math.max(0, 1 - Math.abs(place % 3 - (float) i)));
        }
        return horizons.isEmpty() ? null : horizons.get((int) place / 3);
    }

    void release() {
        textures().forEach(Gpu::free);
    }

    private List<Texture2D> textures() {
        List<Texture2D> all = new ArrayList<>(Arrays.asList(cones, slopes));
        all.addAll(horizons);
        return all;
    }

    private void store(Horizons seen, int texel, float[][] table, float[] cosines, float height) {
        float open = 0;
        float x = 0;
        float y = 1e-9f;
        float z = 0;
        for (int bearing = 0; bearing < Horizons.BEARINGS; bearing++) {
            float[] sky = table[seen.elevations[bearing][texel] - Short.MIN_VALUE >> COARSE_BITS];
            open += sky[0] / Horizons.BEARINGS;
            y += sky[1];
            x += sky[2] * cosines[bearing];
            z += sky[2] * cosines[(bearing + 3 * Horizons.BEARINGS / 4) % Horizons.BEARINGS];
        }
        float length = FastMath.sqrt(x * x + y * y + z * z);
        ByteBuffer cone = bytesOf(cones);
        cone.putShort(8 * texel, HalfTexture.half(x / length)).putShort(8 * texel + 2, HalfTexture.half(z / length));
        cone.putShort(8 * texel + 4, HalfTexture.half(FastMath.acos(1 - open)));
        cone.putShort(8 * texel + 6, HalfTexture.half(height));
        bytesOf(slopes).putShort(4 * texel, HalfTexture.half(seen.slope(texel, true)));
        bytesOf(slopes).putShort(4 * texel + 2, HalfTexture.half(seen.slope(texel, false)));
        for (int i = 0; i < 4 * horizons.size(); i++) {
            int elevation = seen.elevations[(i - i / 4) % Horizons.BEARINGS][texel];
            bytesOf(horizons.get(i / 4)).put(4 * texel + i % 4, (byte)
                    Math.round(255f * (float) Math.max(elevation, 0) / Short.MAX_VALUE));
        }
    }

    /** For a radian of bearings: the solid angle above an elevation, and its directions' sum upwards and outwards. */
    private static float[] skyAbove(float elevation) {
        float sine = FastMath.sin(elevation);
        float cosine = FastMath.cos(elevation);
        return new float[] {1 - sine, cosine * cosine / 2, (FastMath.HALF_PI - elevation - sine * cosine) / 2};
    }

    private static ByteBuffer bytesOf(Texture2D texture) {
        return texture.getImage().getData(0);
    }

    private Texture2D texture(Format format) {
        ByteBuffer bytes = BufferUtils.createByteBuffer(columns * rows * format.getBitsPerPixel() / 8);
        return new Texture2D(new Image(format, columns, rows, bytes, ColorSpace.Linear));
    }
}
