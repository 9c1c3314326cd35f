package vesperfx.clutter;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Growth;

/** The triangles that a spray can land on, sorted into the columns of blocks that they may cross. */
final class Tiles {
    /** Entries of all lists together. A surface past it is thousands of square kilometres at the default block size. */
    private static final long MOST_ENTRIES = 200_000_000;

    private static final int MOST_TILES = 1 << 22;

    private final Map<Long, Tile> byKey = new HashMap<>();
    private final List<Tile> all = new ArrayList<>();
    private double expected;

    /** Sorts the triangles. It gives up, leaving the work half done, once {@code cancelled} is true. */
    Tiles(Ground ground, SprayRules rules, Layout layout, BooleanSupplier cancelled) {
        float[] corners = new float[9];
        Vector3f normal = new Vector3f();
        BoundingBox limit = rules.region == null
                ? null
                : (BoundingBox) new BoundingBox(rules.region.getCenter(), 0, 0, 0).merge(rules.region);
        int[] span = new int[4];
        long entries = 0;
        Tile last = null;
        for (int i = 0; i < ground.triangleCount() && !cancelled.getAsBoolean(); i++) {
            ground.triangle(i, corners);
            float area = Ground.normalAndArea(corners, 0, normal);
            double density = (rules.suits(rules.onGround, normal.y) ? rules.onGround.density : 0)
                    + (rules.suits(rules.onWalls, normal.y) ? rules.onWalls.density : 0);
            if (area == 0 || density == 0 || !findSpan(corners, limit, layout, span)) {
                continue;
            }
            long tiles = (span[1] - span[0] + 1L) * (span[3] - span[2] + 1L);
            entries += tiles;
            if (tiles > MOST_TILES || all.size() > MOST_TILES || entries > MOST_ENTRIES) {
                throw new IllegalArgumentException("The surface covers more than " + MOST_TILES
                        + " columns of blocks; use larger blocks or a region");
            }
            expected += density
                    * (limit == null ? area : Math.min(area, (double) tiles * layout.blockSize * layout.blockSize));
            for (int z = span[2]; z <= span[3]; z++) {
                for (int x = span[0]; x <= span[1]; x++) {
                    last = last != null && last.x == x && last.z == z ? last : make(x, z);
                    last.triangles = Growth.atLeast(last.triangles, last.count + 1);
                    last.triangles[last.count++] = i;
                }
            }
        }
    }

    List<Tile> all() {
        return all;
    }

    @Nullable
    Tile at(int x, int z) {
        return byKey.get(Layout.key(x, 0, z));
    }

    /** About how many instances there would be with no mask, spacing or limit of height. */
    double expected() {
        return expected;
    }

    private Tile make(int x, int z) {
        return byKey.computeIfAbsent(Layout.key(x, 0, z), key -> {
            all.add(new Tile(x, z));
            return all.get(all.size() - 1);
        });
    }

    /** Writes the first and last column in x, then in z, and returns whether there are any. */
    private static boolean findSpan(float[] corners, @Nullable BoundingBox limit, Layout layout, int[] span) {
        for (int axis = 0; axis <= 2; axis += 2) {
            float low = Math.min(corners[axis], Math.min(corners[axis + 3], corners[axis + 6]));
            float high = Math.max(corners[axis], Math.max(corners[axis + 3], corners[axis + 6]));
            if (limit != null) {
                float extent = axis == 0 ? limit.getXExtent() : limit.getZExtent();
                low = Math.max(low, limit.getCenter().get(axis) - extent);
                high = Math.min(high, limit.getCenter().get(axis) + extent);
            }
            if (low > high) {
                return false;
            }
            span[axis] = layout.cell(low);
            span[axis + 1] = layout.cell(high);
        }
        return true;
    }

    /** One column of blocks. */
    static final class Tile {
        final int x;
        final int z;
        int[] triangles = new int[0];
        int count;

        Tile(int x, int z) {
            this.x = x;
            this.z = z;
        }
    }
}
