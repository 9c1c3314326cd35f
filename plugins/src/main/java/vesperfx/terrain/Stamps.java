package vesperfx.terrain;

import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.terrain.Terrain;
import com.jme3.texture.Texture;
import vesperfx.core.internal.Raster;
import vesperfx.core.internal.setting.Checks;
import vesperfx.core.internal.setting.Range;

/**
 * Changes the shape of a {@link SmoothTerrain} or a {@code TerrainQuad} while the game runs. Points are in world space
 * and sizes in world units. What is narrower than two cells of the terrain is lost. A size that is not finite, or a
 * width that is not above 0, throws {@link IllegalArgumentException}.
 */
public final class Stamps {
    private static final Range WIDTH = Range.between(1e-4f, 1e7f).in("world units");
    private static final Range DEPTH = Range.between(-1e6f, 1e6f).in("world units");

    private Stamps() {}

    /** Gives a new height, in world units over the stamp's own point, for an old one at an offset from that point. */
    private interface Shape {
        float at(float x, float z, float height);
    }

    /** Digs a smooth hollow, or with a negative depth raises a mound. It takes π r² d / 3 of ground. */
    public static void dig(Terrain terrain, Vector3f center, float radius, float depth) {
        DEPTH.check("Depth", depth);
        apply(terrain, center, radius, (x, z, height) -> height - depth * bell((x * x + z * z) / (radius * radius)));
    }

    /** Blasts a bowl, with a rim of a quarter of its depth around it. All of it lies within the radius. */
    public static void crater(Terrain terrain, Vector3f center, float radius, float depth) {
        DEPTH.check("Depth", depth);
        apply(terrain, center, radius, (x, z, height) -> {
            float out = FastMath.sqrt(x * x + z * z) / (0.6f * radius);
            float bowl = 1.25f * out * out - 1;
            return height + depth * (out < 1 ? bowl : 0.25f * FastMath.sqr(Math.max(0, 2.5f - 1.5f * out)));
        });
    }

    /** Levels the ground to the center's height, wholly within half of the radius. */
    public static void flatten(Terrain terrain, Vector3f center, float radius) {
        apply(terrain, center, radius, (x, z, height) -> {
            float out = Math.max(0, 2 * FastMath.sqrt(x * x + z * z) / radius - 1);
            return height * (1 - bell(out * out));
        });
    }

    /**
     * Presses a rut whose floor lies a depth under the line between two points. What is lower stays, so the same rut
     * twice is no deeper.
     */
    public static void track(Terrain terrain, Vector3f from, Vector3f to, float width, float depth) {
        Land land = new Land(terrain);
        Vector3f along = land.toGrid(Checks.finite("To", to))
                .subtractLocal(land.toGrid(Checks.finite("From", from)))
                .multLocal(land.node.getWorldScale());
        float half = WIDTH.check("Width", width) / 2;
        Range.between(0, DEPTH.max()).check("Depth", depth);
        float squared = along.x * along.x + along.z * along.z;
        apply(terrain, from.add(to).divideLocal(2), FastMath.sqrt(squared) / 2 + 2 * half, (x, z, height) -> {
            float share = FastMath.clamp((x * along.x + z * along.z) / Math.max(squared, 1e-12f), -0.5f, 0.5f);
            float out = (FastMath.sqr(x - share * along.x) + FastMath.sqr(z - share * along.z)) / (half * half);
            float floor = share * along.y + depth * (out - 1);
            return out < 4 ? Math.min(height, floor) : height;
        });
    }

    /**
     * Adds a picture's red, times a height, which is negative to dig.
     *
     * @param size the side of the picture's square, whose top points along the terrain's -z
     * @param angle turns it anticlockwise as seen from above, in radians
     */
    public static void stamp(Terrain terrain, Vector3f center, float size, float angle, float height, Texture picture) {
        Raster raster = new Raster("Picture", Raster.imageOf("Picture", picture), 0, false);
        DEPTH.check("Height", height);
        float cosine = FastMath.cos(Range.between(-1e6f, 1e6f).check("Angle", angle)) / WIDTH.check("Size", size);
        float sine = FastMath.sin(angle) / size;
        ColorRGBA color = new ColorRGBA();
        apply(terrain, center, 0.71f * size, (x, z, before) -> {
            float u = 0.5f + x * cosine - z * sine;
            float v = 0.5f - z * cosine - x * sine;
            return u >= 0 && u <= 1 && v >= 0 && v <= 1
                    ? before + height * raster.sample(u, v, false, false, color).r
                    : before;
        });
    }

    /** From 1 in the middle to a level 0 at the edge, by the square of the way out. */
    static float bell(float squared) {
        return FastMath.sqr(Math.max(0, 1 - squared));
    }

    private static void apply(Terrain terrain, Vector3f center, float radius, Shape shape) {
        Land land = new Land(terrain);
        Vector3f middle = land.toGrid(Checks.finite("Center", center));
        Vector3f scale = land.node.getWorldScale();
        WIDTH.check("Radius", radius);
        Area area = Area.around(
                middle.x, middle.z, radius / Math.abs(scale.x), radius / Math.abs(scale.z), land.columns, land.rows);
        if (area.isEmpty()) {
            return;
        }
        float[] heights = land.get(area);
        for (int i = 0; i < heights.length; i++) {
            int row = area.top + i / area.columns();
            float x = ((float) (area.left + i % area.columns()) - middle.x) * scale.x;
            float before = (heights[i] - middle.y) * scale.y;
            heights[i] += (shape.at(x, ((float) row - middle.z) * scale.z, before) - before) / scale.y;
        }
        land.set(area, heights);
    }
}
