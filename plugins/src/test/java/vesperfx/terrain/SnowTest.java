package vesperfx.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.light.AmbientLight;
import com.jme3.light.PointLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Box;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import vesperfx.afterlight.AfterlightState;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.decal.Decal;
import vesperfx.decal.DecalState;
import vesperfx.decal.Stickers;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;
import vesperfx.testing.SettingChecks;
import vesperfx.weather.WeatherPreset;
import vesperfx.weather.WeatherState;

class SnowTest {
    private final Rig rig = Rig.offscreen(96, 96, true).look(new Vector3f(0, 12, 1e-3f), Vector3f.ZERO);
    private final SnowState state = new SnowState();
    private final SnowFilter snow = state.getFilter();
    private final Geometry floor = Props.floor(rig.root, Props.matte(rig.assets, ColorRGBA.Red), 8);

    SnowTest() {
        rig.root.addLight(new AmbientLight(ColorRGBA.White));
        rig.states.attach(state);
        snow.setCover(1);
        snow.setGrain(0);
        snow.setColor(ColorRGBA.Green);
    }

    private float share() {
        return rig.frame(0).center().y;
    }

    @Test
    void itLiesUpToItsSlopeAndNotOnCliffs() {
        float[] shares = new float[4];
        for (int i = 0; i < shares.length; i++) {
            floor.setLocalRotation(new Quaternion()
                    .fromAngles(0, 0, new float[] {0, 33, 55, 80}[i] * FastMath.DEG_TO_RAD));
            shares[i] = share();
        }
        // Smoothstep of the cosine of 55 degrees, between those that bound the ledges.
        assertThat(shares).containsExactly(new float[] {1, 1, 0.4f, 0}, within(0.03f));
    }

    @Test
    void itThinsOutAtTheSnowLineAndStaysOnSummits() {
        snow.setLineSoftness(2);
        for (int line = -1; line <= 1; line++) {
            snow.setSnowLine(line);
            assertThat(share()).isCloseTo(0.5f - 0.5f * line, within(0.02f));
        }
        snow.setCover(0);
        snow.setSummitLine(-1);
        assertThat(share()).isCloseTo(1, within(0.02f));
    }

    @Test
    void noneLiesUnderARoofOrOnWhatDeclinesIt() {
        rig.look(new Vector3f(0, 2, 7), Vector3f.ZERO);
        Geometry roof = Props.add(rig.root, new Box(2, 0.1f, 2), floor.getMaterial(), 0, 4, 0);
        assertThat(share()).isZero();
        assertThat(rig.frame(0).at(48, 10).y).isCloseTo(1, within(0.02f));
        roof.removeFromParent();
        IntStream.range(0, 40).forEach(i -> rig.step(Rig.TPF));
        assertThat(share()).isCloseTo(1, within(0.02f));
        SnowFilter.setReceiver(floor, false);
        assertThat(share()).isZero();
    }

    @Test
    void theWeatherBuildsItUpAndItMeltsAgain() {
        snow.setCover(0);
        state.setSettleTime(4);
        state.setMeltTime(10);
        rig.step(0);
        assertThat(rig.draws()).as("no snow costs nothing").isOne();
        WeatherState weather = new WeatherState(WeatherPreset.snow());
        rig.states.attach(weather);
        rig.step(0);
        IntStream.range(0, 8).forEach(i -> rig.step(0.5f));
        assertThat(snow.getCover()).isCloseTo(0.5f, within(0.02f));
        rig.states.detach(weather);
        rig.step(0);
        IntStream.range(0, 4).forEach(i -> rig.step(0.5f));
        assertThat(share()).isCloseTo(0.3f, within(0.03f));
        IntStream.range(0, 8).forEach(i -> rig.step(0.5f));
        assertThat(share()).isZero();

        SettingChecks.checkSetters(state, SettingsAccess.of(state));
    }

    @Test
    void afterlightsLightTheSnowOfATerrainAndDecalsLieOnIt() {
        floor.removeFromParent();
        rig.root.attachChild(Hills.smooth(20, 20, (x, z) -> 0, floor.getMaterial()));
        rig.root.getLocalLightList().clear();
        AfterlightState lamps = new AfterlightState();
        lamps.getFilter().addLight(new PointLight(new Vector3f(0, 30, 0), ColorRGBA.White, 0));
        DecalState decals = new DecalState();
        rig.states.attachAll(lamps, decals);
        assertThat(rig.frame(0).center().distance(Vector3f.UNIT_Y)).isLessThan(0.08f);
        decals.getFilter()
                .addDecal(new Decal(Stickers.look(rig.assets, ColorRGBA.Blue), Vector3f.ZERO, Vector3f.UNIT_Y, 3));
        assertThat(rig.frame(0).center().distance(Vector3f.UNIT_Z)).isLessThan(0.08f);
    }

    @Test
    void itIsLitByLightsAboveTheViewportsScene() {
        Node part = new Node("part");
        part.attachChild(floor);
        rig.root.attachChild(part);
        rig.viewPort.clearScenes();
        rig.viewPort.attachScene(part);
        assertThat(share()).isCloseTo(1, within(0.02f));
    }
}
