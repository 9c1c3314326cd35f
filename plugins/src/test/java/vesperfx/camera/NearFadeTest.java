package vesperfx.camera;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.export.binary.BinaryExporter;
import com.jme3.light.DirectionalLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.post.FilterPostProcessor;
import com.jme3.renderer.Camera;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.Spatial.CullHint;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.CenterQuad;
import com.jme3.shadow.DirectionalLightShadowRenderer;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;
import vesperfx.testing.SettingChecks;

/** Fading, against a mix of the plain pictures with and without the object. */
class NearFadeTest {
    private final Rig rig = Cards.rig(96, 64, true);
    private final Node thing = new Node("thing");
    private final Material shared = Props.matte(rig.assets, Props.rgb(0.9f, 0.5f, 0.2f));

    /** The thing is two boxes, one behind the other, whose bound begins at z = 0. A wall shares their material. */
    NearFadeTest() {
        Props.add(thing, new Box(0.5f, 0.2f, 0.2f), shared, 0, 0, -1);
        Props.add(thing, new Box(0.2f, 0.4f, 0.2f), Props.matte(rig.assets, ColorRGBA.Cyan), 0, 0, -0.2f);
        thing.addControl(new NearFadeControl(3, 1));
        rig.root.attachChild(thing);
        Props.add(rig.root, new CenterQuad(3, 30), shared, -1.5f, 0, -5);
        Cards.add(rig, 1, 44, 0, 46, 64, ColorRGBA.Green).move(0, 0, 1.5f);
        rig.root.addLight(new DirectionalLight(new Vector3f(0.3f, -0.4f, -1).normalizeLocal()));
    }

    private Pixels without(Spatial spatial) {
        spatial.setCullHint(CullHint.Always);
        Pixels picture = rig.frame();
        spatial.setCullHint(CullHint.Inherit);
        return picture;
    }

    private static Pixels mix(Pixels from, Pixels to, float share) {
        return from.minus(from.minus(to).times(share));
    }

    @ParameterizedTest
    @CsvSource({"3.2, 1", "2.999, 0.6", "2, 0.3", "0.9, 0"})
    void itFadesAsOneSolidThing(float distance, float opacity) {
        rig.camera.setLocation(new Vector3f(0, 0, distance));
        Pixels due = mix(without(thing), rig.frame(), opacity);
        rig.exactFilters(new NearFadeFilter());
        assertThat(rig.frame().minus(due).max()).isLessThan(0.002);
    }

    @Test
    void itLingersAtTheBorderAndComesBackWhole() {
        rig.camera.setLocation(new Vector3f(0, 0, 3.1f));
        Pixels whole = rig.frame();
        Pixels faded = mix(without(thing), whole, 0.6f);
        rig.exactFilters(new NearFadeFilter());
        for (float visit : new float[] {2, 4}) {
            rig.camera.setLocation(new Vector3f(0, 0, visit));
            rig.step(0);
            rig.camera.setLocation(new Vector3f(0, 0, 3.1f));
            assertThat(rig.frame().minus(visit < 3 ? faded : whole).max()).isLessThan(0.002);
        }
    }

    @Test
    void itsOutlineGoesInTheSameFrame() {
        rig.camera.setLocation(new Vector3f(0, 0, 0.9f));
        FilterPostProcessor filters =
                rig.exactFilters(Props.with(new OutlineFilter(), ink -> ink.setColor(ColorRGBA.White)));
        Pixels gone = without(thing);
        assertThat(rig.frame().minus(gone).max()).isGreaterThan(0.5);
        filters.addFilter(new NearFadeFilter());
        assertThat(rig.frame().minus(gone).max()).isLessThan(0.002);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aShadowRendererLeavesNoGhost(boolean comesFirst) {
        rig.camera.setLocation(new Vector3f(0, 0, 0.9f));
        thing.setShadowMode(ShadowMode.CastAndReceive);
        DirectionalLightShadowRenderer shadows = new DirectionalLightShadowRenderer(rig.assets, 256, 1);
        shadows.setLight((DirectionalLight) rig.root.getLocalLightList().get(0));
        Props.add(rig.root, new CenterQuad(9, 9), shared, 0, 0, 2).setShadowMode(ShadowMode.Cast);
        Predicate<Geometry> games = geometry -> true;
        rig.renderManager.setRenderFilter(games);
        Pixels gone = without(thing);
        if (comesFirst) {
            rig.viewPort.addProcessor(shadows);
        }
        FilterPostProcessor filters = rig.exactFilters(new NearFadeFilter());
        if (!comesFirst) {
            rig.viewPort.addProcessor(shadows);
        }
        assertThat(rig.frame().minus(gone).max()).isLessThan(0.002);
        rig.viewPort.removeProcessor(filters);
        assertThat(rig.renderManager.getRenderFilter()).isSameAs(games);
    }

    @Test
    void twoThingsFadeEachByItsOwnDistance() {
        rig.camera.setLocation(new Vector3f(0, 0, 2.5f));
        Geometry nearer =
                Props.add(rig.root, new CenterQuad(0.3f, 0.3f), Props.unshaded(rig.assets, ColorRGBA.Red), 0.1f, 0, 1);
        nearer.addControl(new NearFadeControl(3, 1));
        Pixels covered = rig.frame();
        nearer.setCullHint(CullHint.Always);
        Pixels behind = mix(without(thing), rig.frame(), 0.45f);
        nearer.setCullHint(CullHint.Inherit);
        rig.exactFilters(new NearFadeFilter());
        assertThat(rig.frame().minus(mix(behind, covered, 0.15f)).at(52, 32).length())
                .isLessThan(0.003f);
    }

    @Test
    void anotherCameraSeesItWhole() {
        rig.camera.setLocation(new Vector3f(0, 0, 6));
        Pixels whole = rig.frame();
        Camera close = rig.camera.clone();
        close.setLocation(new Vector3f(0, 0, 1.5f));
        ViewPort first = rig.renderManager.createPreView("close", close);
        first.attachScene(rig.root);
        rig.filters(first, new NearFadeFilter());
        rig.exactFilters(new NearFadeFilter());
        assertThat(rig.frame().minus(whole).max()).isLessThan(1e-4);
    }

    @Test
    void theControlIsClonedAndSavedAndWorksFarAway() {
        NearFadeControl control = thing.getControl(NearFadeControl.class);
        SettingChecks.checkSetters(control, SettingsAccess.of(control));
        rig.camera.setLocation(new Vector3f(0, 0, 2));
        Pixels due = mix(without(thing), rig.frame(), 0.3f);
        rig.exactFilters(new NearFadeFilter());
        thing.removeFromParent();
        rig.root.move(0, 10_000, 0);
        rig.camera.setLocation(new Vector3f(0, 10_000, 2));
        for (Spatial copy : List.of(thing.clone(), BinaryExporter.saveAndLoad(rig.assets, thing))) {
            rig.root.attachChild(copy);
            assertThat(rig.frame().minus(due).shareAbove(0.002)).isLessThan(0.01);
            copy.removeFromParent();
        }
    }
}
