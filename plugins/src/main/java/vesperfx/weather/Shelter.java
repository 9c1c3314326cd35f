package vesperfx.weather;

import com.jme3.math.Ray;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import vesperfx.core.Environment;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.core.internal.SharedState;
import vesperfx.core.internal.UserKeys;
import vesperfx.core.internal.setting.Checks;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.core.internal.setting.Settings;

/**
 * Where rain reaches in one viewport's scenes. The weather filters draw an overhead map of them, along the direction of
 * fall, and nothing falls or splashes below the highest thing in it.
 *
 * <p>Every solid geometry counts, glass too, on screen or off. Sky, particles, clutter, billboards, additive effects,
 * animated meshes and what they carry, and hidden spatials do not; {@link #setCover} overrules that. Use it on the
 * render thread.
 */
public final class Shelter {
    /** Rain counts as falling no more than about 30 degrees from straight down, or a gale would blow through houses. */
    private static final float MOST_LEAN = 0.6f;

    /** A point on open ground is not under that ground, though the map's nearest texel may be a little higher. */
    private static final float CLEARANCE = 0.2f;

    private static final float RAIN_SPEED = 9;

    private final Settings settings = new Settings();
    private final FloatSetting extent = settings.number(
            "Extent", 96, Range.between(4, 4096).in("world units").slidingTo(256));
    private final Environment environment;
    private final WeakReference<ViewPort> viewPort;
    private final Vector3f wind = new Vector3f();
    private final Vector2f lean = new Vector2f();
    private final Ray ray = new Ray();
    private WeakReference<WeatherView> weather = new WeakReference<>(null);
    private WeakReference<Covers> ownCovers = new WeakReference<>(null);
    private @Nullable Vector3f steadyWind;
    private float fallSpeed = RAIN_SPEED;

    private Shelter(RenderManager renderManager, ViewPort viewPort) {
        this.environment = Environment.of(renderManager);
        this.viewPort = new WeakReference<>(viewPort);
        SettingsAccess.register(this, settings);
    }

    /** Returns the shelter of a viewport. */
    public static Shelter of(RenderManager renderManager, ViewPort viewPort) {
        Map<ViewPort, Shelter> shelters = SharedState.of(Checks.given("RenderManager", renderManager))
                .get(Registry.class, unused -> new Registry())
                .shelters;
        Shelter known = shelters.get(Checks.given("ViewPort", viewPort));
        return known != null ? known : shelters.computeIfAbsent(viewPort, key -> new Shelter(renderManager, key));
    }

    /**
     * Says whether a spatial and those under it keep off the rain. With true they do so even while hidden, as a roof is
     * that a game takes away to show a room. This is user data, so it is cloned and saved with the spatial.
     */
    public static void setCover(Spatial spatial, boolean covers) {
        Checks.given("Spatial", spatial).setUserData(UserKeys.COVER, covers);
    }

    /**
     * Makes an empty node that keeps the rain out of a box around its origin, and off all below. Attach, move, turn and
     * save it like any other. It is neither drawn nor picked.
     *
     * @throws IllegalArgumentException unless each half size, in world units, is finite and above 0
     */
    public static Node box(float halfX, float halfY, float halfZ) {
        Range range = Range.between(0.001f, 100_000).in("world units");
        Node box = new Node("shelter box");
        box.setUserData(
                Covers.BOX,
                new Vector3f(range.check("HalfX", halfX), range.check("HalfY", halfY), range.check("HalfZ", halfZ)));
        return box;
    }

    /**
     * Returns whether something keeps the rain off a point. Near the camera this reads a copy of the map, which is
     * fetched from the GPU once after each redraw. Elsewhere, and while no filter draws rain, it casts a ray.
     *
     * @throws IllegalArgumentException for null or a point that is not finite
     */
    public boolean isSheltered(Vector3f point) {
        if (!Vector3f.isValidVector(point)) {
            throw new IllegalArgumentException("Point must be finite, but was " + point);
        }
        Vector2f slope = lean();
        ray.getDirection().set(slope.x, 1, slope.y);
        ray.getOrigin().set(ray.getDirection()).multLocal(CLEARANCE).addLocal(point);
        ray.getDirection().normalizeLocal();
        WeatherView view = weather.get();
        CoverMap map = view == null ? null : view.currentRainMap();
        if (view == null || map == null) {
            Covers covers = surveyed(view);
            return Float.isFinite(covers.cast(ray, covers.all));
        }
        int texel = map.column.texelOf(point);
        if (texel >= 0 && map.heights().at(texel) > point.y - map.column.origin.y + CLEARANCE) {
            return true;
        }
        return Float.isFinite(view.covers.cast(ray, texel < 0 ? view.covers.all : view.covers.moving));
    }

    /** Returns the direction, at unit length, in which shelter takes the rain to fall. It follows the steady wind. */
    public Vector3f getDirection() {
        Vector2f slope = lean();
        return new Vector3f(-slope.x, -1, -slope.y).normalizeLocal();
    }

    /** Returns the width of the overhead map. */
    public float getExtent() {
        return extent.peek();
    }

    /**
     * Sets the width of the overhead map, in world units (4 to 4,096, default 96). It has 1,024 texels a side, and
     * knows the cover to at least 3/8 of this from the camera.
     */
    public void setExtent(float worldUnits) {
        extent.set(worldUnits);
    }

    /** Has the maps drawn again. Only a change of vertices or of a texture that leaves the bounds alone needs this. */
    public void invalidate() {
        WeatherView view = weather.get();
        if (view != null) {
            view.covers.forget();
            view.dropMap();
        }
    }

    void drawnBy(WeatherView view) {
        weather = new WeakReference<>(view);
    }

    void setFallSpeed(float speed) {
        fallSpeed = speed;
    }

    /**
     * Gives the wind without its gusts, as a vector that the caller keeps up to date; or null, for the environment's.
     */
    void setSteadyWind(@Nullable Vector3f steady) {
        steadyWind = steady;
    }

    Vector2f wantedLean(Vector2f store) {
        Vector3f air = steadyWind != null ? steadyWind : environment.getWind(wind);
        store.set(-air.x, -air.z);
        return store.divideLocal(Math.max(fallSpeed, store.length() / MOST_LEAN));
    }

    private Vector2f lean() {
        WeatherView view = weather.get();
        CoverMap map = view == null ? null : view.currentRainMap();
        return map == null ? wantedLean(lean) : map.column.lean;
    }

    private Covers surveyed(@Nullable WeatherView view) {
        if (view != null) {
            view.survey();
            return view.covers;
        }
        // Held weakly, like all else here that leads to the scene, so that a viewport that a game drops can go.
        Covers covers = ownCovers.get();
        if (covers == null) {
            covers = new Covers();
            ownCovers = new WeakReference<>(covers);
        }
        ViewPort scenes = viewPort.get();
        if (scenes != null) {
            covers.survey(scenes);
        }
        return covers;
    }

    private static final class Registry {
        final Map<ViewPort, Shelter> shelters = new WeakHashMap<>();
    }
}
