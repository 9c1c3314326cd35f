package vesperfx.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.jme3.light.PointLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.post.FilterPostProcessor;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vesperfx.afterlight.AfterlightFilter;
import vesperfx.testing.Blob;
import vesperfx.testing.Pixels;
import vesperfx.testing.RayTracer;
import vesperfx.testing.Rig;

/** The near drops against positions worked out in doubles, and against closed forms. */
class PrecipitationTest {
    private static final double SIDE = 12;

    private final Rig rig = Dark.rig(384, 216);
    private final PrecipitationFilter drops = new PrecipitationFilter();

    @ParameterizedTest
    @CsvSource({"0, 0, 1", "-123.4, 0.37, 30", "10000, 1, 120", "-10000, 36000, 0.02"})
    void eachDropIsWhereTheWorldsTilingPutsIt(float far, double seconds, float framesPerSecond) {
        flakes(600);
        Vector3f wind = new Vector3f(3, 0, -1);
        Dark.environment(rig).setWind(wind);
        rig.exactFilters(drops);
        for (int i = 0; i < Math.round(seconds * framesPerSecond); i++) {
            rig.step(1 / framesPerSecond);
        }
        double time = Dark.environment(rig).getTime();
        assertThat(time).isCloseTo(seconds, within(0.04));
        for (Vector3f direction :
                List.of(new Vector3f(0, 0, -1), new Vector3f(1, 0.4f, -1), new Vector3f(0.1f, 9, 0))) {
            Vector3f eye = new Vector3f(far, far / 10, -far).addLocal(direction);
            rig.look(eye, eye.add(direction));
            List<Blob> blobs = Blob.in(rig.frame(0));
            List<double[]> due = due(540, wind.add(0, -drops.getFallSpeed(), 0), time);
            assertThat(due).hasSizeGreaterThan(15);
            for (double[] point : due) {
                Vector2f place = Dark.project(rig.camera, point[0], point[1], point[2]);
                // At 5 units, a quarter of a pixel is 5 mm.
                assertThat(Blob.nearest(blobs, place).center().distance(place)).isLessThan(0.25f);
            }
        }
    }

    @Test
    void aDropShowsExactlyWhereARayToTheSkyIsClear() {
        flakes(1500);
        Dark.environment(rig).setWind(new Vector3f(3, 0, 1));
        Dark.glass(Dark.block(rig, new Vector3f(1, 1.5f, -4), 1.5f, 0.05f, 2)).rotate(0, 0.5f, 0.3f);
        Geometry offScreen = Dark.block(rig, new Vector3f(-8, 30, -8), 1.5f, 0.1f, 2.5f);
        RayTracer tracer = new RayTracer(rig.root);
        rig.exactFilters(drops);
        List<Blob> blobs = Blob.in(rig.frame(0));
        int[] counts = new int[3];
        for (double[] at : due(1350, Vector3f.ZERO, 0)) {
            Vector3f point = new Vector3f((float) at[0], (float) at[1], (float) at[2]);
            Vector3f up = new Vector3f(-3, 9, -1).normalizeLocal();
            RayTracer.Hit hit = tracer.trace(point, up);
            if (Stream.of(Vector3f.UNIT_X, Vector3f.UNIT_Z)
                    .flatMap(axis -> Stream.of(axis, axis.negate()))
                    .allMatch(axis -> (tracer.trace(point.add(axis.mult(0.15f)), up) == null) == (hit == null))) {
                Vector2f place = Dark.project(rig.camera, point);
                assertThat(Blob.nearest(blobs, place).center().distance(place) < 1)
                        .as("a drop at " + point)
                        .isEqualTo(hit == null);
                counts[hit == null ? 0 : hit.geometry() == offScreen ? 1 : 2]++;
            }
        }
        assertThat(IntStream.of(counts).min().orElseThrow()).isGreaterThan(4);
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 30", "9, 0, 30", "9, 0, 120", "0, 11, 60", "-6, -5, 60"})
    void aStreakSpansTheDropsWayRelativeToTheCameraAndKeepsItsEnergy(float right, float up, int framesPerSecond) {
        Blob still = streak(3, Vector3f.ZERO, framesPerSecond);
        Blob moving = streak(3, new Vector3f(right, up, 0), framesPerSecond);
        float pixels = Dark.focalLength(rig.camera) / 3;
        Vector2f way = new Vector2f(right, up + drops.getFallSpeed()).multLocal(drops.getStreakTime() * pixels);
        assertThat(moving.center().distance(new Vector2f(192, 108).addLocal(way.mult(0.5f))))
                .isLessThan(0.5f);
        assertThat(Math.sin(moving.angle() - way.getAngle())).isCloseTo(0, within(0.02));
        // Four standard deviations of 1 - r^2 are 0.816 of its diameter.
        double size = drops.getDropSize() * (0.6 + 0.8 * Streaks.random(0, 3)) * pixels;
        assertThat(moving.length() / 0.816).isCloseTo(way.length() + size, within(1.0));
        assertThat(moving.width() / 0.816).isCloseTo(size, withinPercentage(6));
        assertThat(moving.energy()).isCloseTo(still.energy(), withinPercentage(4));
    }

    @Test
    void aTurnSmearsDropsSidewaysButACutDoesNot() {
        flakes(1500);
        drops.setFallSpeed(0.05f);
        drops.setStreakTime(0.03f);
        rig.exactFilters(drops);
        double atRest = longest(rig.frame());
        for (int i = 1; i <= 4; i++) {
            rig.camera.setRotation(new Quaternion().fromAngles(0, FastMath.PI + 0.1f * i, 0));
            rig.step(Rig.TPF);
        }
        rig.camera.setRotation(new Quaternion().fromAngles(0, FastMath.PI + 0.5f, 0));
        List<Blob> turning = Blob.in(rig.frame());
        assertThat(turning.stream().mapToDouble(Blob::length).average().orElseThrow())
                .isGreaterThan(8);
        assertThat(turning.stream()
                        .filter(blob -> Math.abs(Math.sin(blob.angle())) < 0.3)
                        .count())
                .isGreaterThan(turning.size() * 3L / 4);

        for (Vector3f jump : List.of(new Vector3f(0.5f, 0, 0), new Vector3f(0, 3, 40), Vector3f.ZERO)) {
            Dark.run(rig, 0.1, 60);
            Vector3f eye = rig.camera.getLocation().add(jump);
            rig.look(eye, eye.add(jump.equals(Vector3f.ZERO) ? rig.camera.getLeft() : rig.camera.getDirection()));
            Pixels cut = rig.frame();
            assertThat(longest(cut))
                    .isCloseTo(longest(rig.frame(0)), within(0.01))
                    .isLessThan(4 * atRest);
        }
    }

    @Test
    void atGreatSpeedDropsFadeOutAndNoneCrossesTheScreen() {
        flakes(1500);
        drops.setStreakTime(0.2f);
        rig.exactFilters(drops);
        for (float speed : new float[] {50, 150}) {
            for (int i = 0; i < 4; i++) {
                rig.camera.setLocation(rig.camera.getLocation().add(speed * Rig.TPF, 0, 0));
                Pixels picture = rig.frame();
                assertThat(picture.mean()).isFinite();
                assertThat(i < 3 || picture.max() > 0 == speed < 100).isTrue();
            }
        }
    }

    @Test
    void theLightGrowsWithTheDensityWithNoMoreDraws() {
        rig.exactFilters(drops);
        rig.step(0);
        Set<Integer> draws = new HashSet<>();
        for (float density : new float[] {10, 25.3f, 100}) {
            drops.setDensity(density);
            drops.setDropSize(0.01f);
            // The fade from 0.6 of the range to all of it leaves 0.8, less a tenth for rays off the axis and the lens.
            assertThat(rig.frame(0).mean())
                    .isCloseTo(Dark.coverPerUnit(drops, Vector3f.ZERO) * 5.2, withinPercentage(12));
            draws.add(rig.draws());
        }
        assertThat(draws).hasSize(1);
        assertThat(drops.getDropCount()).isEqualTo(172_800);
        drops.setDistance(200);
        assertThat(drops.getDropCount()).isEqualTo(PrecipitationFilter.MAX_DROPS);
    }

    @Test
    void aLampLightsADropMostFromBehindWhetherItIsStockOrAnAfterlight() {
        double white = streak(3, Vector3f.ZERO, 60).energy();
        rig.root.getLocalLightList().get(0).setColor(ColorRGBA.Black);
        Vector3f drop = rig.camera.getLocation().add(0, 0, -3);
        PointLight lamp = new PointLight(drop.add(0, 0, 1), ColorRGBA.White, 4);
        Node model = new Node();
        model.addLight(lamp);
        rig.root.attachChild(model);
        // Stock falloff at 1 of 4 units.
        double front = 0.3 * 0.75 / 1.25;
        assertThat(energy() / white).isCloseTo(front, withinPercentage(2));
        lamp.setPosition(drop.add(0, 0, -1));
        assertThat(energy() / white).isCloseTo(front * (1 + drops.getBacklight()), withinPercentage(2));

        double stock = energy();
        model.removeLight(lamp);
        AfterlightFilter afterlights = new AfterlightFilter();
        for (int i = 0; i < 500; i++) {
            afterlights.addLight(
                    i == 250 ? lamp : new PointLight(drop.add(i % 20 - 10, 0, -12 - i / 20), ColorRGBA.White, 4));
        }
        ((FilterPostProcessor) rig.viewPort.getProcessors().get(0)).addFilter(afterlights);
        assertThat(energy()).isCloseTo(stock, withinPercentage(1));
        for (int i = 0; i < 39; i++) {
            afterlights.addLight(lamp.clone());
        }
        assertThat(energy()).as("forty lamps on one drop").isCloseTo(40 * stock, withinPercentage(1));
        afterlights.setEnabled(false);
        assertThat(rig.frame(0).max()).isZero();
    }

    @Test
    void aFlashLightsDropsAndHalvesTheirOpacity() {
        double before = streak(3, Vector3f.ZERO, 60).energy();
        Dark.environment(rig).setLightning(1);
        assertThat(energy()).isCloseTo(before * (1 + DropFilter.FLASH_SHARE) / 2, withinPercentage(1));
        drops.setColor(ColorRGBA.Black);
        rig.viewPort.setBackgroundColor(ColorRGBA.White);
        double flashing = 1 - rig.frame(0).mean();
        Dark.environment(rig).setLightning(0);
        assertThat(flashing).isPositive().isCloseTo((1 - rig.frame(0).mean()) / 2, withinPercentage(1));
    }

    private double energy() {
        return Blob.in(rig.frame(0)).get(0).energy();
    }

    private static double longest(Pixels picture) {
        return Blob.in(picture).stream().mapToDouble(Blob::length).max().orElseThrow();
    }

    private void flakes(int count) {
        drops.setDensity((float) (count / Math.pow(SIDE, 3)));
        drops.setDropSize(0.05f);
        drops.setStreakTime(0);
    }

    /** The only drop, held still, from a camera that arrives in front of it at a velocity. */
    private Blob streak(float distance, Vector3f velocity, int framesPerSecond) {
        flakes(1);
        drops.setDropSize(0.15f);
        drops.setStreakTime(0.04f);
        Dark.environment(rig).setTimeScale(0);
        if (rig.viewPort.getProcessors().isEmpty()) {
            rig.exactFilters(drops);
        }
        Vector3f eye = new Vector3f(Streaks.random(0, 0), Streaks.random(0, 1), Streaks.random(0, 2))
                .multLocal((float) SIDE)
                .addLocal(0, 0, distance);
        Pixels picture = null;
        for (int early = 4; early >= 0; early--) {
            rig.camera.setLocation(eye.subtract(velocity.mult(early / (float) framesPerSecond)));
            picture = rig.frame(1f / framesPerSecond);
        }
        assertThat(Blob.in(picture)).hasSize(1);
        return Blob.in(picture).get(0);
    }

    /** The copies nearest the view of the first drops: those in plain sight, and not next to another. */
    private List<double[]> due(int count, Vector3f velocity, double time) {
        Vector3f eye = rig.camera.getLocation();
        Vector3f middle = rig.camera.getDirection().multLocal(5);
        Map<double[], Vector2f> inFront = new LinkedHashMap<>();
        List<double[]> plain = new ArrayList<>();
        for (int drop = 0; drop < count * 1.2; drop++) {
            double[] point = new double[3];
            Vector3f offset = new Vector3f();
            for (int axis = 0; axis < 3; axis++) {
                double anywhere = SIDE * Streaks.random(drop, axis) + velocity.get(axis) * time;
                point[axis] = anywhere - SIDE * Math.rint((anywhere - eye.get(axis) - middle.get(axis)) / SIDE);
                offset.set(axis, (float) (point[axis] - eye.get(axis)));
            }
            if (offset.dot(middle) > 0 && offset.length() < 8) {
                inFront.put(point, Dark.project(rig.camera, point[0], point[1], point[2]));
                if (drop < count
                        && offset.length() > 1.5
                        && offset.length() < 7
                        && Dark.isOnScreen(rig.camera, inFront.get(point), 8)) {
                    plain.add(point);
                }
            }
        }
        plain.removeIf(point -> inFront.values().stream()
                        .filter(other -> other.distance(inFront.get(point)) < 10)
                        .count()
                > 1);
        return plain;
    }
}
