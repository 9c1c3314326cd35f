package vesperfx.clutter;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/** Makes the instances of any one column of blocks, from the seed and the column alone. Threads can share it. */
final class Spray {
    /** Posters hang askew by up to this many radians. */
    private static final float ASKEW = 0.05f;

    private static final int MOST_CANDIDATES = 1 << 23;

    final Layout layout;
    private final SprayRules rules;
    private final Ground ground;

    Spray(SprayRules rules, Ground ground, Layout layout) {
        this.rules = rules;
        this.ground = ground;
        this.layout = layout;
    }

    Tiles sortIntoTiles(BooleanSupplier cancelled) {
        return new Tiles(ground, rules, layout, cancelled);
    }

    BlockStore column(Tiles tiles, Tiles.Tile tile) {
        Candidates own = candidates(tile);
        BitSet crowded = new BitSet();
        if (rules.spacing > 0) {
            List<Candidates> neighbours = new ArrayList<>();
            float size = layout.blockSize;
            for (int i = 0; i < 9; i++) {
                Tiles.Tile next = tiles.at(tile.x + i % 3 - 1, tile.z + i / 3 - 1);
                if (next != null) {
                    neighbours.add(
                            next == tile
                                    ? own
                                    : candidates(next).near(tile.x * size, tile.z * size, size, rules.spacing));
                }
            }
            crowded = own.crowded(neighbours, rules.spacing);
        }
        BlockStore store = new BlockStore(layout);
        Pose pose = new Pose();
        for (int i = crowded.nextClearBit(0); i < own.count(); i = crowded.nextClearBit(i + 1)) {
            own.get(i, pose);
            store.add(pose);
        }
        store.blocks().forEach(Block::tidy);
        return store;
    }

    private Candidates candidates(Tiles.Tile tile) {
        Candidates found = new Candidates();
        SplittableRandom random = new SplittableRandom(
                        new SplittableRandom(rules.seed).nextLong() ^ Layout.key(tile.x, 0, tile.z))
                .split();
        scatter(tile, rules.onGround, random.split(), found);
        scatter(tile, rules.onWalls, random.split(), found);
        return found;
    }

    private void scatter(Tiles.Tile tile, SprayRules.Choice choice, SplittableRandom random, Candidates found) {
        if (choice.density == 0) {
            return;
        }
        Patchwork surface = new Patchwork(ground, tile, layout.blockSize, rules, choice);
        double tries = Math.floor(surface.area() * rules.candidateDensity(choice) + random.nextDouble());
        if (tries > MOST_CANDIDATES) {
            throw new IllegalStateException("One column of blocks would need " + (long) tries
                    + " tries, and the most is " + MOST_CANDIDATES + "; lower the density or use smaller blocks");
        }
        Pose pose = new Pose();
        for (int i = 0; i < tries; i++) {
            // Every try takes the same random numbers, so a mask or a clearing leaves the other instances in place.
            surface.sample(random, pose.position, pose.up);
            int entry = choice.pick(random.nextDouble());
            float chance = (float) random.nextDouble();
            double turn = random.nextDouble();
            float priority = (float) random.nextDouble();
            pose.scale = FastMath.interpolateLinear((float) random.nextDouble(), rules.minScale, rules.maxScale);
            pose.kind = choice.kinds[entry];
            if (isIn(tile, pose.position) && rules.admits(pose.position, choice.sets[entry], chance)) {
                if (choice == rules.onGround) {
                    stand(pose, turn);
                    found.add(pose, priority);
                } else if (hang(pose, turn, tile)) {
                    found.add(pose, priority);
                }
            }
        }
    }

    /** Rounding can put a point on the far edge, which belongs to the next column. */
    private boolean isIn(Tiles.Tile tile, Vector3f point) {
        return layout.cell(point.x) == tile.x && layout.cell(point.z) == tile.z;
    }

    private void stand(Pose pose, double turn) {
        if (!layout.library.lies[pose.kind] && (pose.up.y > -0.99f || rules.upright == 1)) {
            pose.up.interpolateLocal(Vector3f.UNIT_Y, rules.upright).normalizeLocal();
        }
        turnAbout(pose, Math.abs(pose.up.z) < 0.9f ? Vector3f.UNIT_Z : Vector3f.UNIT_X, 2 * Math.PI * turn);
    }

    /** Turns a pose the right way up on its wall, and returns whether the wall is flat behind all of it. */
    private boolean hang(Pose pose, double turn, Tiles.Tile tile) {
        turnAbout(pose, Vector3f.UNIT_Y.negate(), ASKEW * (2 * turn - 1));
        Vector3f down = pose.right.cross(pose.up);
        for (ClutterQuad quad : layout.library.getKinds().get(pose.kind).quads) {
            Vector3f[] points = new Vector3f[9];
            Arrays.setAll(points, i -> {
                int row = i / 3;
                Vector3f local = quad.corner
                        .add(quad.right.mult(i % 3 / 2f))
                        .addLocal(quad.top.mult(row / 2f))
                        .multLocal(pose.scale);
                return pose.right.mult(local.x).addLocal(down.mult(local.z)).addLocal(pose.position);
            });
            if (quad.lies() && !Patchwork.supports(ground, tile, points, pose.up)) {
                return false;
            }
        }
        return true;
    }

    /** Points the pose's z axis as near to {@code forward} as its up axis allows, then turns it by an angle. */
    private static void turnAbout(Pose pose, Vector3f forward, double angle) {
        Vector3f start = pose.up.cross(forward).normalizeLocal();
        pose.up
                .cross(start, pose.right)
                .multLocal((float) StrictMath.sin(angle))
                .addLocal(start.multLocal((float) StrictMath.cos(angle)));
    }
}
