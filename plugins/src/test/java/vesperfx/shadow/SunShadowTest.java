package vesperfx.shadow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.offset;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.jme3.light.AmbientLight;
import com.jme3.light.LightProbe;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Box;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.occlusion.OcclusionFilter;
import vesperfx.sky.SkyState;
import vesperfx.testing.Logs;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;

/** The sun's shadows, against the ray tracer and against stock. */
class SunShadowTest extends SunnyGround {
    @ParameterizedTest
    @CsvSource({"true, 0.1", "false, 0.16"})
    void itTakesTheSunsShareWhereRaysAreBlocked(boolean followsMaterials, double share) {
        Props.yard(rig);
        Props.yardLights(5, 0.6f).forEach(rig.root::addLight);
        Pixels lit = rig.frame();
        Pixels due = Sunlit.traced(rig, lit);
        filter.setFollowsMaterials(followsMaterials);
        filter.setResolution(1024);
        rig.exactFilters(filter);
        assertThat(rig.frame()
                        .save("sun shadows " + followsMaterials)
                        .minus(due)
                        .mean())
                .isLessThan(share * lit.minus(due).mean());
    }

    @ParameterizedTest
    @CsvSource({"89, 0.03, 1", "40, 0.03, 1", "4, 0.03, 1", "15, 0.6, 1", "40, 0.03, 4", "8, 0.03, 4"})
    void aBareFloorHasNoAcneAndNoSeam(float elevation, float softness, int samples) {
        floor();
        rig.look(new Vector3f(0, 1.7f, 0), new Vector3f(3, 0, -12));
        sun.setDirection(new Vector3f(0.6f, -FastMath.tan(elevation * FastMath.DEG_TO_RAD), 0.8f).normalizeLocal());
        filter.setPenumbraWidth(softness);
        Pixels lit = rig.frame();
        rig.exactFilters(filter).setNumSamples(samples);
        for (SunLayout layout : SunLayout.values()) {
            filter.setLayout(layout);
            assertThat(rig.frame().minus(lit).crop(0, 0, WIDTH, 95).max())
                    .as("%s", layout)
                    .isLessThan(0.004);
        }
    }

    @ParameterizedTest
    @ValueSource(floats = {60, 8})
    void aShadowStartsAtItsCastersFoot(float elevation) {
        floor();
        Props.add(rig.root, new Box(0.01f, 1, 2), white, 0, 1, 0);
        rig.look(new Vector3f(1, 1, 0.5f), Vector3f.ZERO);
        sun.setDirection(new Vector3f(1, -FastMath.tan(elevation * FastMath.DEG_TO_RAD), 0).normalizeLocal());
        filter.setResolution(2048);
        rig.exactFilters(filter);
        assertThat(seenAt(rig.frame(), 0.05f, 0, 0).x).isCloseTo(0.15f, offset(0.04f));
    }

    /** A long wall's shadow, in the cascade that the eye's height chooses. */
    @ParameterizedTest
    @ValueSource(floats = {3, 9, 20})
    void anEdgeIsAsWideAsTheSoftnessInEachCascade(float height) {
        floor();
        sun.setDirection(new Vector3f(0, -1, 0));
        Props.add(rig.root, new Box(50, 0.1f, 50), white, -50, 30, 0);
        rig.camera.setFrustumPerspective((float) Math.toDegrees(2 * Math.atan(0.6 / height)), 1.5f, 0.2f, 200);
        rig.look(new Vector3f(0, height, 0.001f), Vector3f.ZERO);
        filter.setPenumbraWidth(0.6f);
        filter.setResolution(1024);
        rig.exactFilters(filter);
        Pixels seen = rig.frame();
        long within = IntStream.range(0, WIDTH)
                .filter(x -> Math.abs((seen.at(x, 80).x - 0.15) / 0.8 - 0.5) < 0.4)
                .count();
        assertThat(within * 1.8 / WIDTH).isCloseTo(0.8 * 0.6, withinPercentage(15));
    }

    @Test
    void modesAreKeptAndGlowIsSpared() {
        Geometry floor = floor();
        Geometry roof = overhead(new Geometry("roof", new Box(9, 0.1f, 9), white));
        Geometry crate = Props.add(rig.root, new Box(0.5f, 0.5f, 0.5f), white, 2, 0.5f, 0);
        Props.add(rig.root, new Box(0.5f, 0.5f, 0.5f), Props.unshaded(rig.assets, ColorRGBA.Red), -2, 0.5f, 0);
        Pixels lit = rig.frame();
        rig.exactFilters(filter);
        crate.setShadowMode(ShadowMode.Cast);
        Pixels seen = rig.frame();
        assertThat(seen.center().x).isCloseTo(0.15f, offset(0.003f));
        assertThat(seenAt(seen, 2, 1, 0)).isEqualTo(seenAt(lit, 2, 1, 0));
        assertThat(seenAt(seen, -2, 1, 0).x).isEqualTo(1);
        rig.root.setShadowMode(ShadowMode.Cast);
        crate.setShadowMode(ShadowMode.Receive);
        seen = rig.frame();
        assertThat(seen.center()).isEqualTo(lit.center());
        assertThat(seenAt(seen, 2, 1, 0).x).isCloseTo(0.15f, offset(0.003f));
        floor.setShadowMode(ShadowMode.Receive);
        roof.setShadowMode(ShadowMode.Off);
        assertThat(shadesTheOrigin()).isFalse();
    }

    /** In a shadow the picture is that of a scene with no sun, which the plain filter tells apart rightly. */
    @Test
    void occlusionKnowsTheShade() {
        floor();
        Props.add(rig.root, new Box(1, 1, 1), white, 0, 1, 0);
        overhead(new Geometry("roof", new Box(30, 0.1f, 30), white));
        OcclusionFilter occlusion = new OcclusionFilter();
        rig.exactFilters(filter, occlusion);
        Pixels shaded = rig.frame();
        sun.setEnabled(false);
        Pixels due = rig.frame();
        occlusion.setEnabled(false);
        assertThat(errorOf(shaded, due, rig.frame())).isLessThan(0.15);
    }

    @Test
    void aCloudTakesNothingFromTheShade() {
        floor();
        rig.root.getLocalLightList().clear();
        rig.root.addLight(new AmbientLight(ColorRGBA.Black));
        SkyState sky = new SkyState(rig.viewPort);
        sky.setCloudCover(0.9f);
        rig.states.attach(sky);
        rig.exactFilters(filter);
        Geometry roof = Props.add(rig.root, new Box(40, 0.1f, 40), white, 0, 7, 0);
        for (ShadowMode mode : List.of(ShadowMode.Cast, ShadowMode.Off)) {
            roof.setShadowMode(mode);
            sky.getCloudShadows().setStrength(0);
            IntStream.range(0, 4).forEach(i -> rig.step(0));
            double clear = rig.frame(0).mean();
            sky.getCloudShadows().setStrength(1);
            assertThat(rig.frame(0).mean() > 0.995 * clear).isEqualTo(mode == ShadowMode.Cast);
        }
    }

    @Test
    void pbrWithNoProbeHasNoAmbientLightToLeave() {
        rig.root.removeLight(rig.root.getLocalLightList().get(2));
        floor().setMaterial(Props.pbr(rig.assets, ColorRGBA.White, 1, 0));
        overhead(new Geometry("roof", new Box(1, 1, 1), white));
        rig.exactFilters(filter);
        assertThat(rig.frame().center().length()).isLessThan(0.002f);
    }

    @Test
    void aSecondFilterForTheSameSunWarnsAndDrawsNothing() {
        floor();
        overhead(new Geometry("roof", new Box(1, 1, 1), white));
        try (Logs logs = new Logs()) {
            rig.exactFilters(filter, new SunShadowFilter());
            rig.step(0);
            assertThat(rig.frame().center().x).isCloseTo(0.15f, offset(0.003f));
            assertThat(logs.lines()).singleElement().asString().contains("same sun");
        }
    }

    @Test
    void aStoredFilterOpens() {
        SunShadowFilter stored = rig.assets.loadFilter("stored/shadow-0.j3f").getFilter(SunShadowFilter.class);
        assertThat(stored.getDistance()).isEqualTo(60);
        assertThat(stored.getLight().getDirection()).isEqualTo(new Vector3f(0, -1, 0));
    }

    @Test
    void itIsTheSameTenKilometresAway() {
        Props.yard(rig);
        rig.exactFilters(filter);
        Pixels near = rig.frame();
        rig.root.move(10_000, 0, 0);
        ((LightProbe) rig.root.getLocalLightList().get(2)).setPosition(new Vector3f(10_000, 0, 0));
        rig.camera.setLocation(rig.camera.getLocation().add(10_000, 0, 0));
        assertThat(rig.frame().minus(near).mean()).isLessThan(0.004);
    }

    @Test
    void aGamesShaderReadsThem() {
        Material reader = new Material(rig.assets, "MatDefs/SunReader.j3md");
        floor().setMaterial(reader);
        rig.root.setShadowMode(ShadowMode.Cast);
        overhead(new Geometry("roof", new Box(1, 1, 1), white));
        filter.addReader(reader);
        rig.exactFilters(filter);
        Pixels seen = rig.frame();
        assertThat(List.of(seen.center().x, seenAt(seen, 4, 0, 0).x)).containsExactly(0f, 1f);
        filter.setEnabled(false);
        assertThat(rig.frame().center().x).isEqualTo(1);
        assertThatThrownBy(() -> filter.addReader(white)).hasMessageContaining("VesperSunShadows");
    }
}
