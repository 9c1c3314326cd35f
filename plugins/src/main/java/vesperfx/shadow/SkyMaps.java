package vesperfx.shadow;

import com.jme3.bounding.BoundingVolume;
import com.jme3.material.Material;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.shader.VarType;
import com.jme3.texture.Image.Format;
import java.util.Arrays;
import java.util.function.Predicate;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.View;

/**
 * Two shadow maps about the eye for each patch of the sky, a fine and a wide one, as {@code SkyHidden.frag} reads them.
 * What stands still is kept and drawn again a few maps a frame. What moves is drawn over a copy in every frame.
 */
final class SkyMaps implements GpuResource {
    static final int MOST_PATCHES = 32;

    /** The fine maps serve this share of the distance. The shader has the same number. */
    private static final float NEAR_SHARE = 0.3f;

    /** A map is this much wider than what it serves, so it can wait for its turn while the eye travels. */
    private static final float SPARE = 1.15f;

    /** Casters count up to so many times the distance towards a patch. */
    private static final float HEIGHT = 2;

    private static final int MOST_IN_A_FRAME = 4;

    private final View view;
    private final DepthAtlas kept;
    private final DepthAtlas current;
    private final Casters found;
    private final Movers movers;
    private final Tile[] tiles = new Tile[2 * MOST_PATCHES];
    private final Vector4f[] records = new Vector4f[5 * MOST_PATCHES];
    private final Vector4f layout = new Vector4f();
    private final Vector4f below = new Vector4f();
    private final Matrix4f map = new Matrix4f();
    private final Predicate<BoundingVolume> inRange = this::isInRange;
    private long stillSignature;
    private int count;
    private int next;
    private boolean anyMoves;

    SkyMaps(View view) {
        this.view = view;
        kept = new DepthAtlas(view, Format.Depth16, false);
        current = new DepthAtlas(view, Format.Depth16, false);
        found = new Casters(view);
        movers = new Movers(view);
        Arrays.setAll(tiles, Tile::new);
        Arrays.setAll(records, i -> new Vector4f());
    }

    /** Brings the maps up to date, before the scene is drawn. */
    void update(SkyLight sky, int side, float distance) {
        count = 2 * sky.count();
        int columns = (int) Math.ceil(Math.sqrt(count));
        boolean intact = kept.arrange(columns, (count + columns - 1) / columns, side) && distance == below.w;
        below.set(sky.below.x, sky.below.y, sky.below.z, distance);
        found.find(inRange);
        movers.sort(found);
        boolean changed = movers.still.signature() != stillSignature;
        stillSignature = movers.still.signature();
        for (int i = 0; i < count; i++) {
            tiles[i].follow(sky.patches, intact, changed);
        }
        refreshInTurn();
        drawMovers();
        for (int i = 0; i < count; i++) {
            tiles[i].write(sky.patches);
        }
        layout.set(sky.count(), kept.side(), tiles[0].square.texel, tiles[1].square.texel);
    }

    /** Has every map drawn in the next frame. */
    void forget() {
        below.w = 0;
    }

    void applyTo(Material material) {
        material.setTexture("SkyAtlas", (anyMoves ? current : kept).texture());
        material.setParam("Records", VarType.Vector4Array, records);
        material.setVector4("SkyLayout", layout);
        material.setVector4("Below", below);
    }

    @Override
    public void release() {
        kept.release();
        current.release();
    }

    /** Those that are out of date; or with none, one that holds something restless. */
    private void refreshInTurn() {
        int drawn = 0;
        for (int i = 0; i < 2 * count && drawn < (i < count ? MOST_IN_A_FRAME : 1); i++) {
            Tile tile = tiles[next++ % count];
            next %= count;
            if (i < count ? tile.stale : tile.restless) {
                tile.draw();
                drawn++;
            }
        }
    }

    private void drawMovers() {
        anyMoves = false;
        for (int i = 0; i < count; i++) {
            found.pick(movers.moving, tiles[i]);
            if (found.size() > 0) {
                if (!anyMoves) {
                    current.copy(kept);
                    anyMoves = true;
                }
                current.bind(i, tiles[i].square.axes.camera);
                found.draw();
            }
        }
    }

    private boolean isInRange(BoundingVolume bound) {
        return bound.distanceToEdge(view.camera().location()) < (1 + HEIGHT) * below.w;
    }

    /** One map. It passes the bounds that cast into it, and are large enough to show there. */
    private final class Tile implements Predicate<BoundingVolume> {
        final Cascade square = new Cascade();
        boolean stale;
        boolean restless;

        private final int index;
        private final Vector3f direction = new Vector3f();
        private long signature;

        Tile(int index) {
            this.index = index;
        }

        void follow(float[] patches, boolean intact, boolean changed) {
            int at = index / 2 * SkyPatches.FLOATS;
            direction.set(-patches[at], -patches[at + 1], -patches[at + 2]);
            float served = below.w * (index % 2 == 0 ? NEAR_SHARE : 1);
            Vector3f eye = view.camera().location();
            square.sphereRadius = SPARE * served;
            if (!intact
                    || !square.axes.faces(direction)
                    || eye.distance(square.axes.camera.getLocation()) > 0.25f * served) {
                draw();
            } else if (changed && !stale) {
                found.pick(movers.still, this);
                stale = found.signature() != signature;
            }
            stale |= !square.holds(eye, kept.side());
        }

        void draw() {
            square.place(view.camera().location(), direction, kept.side());
            square.openTo(HEIGHT * below.w);
            found.pick(movers.still, this);
            kept.bindCleared(index, square.axes.camera);
            found.draw();
            signature = found.signature();
            restless = found.areRestless();
            stale = false;
        }

        void write(float[] patches) {
            int first = index / 2 * 5;
            int at = index / 2 * SkyPatches.FLOATS + SkyPatches.LIGHT;
            SunAxes axes = square.axes;
            records[first].set(axes.get(0, 0), axes.get(0, 1), axes.get(0, 2), patches[at + 3]);
            records[first + 1].set(axes.get(1, 0), axes.get(1, 1), axes.get(1, 2), 0);
            records[first + 2].set(patches[at], patches[at + 1], patches[at + 2], 0);
            square.mapFrom(view.camera().location(), map);
            records[first + 3 + index % 2].set(
                    map.m03 + kept.leftOf(index) + kept.side() / 2f,
                    map.m13 + kept.bottomOf(index) + kept.side() / 2f,
                    map.m23,
                    square.depthOfTexel() / square.texel);
        }

        @Override
        public boolean test(BoundingVolume bound) {
            return Casters.extentOf(bound, 1, 1, 1) > 2 * square.texel && square.test(bound);
        }
    }
}
