package vesperfx.afterlight;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.light.Light;
import com.jme3.light.PointLight;
import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.post.FilterPostProcessor;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Box;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.core.Quality;
import vesperfx.testing.CpuLighting;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.RayTracer;
import vesperfx.testing.Rig;

/** The lower qualities and the contact shadows, against the ray tracer. */
class QualityAndShadowsTest {
    private final Rig rig = Rig.offscreen(241, 181, true);

    @ParameterizedTest
    @EnumSource(names = {"LOW", "MEDIUM"})
    void halfSizeStaysNearTheFullLightAndKeepsThinPosts(Quality quality) {
        Props.yard(rig);
        Geometry post = Props.add(rig.root, new Box(0.025f, 2, 0.025f), null, 0.7f, 2, 6.5f);
        post.rotate(0, 0, 0.1f);
        rig.root.setMaterial(Props.phong(
                rig.assets, Props.rgb(0.8f, 0.4f, 0.2f), Props.grey(quality == Quality.LOW ? 0 : 0.5f), 20));
        List<Light> lamps = new ArrayList<>(Props.yardLights(40, 0.6f));
        lamps.add(new PointLight(new Vector3f(0.7f, 3, 8), Props.grey(3), 3));
        RayTracer tracer = new RayTracer(rig.root);
        Pixels due = CpuLighting.render(rig, tracer, lamps);
        Pixels isPost = tracer.render(rig.camera, hit -> hit.geometry() == post ? Vector3f.UNIT_XYZ : Vector3f.ZERO);

        // The oracle for LOW has no highlights, and the scene has.
        rig.root.setMaterial(Props.phong(rig.assets, Props.rgb(0.8f, 0.4f, 0.2f), Props.grey(0.5f), 20));
        AfterlightFilter filter = StockComparison.filterWith(lamps);
        filter.setQuality(quality);
        rig.exactFilters(filter);
        Pixels error = rig.frame().save("quality-" + quality).minus(due);
        assertThat(error.mean() / due.mean()).isBetween(0.003, 0.04);
        assertThat(error.only(i -> isPost.magnitude(i) > 0).mean())
                .isLessThan(0.06 * due.only(i -> isPost.magnitude(i) > 0).mean());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aBoxShadowsTheFloorWhereRaysSayItDoes(boolean parallel) {
        Material white = Props.matte(rig.assets, Props.grey(1));
        Geometry floor = Props.floor(rig.root, white, 9);
        Props.add(rig.root, new Box(0.5f, 0.5f, 0.5f), white, 0, 0.5f, 0);
        rig.look(new Vector3f(1, 3, 5), new Vector3f(0.5f, 0, 0));
        if (parallel) {
            rig.parallel(2);
        }
        Vector3f lamp = new Vector3f(-3, 3, 0.5f);
        RayTracer tracer = new RayTracer(rig.root);
        // The share of five rays, to a lamp a third of a unit wide, that arrive: 1 more than that.
        Pixels rays = tracer.render(rig.camera, hit -> {
            float share = 1;
            for (Vector3f shift : List.of(
                    Vector3f.ZERO,
                    Vector3f.UNIT_X,
                    Vector3f.UNIT_Z,
                    Vector3f.UNIT_X.negate(),
                    Vector3f.UNIT_Z.negate())) {
                Vector3f from = hit.position().add(shift.mult(0.15f)).addLocal(0, 0.001f, 0);
                share += tracer.trace(from, lamp.subtract(from).normalizeLocal()) == null ? 0.2f : 0;
            }
            return Vector3f.UNIT_XYZ.mult(hit.geometry() == floor ? share : 0);
        });
        Pixels visibility = visibility(new PointLight(lamp, Props.grey(1), 0), 2.5f, 1.2f);
        assertThat(shareOf(rays, 1, i -> visibility.magnitude(i) < 0.2f))
                .as("in the shadow")
                .isGreaterThan(0.9);
        assertThat(shareOf(rays, 2, i -> visibility.magnitude(i) > 0.8f))
                .as("clear of it")
                .isGreaterThan(0.95);
    }

    @Test
    void aBareFloorDoesNotShadowItselfUnderAnyLamp() {
        Material bumpy = Props.matte(rig.assets, Props.grey(1));
        Props.floor(rig.root, bumpy, 60).rotate(0.05f, 0, 0.1f);
        rig.look(new Vector3f(0, 1, 8), new Vector3f(0, 0.5f, 0));
        for (Vector3f place : List.of(new Vector3f(-20, 0, -9), new Vector3f(0, 2, 20), new Vector3f(0, 0.4f, 3))) {
            Pixels visibility = visibility(new PointLight(place, Props.grey(1), 0), 1.5f, 0.5f);
            assertThat(IntStream.range(0, visibility.count())
                            .mapToDouble(visibility::magnitude)
                            .min()
                            .orElseThrow())
                    .isGreaterThan(0.95);
        }
    }

    private Pixels visibility(Light lamp, float reach, float thickness) {
        AfterlightFilter filter = StockComparison.filterWith(List.of(lamp));
        FilterPostProcessor filters = rig.exactFilters(filter);
        float[] open = rig.frame().rgb();
        filter.setContactShadows(true);
        filter.setContactReach(reach);
        filter.setContactThickness(thickness);
        Pixels shadowed = rig.frame().save("contact-shadows");
        rig.viewPort.removeProcessor(filters);
        for (int i = 0; i < open.length; i++) {
            shadowed.rgb()[i] = open[i] == 0 ? 1 : shadowed.rgb()[i] / open[i];
        }
        return shadowed;
    }

    private static double shareOf(Pixels rays, float value, IntPredicate test) {
        int[] pixels = IntStream.range(0, rays.count())
                .filter(i -> Math.abs(rays.magnitude(i) - value) < 0.01)
                .toArray();
        assertThat(pixels.length).isGreaterThan(200);
        return IntStream.of(pixels).filter(test).count() / (double) pixels.length;
    }
}
