package vesperfx.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.testing.Blob;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.RayTracer;
import vesperfx.testing.Rig;

/** Splashes against rays and counts, and drips against the parabola. */
class SplashAndDripTest {
    private final Rig rig = Dark.rig(400, 300);
    private final SplashFilter splashes = new SplashFilter();
    private final DripFilter drips = new DripFilter();

    @ParameterizedTest
    @ValueSource(floats = {0, 10_000})
    void splashesStandOnTheSurfacesThatTheRainReaches(float far) {
        Vector3f home = new Vector3f(far, 0, far);
        Dark.environment(rig).setWind(new Vector3f(3, 0, 1));
        Dark.block(rig, home.add(0, -0.5f, 0), 20, 0.5f, 20);
        Dark.block(rig, home.add(1.5f, 0.4f, 0), 1, 0.4f, 1);
        Dark.block(rig, home.add(-1.5f, 0.6f, 0), 1, 0.02f, 1).rotate(0.4f, 0, 0);
        // As glass, since 10 km out the engine's own depth is wrong by more than these stones hop.
        rig.root.getChildren().forEach(block -> Dark.glass((Geometry) block));
        List<RayTracer> surfaces = rig.root.getChildren().stream()
                .map(block -> new RayTracer(block.clone()))
                .toList();
        splashes.setRate(25);
        splashes.setSize(0.012f);
        splashes.setBounce(1);
        rig.look(home.add(0, 3.5f, 3.5f), home).exactFilters(splashes);
        rig.step(36_000);
        Camera first = rig.camera.clone();
        List<Blob> seen = Blob.in(rig.frame(0));
        rig.look(home.add(0.7f, 3.5f, 3.3f), home);
        List<Blob> again = Blob.in(rig.frame(0));

        // Only a point on a surface is where the first camera's ray says, for the second camera too. A pixel between
        // the two views is 7 cm of height, and a stone hops up to 4.
        int[] counts = new int[surfaces.size() + 1];
        for (Blob blob : seen) {
            if (Dark.isOnScreen(first, blob.center(), 50)) {
                counts[
                        IntStream.range(0, surfaces.size())
                                .filter(i -> {
                                    RayTracer.Hit hit = surfaces.get(i).see(first, blob.center().x, blob.center().y);
                                    Vector2f place = hit == null ? null : Dark.project(rig.camera, hit.position());
                                    return hit != null
                                            && Blob.nearest(again, place)
                                                            .center()
                                                            .distance(place)
                                                    < 1;
                                })
                                .findFirst()
                                .orElse(surfaces.size())]++;
            }
        }
        assertThat(Arrays.copyOf(counts, 3)).doesNotContain(0, 1, 2, 3, 4, 5);
        assertThat(counts[3])
                .as("on no surface: those that touch another, or have hopped off an edge")
                .isLessThan(IntStream.of(counts).sum() / 10);
    }

    @Test
    void thereAreAsManyAsTheRateSaysAndNoneUnderOrOnCoverThatCannotBeSeen() {
        Props.floor(rig.root, Props.unshaded(rig.assets, ColorRGBA.Black), 20);
        rig.root.attachChild(Shelter.box(5, 0.1f, 5).move(-5, 2, 0));
        splashes.setRate(10);
        splashes.setSize(0.015f);
        splashes.setBounce(1);
        rig.camera.setLocation(new Vector3f(0, 5, 0));
        rig.camera.lookAt(Vector3f.ZERO, new Vector3f(0, 0, -1));
        rig.exactFilters(splashes);
        long count = 0;
        for (int i = 0; i < 40; i++) {
            Pixels picture = rig.frame(0.31f);
            assertThat(picture.crop(0, 0, 190, 300).max()).isZero();
            count += Blob.in(picture).stream()
                    .filter(blob -> blob.center().x > 220)
                    .count();
        }
        double expected = 40 * 10 * SplashFilter.LIFE * 180 * 300 * Math.pow(5 / Dark.focalLength(rig.camera), 2);
        assertThat((double) count).isCloseTo(expected, within(3 * Math.sqrt(expected)));
    }

    @Test
    void aSplashFollowsACarsRoofAndLeavesNoGhost() {
        Geometry car = Dark.block(rig, new Vector3f(-1.5f, -1, -5), 1, 0.1f, 1);
        splashes.setRate(60);
        rig.exactFilters(splashes);
        for (float x : new float[] {-1.5f, 1.5f, -1.5f}) {
            car.setLocalTranslation(x, -1, -5);
            Pixels picture = rig.frame();
            assertThat(picture.crop(x < 0 ? 0 : 200, 0, 200, 300).mean()).isPositive();
            assertThat(picture.crop(x < 0 ? 200 : 0, 0, 200, 300).max()).isZero();
        }
    }

    @ParameterizedTest
    @ValueSource(floats = {0, 6})
    void aDripFollowsAParabolaAndEndsOnTheFloor(float wind) {
        Dark.environment(rig).setWind(new Vector3f(wind, 0, 0));
        Dark.glass(Dark.block(rig, new Vector3f(0, -2.1f, -6), 3, 0.1f, 3));
        Dark.glass(Dark.block(rig, new Vector3f(0, 2.6f, -6), 3, 0.1f, 3));
        drips.setEdgeRate(0);
        drips.setDropSize(0.1f);
        drips.addEmitter(new DripEmitter(new Vector3f(0, 2, -6), 0.5f));
        rig.exactFilters(drips);
        List<Pixels> frames =
                IntStream.range(0, 80).mapToObj(i -> rig.frame(0.05f)).toList();
        int birth = IntStream.range(1, 80)
                .filter(i -> frames.get(i - 1).max() == 0 && frames.get(i).max() > 0)
                .findFirst()
                .orElseThrow();
        float pixels = Dark.focalLength(rig.camera) / 6;
        List<Blob> path = Stream.of(2, 6, 10, 14)
                .map(i -> Blob.in(frames.get(birth + i)).get(0))
                .toList();
        for (int i = 1; i < 3; i++) {
            Vector2f bend = path.get(i + 1)
                    .center()
                    .add(path.get(i - 1).center())
                    .subtractLocal(path.get(i).center().mult(2));
            assertThat(bend.distance(new Vector2f(0.15f * wind, -9.81f).multLocal(0.2f * 0.2f * pixels)))
                    .isLessThan(1);
            assertThat((path.get(i + 1).length() - path.get(i).length()) / 0.816)
                    .isCloseTo(9.81 * 0.2 * 0.03 * pixels, within(0.5));
        }
        int floor = (int) (150 - 2 * pixels);
        assertThat(frames).allMatch(frame -> frame.crop(0, 0, 400, floor - 25).max() == 0);
        assertThat(Blob.in(frames.get(birth + 20)))
                .as("the splash")
                .isNotEmpty()
                .allMatch(blob -> Math.abs(blob.center().y - floor) < 50);
    }

    @Test
    void anEmitterHasItsRateTimesTheFallInTheAir() {
        drips.setEdgeRate(0);
        DripEmitter wire = new DripEmitter(new Vector3f(-3, 2, -6), new Vector3f(3, 2, -6), 13);
        drips.addEmitter(wire);
        rig.exactFilters(drips);
        double floor = 150 - 2 * Dark.focalLength(rig.camera) / 6;
        double mean = IntStream.range(0, 150)
                .mapToLong(i -> Blob.in(rig.frame(0.73f)).stream()
                        .filter(blob -> blob.center().y > floor)
                        .count())
                .average()
                .orElseThrow();
        // A streak's middle is 0.015 s behind the drop.
        assertThat(mean).isCloseTo(13 * (Math.sqrt(2 * 4 / 9.81) + 0.015), withinPercentage(6));
        drips.removeEmitter(wire);
        assertThat(rig.frame().max()).isZero();
        assertThatThrownBy(() -> new DripEmitter(Vector3f.NAN, 1)).hasMessageContaining("finite");
        assertThatThrownBy(() -> new DripEmitter(Vector3f.ZERO, -1))
                .hasMessageContaining("Rate must be between 0 and 1000");
        IntStream.range(0, DripFilter.MAX_EMITTERS).forEach(i -> drips.addEmitter(new DripEmitter(Vector3f.ZERO, 1)));
        assertThatThrownBy(() -> drips.addEmitter(wire)).hasMessageContaining("at most 4096");
    }

    @Test
    void aSlopingRoofDripsFromItsEdgesButNotFromItsTopAndTheSamePlacesDripAfterAMove() {
        Dark.block(rig, new Vector3f(0, -2.1f, 0), 100, 0.1f, 100);
        Dark.block(rig, new Vector3f(0, 2, -7), 2, 0.02f, 0.6f).rotate(0, 0, 0.3f);
        Dark.block(rig, new Vector3f(3.4f, 0, -7), 0.04f, 2, 0.04f);
        rig.exactFilters(drips);
        drips.setEdgeRate(5);
        Pixels sum = rig.frame();
        for (int i = 0; i < 20; i++) {
            sum = sum.minus(rig.frame(0.13f).times(-1));
        }
        int low = (int) Dark.project(rig.camera, new Vector3f(-1.95f, 0, -7)).x;
        int high = (int) Dark.project(rig.camera, new Vector3f(1.95f, 0, -6.3f)).x;
        assertThat(sum.save("drips").crop(low - 12, 100, 24, 80).mean()).isPositive();
        assertThat(sum.crop(0, 0, low - 22, 300).max()).isZero();
        assertThat(sum.crop(high + 12, 0, 388 - high, 300).max())
                .as("beyond the top, and at a pole")
                .isZero();

        Pixels before = rig.frame(0);
        rig.camera.setLocation(new Vector3f(3.3f, 0, 0));
        Dark.shelter(rig).invalidate();
        rig.step(0);
        rig.camera.setLocation(Vector3f.ZERO);
        assertThat(rig.frame(0).minus(before).mean()).isLessThan(0.02 * before.mean());
    }
}
