package vesperfx.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.jme3.light.DirectionalLight;
import com.jme3.light.PointLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Sphere;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.testing.Blob;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;

/** The layers against the geometry of real rain. */
class RainLayersTest {
    private final RainLayersFilter layers = Dark.streaksOnly();

    @ParameterizedTest
    @CsvSource({"320, 320, 0, 0", "480, 270, 4, 0", "480, 270, -3, 35", "320, 320, 5, -70"})
    void streaksLieAlongTheRainUnderWindAndRoll(int width, int height, float wind, float rollDegrees) {
        Rig rig = sparse(width, height);
        Vector3f velocity = new Vector3f(wind, -layers.getFallSpeed(), wind / 2);
        Dark.environment(rig).setWind(new Vector3f(wind, 0, wind / 2));
        rig.camera.setRotation(new Quaternion()
                .fromAngles(0, 0, rollDegrees * FastMath.DEG_TO_RAD)
                .multLocal(rig.camera.getRotation()));
        assertThat(meanErrorDegrees(rig, velocity)).isLessThan(2);
    }

    @ParameterizedTest
    @ValueSource(floats = {1, -1})
    void straightUpAndDownTheyRadiateAndAreAsStrongAsFromTheSide(float up) {
        Rig rig = sparse(320, 320);
        rig.camera.lookAt(new Vector3f(0, up, 0), Vector3f.UNIT_Z);
        assertThat(meanErrorDegrees(rig, new Vector3f(0, -1, 0))).isLessThan(3);

        Rig dense = Dark.rig(320, 320);
        RainLayersFilter rain = Dark.streaksOnly();
        rain.setDensity(1);
        dense.exactFilters(rain);
        double side = dense.frame().mean();
        dense.camera.lookAt(new Vector3f(0, up, 0), Vector3f.UNIT_Z);
        Pixels pole = dense.frame(0).save("layers pole " + up);
        assertThat(pole.mean()).isCloseTo(side, withinPercentage(25));
        assertThat(pole.crop(140, 140, 40, 40).mean()).as("no hole at the pole").isGreaterThan(0.3 * side);
    }

    @Test
    void streaksKeepTheirPlaceInTheWorldWhenTheCameraTurns() {
        Rig rig = sparse(320, 320);
        Camera before = rig.camera.clone();
        List<Blob> first = Blob.in(rig.frame(0));
        rig.look(Vector3f.ZERO, new Vector3f(0.2f, 0.1f, -1));
        List<Blob> second = Blob.in(rig.frame(0));
        double[] errors = first.stream()
                .filter(blob -> Dark.isOnScreen(before, blob.center(), 90))
                .map(blob -> Dark.project(rig.camera, before.getWorldCoordinates(blob.center(), 0.9f)))
                .mapToDouble(place -> Blob.nearest(second, place).center().distance(place))
                .sorted()
                .toArray();
        assertThat(errors).hasSizeGreaterThan(20);
        // Streaks are thinner than two pixels, so their centroids slide along them. Stuck ones would be 60 pixels out.
        assertThat(errors[errors.length * 4 / 5]).isLessThan(1.5);
    }

    @Test
    void aStreakMovesAtTheSpeedOfItsDistanceAndAWallHidesTheSlowerOnes() {
        for (float distance : new float[] {4, 8, 16}) {
            Rig rig = sparse(400, 400, distance == 4 ? 3 : 8 / (distance * distance));
            Dark.wall(rig, distance);
            double[] speeds = speeds(rig);
            assertThat(speeds).hasSizeGreaterThan(15);
            double atOneUnit = Dark.focalLength(rig.camera) * layers.getFallSpeed();
            assertThat(atOneUnit / speeds[speeds.length / 10])
                    .as("the farthest")
                    .isBetween(0.85 * distance, 1.1 * distance);
            assertThat(atOneUnit / speeds[speeds.length * 9 / 10])
                    .as("the nearest")
                    .isBetween(2.0, 0.85 * distance);
            rig.viewPort.clearProcessors();
        }
    }

    @Test
    void theyTakeOverFromTheNearDropsWithNoBorder() {
        Rig rig = Dark.rig(1024, 576);
        rig.camera.setFrustumPerspective(50, 16 / 9f, 0.2f, 200);
        PrecipitationFilter drops = new PrecipitationFilter();
        layers.setNearDistance(0.6f * drops.getDistance());
        rig.exactFilters(drops, layers);
        Geometry wall = Dark.wall(rig, 0);
        double[] means = new double[5];
        for (int frame = 0; frame < 8 * means.length; frame++) {
            // A column of streaks keeps its distance, so each round looks another way.
            wall.setLocalRotation(new Quaternion().fromAngles(0, 0.75f * (frame / 5), 0));
            wall.setLocalTranslation(wall.getLocalRotation().mult(new Vector3f(0, 0, -3.5f - 1.5f * (frame % 5))));
            rig.look(Vector3f.ZERO, wall.getLocalTranslation());
            means[frame % 5] += rig.frame(frame % 5 == 0 ? 0.37f : 0)
                            .crop(362, 138, 300, 300)
                            .mean()
                    / 8;
        }

        for (int step = 1; step < means.length; step++) {
            assertThat((means[step] - means[step - 1]) / 1.5)
                    .as("slab " + step)
                    .isCloseTo(Dark.coverPerUnit(drops, Vector3f.ZERO), withinPercentage(15));
        }
    }

    @Test
    void indoorsNothingFallsAndTheRainShowsThroughTheWindow() {
        Rig rig = Dark.rig(240, 160);
        Dark.environment(rig).setWind(new Vector3f(0, 0, 4));
        Dark.block(rig, new Vector3f(0, 3, -10), 10, 0.2f, 12);
        Dark.block(rig, new Vector3f(0, -2, -10), 100, 0.2f, 100);
        Dark.block(rig, new Vector3f(-10, 0, -10), 0.2f, 3, 12);
        Dark.block(rig, new Vector3f(10, 0, -10), 0.2f, 3, 12);
        Dark.block(rig, new Vector3f(-5, 0, -22), 5, 3, 0.2f);
        Dark.glass(Dark.block(rig, new Vector3f(5, 0, -22), 5, 3, 0.2f));
        rig.states.attach(new WeatherState(WeatherPreset.rain()));
        Pixels picture = rig.frame().save("indoors");
        assertThat(picture.crop(0, 0, 119, 160).max()).isZero();
        assertThat(picture.crop(125, 81, 50, 15).shareAbove(0.01)).isGreaterThan(0.9);
        rig.states.getState(WeatherState.class).getRainLayers().setHaze(0);
        assertThat(rig.frame().crop(125, 81, 50, 15).shareAbove(0.001)).isBetween(0.05, 0.9);
    }

    @Test
    void withNoDensityItReturnsThePictureExactly() {
        Rig rig = Rig.offscreen(96, 64, true);
        Props.yard(rig);
        rig.root.addLight(new DirectionalLight(new Vector3f(0, -1, 0)));
        Pixels bare = rig.frame();
        RainLayersFilter none = new RainLayersFilter();
        none.setDensity(0);
        rig.exactFilters(none);
        assertThat(rig.frame().minus(bare).max()).isZero();
    }

    @Test
    void aLampBrightensTheStreaksAroundIt() {
        Rig rig = Dark.rig(320, 180);
        rig.root.getLocalLightList().get(0).setColor(ColorRGBA.Black);
        rig.root.addLight(new PointLight(new Vector3f(-3, 0, -8), ColorRGBA.Red, 3));
        rig.exactFilters(layers);
        Pixels picture = rig.frame();
        assertThat(picture.crop(65, 70, 40, 40).mean()).isGreaterThan(1e-4);
        assertThat(picture.crop(200, 0, 120, 180).max()).isZero();
    }

    private Rig sparse(int width, int height) {
        Rig rig = sparse(width, height, 0.5f);
        Geometry ball = Props.add(
                rig.root, new Sphere(24, 24, 8, false, true), Props.unshaded(rig.assets, ColorRGBA.Black), 0, 0, 0);
        Shelter.setCover(ball, false);
        return rig;
    }

    private Rig sparse(int width, int height, float density) {
        Rig rig = Dark.rig(width, height);
        layers.setDensity(density * 4);
        rig.exactFilters(layers);
        return rig;
    }

    /** Against the projection of the velocity at each streak's own place. */
    private static double meanErrorDegrees(Rig rig, Vector3f velocity) {
        double[] errors = Blob.in(rig.frame()).stream()
                .filter(blob ->
                        blob.length() > 5 && blob.width() < 1.8 && Dark.isOnScreen(rig.camera, blob.center(), 15))
                .mapToDouble(blob -> {
                    Vector3f point = rig.camera.getWorldCoordinates(blob.center(), 0.95f);
                    Vector2f way = Dark.project(rig.camera, point.add(velocity.mult(0.01f)))
                            .subtract(Dark.project(rig.camera, point));
                    return Math.toDegrees(Math.abs(Math.sin(blob.angle() - way.getAngle())));
                })
                .toArray();
        assertThat(errors).hasSizeGreaterThan(30);
        return Arrays.stream(errors).average().orElseThrow();
    }

    /** Pixels a second, slowest first, of streaks near the middle of the picture. */
    private static double[] speeds(Rig rig) {
        float seconds = 0.003f;
        List<Double> speeds = new ArrayList<>();
        for (int round = 0; round < 6; round++) {
            List<Blob> before = Blob.in(rig.frame(0.41f));
            List<Blob> after = Blob.in(rig.frame(seconds));
            for (Blob blob : before) {
                Blob moved = Blob.nearest(after, blob.center());
                if (Dark.isOnScreen(rig.camera, blob.center(), 120)
                        && Math.abs(moved.energy() / blob.energy() - 1) < 0.02) {
                    speeds.add((blob.center().y - moved.center().y) / (double) seconds);
                }
            }
        }
        return speeds.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    }
}
