package vesperfx.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.jme3.math.Vector3f;
import com.jme3.renderer.ViewPort;
import org.junit.jupiter.api.Test;
import vesperfx.core.internal.setting.Settings;
import vesperfx.testing.GainProbe;
import vesperfx.testing.GlObjects;
import vesperfx.testing.Rig;
import vesperfx.testing.SettingChecks;

/** The environment and its clock. */
class EnvironmentTest {
    private final Rig rig = Rig.window(8, 8, true);
    private final Environment environment = Environment.of(rig.renderManager);

    @Test
    void eachRenderManagerHasItsOwn() {
        assertThat(Environment.of(rig.renderManager)).isSameAs(environment);
        assertThat(Environment.of(Rig.window(8, 8, true).renderManager)).isNotSameAs(environment);
    }

    @Test
    void timeAdvancesOnceAFrameWhicheverViewportsHaveEffects() {
        ViewPort second = rig.addView(rig.camera.clone());
        rig.filters(second, new GainProbe(), new GainProbe());
        rig.step(0.5f);
        assertThat(environment.getTime()).isEqualTo(0.5);
        rig.filters(new GainProbe());
        rig.step(0.5f);
        assertThat(environment.getTime()).isEqualTo(1);
        second.setEnabled(false);
        rig.step(0.5f);
        assertThat(environment.getTime()).isEqualTo(1.5);
    }

    @Test
    void theScaleSlowsAndPausesTimeAndABadFrameDoesNotSpoilIt() {
        rig.filters(new GainProbe());
        environment.setTimeScale(0.25f);
        rig.step(36_000 * 4);
        environment.setTimeScale(0);
        rig.step(1);
        environment.setTimeScale(1);
        rig.step(Float.NaN);
        rig.step(-1);
        rig.step(0.001f);
        assertThat(environment.getTime()).isCloseTo(36_000.001, within(1e-9));
        assertThatThrownBy(() -> environment.setTimeScale(-1)).hasMessageContaining("TimeScale");
        assertThat(environment.getTimeScale()).isOne();
    }

    @Test
    void valuesAreCheckedAndCopied() {
        SettingChecks.checkSetters(environment, (Settings) GlObjects.field(environment, "settings"));
        assertThatThrownBy(() -> environment.setLightning(Float.NaN)).hasMessageContaining("Lightning");
        Vector3f wind = new Vector3f(1, 2, 3);
        environment.setWind(wind);
        wind.zero();
        environment.getWind().zero();
        assertThat(environment.getWind()).isEqualTo(new Vector3f(1, 2, 3));
        environment.setSunDirection(new Vector3f(0, -5, 0));
        assertThatThrownBy(() -> environment.setSunDirection(Vector3f.ZERO)).hasMessageContaining("not zero");
        assertThat(environment.getSunDirection()).isEqualTo(new Vector3f(0, -1, 0));
    }
}
