package vesperfx.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.jme3.light.AmbientLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import vesperfx.core.internal.SceneFilter;
import vesperfx.testing.Blob;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.RayTracer;
import vesperfx.testing.Rig;

/** What the weather's filters must draw on any scene: closed forms, with rays for what hides and shelters. */
public final class WeatherOracles {
    private WeatherOracles() {}

    /** The mean cover is the cover for each unit of depth, times the depth that is open to the rain and in range. */
    public static void precipitation(Rig rig, SceneFilter filter) {
        PrecipitationFilter drops = (PrecipitationFilter) filter;
        boolean parallel = rig.camera.isParallelProjection();
        // This parallel camera needs twice the range, over which the same drops are an eighth as dense.
        float range = drops.getDistance() * (parallel ? 2 : 1);
        double depth = meanOverRays(rig, (distance, cosine) -> {
            double t = Math.min(1, Math.max(0, (distance / range - 0.6) / 0.4));
            return distance * cosine < 0.5 ? 0 : cosine * (1 - t * t * (3 - 2 * t));
        });
        assertThat(meanCover(rig, drops))
                .isCloseTo(Dark.coverPerUnit(drops, Vector3f.ZERO) * depth / (parallel ? 8 : 1), withinPercentage(12));
    }

    /** The haze follows Beer's law in each pixel, and sparse streaks cover as much as near drops would. */
    public static void layers(Rig rig, SceneFilter filter) {
        RainLayersFilter layers = (RainLayersFilter) filter;
        RayTracer tracer = new RayTracer(rig.root);
        rig.root.getLocalLightList().get(0).setColor(ColorRGBA.Black);
        Pixels distances = tracer.render(
                rig.camera, hit -> Vector3f.UNIT_XYZ.mult((float) hit.distance() + rig.camera.getFrustumNear()));
        rig.root.setMaterial(Props.unshaded(rig.assets, ColorRGBA.White));
        layers.setOpacity(0);
        rig.exactFilters(layers);
        Pixels hazy = rig.frame(0);
        BitSet inside = tracer.interior(rig.camera, 0.6f);
        assertThat(inside.stream()
                        .filter(i -> distances.magnitude(i) > 0)
                        .mapToDouble(
                                i -> Math.abs(hazy.magnitude(i) - Math.exp(-layers.getHaze() * distances.magnitude(i))))
                        .max()
                        .orElseThrow())
                .isLessThan(0.003);

        rig.viewPort.clearProcessors();
        layers.setHaze(0);
        layers.setOpacity(0.5f);
        layers.setDensity(0.3f);
        layers.setNearDistance(1);
        double depth = meanOverRays(rig, (distance, cosine) -> distance > 1.333 && distance < 16 ? 1 : 0);
        assertThat(meanCover(rig, layers))
                .isCloseTo(Dark.coverPerUnit(layers, Vector3f.ZERO) * depth, withinPercentage(25));
    }

    /** There are as many as the rate gives for the level surfaces in view. */
    public static void splashes(Rig rig, SceneFilter filter) {
        SplashFilter splashes = (SplashFilter) filter;
        splashes.setBounce(1);
        splashes.setSize(0.1f);
        splashes.setRate(0.4f);
        splashes.setDistance(60);
        RayTracer tracer = new RayTracer(rig.root);
        double area = 0;
        for (int i = 0; i < 96 * 96; i++) {
            Vector3f point = tracer.trace(
                            new Vector3f(i % 96 / 4f - 11.9f, 50, i / 96 / 4f - 11.9f), new Vector3f(0, -1, 0))
                    .position()
                    .add(0, 0.1f, 0);
            Vector2f place = Dark.project(rig.camera, point);
            RayTracer.Hit seen = tracer.see(rig.camera, place.x, place.y);
            boolean hidden = seen != null && seen.position().subtract(point).dot(rig.camera.getDirection()) < 0;
            area += Dark.isOnScreen(rig.camera, place, 0) && !hidden ? 1 / 16.0 : 0;
        }
        darken(rig, splashes);
        double count = IntStream.range(0, 30)
                .map(i -> Blob.in(rig.frame(0.3f)).size())
                .average()
                .orElseThrow();
        assertThat(count).isCloseTo(0.4 * SplashFilter.LIFE * area, withinPercentage(12));
    }

    /** An emitter's drips fill the line from it to the floor, and nothing else. */
    public static void drips(Rig rig, SceneFilter filter) {
        DripFilter drips = (DripFilter) filter;
        drips.setEdgeRate(0);
        drips.setDropSize(0.02f);
        drips.addEmitter(new DripEmitter(new Vector3f(0, 5, 5), 200));
        darken(rig, drips);
        Vector2f top = Dark.project(rig.camera, new Vector3f(0, 5, 5));
        Vector2f floor = Dark.project(rig.camera, new Vector3f(0, 0, 5));
        Pixels picture = rig.frame(0);
        List<Vector2f> lit = IntStream.range(0, picture.count())
                .filter(i -> picture.magnitude(i) > 0)
                .mapToObj(i -> new Vector2f(i % picture.width() + 0.5f, i / picture.width() + 0.5f))
                .toList();
        assertThat(lit)
                .allMatch(pixel ->
                        Math.abs(pixel.x - (top.x + (floor.x - top.x) * (pixel.y - top.y) / (floor.y - top.y))) < 6);
        assertThat(lit.get(0).y).isCloseTo(floor.y, within(3f));
        assertThat(lit.get(lit.size() - 1).y).isCloseTo(top.y, within(2f));
    }

    /** A held flash is a sun with shadows, from the side that the filter starts with. */
    public static void lightning(Rig rig, SceneFilter filter) {
        LightningFilter lightning = (LightningFilter) filter;
        lightning.setSkyGlow(0);
        lightning.setColor(ColorRGBA.White);
        Vector3f toFlash = new Vector3f(-1, 1, 0.5f).normalizeLocal();
        RayTracer tracer = new RayTracer(rig.root);
        Pixels expected = tracer.render(rig.camera, hit -> {
            Material material = hit.geometry().getMaterial();
            Vector3f albedo = material.<ColorRGBA>getParamValue(
                            material.getParam("Diffuse") != null ? "Diffuse" : "BaseColor")
                    .toVector3f();
            albedo.addLocal(
                    Vector3f.UNIT_XYZ.mult(Float.valueOf(0).equals(material.getParamValue("Metallic")) ? 0.04f : 0));
            boolean shadowed = tracer.trace(hit.position().add(hit.normal().mult(0.01f)), toFlash) != null;
            return albedo.multLocal(
                    shadowed
                            ? 0
                            : Math.max(0, hit.normal().dot(toFlash))
                                    * lightning.getStrength()
                                    * lightning.getHeldFlash());
        });
        Pixels bare = rig.frame(0);
        rig.exactFilters(lightning);
        // What is left is the edges of shadows, a texel wide.
        assertThat(rig.frame(0)
                        .minus(bare)
                        .minus(expected)
                        .only(i -> bare.magnitude(i) > 0)
                        .mean())
                .isLessThan(0.05 * expected.mean());
    }

    private static void darken(Rig rig, DropFilter filter) {
        rig.root.setMaterial(Props.unshaded(rig.assets, ColorRGBA.Black));
        rig.root.getLocalLightList().get(0).setColor(ColorRGBA.Black);
        rig.root.addLight(new AmbientLight(ColorRGBA.White));
        Dark.environment(rig).setWind(Vector3f.ZERO);
        filter.setColor(ColorRGBA.White);
        rig.exactFilters(filter);
    }

    private static double meanCover(Rig rig, DropFilter filter) {
        darken(rig, filter);
        return IntStream.range(0, 8)
                .mapToDouble(i -> rig.frame(0.37f).mean())
                .average()
                .orElseThrow();
    }

    /** Integrates a weight, of distance and of the cosine to the view axis, along rays up to what they hit. */
    private static double meanOverRays(Rig rig, DoubleBinaryOperator weight) {
        RayTracer tracer = new RayTracer(rig.root);
        Camera camera = rig.camera;
        double sum = 0;
        for (int i = 0; i < 400; i++) {
            Vector2f pixel =
                    new Vector2f((i % 20 + 0.5f) / 20 * camera.getWidth(), (i / 20 + 0.5f) / 20 * camera.getHeight());
            RayTracer.Hit hit = tracer.see(camera, pixel.x, pixel.y);
            double cosine = camera.getWorldCoordinates(pixel, 0.9f)
                    .subtractLocal(camera.getWorldCoordinates(pixel, 0))
                    .normalizeLocal()
                    .dot(camera.getDirection());
            for (double distance = 0.05; distance < (hit == null ? 60 : hit.distance() + 0.2); distance += 0.1) {
                sum += 0.1 * weight.applyAsDouble(distance, cosine);
            }
        }
        return sum / 400;
    }
}
