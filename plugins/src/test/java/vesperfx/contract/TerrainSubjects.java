package vesperfx.contract;

import static vesperfx.testing.Props.with;

import com.jme3.asset.AssetManager;
import com.jme3.light.DirectionalLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Node;
import com.jme3.terrain.Terrain;
import com.jme3.terrain.geomipmap.TerrainQuad;
import java.util.List;
import java.util.Map;
import vesperfx.terrain.ApertureBaker;
import vesperfx.terrain.ErosionState;
import vesperfx.terrain.Hills;
import vesperfx.terrain.SmoothTerrain;
import vesperfx.terrain.SnowFilter;
import vesperfx.terrain.SnowState;
import vesperfx.terrain.TerrainShadowFilter;
import vesperfx.terrain.TerrainShadowState;
import vesperfx.testing.Gl;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.RayTracer;
import vesperfx.testing.Rig;

/** The part of {@link Subjects} for terrain. */
final class TerrainSubjects {
    private static final ColorRGBA SNOW = Props.rgb(0, 1, 1);

    static final List<FilterSubject> FILTERS = List.of(
            new FilterSubject(
                    TerrainShadowFilter.class,
                    () -> with(new TerrainShadowFilter(), filter -> filter.setSunRadius(0.3f)),
                    FilterPictures.within(0.1, TerrainSubjects::underTheCliff),
                    0,
                    true,
                    Map.of(),
                    TerrainSubjects::addCliff),
            new FilterSubject(
                    SnowFilter.class,
                    () -> bright(new SnowFilter()),
                    FilterPictures.within(0.15, TerrainSubjects::snowedOn),
                    0,
                    true,
                    Map.of(),
                    TerrainSubjects::addSun));

    static final List<StateSubject> STATES = List.of(
            new StateSubject(
                    TerrainShadowState.class,
                    TerrainShadowState::new,
                    StateSubject.ONE_FILTER,
                    TerrainSubjects::addCliff),
            new StateSubject(
                    SnowState.class,
                    viewPort -> with(new SnowState(viewPort), state -> bright(state.getFilter())),
                    Map.of(
                            7,
                            "its filter is held to an oracle",
                            10,
                            "SnowTest checks its setters",
                            13,
                            "its filter names what it lacks"),
                    TerrainSubjects::addSun),
            new StateSubject(
                    ErosionState.class,
                    TerrainSubjects::flooded,
                    Map.of(
                            5, "it belongs to a terrain, and its water is a spatial that any viewport draws",
                            7, "ErosionStateTest holds its water to Beer's law in each",
                            10, "ErosionStateTest checks its setters",
                            13, "ErosionStateTest takes the capability away"),
                    rig -> rig.root.attachChild(plain(rig.assets))));

    static final SpatialSubject SMOOTH = new SpatialSubject(
            "terrain",
            SmoothTerrain.class,
            assets -> with(
                            Hills.smooth(41, 30, TerrainSubjects::mound, clay(assets)),
                            terrain -> terrain.setPixelError(0.1f))
                    .scale(0.125f),
            assets -> Hills.mesh(41, 30, TerrainSubjects::mound, clay(assets)).scale(0.125f),
            assets -> plain(assets).scale(0));

    private TerrainSubjects() {}

    private static double mound(double x, double z) {
        return 6 + 4 * Math.cos(x / 7) * Math.cos(z / 6);
    }

    private static Material clay(AssetManager assets) {
        return Props.pbr(assets, Props.rgb(0.9f, 0.6f, 0.4f), 0.8f, 0);
    }

    private static SmoothTerrain plain(AssetManager assets) {
        return Hills.smooth(25, 25, (x, z) -> 0.1, Props.unshaded(assets, ColorRGBA.White));
    }

    private static ErosionState flooded(ViewPort viewPort) {
        Terrain found = (Terrain) ((Node) viewPort.getScenes().get(0)).getChild("hills");
        ErosionState state = new ErosionState(found != null ? found : plain(Gl.assets(true)));
        state.setSpeed(0);
        state.pour(Vector3f.ZERO, 12, 200);
        return state;
    }

    private static SnowFilter bright(SnowFilter filter) {
        filter.setCover(1);
        filter.setGrain(0);
        filter.setColor(SNOW);
        return filter;
    }

    /** The yard stands on black ground, in the shadow of a cliff up to x = 2. */
    private static void addCliff(Rig rig) {
        TerrainQuad ground = Hills.stock(65, (x, z) -> x < -22 ? 50 : -1.5, Props.matte(rig.assets, ColorRGBA.Black));
        ground.scale(1, 1, 2);
        rig.root.attachChild(ground);
        ground.addControl(new ApertureBaker(ground).bake());
        addSun(rig);
    }

    private static void addSun(Rig rig) {
        rig.root.addLight(new DirectionalLight(new Vector3f(1, -2, -1).normalizeLocal(), Props.grey(0.5f)));
    }

    /** The filter follows the brighter sun, and the dim one stays. */
    private static Pixels underTheCliff(Rig rig, Pixels bare) {
        Pixels shade = new RayTracer(rig.root)
                .render(rig.camera, hit -> hit.position().x < -23 + 51.5 / 2 ? Vector3f.UNIT_XYZ : Vector3f.ZERO);
        return bare.minus(bare.only(i -> shade.at(i).x > 0).times(5 / 6f));
    }

    private static Pixels snowedOn(Rig rig, Pixels bare) {
        Vector3f lit = SNOW.toVector3f().multLocal(1.2f / FastMath.sqrt(6));
        Pixels snow = new RayTracer(rig.root).render(rig.camera, hit -> hit.normal().y > 0.9f ? lit : Vector3f.ZERO);
        return bare.only(i -> snow.at(i).y == 0).minus(snow.times(-1));
    }
}
