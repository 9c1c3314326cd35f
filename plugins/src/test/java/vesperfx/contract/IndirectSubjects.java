package vesperfx.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static vesperfx.testing.Props.with;

import com.jme3.light.AmbientLight;
import com.jme3.light.Light;
import com.jme3.light.PointLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.shape.CenterQuad;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import vesperfx.bounce.ColorBleedFilter;
import vesperfx.bounce.ColorBleedState;
import vesperfx.bounce.PathTracer;
import vesperfx.bounce.RadiosityFilter;
import vesperfx.bounce.RadiosityState;
import vesperfx.core.Quality;
import vesperfx.core.internal.SceneFilter;
import vesperfx.fog.Sprites;
import vesperfx.occlusion.BoneOccluderControl;
import vesperfx.occlusion.OcclusionFilter;
import vesperfx.occlusion.OcclusionState;
import vesperfx.occlusion.OpenSky;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;

/** The part of {@link Subjects} for occlusion and bounced light. */
final class IndirectSubjects {
    private static final int STRIDE = 29;
    private static final int FADE_FRAMES = 8;
    private static final Light LAMP = new PointLight(new Vector3f(0, 3.5f, 1), Props.grey(3), 30);

    static final List<FilterSubject> FILTERS = List.of(
            occlusion(
                    Quality.MEDIUM,
                    Map.of(3, "it would then blend, which rounds once more; the next subject always does"),
                    rig -> {}),
            occlusion(Quality.HIGH, Map.of(), rig -> Sprites.add(rig, Vector3f.ZERO, 1, ColorRGBA.BlackNoAlpha)),
            new FilterSubject(
                    ColorBleedFilter.class,
                    () -> with(new ColorBleedFilter(), filter -> filter.setRadius(6)),
                    (rig, filter) -> matches(rig, filter, 0, glowAlone(rig), 0.35),
                    0,
                    true,
                    Map.of(),
                    IndirectSubjects::addGlow),
            new FilterSubject(
                    RadiosityFilter.class,
                    () -> with(new RadiosityFilter(), IndirectSubjects::choose),
                    (rig, filter) -> matches(
                            rig,
                            filter,
                            FADE_FRAMES,
                            new PathTracer(rig, List.of(LAMP)).indirect(STRIDE, 128, 1, 1e9f),
                            0.5),
                    FADE_FRAMES,
                    true,
                    Map.of()));

    static final List<StateSubject> STATES = List.of(
            new StateSubject(
                    OcclusionState.class,
                    viewPort -> with(new OcclusionState(viewPort), state -> deepen(state.getFilter())),
                    StateSubject.ONE_FILTER,
                    IndirectSubjects::addAmbient),
            new StateSubject(
                    ColorBleedState.class, ColorBleedState::new, StateSubject.ONE_FILTER, IndirectSubjects::addGlow),
            new StateSubject(
                    RadiosityState.class,
                    viewPort -> with(new RadiosityState(viewPort), state -> choose(state.getFilter())),
                    StateSubject.ONE_FILTER,
                    rig -> {},
                    rig -> IntStream.range(0, FADE_FRAMES).forEach(i -> rig.step(0))));

    static final ControlChecks.Subject BONES = new ControlChecks.Subject(
            BoneOccluderControl.class, BoneOccluderControl::new, IndirectSubjects::occludersAlone, true);

    private IndirectSubjects() {}

    private static FilterSubject occlusion(Quality quality, Map<Integer, String> exemptions, Consumer<Rig> props) {
        return new FilterSubject(
                OcclusionFilter.class,
                () -> with(new OcclusionFilter(), filter -> {
                    deepen(filter);
                    filter.setQuality(quality);
                }),
                (rig, filter) -> matches(rig, filter, 0, lostAmbient(rig), 0.5),
                0,
                true,
                exemptions,
                props.andThen(IndirectSubjects::addAmbient));
    }

    /** The boxes would hide much of the panel from the camera, and what is hidden gives no light. */
    private static Pixels glowAlone(Rig rig) {
        while (rig.root.getQuantity() > 2) {
            rig.root.detachChildAt(1);
        }
        rig.root.getLocalLightList().get(0).setEnabled(false);
        return new PathTracer(rig, List.of()).indirect(STRIDE, 512, 0, 6);
    }

    private static Pixels lostAmbient(Rig rig) {
        Pixels lit = rig.frame(0);
        Light ambient = rig.root.getLocalLightList().get(0);
        ColorRGBA color = ambient.getColor().clone();
        ambient.setColor(ColorRGBA.Black);
        Pixels share = rig.frame(0).minus(lit);
        ambient.setColor(color);
        Map<Integer, Float> open = OpenSky.sampled(rig, 3, STRIDE, 64);
        for (int i = 0; i < share.rgb().length; i++) {
            share.rgb()[i] *= 1 - FastMath.sqr(open.getOrDefault(i / 3, 1f));
        }
        return share;
    }

    /** In so small a picture, most pixels are near an edge. Each feature's own tests hold it much closer. */
    private static void matches(Rig rig, SceneFilter filter, int warmUp, Pixels change, double share) {
        Pixels bare = rig.frame(0);
        rig.exactFilters(filter);
        IntStream.range(0, warmUp).forEach(i -> rig.step(0));
        IntPredicate sampled = i -> i % STRIDE == 0;
        assertThat(rig.frame(0).minus(bare).minus(change).only(sampled).mean())
                .isLessThan(share * change.only(sampled).mean());
    }

    private static void deepen(OcclusionFilter filter) {
        filter.setRadius(3);
        filter.setStrength(2);
    }

    private static OcclusionFilter occludersAlone() {
        return with(new OcclusionFilter(), filter -> {
            filter.setScreenSpace(false);
            filter.setStrength(4);
        });
    }

    private static void choose(RadiosityFilter filter) {
        filter.addLight(LAMP);
        filter.setVirtualLights(200);
        filter.setBounces(1);
        filter.setRayBudget(100_000);
    }

    private static void addAmbient(Rig rig) {
        rig.root.addLight(new AmbientLight(Props.grey(0.8f)));
        rig.root.addLight(Props.probe());
    }

    private static void addGlow(Rig rig) {
        Props.add(rig.root, new CenterQuad(14, 2.4f), Props.unshaded(rig.assets, Props.rgb(3, 2, 1)), 0, 1.2f, 1);
    }
}
