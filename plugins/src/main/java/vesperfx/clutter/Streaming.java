package vesperfx.clutter;

import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.stream.Collectors;
import vesperfx.core.internal.setting.Checks;

/**
 * Keeps a node's blocks around its cameras. Columns that are about to come into range are made in the background; one
 * that is already in range, as after a jump, is made at once, so that nothing ever pops in.
 */
final class Streaming {
    /** Columns are made this many blocks before they can show, and dropped one block farther out. */
    private static final float LEAD = 1.5f;

    private final ClutterNode node;
    private final Spray spray;
    private final Tiles tiles;
    private final Camera[] cameras;
    private final Vector3f[] viewers;
    private final Vector3f scratch = new Vector3f();
    private final Set<Tiles.Tile> present = new HashSet<>();
    private final Map<Tiles.Tile, ForkJoinTask<BlockStore>> coming = new LinkedHashMap<>();
    private float range = -1;

    Streaming(ClutterNode node, Spray spray, Camera[] cameras) {
        if (Checks.given("Cameras", cameras).length == 0
                || Arrays.asList(cameras).contains(null)) {
            throw new IllegalArgumentException("Streaming needs a camera to follow");
        }
        this.node = node;
        this.spray = spray;
        this.tiles = spray.sortIntoTiles(() -> false);
        this.cameras = cameras.clone();
        this.viewers = new Vector3f[cameras.length];
        Arrays.setAll(viewers, i -> new Vector3f());
    }

    /** Returns whether the blocks have changed. */
    boolean update() {
        if (!followCameras()) {
            return false;
        }
        float size = spray.layout.blockSize;
        float wanted = range + LEAD * size;
        int revision = node.store().revision();
        coming.entrySet().removeIf(entry -> {
            boolean left = distanceTo(entry.getKey().x, entry.getKey().z) > wanted + size;
            if (left) {
                entry.getValue().cancel(false);
            }
            return left;
        });
        present.removeIf(tile -> distanceTo(tile.x, tile.z) > wanted + size);
        node.store().prune(block -> block.count = distanceTo(block.x, block.z) > wanted + size ? 0 : block.count);

        for (Tiles.Tile tile : tilesWithin(wanted)) {
            if (!present.contains(tile)) {
                coming.computeIfAbsent(tile, key -> ForkJoinPool.commonPool().submit(() -> spray.column(tiles, key)));
            }
        }
        coming.entrySet().removeIf(entry -> {
            // The next look is taken after half a block of movement, so what could show by then must be here now.
            boolean due =
                    entry.getValue().isDone() || distanceTo(entry.getKey().x, entry.getKey().z) <= range + size / 2;
            if (due) {
                node.store().take(entry.getValue().join());
                present.add(entry.getKey());
            }
            return due;
        });
        return node.store().revision() != revision;
    }

    /** Returns whether a camera has moved half a block, or the range has changed, since the last true. */
    private boolean followCameras() {
        Vector3f scale = node.getWorldScale();
        float newRange = node.getViewDistance() / (float) Math.cbrt(Math.abs(scale.x * scale.y * scale.z));
        if (!Float.isFinite(newRange)) {
            return false; // a node with no volume shows nothing
        }
        boolean moved = newRange != range;
        for (int i = 0; i < cameras.length; i++) {
            moved |= node.worldToLocal(cameras[i].getLocation(), scratch).distance(viewers[i])
                    > spray.layout.blockSize / 2;
        }
        if (moved) {
            range = newRange;
            for (int i = 0; i < cameras.length; i++) {
                node.worldToLocal(cameras[i].getLocation(), viewers[i]);
            }
        }
        return moved;
    }

    private List<Tiles.Tile> tilesWithin(float distance) {
        return tiles.all().stream()
                .filter(tile -> distanceTo(tile.x, tile.z) <= distance)
                .sorted(Comparator.comparingDouble(tile -> distanceTo(tile.x, tile.z)))
                .collect(Collectors.toList());
    }

    /** From the nearest camera to a column, on the level. */
    private float distanceTo(int x, int z) {
        float size = spray.layout.blockSize;
        float nearest = Float.POSITIVE_INFINITY;
        for (Vector3f viewer : viewers) {
            float dx = Math.max(0, Math.abs(viewer.x - (x + 0.5f) * size) - size / 2);
            float dz = Math.max(0, Math.abs(viewer.z - (z + 0.5f) * size) - size / 2);
            nearest = Math.min(nearest, dx * dx + dz * dz);
        }
        return (float) Math.sqrt(nearest);
    }
}
