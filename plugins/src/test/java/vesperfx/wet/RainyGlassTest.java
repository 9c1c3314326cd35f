package vesperfx.wet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.jme3.export.binary.BinaryExporter;
import com.jme3.light.AmbientLight;
import com.jme3.light.PointLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.CenterQuad;
import com.jme3.texture.Image.Format;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;
import vesperfx.testing.SettingChecks;
import vesperfx.weather.Shelter;

/** Panes, wipers, drop shadows and the lens. */
class RainyGlassTest {
    private final Rig rig = Rig.offscreen(200, 200, true);
    private final RainyGlassFilter filter = new RainyGlassFilter();
    private final Geometry window = new Geometry("window", new CenterQuad(2, 2));
    private final RainyGlassControl rain = RainyGlassControl.apply(rig.assets, window);

    @BeforeEach
    void standBeforeTheWindow() {
        WetOracles.ramp(rig);
        rig.root.attachChild(window);
        rain.setDropSize(0.05f);
        rig.exactFilters(filter);
    }

    @ParameterizedTest
    @ValueSource(floats = {0, 1, 3.14f})
    void dropsRunByTheWorldsGravityHoweverThePaneIsTurned(float roll) {
        window.rotate(0, 0, roll).scale(1, 0.8f, 1);
        Pixels plain = dry();
        land(20, 16, 12);
        rain.pane.droplets().setUnevenness(0);
        Vector2f start = changed(plain);
        IntStream.range(0, 20).forEach(i -> rig.step(Rig.TPF));
        Vector2f moved = changed(plain).subtractLocal(start);
        assertThat(moved.y).isLessThan(-8);
        assertThat(Math.abs(moved.x)).isLessThan(3);
    }

    @Test
    void aSlabWithoutUvsAndAHugePaneGetDropsAllOver() {
        Mesh slab = new Box(0.02f, 20, 30);
        slab.clearBuffer(VertexBuffer.Type.TexCoord);
        window.setMesh(slab);
        window.rotate(0, FastMath.HALF_PI, 0);
        rain.setDropSize(0.1f);
        filter.setEnabled(false);
        Pixels plain = rig.frame(0);
        filter.setEnabled(true);
        Pixels drops = rig.frame(10).minus(plain);
        for (int corner = 0; corner < 4; corner++) {
            assertThat(drops.crop(corner % 2 * 100, corner / 2 * 100, 100, 100).shareAbove(0.02))
                    .isBetween(0.02, 0.6);
        }
    }

    @Test
    void aWiperClearsUpToItsBladeOnBothStrokesAndNothingElse() {
        dry();
        Node arm = new Node();
        WiperControl wiper = new WiperControl();
        wiper.setInnerRadius(0.3f);
        wiper.setOuterRadius(1.2f);
        wiper.setSweep(-1.5f);
        wiper.setPeriod(1);
        arm.addControl(wiper);
        rig.root.attachChild(arm.move(-0.5f, -0.5f, 0.02f));
        for (int stroke = 0; stroke < 2; stroke++) {
            Set<Vector2f> laid = new HashSet<>();
            rain.pane.droplets().wipe(-1, -1, 0, 100, 0, 3);
            for (int i = 0; i < 1600; i++) {
                land(i % 40 + 0.5f, i / 40 + 0.5f, 0.1f);
                laid.add(new Vector2f(i % 40 + 0.5f, i / 40 + 0.5f));
            }
            rig.step(0);
            IntStream.range(0, 15).forEach(i -> rig.step(Rig.TPF));
            // A quarter of the period later it has done half of the stroke.
            assertThat(arm.getLocalRotation().toAngles(null)[2]).isCloseTo(-0.75f, within(1e-3f));
            boolean back = stroke == 1;
            laid.removeIf(drop -> {
                double angle = Math.atan2(drop.x - 10, drop.y - 10);
                double radius = Math.hypot(drop.x - 10, drop.y - 10) / 20;
                return radius > 0.3 && radius < 1.2 && (back ? angle > 0.75 && angle < 1.5 : angle > 0 && angle < 0.75);
            });
            float[] values = rain.pane.droplets().values();
            assertThat(IntStream.range(0, rain.pane.droplets().count())
                            .mapToObj(i -> new Vector2f(values[8 * i], values[8 * i + 1]))
                            .collect(Collectors.toSet()))
                    .isEqualTo(laid);
            IntStream.range(0, 15).forEach(i -> rig.step(Rig.TPF));
        }
    }

    @Test
    void aStoppedWiperParksAndACopyMadeInMidSwingParksAlike() {
        Node arm = new Node();
        WiperControl wiper = new WiperControl();
        SettingChecks.checkSetters(wiper, SettingsAccess.of(wiper));
        arm.addControl(wiper);
        arm.updateLogicalState(0.5f);
        wiper.setRunning(false);
        for (Spatial each : List.of(arm.clone(), BinaryExporter.saveAndLoad(rig.assets, arm), arm)) {
            assertThat(each.getLocalRotation().toAngles(null)[2]).isLessThan(-1);
            IntStream.range(0, 200).forEach(i -> each.updateLogicalState(Rig.TPF));
            assertThat(each.getLocalRotation().toAngles(null)[2]).isCloseTo(0, within(1e-4f));
        }
    }

    @Test
    void aShadowLiesOnTheLineFromTheLampIsMagnifiedAndTakesOnlyThatLight() {
        Geometry wall = Props.add(rig.root, new CenterQuad(9, 9), Props.matte(rig.assets, ColorRGBA.White), 0, 0, -2);
        PointLight lamp = new PointLight(new Vector3f(-1, 0, 2), ColorRGBA.Red, 0);
        rig.root.addLight(lamp);
        rig.root.addLight(new AmbientLight(ColorRGBA.Green));
        rig.look(new Vector3f(1, 0, -0.3f), new Vector3f(1, 0, -2));
        rain.setDropSize(0.25f);
        rain.setShadowLight(lamp);
        Pixels plain = dry();
        land(4, 4, 0.08f);
        Pixels light = rig.frame(0).minus(plain);
        assertThat(WetOracles.brightest(light).distance(new Vector2f(100, 100))).isLessThan(1);
        assertThat(light.center().x / plain.center().x).isCloseTo(-0.6f, within(0.03f));
        assertThat(light.center().y).isZero();
        assertThat(IntStream.range(0, light.count()).filter(i -> light.rgb()[3 * i] > 1e-4))
                .isEmpty();
        double pixelsPerUnit = 100 / (1.7 * Math.tan(Math.toRadians(25)));
        double radius = Math.sqrt(light.shareAbove(light.max() / 2) * light.count() / Math.PI) / pixelsPerUnit;
        assertThat(radius).isCloseTo(2 * 0.125 * Math.cbrt(0.08), withinPercentage(8));

        land(4, 4, 0.85f);
        Pixels heavy = rig.frame(0).minus(plain);
        assertThat(heavy.center().x).isGreaterThan(0.3f * plain.center().x);
        assertThat(heavy.at(126, 100).x).isLessThan(-0.2f * plain.center().x);

        wall.move(0, 0, 3);
        rig.look(new Vector3f(0, 0, 3), Vector3f.ZERO);
        Pixels before = rig.frame(0);
        rain.setShadowLight(null);
        assertThat(rig.frame(0).minus(before).max()).as("on the lamp's side").isZero();
    }

    @Test
    void aPaneIsClonedSavedAndRightFarAwayInTwoCameras() {
        SettingChecks.checkSetters(rain, SettingsAccess.of(rain));
        rain.setDropSize(0.2f);
        Pixels due = rig.frame(0);
        filter.setEnabled(false);
        assertThat(due.minus(rig.frame(0)).shareAbove(0.02)).isGreaterThan(0.01);
        for (Spatial copy : List.of(window.clone(), BinaryExporter.saveAndLoad(rig.assets, window))) {
            Rig other = Rig.offscreen(200, 200, true);
            WetOracles.ramp(other);
            other.root.attachChild(copy);
            ViewPort second = other.addView(other.camera.clone());
            second.setOutputFrameBuffer(other.viewPort.getOutputFrameBuffer());
            other.exactFilters(new RainyGlassFilter());
            other.filters(second, new RainyGlassFilter()).setFrameBufferFormat(Format.RGBA32F);
            assertThat(other.frame(0).minus(due).max()).isLessThan(1e-3);
            other.root.move(10_000, 0, 0);
            other.camera.setLocation(new Vector3f(10_000, 0, 5));
            second.getCamera().setLocation(other.camera.getLocation());
            assertThat(other.frame(0).minus(due).shareAbove(0.02)).isLessThan(0.003);
        }
        assertThatThrownBy(() -> new Node().addControl(new RainyGlassControl())).hasMessageContaining("Geometry");
        assertThatThrownBy(() -> rain.setShadowLight(new AmbientLight())).hasMessageContaining("ShadowLight");
    }

    @Test
    void twoPanesMayShareAMaterial() {
        window.move(-1.1f, 0, 0);
        Pixels left = rig.frame(0).crop(0, 0, 100, 200);
        Geometry twin = window.clone(false);
        rig.root.attachChild(twin.move(2.2f, 0, 0));
        assertThat(rig.frame(0).crop(0, 0, 100, 200).minus(left).max()).isZero();
        assertThat(window.getMaterial().getParam("Drops")).isNull();
    }

    @Test
    void theLensDriesUnderShelter() {
        Rig small = Rig.offscreen(32, 32, true);
        WetOracles.ramp(small);
        Pixels plain = small.frame(0);
        small.exactFilters(new LensDropsFilter());
        IntStream.range(0, 100).forEach(i -> small.step(10));
        assertThat(small.frame().minus(plain).mean()).isGreaterThan(0.001);
        small.root.attachChild(Shelter.box(5, 1, 5).move(0, 3, 5));
        IntStream.range(0, 400).forEach(i -> small.step(10));
        assertThat(small.frame().minus(plain).max()).isLessThan(1e-5);
    }

    private Pixels dry() {
        rain.setOpenness(0);
        return rig.frame(0);
    }

    private void land(float x, float y, float mass) {
        rain.pane.droplets().land(x, y, mass);
        rain.pane.changed();
    }

    private Vector2f changed(Pixels plain) {
        return WetOracles.brightest(rig.frame(0).minus(plain));
    }
}
