package vesperfx.contract;

import static vesperfx.testing.Props.with;

import com.jme3.app.state.AppState;
import com.jme3.light.AmbientLight;
import com.jme3.light.Light;
import com.jme3.math.Vector3f;
import com.jme3.post.Filter;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.control.Control;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import vesperfx.afterlight.AfterlightFilter;
import vesperfx.afterlight.AfterlightState;
import vesperfx.afterlight.Airlight;
import vesperfx.afterlight.BeamFilter;
import vesperfx.bounce.AreaLightControl;
import vesperfx.camera.NearFadeControl;
import vesperfx.camera.ToneZoneControl;
import vesperfx.clutter.ClutterNode;
import vesperfx.clutter.Samples;
import vesperfx.core.Environment;
import vesperfx.core.Quality;
import vesperfx.decal.BlobShadowControl;
import vesperfx.decal.DecalControl;
import vesperfx.decal.DecalFilter;
import vesperfx.decal.DecalState;
import vesperfx.decal.Stickers;
import vesperfx.fog.FogVolumeControl;
import vesperfx.fog.VolumeParticleControl;
import vesperfx.material.EyeControl;
import vesperfx.material.Flesh;
import vesperfx.material.HairControl;
import vesperfx.material.RoomLightsControl;
import vesperfx.material.SubsurfaceState;
import vesperfx.material.TranslucencyControl;
import vesperfx.occlusion.OccluderControl;
import vesperfx.progressive.Boulders;
import vesperfx.progressive.ProgressiveInstancedNode;
import vesperfx.progressive.ProgressiveNode;
import vesperfx.sky.CloudControl;
import vesperfx.terrain.ApertureControl;
import vesperfx.terrain.DisplacementControl;
import vesperfx.terrain.SpringControl;
import vesperfx.testing.CpuLighting;
import vesperfx.testing.GainProbe;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.RayTracer;
import vesperfx.testing.Rig;
import vesperfx.testing.SurfaceProbe;
import vesperfx.weather.DripFilter;
import vesperfx.weather.LightningFilter;
import vesperfx.weather.PrecipitationFilter;
import vesperfx.weather.RainLayersFilter;
import vesperfx.weather.SplashFilter;
import vesperfx.weather.WeatherOracles;
import vesperfx.weather.WeatherPreset;
import vesperfx.weather.WeatherState;
import vesperfx.wet.DrainControl;
import vesperfx.wet.LensDropsFilter;
import vesperfx.wet.MistFilter;
import vesperfx.wet.RainyGlassControl;
import vesperfx.wet.RainyGlassFilter;
import vesperfx.wet.SprayFilter;
import vesperfx.wet.WetOracles;
import vesperfx.wet.WetState;
import vesperfx.wet.WetSurfaceFilter;
import vesperfx.wet.WiperControl;

/** The one table of what the contract tests. The probes stand for the parts of the base class that no filter uses. */
final class Subjects {
    private static final List<Light> LIGHTS = Props.yardLights(40, 0.6f);

    private static final List<Light> LAMPS =
            Props.lights(5, 3, new Vector3f(0, 3, 0), new Vector3f(5, 0.5f, 3), 8, 1.3f);

    static final List<FilterSubject> FILTERS = join(
            all(
                    AirSubjects.FILTERS,
                    IndirectSubjects.FILTERS,
                    CameraSubjects.FILTERS,
                    ShadowSubjects.FILTERS,
                    BodySubjects.FILTERS,
                    TerrainSubjects.FILTERS),
            new FilterSubject(
                    AfterlightFilter.class,
                    () -> with(new AfterlightFilter(), filter -> LIGHTS.forEach(filter::addLight)),
                    FilterPictures.exactly(Subjects::withAfterlights),
                    0,
                    false,
                    Map.of()),
            new FilterSubject(
                    AfterlightFilter.class,
                    () -> with(new AfterlightFilter(), filter -> {
                        LIGHTS.forEach(filter::addLight);
                        filter.setQuality(Quality.MEDIUM);
                        filter.setContactShadows(true);
                        filter.setContactReach(0.02f);
                    }),
                    FilterPictures.within(0.06, Subjects::withAfterlights),
                    0,
                    true,
                    Map.of()),
            new FilterSubject(
                    BeamFilter.class,
                    Subjects::haze,
                    FilterPictures.within(
                            0.03,
                            (rig, bare) -> bare.minus(
                                    Airlight.marchRoughly(rig, LAMPS, haze()).times(-1))),
                    0,
                    true,
                    Map.of(),
                    Subjects::addLamps),
            new FilterSubject(
                    WetSurfaceFilter.class,
                    WetSurfaceFilter::new,
                    WetOracles::surfaces,
                    0,
                    true,
                    Map.of(),
                    Subjects::addLamps),
            new FilterSubject(
                    RainyGlassFilter.class,
                    RainyGlassFilter::new,
                    WetOracles::glass,
                    0,
                    true,
                    Map.of(),
                    WetOracles::addWindow),
            new FilterSubject(
                    LensDropsFilter.class,
                    () -> with(new LensDropsFilter(), lens -> {
                        lens.setRainfall(1);
                        lens.setDropSize(0.1f);
                        lens.setRefraction(1);
                    }),
                    WetOracles::lens,
                    0,
                    true,
                    Map.of(),
                    WetOracles::lookUp),
            new FilterSubject(
                    MistFilter.class,
                    () -> with(new MistFilter(), mist -> {
                        mist.setDensity(0.03f);
                        mist.setFalloff(0);
                        mist.setColor(Props.grey(8));
                    }),
                    WetOracles::fog,
                    0,
                    true,
                    Map.of()),
            new FilterSubject(
                    SprayFilter.class,
                    () -> with(new SprayFilter(), spray -> {
                        spray.setHeight(1);
                        spray.setColor(Props.grey(20));
                    }),
                    WetOracles::spray,
                    0,
                    true,
                    Map.of(),
                    rig -> SprayFilter.setSprayed(rig.root, true)),
            new FilterSubject(
                    DecalFilter.class,
                    () -> with(new DecalFilter(), filter -> filter.addDecal(Stickers.onTheYard())),
                    FilterPictures.exactly(Stickers::yardWithIt),
                    0,
                    true,
                    Map.of()),
            // The weather is made heavy and bright, to show in a small picture of a dim yard.
            new FilterSubject(
                    PrecipitationFilter.class,
                    () -> with(new PrecipitationFilter(), drops -> {
                        drops.setDensity(2);
                        drops.setDistance(14);
                        drops.setDropSize(0.02f);
                        drops.setColor(Props.grey(12));
                    }),
                    WeatherOracles::precipitation,
                    0,
                    true,
                    Map.of()),
            new FilterSubject(
                    RainLayersFilter.class,
                    () -> with(new RainLayersFilter(), layers -> layers.setColor(Props.grey(8))),
                    WeatherOracles::layers,
                    0,
                    true,
                    Map.of()),
            new FilterSubject(
                    SplashFilter.class,
                    () -> with(new SplashFilter(), splashes -> {
                        splashes.setRate(14);
                        splashes.setSize(0.3f);
                        splashes.setDistance(30);
                        splashes.setColor(Props.grey(40));
                    }),
                    WeatherOracles::splashes,
                    0,
                    true,
                    Map.of()),
            new FilterSubject(
                    DripFilter.class,
                    () -> with(new DripFilter(), drips -> {
                        drips.setEdgeRate(5);
                        drips.setDropSize(0.12f);
                        drips.setDistance(35);
                        drips.setColor(Props.grey(60));
                    }),
                    WeatherOracles::drips,
                    0,
                    true,
                    Map.of()),
            new FilterSubject(
                    LightningFilter.class,
                    () -> with(new LightningFilter(), lightning -> lightning.setHeldFlash(0.3f)),
                    WeatherOracles::lightning,
                    0,
                    true,
                    Map.of()),
            new FilterSubject(
                    GainProbe.class,
                    GainProbe::new,
                    FilterPictures.exactly((rig, bare) -> bare.times(0.25f)),
                    0,
                    false,
                    Map.of()),
            new FilterSubject(
                    SurfaceProbe.class,
                    () -> with(new SurfaceProbe(), probe -> probe.setScale(0.02f)),
                    FilterPictures.exactly((rig, bare) -> new RayTracer(rig.root)
                            .render(
                                    rig.camera,
                                    hit -> Vector3f.UNIT_XYZ.mult(
                                            0.02f * hit.position().distance(rig.camera.getLocation())))),
                    0,
                    false,
                    Map.of()));

    static final List<SpatialSubject> SPATIALS = List.of(
            TerrainSubjects.SMOOTH,
            new SpatialSubject(
                    "quads",
                    ClutterNode.class,
                    assets -> Samples.quads(assets, false),
                    assets -> Samples.quads(assets, true),
                    Samples::empty),
            new SpatialSubject(
                    "models",
                    ClutterNode.class,
                    assets -> Samples.models(assets, false),
                    assets -> Samples.models(assets, true),
                    Samples::empty),
            new SpatialSubject(
                    "boulders",
                    ProgressiveNode.class,
                    assets -> ProgressiveNode.of(Boulders.pair(assets)),
                    Boulders::pair,
                    assets -> ProgressiveNode.of(new Node())),
            new SpatialSubject(
                    "copies",
                    ProgressiveInstancedNode.class,
                    assets -> Boulders.twoPairs(assets, false),
                    assets -> Boulders.twoPairs(assets, true),
                    assets -> new ProgressiveInstancedNode(ProgressiveNode.of(Boulders.pair(assets)))));

    static final List<ControlChecks.Subject> CONTROLS = List.of(
            new ControlChecks.Subject(
                    DecalControl.class, () -> new DecalControl(Stickers.onTheYard()), DecalFilter::new, false),
            new ControlChecks.Subject(BlobShadowControl.class, BlobShadowControl::new, DecalFilter::new, true),
            IndirectSubjects.BONES);

    static final List<StateSubject> STATES = join(
            all(AirSubjects.STATES, IndirectSubjects.STATES, ShadowSubjects.STATES, TerrainSubjects.STATES),
            ScaleSubjects.STREAMING,
            ScaleSubjects.GOVERNOR,
            ScaleSubjects.LOOK,
            new StateSubject(SubsurfaceState.class, SubsurfaceState::new, StateSubject.ONE_FILTER, Flesh::addSlab),
            new StateSubject(
                    WeatherState.class,
                    viewPort -> new WeatherState(WeatherPreset.blizzard(), viewPort),
                    Map.of(
                            7, "each of its filters is held to its own oracle",
                            10, "its values are those of presets, which WeatherStateTest checks",
                            13, "each of its filters names what it lacks"),
                    rig -> {}),
            new StateSubject(
                    WetState.class,
                    WetState::new,
                    Map.of(
                            7,
                            "each of its filters is held to its own oracle",
                            10,
                            "WetStateTest checks its settings",
                            13,
                            "each of its filters names what it lacks"),
                    rig -> {
                        rig.root.addLight(new AmbientLight(Props.grey(0.3f)));
                        Environment.of(rig.renderManager).setRainfall(1);
                    }),
            // Its own effect is fewer draws, which AfterlightStateTest checks. Here it also has lights to show.
            new StateSubject(
                    AfterlightState.class,
                    viewPort ->
                            with(new AfterlightState(viewPort), state -> LIGHTS.forEach(state.getFilter()::addLight)),
                    StateSubject.ONE_FILTER,
                    Subjects::addLamps),
            new StateSubject(
                    DecalState.class,
                    viewPort -> with(
                            new DecalState(viewPort), state -> state.getFilter().addDecal(Stickers.onTheYard())),
                    StateSubject.ONE_FILTER,
                    rig -> {}));

    /**
     * Controls that show nothing on the unlit box of {@link ControlChecks}, and where items 10, 16 and 17 are checked.
     */
    private static final Map<Class<?>, String> ON_SCENES_OF_THEIR_OWN = Map.ofEntries(
            Map.entry(DrainControl.class, "WaterTest"),
            Map.entry(RainyGlassControl.class, "RainyGlassTest"),
            Map.entry(WiperControl.class, "RainyGlassTest"),
            Map.entry(FogVolumeControl.class, "FogVolumeTest"),
            Map.entry(VolumeParticleControl.class, "SoftParticlesTest"),
            Map.entry(CloudControl.class, "CloudFilterTest"),
            Map.entry(ToneZoneControl.class, "GradeTest"),
            Map.entry(NearFadeControl.class, "NearFadeTest"),
            Map.entry(OccluderControl.class, "OccluderTest"),
            Map.entry(AreaLightControl.class, "RadiosityTest"),
            Map.entry(RoomLightsControl.class, "InteriorTest"),
            Map.entry(EyeControl.class, "EyeTest"),
            Map.entry(HairControl.class, "HairTest"),
            Map.entry(TranslucencyControl.class, "TranslucencyTest"),
            Map.entry(DisplacementControl.class, "DisplacementTest"),
            Map.entry(ApertureControl.class, "ApertureTest"),
            Map.entry(SpringControl.class, "ErosionStateTest"));

    private Subjects() {}

    /** Every public, concrete Filter, AppState, Control and Spatial in the library. */
    static List<Class<?>> inLibrary() {
        return new ClassFileImporter()
                .importPath(Path.of("target", "classes")).stream()
                        .<Class<?>>map(JavaClass::reflect)
                        .filter(type ->
                                Modifier.isPublic(type.getModifiers()) && !Modifier.isAbstract(type.getModifiers()))
                        .filter(type -> !type.getPackageName().contains(".internal"))
                        .filter(type -> Stream.of(Filter.class, AppState.class, Control.class, Spatial.class)
                                .anyMatch(kind -> kind.isAssignableFrom(type)))
                        .toList();
    }

    static List<Class<?>> inTable() {
        return Stream.of(
                        FILTERS.stream().map(FilterSubject::type),
                        STATES.stream().map(StateSubject::type),
                        CONTROLS.stream().map(ControlChecks.Subject::type),
                        ON_SCENES_OF_THEIR_OWN.keySet().stream(),
                        SPATIALS.stream().map(SpatialSubject::type))
                .<Class<?>>flatMap(types -> types)
                .toList();
    }

    private static Pixels withAfterlights(Rig rig, Pixels bare) {
        return bare.minus(
                CpuLighting.render(rig, new RayTracer(rig.root), LIGHTS).times(-1));
    }

    private static void addLamps(Rig rig) {
        LAMPS.forEach(rig.root::addLight);
    }

    private static BeamFilter haze() {
        return with(new BeamFilter(), air -> {
            air.setQuality(Quality.HIGH);
            air.setMist(0);
            air.setGlare(0);
            air.setDensity(0.15f);
        });
    }

    @SafeVarargs
    private static <T> List<T> all(List<T>... parts) {
        return Stream.of(parts).flatMap(List::stream).toList();
    }

    @SafeVarargs
    private static <T> List<T> join(List<T> last, T... first) {
        return all(Stream.of(first).toList(), last);
    }
}
