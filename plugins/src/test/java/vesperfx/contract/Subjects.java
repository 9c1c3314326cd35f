package vesperfx.contract;

import com.jme3.app.state.AppState;
import com.jme3.light.Light;
import com.jme3.math.Vector3f;
import com.jme3.post.Filter;
import com.jme3.scene.Spatial;
import com.jme3.scene.control.Control;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import vesperfx.afterlight.AfterlightFilter;
import vesperfx.clutter.ClutterNode;
import vesperfx.clutter.Samples;
import vesperfx.testing.CpuLighting;
import vesperfx.testing.GainProbe;
import vesperfx.testing.Props;
import vesperfx.testing.RayTracer;
import vesperfx.testing.SurfaceProbe;

/** The one table of what the contract tests. The probes stand for the parts of the base class that no filter uses. */
final class Subjects {
    private static final List<Light> LIGHTS = Props.yardLights(40, 0.6f);

    static final List<FilterSubject> FILTERS = List.of(
            new FilterSubject(
                    AfterlightFilter.class,
                    () -> with(new AfterlightFilter(), filter -> LIGHTS.forEach(filter::addLight)),
                    (rig, bare) -> bare.minus(CpuLighting.render(rig, new RayTracer(rig.root), LIGHTS)
                            .times(-1)),
                    0,
                    Map.of()),
            new FilterSubject(GainProbe.class, GainProbe::new, (rig, bare) -> bare.times(0.25f), 0, Map.of()),
            new FilterSubject(
                    SurfaceProbe.class,
                    () -> with(new SurfaceProbe(), probe -> probe.setScale(0.02f)),
                    (rig, bare) -> new RayTracer(rig.root)
                            .render(
                                    rig.camera,
                                    hit -> Vector3f.UNIT_XYZ.mult(
                                            0.02f * hit.position().distance(rig.camera.getLocation()))),
                    0,
                    Map.of()));

    static final List<SpatialSubject> SPATIALS = List.of(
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
                    Samples::empty));

    private Subjects() {}

    /** Every public, concrete Filter, AppState, Control and Spatial in the library. */
    static List<Class<?>> inLibrary() {
        return new ClassFileImporter()
                .importPath(Path.of("target", "classes")).stream()
                        .<Class<?>>map(JavaClass::reflect)
                        .filter(type ->
                                Modifier.isPublic(type.getModifiers()) && !Modifier.isAbstract(type.getModifiers()))
                        .filter(type -> Stream.of(Filter.class, AppState.class, Control.class, Spatial.class)
                                .anyMatch(kind -> kind.isAssignableFrom(type)))
                        .toList();
    }

    static List<Class<?>> inTable() {
        return Stream.<Class<?>>concat(
                        FILTERS.stream().map(FilterSubject::type),
                        SPATIALS.stream().map(SpatialSubject::type))
                .toList();
    }

    private static <T> T with(T made, Consumer<T> change) {
        change.accept(made);
        return made;
    }
}
