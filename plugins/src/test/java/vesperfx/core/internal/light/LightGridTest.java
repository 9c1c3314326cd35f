package vesperfx.core.internal.light;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.math.Vector3f;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The grid may list too many lights for a point, but never too few and never one twice. */
class LightGridTest {
    private final LightGrid grid = new LightGrid();
    private final ViewFrustum frustum = new ViewFrustum();

    @Property(tries = 150, seed = "1")
    void everyLightThatReachesAPointIsInItsListOnce(@ForAll long seed, @ForAll boolean perspective) {
        Random random = new Random(seed);
        float unit = (float) Math.pow(10, random.nextInt(-2, 4));
        float across = perspective ? 1 : 40 * unit;
        float near = perspective ? 0.1f * unit : -10 * unit;
        frustum.set(
                perspective, -random.nextFloat(0.1f, 2) * across, across, -across / 2, across / 2, near, 100 * unit);
        float spread = random.nextFloat(0, 4);
        float[] spheres = spheres(
                random,
                1 + random.nextInt(400),
                unit,
                () -> unit * Math.pow(10, random.nextDouble(-0.5, 0.5) * spread));
        grid.build(spheres, spheres.length / 4, frustum);

        for (int light = 0; light < spheres.length / 4; light++) {
            for (int i = 0; i < 20; i++) {
                Vector3f point = new Vector3f((float) random.nextGaussian(), (float) random.nextGaussian(), (float)
                                random.nextGaussian())
                        .normalizeLocal()
                        .multLocal(spheres[4 * light + 3] * (i < 10 ? 0.99f : 0.99f * random.nextFloat()))
                        .addLocal(spheres[4 * light], spheres[4 * light + 1], spheres[4 * light + 2]);
                if (inView(point)) {
                    assertThat(Collections.frequency(listAt(point), light)).isOne();
                }
            }
        }
    }

    @Property(tries = 300, seed = "2")
    void aSphereWithAPointInViewIsNeverCulled(@ForAll long seed, @ForAll boolean perspective) {
        Random random = new Random(seed);
        frustum.set(perspective, -0.3f, 2, -1, 0.5f, 1, 50);
        float depth = random.nextFloat(1.01f, 49.9f);
        Vector3f point = new Vector3f(random.nextFloat(-0.29f, 1.99f), random.nextFloat(-0.99f, 0.49f), 0)
                .multLocal(frustum.divisor(depth))
                .setZ(depth);
        Vector3f center = point.add(random.nextFloat(-99, 99), random.nextFloat(-99, 99), random.nextFloat(-99, 99));
        float radius = center.distance(point);
        assertThat(frustum.touches(center.x, center.y, center.z, radius * 1.001f))
                .isTrue();
        assertThat(frustum.isInside(center.x, center.y, center.z, radius * 0.999f))
                .isFalse();
    }

    @Test
    void listsHoldFewLightsBeyondThoseThatReach() {
        Random random = new Random(3);
        frustum.set(true, -1, 1, -0.6f, 0.6f, 0.1f, 100);
        float[] spheres = spheres(random, 1000, 1, () -> 4);
        grid.build(spheres, spheres.length / 4, frustum);
        int listed = 0;
        int reaching = 0;
        for (int i = 0; i < 2000; i++) {
            float depth = random.nextFloat(1, 60);
            Vector3f point =
                    new Vector3f(random.nextFloat(-1, 1) * depth, random.nextFloat(-0.6f, 0.6f) * depth, depth);
            for (int light : listAt(point)) {
                listed++;
                reaching +=
                        point.distance(new Vector3f(spheres[4 * light], spheres[4 * light + 1], spheres[4 * light + 2]))
                                        < 4
                                ? 1
                                : 0;
            }
        }
        assertThat(listed).isBetween(500, (int) (2.5 * reaching));
    }

    @Test
    void hugeLightsAmongTinyOnesCoarsenTheGridInsteadOfOverflowingIt() {
        Random random = new Random(4);
        frustum.set(true, -1, 1, -0.6f, 0.6f, 0.1f, 100);
        float[] spheres = spheres(random, 20_000, 1, () -> random.nextInt(5) == 0 ? 70 : 0.01);
        grid.build(spheres, spheres.length / 4, frustum);
        assertThat(grid.listsLength()).isLessThanOrEqualTo(1 << 19);
    }

    private float[] spheres(Random random, int count, float unit, DoubleSupplier radius) {
        float[] spheres = new float[4 * count];
        for (int i = 0; i < count; ) {
            float[] sphere = {
                unit * random.nextFloat(-80, 80),
                unit * random.nextFloat(-50, 50),
                unit * random.nextFloat(-20, 110),
                (float) radius.getAsDouble()
            };
            if (frustum.touches(sphere[0], sphere[1], sphere[2], sphere[3])) {
                System.arraycopy(sphere, 0, spheres, 4 * i++, 4);
            }
        }
        return spheres;
    }

    private boolean inView(Vector3f point) {
        float u = point.x / frustum.divisor(point.z);
        float v = point.y / frustum.divisor(point.z);
        return point.z > frustum.near
                && point.z < frustum.far
                && u > frustum.left
                && u < frustum.right
                && v > frustum.bottom
                && v < frustum.top;
    }

    /** Looks a point up as the shader does. */
    private List<Integer> listAt(Vector3f point) {
        DepthSlices slices = grid.slices();
        double slice = Math.log(1 + Math.max(point.z - slices.near(), 0) * slices.stretch())
                / Math.log(2)
                * slices.perDoubling();
        int at = LightGrid.SLICE_FLOATS * Math.min((int) slice, slices.count() - 1);
        float[] header = Arrays.copyOfRange(grid.headers(), at, at + LightGrid.SLICE_FLOATS);
        double column = Math.floor((point.x / frustum.divisor(point.z) - header[0]) * header[2]);
        double row = Math.floor((point.y / frustum.divisor(point.z) - header[1]) * header[3]);
        if (column < 0 || row < 0 || column >= header[4] || row >= header[5]) {
            return List.of();
        }
        int cell = (int) (header[6] + row * header[4] + column);
        float[] lists = grid.lists();
        return IntStream.range((int) lists[cell], (int) lists[cell + 1])
                .mapToObj(i -> (int) lists[i])
                .toList();
    }
}
