package vesperfx.wet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.jme3.light.AmbientLight;
import com.jme3.math.ColorRGBA;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vesperfx.core.Environment;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.testing.Logs;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;
import vesperfx.testing.SettingChecks;
import vesperfx.weather.WeatherPreset;
import vesperfx.weather.WeatherState;

/** The rain drives it all. */
class WetStateTest {
    private final Rig rig = Rig.window(48, 36, true);
    private final WetState wet = new WetState();

    @BeforeEach
    void buildTheYard() {
        Props.yard(rig);
        rig.root.addLight(new AmbientLight(ColorRGBA.White));
    }

    @Test
    void surfacesSoakPuddlesGrowAndBothDryUntilNothingIsLeft() {
        Pixels dry = rig.frame(0);
        int draws = rig.draws();
        Environment environment = Environment.of(rig.renderManager);
        rig.states.attach(wet);
        assertThat(rig.frame().minus(dry).max()).isZero();
        assertThat(rig.draws()).isEqualTo(draws);

        environment.setRainfall(1);
        rig.step(5);
        assertThat(environment.getWetness()).isEqualTo(0.5f);
        assertThat(wet.getSurfaces().getPuddles()).isCloseTo(0.05f, within(1e-4f));
        assertThat(rig.frame(40).minus(dry).mean()).isGreaterThan(0.02);
        assertThat(wet.getSurfaces().getPuddles()).isEqualTo(0.4f);

        environment.setRainfall(0);
        rig.step(1.875f);
        assertThat(wet.getMist().getFog())
                .as("the mist lifts slowly")
                .isCloseTo(0.3f * (1 - 1.875f / 3), within(1e-4f));
        rig.step(28.125f);
        assertThat(wet.getWetness()).isEqualTo(0.5f);
        rig.step(90);
        assertThat(wet.getWetness()).as("puddles outlast the film").isEqualTo(0.125f);
        assertThat(wet.getPuddles()).isCloseTo(0.2f, within(1e-5f));
        assertThat(rig.frame(121).minus(dry).max()).isZero();
        assertThat(rig.draws()).isEqualTo(draws);
        assertThat(rig.viewPort.getProcessors()).isEmpty();
    }

    @Test
    void attachedBeforeAStormItStartsSoakedAndSnowLeavesItDry() {
        WeatherState weather = new WeatherState(WeatherPreset.storm());
        rig.states.attachAll(wet, weather);
        try (Logs logs = new Logs()) {
            rig.step(Rig.TPF);
            rig.step(Rig.TPF);
            assertThat(logs.lines()).isEmpty();
        }
        assertThat(wet.getWetness()).isOne();
        weather.setPreset(WeatherPreset.snow());
        rig.step(1000);
        assertThat(wet.getWetness()).isZero();
    }

    @Test
    void wetnessSetByHandStaysAndIsPutBackAtTheEnd() {
        SettingChecks.checkSetters(wet, SettingsAccess.of(wet));
        assertThatThrownBy(() -> wet.setWetness(2)).hasMessageContaining("Wetness must be between 0 and 1");
        wet.setFollowsRain(false);
        wet.setWetness(0.7f);
        rig.states.attach(wet);
        rig.step(1000);
        assertThat(Environment.of(rig.renderManager).getWetness()).isEqualTo(0.7f);
        wet.setEnabled(false);
        assertThat(Environment.of(rig.renderManager).getWetness()).isZero();
    }
}
