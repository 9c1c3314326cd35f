package vesperfx.sky;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static vesperfx.sky.SkyOracles.direction;

import com.jme3.collision.CollisionResults;
import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Ray;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Caps;
import com.jme3.scene.Node;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture2D;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.core.Environment;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.core.internal.air.SharedSky;
import vesperfx.testing.Gl;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;
import vesperfx.testing.SettingChecks;

class SkyStateTest {
    private final Rig rig = Rig.offscreen(48, 32, true).look(Vector3f.ZERO, direction(20, 270));
    private final SkyState sky = new SkyState();

    @Test
    void nothingJumpsOrIsNanAllDayAndAcrossMidnight() {
        sky.setCloudSpeed(0);
        sky.setSunSize(0);
        sky.setMoonSize(0);
        sky.setHour(23);
        sky.setDayLength(24);
        Props.add(rig.root, Props.ball(1), Props.pbr(rig.assets, Props.grey(0.5f), 1, 0), -4, 0.5f, 0);
        sky.getCloudShadows().setEnabled(false);
        rig.states.attach(sky);
        Pixels last = rig.frame(0);
        double[] steps = new double[600];
        for (int i = 0; i < steps.length; i++) {
            Pixels next = rig.frame(0.04f);
            steps[i] = next.minus(last).mean() / next.mean();
            last = next;
        }
        assertThat(sky.getHour()).isCloseTo(23, within(0.001f));
        for (int i = 1; i < steps.length - 1; i++) {
            // Stars pass from pixel to pixel, which is the floor. Twilight itself grows by a sixth in such a step.
            assertThat(steps[i])
                    .as("at %.2f", (23 + 0.04 * i) % 24)
                    .isLessThan(0.025 + 0.7 * (steps[i - 1] + steps[i + 1]))
                    .isLessThan(0.25);
        }
    }

    @ParameterizedTest
    @ValueSource(floats = {90, 0, -0.7f, -90})
    void noSunNoEyeAndNoAirGivesNan(float elevation) {
        SkyKey key = new SkyKey();
        key.setSunElevation(elevation);
        sky.setTrack(new SkyTrack(key));
        rig.states.attach(sky);
        for (float amount : new float[] {1, 1e-4f, 100}) {
            key.setGas(amount);
            key.setHaze(amount);
            for (float height : new float[] {-5000, 1200, 2e5f}) {
                for (float pitch : new float[] {-89, 0, 89}) {
                    Vector3f eye = new Vector3f(0, height, 0);
                    assertThat(rig.look(eye, eye.add(direction(pitch, 180).multLocal(100)))
                                    .frame(0)
                                    .mean())
                            .isBetween(0.0, 10.0);
                }
            }
            assertThat(sky.getSun().getColor().toVector3f().length()).isBetween(0f, 100f);
        }
    }

    @Test
    void nightHasStarsAndAMoonThatIsLitFromTheSunsSideAndCloudHidesBoth() {
        Rig wide = Rig.offscreen(300, 300, true).look(Vector3f.ZERO, direction(50, 20));
        sky.setHour(0);
        sky.setCloudCover(0);
        wide.states.attach(sky);
        Pixels night = wide.frame(0);
        assertThat(night.shareAbove(2 * night.mean() + 0.02) * night.count()).isBetween(20.0, 900.0);
        sky.setCloudCover(1);
        assertThat(wide.frame(0).max()).isLessThan(0.05);

        sky.setCloudCover(0);
        sky.setHour(19.5f);
        sky.setMoonPhase(0.25f);
        sky.setMoonSize(10);
        wide.step(0);
        wide.look(Vector3f.ZERO, sky.getSun().getDirection().negate());
        Pixels moon = wide.frame(0);
        assertThat(moon.at(170, 146).x)
                .as("its western side")
                .isGreaterThan(0.3f)
                .isGreaterThan(4 * moon.at(125, 160).x);
    }

    @Test
    void itDrivesTheGamesOwnLightsWhereverAndWheneverTheyComeAndPutsThemBack() {
        rig.states.attach(sky);
        rig.step(0);
        DirectionalLight own = sky.getSun();
        Node level = new Node();
        DirectionalLight games = new DirectionalLight(Vector3f.UNIT_X, ColorRGBA.Red);
        AmbientLight ambient = new AmbientLight(ColorRGBA.Green);
        level.addLight(games);
        level.addLight(ambient);
        rig.root.detachAllChildren();
        rig.root.attachChild(level);
        assertThat(rig.frame(0).mean()).as("the sky is back").isGreaterThan(0.1);
        assertThat(sky.getSun()).isSameAs(games).isNotSameAs(own);
        assertThat(rig.root.getLocalLightList().size()).isZero();
        assertThat(games.getDirection().y).isLessThan(-0.5f);
        assertThat(ambient.getColor().b).isGreaterThan(0.1f);
        assertThat(Environment.of(rig.renderManager).getSunDirection().distance(games.getDirection()))
                .isLessThan(1e-5f);

        DirectionalLight chosen = new DirectionalLight();
        sky.setSun(chosen);
        rig.step(0);
        assertThat(games.getColor()).isEqualTo(ColorRGBA.Red);
        assertThat(chosen.getDirection().y).isLessThan(-0.5f);
        sky.setEnabled(false);
        assertThat(ambient.getColor()).isEqualTo(ColorRGBA.Green);
        assertThat(level.getLocalLightList()).containsExactlyInAnyOrder(games, ambient);
        assertThat(rig.root.getChildren()).containsExactly(level);
    }

    @Test
    void theTableIsWorkedOutAgainOnlyWhenSomethingChanges() {
        rig.states.attach(sky);
        rig.step(1);
        Image haze = SharedSky.of(rig.renderManager).haze.getImage();
        haze.clearUpdateNeeded();
        rig.step(1);
        assertThat(haze.isUpdateNeeded()).isFalse();
        sky.getTrack().getKey(9.5f).setHaze(1);
        rig.step(1);
        assertThat(haze.isUpdateNeeded()).isTrue();
    }

    @Test
    void listenersHearOfTheLampsAtOnceAndThenOfEachChange() {
        List<Boolean> heard = new ArrayList<>();
        sky.addLampListener(heard::add);
        sky.setDayLength(24);
        rig.states.attach(sky);
        for (int hour = 0; hour < 24; hour++) {
            rig.step(1);
            assertThat(sky.areLampsOn()).isEqualTo(sky.getHour() < 6.4f || sky.getHour() >= 17.6f);
        }
        assertThat(heard).containsExactly(false, true, false);
        Environment.of(rig.renderManager).setTimeScale(0);
        rig.step(5);
        assertThat(sky.getHour()).isCloseTo(10, within(1e-3f));
    }

    @Test
    void aGamesRaysFindNothingInItAndWithoutShadowsItNeedsNoProcessor() {
        sky.getCloudShadows().setEnabled(false);
        rig.states.attach(sky);
        assertThat(rig.frame(0).mean()).isGreaterThan(0.1);
        assertThat(rig.viewPort.getProcessors()).isEmpty();
        assertThat(rig.root.collideWith(new Ray(new Vector3f(0, 5, 0), new Vector3f(0, -1, 0)), new CollisionResults()))
                .isZero();
    }

    @Test
    void settersAreCheckedAndAMissingCapabilityIsNamed() {
        SettingChecks.checkSetters(sky, SettingsAccess.of(sky));
        assertThatThrownBy(() -> sky.setCloudMap(new Texture2D(8, 4, Format.RGBA8)))
                .hasMessageContaining("must be square");
        assertThatThrownBy(() -> sky.setCloudMap(new Texture2D(8, 8, Format.DXT1)))
                .hasMessageContaining("uncompressed");
        rig.states.attach(sky);
        Gl.renderer().getCaps().remove(Caps.FloatTexture);
        try {
            assertThatThrownBy(() -> rig.step(0)).hasMessageContaining("FloatTexture");
        } finally {
            Gl.renderer().getCaps().add(Caps.FloatTexture);
        }
        assertThat(rig.root.getChildren()).isEmpty();
    }
}
