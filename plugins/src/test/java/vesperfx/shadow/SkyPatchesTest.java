package vesperfx.shadow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;

import com.jme3.math.Vector3f;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import vesperfx.testing.RayTracer;

/** The cutting of a sky into patches. */
class SkyPatchesTest {
    @Property(tries = 20, seed = "3")
    void patchesKeepTheLightAndGiveASunOneOfItsOwn(@ForAll long seed) {
        Random random = new Random(seed);
        float[] samples = new float[SkyPatches.FLOATS * 600];
        for (int at = 0; at < samples.length; at += SkyPatches.FLOATS) {
            Vector3f way = RayTracer.diffuse(Vector3f.UNIT_Y, random.nextDouble(), random.nextDouble());
            for (int axis = 0; axis < 3; axis++) {
                samples[at + axis] = way.get(axis);
                samples[at + SkyPatches.LIGHT + axis] = at == 0 ? 500 : random.nextFloat();
            }
        }
        float[] patches = SkyPatches.of(samples, 32);
        assertThat(patches.length).isBetween(28 * SkyPatches.FLOATS, 32 * SkyPatches.FLOATS);
        for (int side = 0; side < 5; side++) {
            Vector3f normal =
                    side == 4 ? Vector3f.UNIT_Y : new Vector3f(side % 2 * (2 - side), 0, (1 - side % 2) * (1 - side));
            assertThat(irradiance(patches, normal))
                    .isCloseTo(irradiance(samples, normal), offset(0.02 * irradiance(samples, Vector3f.UNIT_Y)));
        }
        int sun = IntStream.range(0, patches.length / SkyPatches.FLOATS)
                .map(i -> i * SkyPatches.FLOATS)
                .filter(at -> patches[at + SkyPatches.LIGHT] >= 500)
                .findFirst()
                .orElseThrow();
        assertThat(patches[sun + SkyPatches.RADIUS]).isLessThan(0.05f);
    }

    @Test
    void aSingleLightIsOnePatchAndNoLightIsNone() {
        float[] one = {0, 1, 0, 1, 2, 3, 0};
        assertThat(SkyPatches.of(one, 8)).containsExactly(one);
        assertThat(SkyPatches.of(new float[2 * SkyPatches.FLOATS], 8)).isEmpty();
    }

    private static double irradiance(float[] lights, Vector3f normal) {
        double sum = 0;
        for (int at = 0; at < lights.length; at += SkyPatches.FLOATS) {
            sum += lights[at + SkyPatches.LIGHT]
                    * Math.max(0, normal.dot(new Vector3f(lights[at], lights[at + 1], lights[at + 2])));
        }
        return sum;
    }
}
