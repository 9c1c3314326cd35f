package vesperfx.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.jme3.light.PointLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import vesperfx.afterlight.AfterlightFilter;
import vesperfx.clutter.BuiltInKinds;
import vesperfx.clutter.ClutterNode;
import vesperfx.clutter.ClutterSprayer;
import vesperfx.core.Quality;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.progressive.Boulders;
import vesperfx.progressive.Disk;
import vesperfx.progressive.ProgressiveInstancedNode;
import vesperfx.progressive.ProgressiveNode;
import vesperfx.progressive.ProgressiveStreamingState;
import vesperfx.testing.Gl;
import vesperfx.testing.GlObjects;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;
import vesperfx.testing.SettingChecks;
import vesperfx.weather.PrecipitationFilter;

/** The state with real features, and a clock that goes by the triangles that were really drawn. */
class QualityGovernorStateTest {
    private final Rig rig = Rig.offscreen(160, 120, true).look(new Vector3f(0, 2, 3), new Vector3f(0, 0, -3));
    private final QualityGovernorState governor = new QualityGovernorState();
    private IntToDoubleFunction cost = triangles -> 1;
    private long now;

    QualityGovernorStateTest() {
        // The engine's count is 0 when a frame starts, and whole when it has been drawn.
        governor.setClock(() -> now + (rig.statistic("Triangles") == 0 ? 0 : length()));
        rig.states.attach(governor);
    }

    @AfterEach
    void detach() {
        rig.states.cleanup();
    }

    @Test
    void theTrianglesSettleWhereTheTimeOrALimitPutsThemAndTheSettingStays() {
        ProgressiveInstancedNode herd =
                new ProgressiveInstancedNode(ProgressiveNode.of(Boulders.lit(rig.assets, 60, false)));
        IntStream.range(0, 60)
                .forEach(i -> herd.addCopy().move(i % 5 - 2, 0, -0.2f * i).scale(0.4f));
        herd.setPixelError(0.25f);
        rig.root.attachChild(herd);
        int all = run(1, triangles -> 1);
        // 4 ms, and at full detail 25 more.
        double due = all * (1000 / 60.0 - 4) / 25;
        assertThat((double) run(220, triangles -> 4 + 25.0 * triangles / all)).isBetween(0.8 * due, 1.06 * due);
        assertThat(governor.getFrameTime()).isBetween(14.1f, 17.4f);
        for (int limit : new int[] {all * 2 / 3, all / 3}) {
            governor.setTriangleLimit(limit);
            assertThat(run(220, triangles -> 14)).isBetween(limit * 9 / 10, limit);
        }
        assertThat(herd.getPixelError()).isEqualTo(0.25f);
        governor.setEnabled(false);
        assertThat(run(1, triangles -> 1)).isEqualTo(all);
    }

    @Test
    void clutterRainAndLightsGiveWayInThatOrder() {
        Geometry floor = Props.floor(rig.root, Props.matte(rig.assets, ColorRGBA.White), 12);
        ClutterSprayer sprayer = new ClutterSprayer(BuiltInKinds.leaves());
        ClutterNode clutter = sprayer.spray(rig.assets, floor);
        clutter.setThinningDistance(3);
        rig.root.attachChild(clutter);
        AfterlightFilter afterlights = new AfterlightFilter();
        afterlights.addLight(new PointLight(new Vector3f(0, 1, -2), Props.grey(2), 6));
        PrecipitationFilter rain = new PrecipitationFilter();
        rain.setDensity(1);
        rig.exactFilters(afterlights, rain);
        List<Integer> own = new ArrayList<>();
        governor.addKnob(new QualityKnob("Mine", 2, own::add));
        run(1, triangles -> 1);
        int drops = rain.getDropCount();

        List<String> order = new ArrayList<>();
        for (int frame = 0; frame < 400 && own.isEmpty(); frame++) {
            run(
                    1,
                    triangles -> 40
                            + 10
                                    * governor.getKnobs().stream()
                                            .mapToDouble(QualityKnob::getLevel)
                                            .sum());
            governor.getKnobs().stream()
                    .filter(knob -> knob.getLevel() < 1 && !order.contains(knob.getName()))
                    .forEach(knob -> order.add(knob.getName()));
        }
        assertThat(order).containsExactly("ClutterDensity", "RainDensity", "LightQuality", "Mine");
        assertThat(rain.getDropCount()).isEqualTo(drops / 4);
        rain.setEnabled(false);
        Pixels governed = rig.frame(0);
        governor.setEnabled(false);
        assertThat(own).containsExactly(0, 1);
        assertThat(rig.frame(0).minus(governed).mean()).isGreaterThan(1e-3);
        afterlights.setQuality(Quality.LOW);
        clutter.setThinningDistance(1.5f);
        assertThat(rig.frame(0).minus(governed).max()).isZero();
    }

    @Test
    void aMemoryLimitHoldsAtOnceAndThenThePixelErrorEndsTheMisses() {
        ProgressiveNode model =
                new Disk(rig.assets, Disk.bake(ProgressiveNode.of(Boulders.lit(rig.assets, 150, false)))).open();
        model.setPixelError(0.05f);
        model.move(0, 0, -12);
        model.setBakedNormals(false);
        rig.root.attachChild(model);
        ProgressiveStreamingState streaming = new ProgressiveStreamingState();
        rig.states.attach(streaming);
        Disk.settle(rig);
        float limit = streaming.getVideoMemoryUsed() / 2;
        governor.setMemoryLimit(limit);
        run(1, triangles -> 14);
        assertThat(streaming.getMainMemoryUsed()).isLessThanOrEqualTo(limit);
        assertThat(streaming.getMisses()).isPositive();
        run(700, triangles -> 14);
        Disk.settle(rig);
        assertThat(streaming.getMisses()).isZero();
        assertThat(governor.getKnob("PixelError").getLevel()).isStrictlyBetween(0f, 1f);
    }

    @Test
    void theGpusTimerGivesTimesAlsoAfterARestart() {
        Props.yard(rig);
        governor.setClock(null);
        for (int round = 0; round < 2; round++) {
            IntStream.range(0, 4).forEach(frame -> rig.frame());
            FrameMeter meter = (FrameMeter) GlObjects.field(governor, "meter");
            assertThat(meter.gpu).isPositive().isFinite();
            Gl.restart();
        }
    }

    @Test
    void knobsCanBeMovedAndBadArgumentsAreNamed() {
        SettingChecks.checkSetters(governor, SettingsAccess.of(governor));
        QualityKnob mine = new QualityKnob("Mine", level -> {});
        governor.addKnob(1, mine);
        governor.addKnob(governor.getKnob("PixelError"));
        governor.removeKnob(governor.getKnob("RainDensity"));
        assertThat(governor.getKnobs())
                .map(QualityKnob::getName)
                .containsExactly("Mine", "ClutterDensity", "OcclusionQuality", "LightQuality", "PixelError");
        assertThatThrownBy(() -> governor.addKnob(new QualityKnob("Mine", level -> {})))
                .hasMessageContaining("already");
        assertThatThrownBy(() -> governor.addKnob(5, mine)).hasMessageContaining("Place must be between 0 and 4");
        assertThatThrownBy(() -> governor.addKnob(null)).hasMessageContaining("Knob");
        assertThatThrownBy(() -> governor.getKnob("Fog")).hasMessageContaining("there are: Mine, ClutterDensity");
        assertThatThrownBy(() -> mine.setMinLevel(Float.NaN)).hasMessageContaining("MinLevel must be between 0 and 1");
        assertThatThrownBy(() -> new QualityKnob("a", 1, position -> {})).hasMessageContaining("Positions");
    }

    private long length() {
        return (long) (1e6 * cost.applyAsDouble(rig.statistic("Triangles")));
    }

    /** Draws frames, each of which takes some milliseconds for its triangles, and returns those of the last. */
    private int run(int frames, IntToDoubleFunction milliseconds) {
        cost = milliseconds;
        for (int frame = 0; frame < frames; frame++) {
            rig.stepBlindly(Rig.TPF);
            now += length();
        }
        return rig.statistic("Triangles");
    }
}
