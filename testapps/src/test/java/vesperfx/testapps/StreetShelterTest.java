package vesperfx.testapps;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.collision.CollisionResults;
import com.jme3.math.Ray;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import vesperfx.testapps.scenes.Street;
import vesperfx.testapps.shell.Window;
import vesperfx.weather.Shelter;
import vesperfx.weather.WeatherPreset;
import vesperfx.weather.WeatherState;

/** The overhead map of the built-in street, against the engine's own rays. */
class StreetShelterTest {
    @Test
    void underItsAwningGlassRoofAndTunnelShelterAgreesWithUpwardRays() {
        int[] counts = new int[3];
        new Window() {
            private boolean drawn;

            @Override
            public void simpleInitApp() {
                rootNode.attachChild(Street.build(assetManager));
                cam.setLocation(Vector3f.UNIT_Y);
                WeatherPreset still = WeatherPreset.rain();
                still.setWind(Vector3f.ZERO);
                stateManager.attach(new WeatherState(still));
            }

            @Override
            public void simpleUpdate(float tpf) {
                if (drawn) {
                    count(rootNode, Shelter.of(renderManager, viewPort), counts);
                    stop();
                }
                drawn = true;
            }
        }.runToEnd(64, 64);
        assertThat(Math.min(counts[0], counts[1])).isGreaterThan(1000);
        assertThat(counts[2]).isLessThan((counts[0] + counts[1]) / 100);
    }

    /** Counts the points that are open, covered and wrong, of those more than a texel from an edge. */
    private static void count(Spatial scene, Shelter shelter, int[] counts) {
        Predicate<Vector3f> covered =
                point -> scene.collideWith(new Ray(point, Vector3f.UNIT_Y), new CollisionResults()) > 0;
        float texel = shelter.getExtent() / 1024;
        Random random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            Vector3f point =
                    new Vector3f(random.nextFloat(-3.8f, 3.8f), random.nextFloat(0.2f, 2), random.nextFloat(-30, 30));
            boolean expected = covered.test(point);
            if (IntStream.range(0, 4)
                    .allMatch(k ->
                            covered.test(point.add((k % 2 * 2 - 1) * texel, 0, (k / 2 * 2 - 1) * texel)) == expected)) {
                counts[shelter.isSheltered(point) != expected ? 2 : expected ? 1 : 0]++;
            }
        }
    }
}
