package vesperfx.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.material.Material;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.shape.CenterQuad;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.FloatRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import vesperfx.core.internal.HalfTexture;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.RayTracer;
import vesperfx.testing.Rig;

class QuickNoiseTest {
    @Property(tries = 200, seed = "1")
    void itIsZeroOnTheLatticeRepeatsAndHasNoSteps(
            @ForAll @IntRange(min = -100, max = 100) int x,
            @ForAll @IntRange(min = -100, max = 100) int y,
            @ForAll @FloatRange(min = -40, max = 40) float z) {
        assertThat(QuickNoise.at(x, y, Math.round(z))).isCloseTo(0, within(1e-6f));
        assertThat(QuickNoise.at(x + 32.25f, y - 63.5f, z + 32))
                .isCloseTo(QuickNoise.at(x + 0.25f, y + 0.5f, z), within(1e-3f));
        assertThat(QuickNoise.at(x - 1e-3f, y + 0.3f, z))
                .isCloseTo(QuickNoise.at(x + 1e-3f, y + 0.3f, z), within(0.006f));
    }

    @Test
    void itsSpreadIsThatOfPerlinsNoise() {
        Random random = new Random(1);
        double[] values = DoubleStream.generate(
                        () -> QuickNoise.at(32 * random.nextFloat(), 32 * random.nextFloat(), 32 * random.nextFloat()))
                .limit(20_000)
                .toArray();
        assertThat(Arrays.stream(values).average().orElseThrow()).isCloseTo(0, within(0.01));
        assertThat(Math.sqrt(Arrays.stream(values)
                        .map(value -> value * value)
                        .average()
                        .orElseThrow()))
                .isCloseTo(0.27, within(0.02));
    }

    @Test
    void oneFetchMatchesTheEightCornersAlsoAtNegativePlacesAndAcrossTheWrap() {
        Rig rig = Rig.offscreen(64, 64, true).look(new Vector3f(0, 0, 5), Vector3f.ZERO);
        rig.parallel(40);
        Material material = new Material(rig.assets, "probes/Noise.j3md");
        material.setTexture("Table", QuickNoise.createTexture());
        Props.add(rig.root, new CenterQuad(99, 99), material, 0, 0, 0);
        Pixels due = RayTracer.paint(rig.camera, (sight, pixel) -> {
            Vector3f p = sight.start().setZ(0.37f * sight.start().x - 0.21f * sight.start().y);
            return new Vector3f(
                    QuickNoise.at(p.x, p.y, p.z), QuickNoise.fractal(p.x, p.y, p.z, 3), QuickNoise.at(p.x, p.y, p.z));
        });
        assertThat(due.max()).isGreaterThan(0.7);
        assertThat(rig.frame(0).minus(due).max()).isLessThan(0.01);
    }

    @Property(tries = 300, seed = "2")
    void aHalfIsTheNearestThatTheEngineReadsBack(@ForAll @FloatRange(min = -60_000, max = 60_000) float value) {
        assertThat(FastMath.convertHalfToFloat(HalfTexture.half(value)))
                .isCloseTo(value, within(Math.abs(value) / 2048 + 1e-4f));
    }
}
