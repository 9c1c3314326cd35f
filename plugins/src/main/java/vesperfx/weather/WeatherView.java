package vesperfx.weather;

import static java.util.Objects.requireNonNull;

import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue;
import org.jspecify.annotations.Nullable;
import vesperfx.core.Environment;
import vesperfx.core.internal.View;
import vesperfx.core.internal.ViewPart;
import vesperfx.core.internal.air.SharedSky;

/** What the weather filters of one viewport share: its cover, its light and its camera's motion. */
final class WeatherView implements ViewPart {

    final View view;
    final Environment environment;
    final Shelter shelter;
    final Covers covers = new Covers();
    final CameraMotion motion = new CameraMotion();
    final DropLight light;
    final Vector3f wind = new Vector3f();

    /** Towards the present flash. */
    final Vector3f flashDirection = new Vector3f(0, 1, 0);

    /** What will lay a haze over this frame, if anything. */
    @Nullable
    RainLayersFilter hazer;

    private final Vector2f lean = new Vector2f();
    private @Nullable CoverPass pass;
    private @Nullable CoverMap rainMap;
    private @Nullable CoverMap groundMap;
    private boolean groundDue;
    private long surveyed = -1;
    private long dropsWanted = -1;
    private long mapWanted = -1;
    private float dropsReach;
    private int users;

    private WeatherView(View view) {
        this.view = view;
        this.environment = Environment.of(view.renderManager());
        this.shelter = Shelter.of(view.renderManager(), view.viewPort());
        this.light = new DropLight(view);
    }

    static WeatherView join(View view) {
        WeatherView weather = view.part(WeatherView.class, WeatherView::new);
        weather.users++;
        weather.shelter.drawnBy(weather);
        return weather;
    }

    void leave() {
        dropMap();
        if (--users == 0) {
            release();
        }
    }

    /** Says that drops will be drawn in this frame, up to what distance, and whether they read the overhead map. */
    void expectDrops(float reach, boolean sheltered) {
        dropsReach = dropsWanted == view.clock().frame() ? Math.max(dropsReach, reach) : reach;
        dropsWanted = view.clock().frame();
        mapWanted = sheltered ? dropsWanted : mapWanted;
        environment.getWind(wind);
    }

    boolean isUnderSky() {
        return SharedSky.of(view.renderManager()).haze != null;
    }

    void expectGroundMap() {
        groundDue = true;
    }

    /** Another part of the view may have its turn before this one, and want the map then. */
    CoverMap groundMap() {
        if (groundMap == null) {
            groundMap = new CoverMap(this, CoverMap.Use.GROUND);
        }
        if (groundDue) {
            groundDue = false;
            groundMap.update(Vector2f.ZERO, shelter.getExtent());
        }
        return groundMap;
    }

    /** Looks the scene over, at most once a frame. */
    void survey() {
        if (surveyed != view.clock().frame() || !view.clock().hasTicked()) {
            surveyed = view.clock().frame();
            covers.survey(view.viewPort());
        }
    }

    CoverPass pass() {
        if (pass == null) {
            pass = new CoverPass(view);
        }
        return pass;
    }

    CoverMap rainMap() {
        return requireNonNull(rainMap);
    }

    /** The map of where rain falls, if it was brought up to date in the last frame that drew an effect. */
    @Nullable
    CoverMap currentRainMap() {
        return rainMap != null && rainMap.isDrawn() && mapWanted >= view.clock().frame() - 1 ? rainMap : null;
    }

    /** Distrusts the map until it is next brought up to date. When filters stop, the clock may stop with them. */
    void dropMap() {
        mapWanted = -2;
    }

    @Override
    public void beforeFilters() {
        hazer = null;
    }

    @Override
    public void beforeOpaque(RenderQueue queue) {
        long frame = view.clock().frame();
        if (dropsWanted == frame) {
            motion.update(view.camera(), view.clock());
            light.update(dropsReach);
        }
        if (mapWanted == frame) {
            if (rainMap == null) {
                rainMap = new CoverMap(this, CoverMap.Use.RAIN);
            }
            rainMap.update(shelter.wantedLean(lean), shelter.getExtent());
        }
        if (groundDue) {
            groundMap();
        }
    }

    @Override
    public void release() {
        if (rainMap != null) {
            rainMap.release();
            rainMap = null;
        }
        if (groundMap != null) {
            groundMap.release();
            groundMap = null;
        }
        light.release();
        covers.forget();
        covers.release();
        surveyed = -1;
        groundDue = false;
    }
}
