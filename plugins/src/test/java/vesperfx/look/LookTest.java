package vesperfx.look;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.jme3.app.state.BaseAppState;
import com.jme3.light.PointLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.post.filters.ColorOverlayFilter;
import com.jme3.post.filters.FogFilter;
import com.jme3.post.filters.TranslucentBucketFilter;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.util.SkyFactory;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import vesperfx.afterlight.AfterlightState;
import vesperfx.camera.ToneFilter;
import vesperfx.core.Environment;
import vesperfx.core.Quality;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.fog.FogState;
import vesperfx.occlusion.OcclusionState;
import vesperfx.quality.QualityGovernorState;
import vesperfx.shadow.ShadowState;
import vesperfx.sky.SkyState;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;
import vesperfx.testing.SettingChecks;

class LookTest {
    private final Rig rig = yard();
    private final LookState look = new LookState();

    private static Rig yard() {
        Rig rig = Rig.window(96, 72, true);
        Props.yard(rig);
        rig.root.addLight(new PointLight(new Vector3f(0, 2, 1), ColorRGBA.Red, 6));
        return rig;
    }

    @Test
    void itDrawsWhatItsPartsDoWhenAGameSetsThemUpByHand() {
        rig.states.attach(look);
        Pixels one = rig.frame(0);
        Rig other = yard();
        other.root.setShadowMode(ShadowMode.CastAndReceive);
        SkyState sky = like(look.getSky(), new SkyState());
        FogState fog = new FogState();
        ShadowState shadows = new ShadowState();
        OcclusionState occlusion = new OcclusionState();
        like(look.getFog().getFilter(), fog.getFilter());
        like(look.getShadows().getSun(), shadows.getSun());
        like(look.getOcclusion().getFilter(), occlusion.getFilter());
        other.exactFilters(like(look.getTone(), new ToneFilter()));
        other.states.attachAll(sky, fog, shadows, occlusion, new AfterlightState());
        assertThat(one.mean()).isGreaterThan(0.2);
        assertThat(other.frame(0).minus(one).max()).isLessThan(2.5 / 255);
    }

    private static <T> T like(T original, T copy) {
        SettingsAccess.of(copy).copy(SettingsAccess.of(original));
        return copy;
    }

    @Test
    void distancesFollowTheSceneAndSpareWhatTheGameHasSet() {
        look.getOcclusion().getFilter().setRadius(0.123f);
        look.getShadows().getSun().setResolution(64);
        rig.states.attach(look);
        rig.step(0);
        float reach = look.getShadows().getSun().getDistance();
        assertThat(reach).as("to the floor's far corner").isBetween(29f, 40f);
        rig.root.setLocalScale(0.1f);
        rig.look(rig.camera.getLocation().mult(0.1f), Vector3f.ZERO);
        look.setQuality(Quality.LOW);
        look.refit();
        rig.step(0);
        assertThat(look.getShadows().getSun().getDistance()).isCloseTo(reach / 10, withinPercentage(1));
        assertThat(look.getOcclusion().getFilter().getRadius()).isEqualTo(0.123f);
        assertThat(look.getShadows().getSun().getResolution()).isEqualTo(64);
        assertThat(look.getShadows().getSun().getCascades()).isEqualTo(2);
        SettingChecks.checkSetters(look, SettingsAccess.of(look));
    }

    @Test
    void itNoticesALevelAndASkyThatComeLater() {
        List<Spatial> level = List.copyOf(rig.root.getChildren());
        rig.root.detachAllChildren();
        Props.add(rig.root, Props.ball(0.5f), Props.matte(rig.assets, ColorRGBA.Red), 0, 1, 0);
        rig.states.attach(look);
        rig.step(0);
        assertThat(look.getShadows().getSun().getDistance()).isLessThan(20);
        level.forEach(rig.root::attachChild);
        rig.step(0);
        assertThat(look.getShadows().getSun().getDistance()).isBetween(29f, 40f);

        Spatial sky = SkyFactory.createSky(rig.assets, Props.leaves(), SkyFactory.EnvMapType.EquirectMap);
        rig.root.attachChild(sky);
        rig.step(0);
        assertThat(look.getSky().isInitialized()).isFalse();
        sky.removeFromParent();
        rig.step(0);
        assertThat(look.getSky().isInitialized()).isTrue();
    }

    @Test
    void itNoticesAnotherLevelWhenEachHoldsItsSky() {
        Node level = asOneLevel();
        Spatial sky = SkyFactory.createSky(rig.assets, Props.leaves(), SkyFactory.EnvMapType.EquirectMap);
        level.attachChild(sky);
        rig.states.attach(look);
        rig.step(0);
        float reach = look.getShadows().getSun().getDistance();
        level.removeFromParent();
        rig.root.attachChild(level.clone().scale(0.1f));
        rig.look(rig.camera.getLocation().mult(0.1f), Vector3f.ZERO);
        rig.step(0);
        rig.step(0);
        assertThat(look.getShadows().getSun().getDistance()).isCloseTo(reach / 10, withinPercentage(1));
    }

    @Test
    void aLevelThatLiesLowerHasTheSameHaze() {
        Node level = asOneLevel();
        rig.states.attach(look);
        rig.step(0);
        rig.step(0);
        float base = look.getFog().getFilter().getBaseHeight();
        level.move(0, -0.5f, 0);
        rig.step(0);
        rig.step(0);
        assertThat(look.getFog().getFilter().getBaseHeight())
                .as("after a slight move")
                .isEqualTo(base);
        level.setLocalTranslation(0, -100, 0);
        rig.look(rig.camera.getLocation().add(0, -100, 0), new Vector3f(0, -100, 0));
        rig.step(0);
        rig.step(0);
        assertThat(look.getFog().getFilter().getBaseHeight()).isCloseTo(base - 100, withinPercentage(0.1));
    }

    @Test
    void snowfallUnderItsSkyGetsAStopMoreUnlessTheGameHasChosen() {
        Environment environment = Environment.of(rig.renderManager);
        rig.states.attach(look);
        assertThat(compensationIn(environment, 0.25f)).isEqualTo(0.5f);
        assertThat(compensationIn(environment, 1)).isEqualTo(1);
        look.getSky().setEnabled(false);
        assertThat(compensationIn(environment, 1)).isZero();
        look.getSky().setEnabled(true);
        look.getTone().setCompensation(-2);
        assertThat(compensationIn(environment, 1)).isEqualTo(-2);
    }

    private float compensationIn(Environment environment, float snowfall) {
        environment.setSnowfall(snowfall);
        rig.step(0);
        return look.getTone().getCompensation();
    }

    private Node asOneLevel() {
        Node level = new Node("level");
        List.copyOf(rig.root.getChildren()).forEach(level::attachChild);
        rig.root.attachChild(level);
        return level;
    }

    @Test
    void aGamesOwnSkyAndStatesTakeThePlaceOfItsParts() {
        Props.add(rig.root, Props.ball(1), Props.unshaded(rig.assets, ColorRGBA.Blue), 0, 0, 0)
                .setQueueBucket(Bucket.Sky);
        rig.states.attach(look);
        rig.step(0);
        assertThat(look.getFog().isInitialized())
                .as("a haze that has no colour to take")
                .isFalse();
        look.getFog().getFilter().setColor(ColorRGBA.Blue);
        FogState own = new FogState();
        rig.states.attach(own);
        rig.step(0);
        assertThat(Stream.of(look.getSky(), look.getFog(), look.getOcclusion()).map(BaseAppState::isInitialized))
                .containsExactly(false, false, true);
        rig.states.detach(own);
        rig.states.attach(new FogState(rig.addView(rig.camera.clone())));
        rig.step(0);
        assertThat(look.getFog().isInitialized())
                .as("beside a fog of another viewport")
                .isTrue();
        rig.states.detach(look);
        assertThat(rig.viewPort.getProcessors()).as("before the next frame").isEmpty();
    }

    @Test
    void aSlowGameLosesQualityThroughTheGovernorAndGetsItBack() {
        long[] now = {0};
        QualityGovernorState governor = new QualityGovernorState();
        governor.setClock(() -> now[0]);
        governor.getKnobs().forEach(knob -> knob.setMinLevel(1));
        look.getShadows().getSun().setResolution(64);
        rig.resize(16, 12);
        rig.states.attachAll(look, governor);
        for (int frame = 0; frame < 200 && look.getOcclusion().getFilter().getQuality() != Quality.LOW; frame++) {
            now[0] += 60_000_000;
            rig.step(0);
        }
        assertThat(governor.getKnob("LookQuality").getLevel()).isLessThan(1);
        assertThat(look.getOcclusion().getFilter().getQuality()).isEqualTo(Quality.LOW);
        assertThat(look.getQuality()).isEqualTo(Quality.MEDIUM);
        rig.states.detach(governor);
        rig.step(0);
        assertThat(look.getOcclusion().getFilter().getQuality()).isEqualTo(Quality.MEDIUM);
    }

    @Test
    void amongStockFiltersThatChangeNothingItLooksAsItDoesAlone() {
        rig.states.attach(look);
        Pixels alone = rig.frame(0);
        Rig other = yard();
        other.exactFilters(
                new FogFilter(ColorRGBA.White, 0, 1000), new ColorOverlayFilter(), new TranslucentBucketFilter());
        other.step(0);
        other.states.attach(new LookState());
        assertThat(other.frame(0).minus(alone).max()).isLessThan(2.5 / 255);
    }
}
