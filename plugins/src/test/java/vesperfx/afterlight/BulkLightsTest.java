package vesperfx.afterlight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.jme3.export.binary.BinaryExporter;
import com.jme3.light.AmbientLight;
import com.jme3.light.Light;
import com.jme3.light.PointLight;
import com.jme3.light.SpotLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.post.FilterPostProcessor;
import com.jme3.scene.shape.Quad;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import vesperfx.core.Quality;
import vesperfx.testing.CpuLighting;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.RayTracer;
import vesperfx.testing.Rig;

/** Lights in a flat array shine as light objects do. */
class BulkLightsTest {
    private final Rig rig = Rig.offscreen(96, 72, true);
    private final BulkLights set = new BulkLights();
    private final AfterlightFilter filter = new AfterlightFilter();

    @Test
    void afterAnyEditsAndASaveTheyMatchTheCpu() {
        Props.yard(rig);
        RayTracer tracer = new RayTracer(rig.root);
        Map<Integer, Light> mirror = new LinkedHashMap<>();
        Random random = new Random(2);
        for (Light light : Props.yardLights(400, 0.2f)) {
            int number = set.add(light);
            assertThat(mirror.put(number, light)).isNull();
            int other = List.copyOf(mirror.keySet()).get(random.nextInt(mirror.size()));
            if (random.nextInt(3) == 0) {
                set.remove(other);
                mirror.remove(other);
            } else if (mirror.get(other) instanceof PointLight point) {
                point.setPosition(point.getPosition().add(0.5f, 0, 0));
                point.setColor(point.getColor().mult(0.9f));
                set.setPosition(other, point.getPosition());
                set.setColor(other, point.getColor());
            } else {
                ((SpotLight) mirror.get(other)).setDirection(new Vector3f(0, -1, 0));
                set.set(other, mirror.get(other));
            }
        }
        filter.addLights(set);
        filter.addLights(set);
        AfterlightFilter loaded = BinaryExporter.saveAndLoad(rig.assets, filter);
        assertThat(loaded.getBulkLights())
                .singleElement()
                .extracting(BulkLights::size)
                .isEqualTo(mirror.size());
        rig.exactFilters(loaded);
        Pixels due = CpuLighting.render(rig, tracer, List.copyOf(mirror.values()));
        assertThat(rig.frame().minus(due).mean()).isLessThan(0.01 * due.mean());
    }

    @Test
    void badArgumentsAreRefusedAndChangeNothing() {
        int number = set.add(Vector3f.UNIT_X, ColorRGBA.White, 1);
        assertThatThrownBy(() -> set.add(new AmbientLight())).hasMessageContaining("AmbientLight");
        assertThatThrownBy(() -> set.add(Vector3f.NAN, ColorRGBA.White, 1)).hasMessageContaining("NaN");
        assertThatThrownBy(() -> set.add(Vector3f.ZERO, ColorRGBA.White, Float.NaN))
                .hasMessageContaining("NaN");
        assertThatThrownBy(() -> set.add(Vector3f.ZERO, ColorRGBA.White, -1)).hasMessageContaining("radius");
        assertThatThrownBy(() -> set.setPosition(number, Vector3f.NAN)).hasMessageContaining("position");
        assertThatThrownBy(() -> set.remove(7)).hasMessageContaining("number 7");
        assertThat(set.getPosition(number, new Vector3f())).isEqualTo(Vector3f.UNIT_X);
        while (set.size() < AfterlightFilter.MAX_LIGHTS) {
            set.add(Vector3f.ZERO, ColorRGBA.White, 1);
        }
        assertThatThrownBy(() -> set.add(new PointLight())).hasMessageContaining("262144");
        set.remove(number);
        assertThatThrownBy(() -> set.remove(number)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aLampThatShrinksUnderAPixelFadesAndDoesNotSparkle() {
        Props.add(rig.root, new Quad(400, 400), Props.matte(rig.assets, Props.grey(1)), -200, -200, 0);
        set.add(new Vector3f(0, 0, 0.1f), Props.grey(1), 0.5f);
        filter.addLights(set);
        rig.exactFilters(filter);
        float pixelsAtOne = 0.5f * 72 / (2 * FastMath.tan(25 * FastMath.DEG_TO_RAD));
        double before = 1;
        for (float radiusPixels : new float[] {2.6f, 2, 1.5f, 1, 0.7f, 0.45f}) {
            float distance = pixelsAtOne / radiusPixels;
            double brightest = 0;
            for (int shift = 0; shift < 8; shift++) {
                Vector3f aside = new Vector3f(1, 1, 0).multLocal(shift / 16f / radiusPixels);
                brightest = Math.max(
                        brightest,
                        rig.look(aside.add(0, 0, distance), aside).frame().max());
            }
            assertThat(brightest).isLessThan(radiusPixels > 1 ? before : 0.15 * radiusPixels);
            assertThat(brightest > 0).isEqualTo(radiusPixels > 0.5f);
            before = brightest;
        }
    }

    @Test
    void theStoredSampleOpensAndShinesAsItDid() {
        FilterPostProcessor stored = rig.assets.loadFilter("stored/bulk-and-beams-0.j3f");
        AfterlightFilter loaded = stored.getFilter(AfterlightFilter.class);
        assertThat(List.of(loaded.getQuality(), loaded.isContactShadows())).isEqualTo(List.of(Quality.MEDIUM, true));
        assertThat(stored.getFilter(BeamFilter.class).getDensity()).isEqualTo(0.05f);
        Props.floor(rig.root, Props.matte(rig.assets, Props.grey(1)), 9);
        filter.addLights(loaded.getBulkLights().get(0));
        rig.look(new Vector3f(0, 5, 5), Vector3f.ZERO).exactFilters(filter);
        Light spot = new SpotLight(new Vector3f(0, 3, 0), new Vector3f(0, -1, 0), 8, Props.rgb(1, 2, 3), 0.3f, 0.7f);
        Pixels due = CpuLighting.render(rig, new RayTracer(rig.root), List.of(spot));
        assertThat(rig.frame().minus(due).mean()).isLessThan(0.01 * due.mean());
        assertThat(loaded.getBulkLights().get(0).add(spot)).as("the gap").isZero();
    }
}
