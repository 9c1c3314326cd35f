package vesperfx.contract;

import static vesperfx.testing.Props.with;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import vesperfx.fog.FogMarch;
import vesperfx.fog.FogState;
import vesperfx.fog.HeightFogFilter;
import vesperfx.fog.SoftParticlesFilter;
import vesperfx.fog.SoftParticlesState;
import vesperfx.fog.Sprites;
import vesperfx.sky.CloudFilter;
import vesperfx.sky.CloudShadowFilter;
import vesperfx.sky.CloudState;
import vesperfx.sky.SkyOracles;
import vesperfx.sky.SkyState;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;

/** The sky's and the fog's part of {@link Subjects}. */
final class AirSubjects {
    static final List<FilterSubject> FILTERS = List.of(
            fog(Map.of(3, "it would then blend, which rounds once more; the next subject always does"), rig -> {}),
            fog(Map.of(), rig -> Sprites.add(rig, Vector3f.ZERO, 1, ColorRGBA.BlackNoAlpha)),
            new FilterSubject(
                    SoftParticlesFilter.class,
                    SoftParticlesFilter::new,
                    Sprites::matchesTheRamp,
                    0,
                    true,
                    Map.of(),
                    AirSubjects::addSmoke),
            new FilterSubject(
                    CloudShadowFilter.class,
                    CloudShadowFilter::new,
                    SkyOracles::shadows,
                    0,
                    true,
                    Map.of(),
                    SkyOracles::addBandedClouds),
            new FilterSubject(
                    CloudFilter.class,
                    CloudFilter::new,
                    SkyOracles::sprites,
                    0,
                    true,
                    Map.of(),
                    AirSubjects::addCloud));

    static final List<StateSubject> STATES = List.of(
            new StateSubject(
                    SkyState.class,
                    SkyState::new,
                    Map.of(
                            7, "ScatteringTest holds it to an integral, with gamma correction on and off",
                            10, "SkyStateTest checks its settings",
                            13, "SkyStateTest checks that it names what it lacks"),
                    rig -> rig.look(new Vector3f(1, 4, 13), new Vector3f(0, 3, 0))),
            new StateSubject(
                    FogState.class,
                    viewPort -> with(new FogState(viewPort), state -> thicken(state.getFilter())),
                    StateSubject.ONE_FILTER,
                    AirSubjects::addSmoke),
            new StateSubject(
                    SoftParticlesState.class, SoftParticlesState::new, StateSubject.ONE_FILTER, AirSubjects::addSmoke),
            new StateSubject(CloudState.class, CloudState::new, StateSubject.ONE_FILTER, AirSubjects::addCloud));

    private AirSubjects() {}

    /** It is a pass in the chain while nothing is drawn over it, and else blends into the scene. */
    private static FilterSubject fog(Map<Integer, String> exemptions, Consumer<Rig> props) {
        Supplier<HeightFogFilter> make = () -> with(new HeightFogFilter(), AirSubjects::thicken);
        return new FilterSubject(
                HeightFogFilter.class,
                make::get,
                FilterPictures.exactly((rig, bare) -> FogMarch.over(bare, rig, make.get())),
                0,
                false,
                exemptions,
                props);
    }

    private static void thicken(HeightFogFilter fog) {
        fog.setDensity(0.06f);
        fog.setFalloff(0.3f);
    }

    private static void addCloud(Rig rig) {
        SkyOracles.addCloud(rig, new Vector3f(0, 3, 3), 4, Props.grey(8)).setPuffs(3);
    }

    private static void addSmoke(Rig rig) {
        Sprites.add(rig, new Vector3f(0, 1, 2), 5, new ColorRGBA(1, 1, 1, 0.7f));
    }
}
