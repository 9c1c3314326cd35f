package vesperfx.wet;

import com.jme3.math.FastMath;
import com.jme3.post.FilterPostProcessor;
import com.jme3.renderer.ViewPort;
import vesperfx.core.Environment;
import vesperfx.core.internal.FilterState;
import vesperfx.core.internal.SceneFilter;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.core.internal.SharedState;
import vesperfx.core.internal.setting.BooleanSetting;
import vesperfx.core.internal.setting.Checks;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.core.internal.setting.Settings;

/**
 * Lets the rain wet a viewport's world: surfaces soak, puddles grow, windows run, and all dry again afterwards. It
 * reads the rainfall of the {@link Environment}, which a {@code WeatherState} or the game writes, and writes the
 * wetness there. It starts as if the present rain had always fallen.
 *
 * <p>It keeps its filters in the viewport's {@link FilterPostProcessor}, or in one that it adds, and overwrites their
 * wetness, puddles and rainfall, and the mist's fog and glow. A dry world has none of them, and costs nothing.
 */
public final class WetState extends FilterState {
    private static final Range SECONDS = Range.between(0, 1e6f).in("seconds");
    private static final Range SHARE = Range.between(0, 1);

    /** Puddles take this many times as long as surfaces, to fill and to dry. */
    private static final float PUDDLE_DELAY = 4;

    /** The seconds in which the mist of a downpour comes or goes. */
    private static final float MIST_TIME = 3;

    private final Settings settings = new Settings();
    private final FloatSetting soakTime = settings.number("SoakTime", 10, SECONDS.slidingTo(60));
    private final FloatSetting dryTime = settings.number("DryTime", 60, SECONDS.slidingTo(300));
    private final FloatSetting maxPuddles = settings.number("MaxPuddles", 0.4f, SHARE);
    private final FloatSetting mistiness = settings.number("Mistiness", 0.5f, SHARE);
    private final BooleanSetting followsRain = settings.flag("FollowsRain", true);
    private final BooleanSetting lensDrops = settings.flag("LensDrops", false);

    private final WetSurfaceFilter surfaces = new WetSurfaceFilter();
    private final RainyGlassFilter glass = new RainyGlassFilter();
    private final SprayFilter spray = new SprayFilter();
    private final MistFilter mist = new MistFilter();
    private final LensDropsFilter lens = new LensDropsFilter();

    private float soaked;
    private float pooled;
    private float misted = Float.NaN;
    private boolean started;
    private float wetnessBefore;

    /** Makes a state for the application's main viewport. */
    public WetState() {
        super(null);
        setUp();
    }

    /** Makes a state for another viewport, such as one half of a split screen. */
    public WetState(ViewPort viewPort) {
        super(Checks.given("ViewPort", viewPort));
        setUp();
    }

    /** Returns how wet open surfaces are, from 0 to 1. The ground stays damp while it has puddles. */
    public float getWetness() {
        return Math.max(soaked, pooled / 4);
    }

    /**
     * Makes the world this wet at once, puddles included (0 to 1; by default as the rain has left it). While it follows
     * the rain, it goes on from there.
     */
    public void setWetness(float share) {
        soaked = SHARE.check("Wetness", share);
        pooled = share * share;
        started = true;
    }

    /** Returns about what share of level, open ground is under water, from 0 to 1. */
    public float getPuddles() {
        return maxPuddles.peek() * pooled;
    }

    /** Returns the time in which a downpour soaks dry ground. */
    public float getSoakTime() {
        return soakTime.peek();
    }

    /**
     * Sets the time in which a downpour soaks dry ground (0 to 1,000,000 seconds, default 10). Puddles take four times
     * as long.
     */
    public void setSoakTime(float seconds) {
        soakTime.set(seconds);
    }

    /** Returns the time in which soaked ground dries. */
    public float getDryTime() {
        return dryTime.peek();
    }

    /**
     * Sets the time in which soaked ground dries (0 to 1,000,000 seconds, default 60). Puddles take four times as long.
     */
    public void setDryTime(float seconds) {
        dryTime.set(seconds);
    }

    /** Returns the share of level ground that a long downpour floods. */
    public float getMaxPuddles() {
        return maxPuddles.peek();
    }

    /** Sets the share of level ground that a long downpour floods (0 to 1, default 0.4). */
    public void setMaxPuddles(float share) {
        maxPuddles.set(share);
    }

    /** Returns how misty a downpour is. */
    public float getMistiness() {
        return mistiness.peek();
    }

    /** Sets how misty a downpour is (0 to 1, default 0.5). At 0 there is no mist. */
    public void setMistiness(float share) {
        mistiness.set(share);
    }

    /** Returns whether the wetness follows the rain. */
    public boolean isFollowsRain() {
        return followsRain.peek();
    }

    /** Sets whether the wetness follows the rain (default true). If not, it stays where it was set. */
    public void setFollowsRain(boolean follows) {
        followsRain.set(follows);
    }

    /** Returns whether rain lands on the lens. */
    public boolean isLensDrops() {
        return lensDrops.peek();
    }

    /** Sets whether rain lands on the lens (default false). */
    public void setLensDrops(boolean shown) {
        lensDrops.set(shown);
    }

    /** Returns the filter of the wet surfaces, puddles and reflections. */
    public WetSurfaceFilter getSurfaces() {
        return surfaces;
    }

    /** Returns the filter of the rain on windows. */
    public RainyGlassFilter getGlass() {
        return glass;
    }

    /** Returns the filter of the spray. */
    public SprayFilter getSpray() {
        return spray;
    }

    /** Returns the filter of the mist. */
    public MistFilter getMist() {
        return mist;
    }

    /** Returns the filter of the drops on the lens. The state switches it. */
    public LensDropsFilter getLens() {
        return lens;
    }

    @Override
    public void update(float tpf) {
        SharedState.of(getApplication().getRenderManager()).clock().tick(tpf);
    }

    @Override
    protected SceneFilter[] filters() {
        return new SceneFilter[] {surfaces, glass, spray, mist, lens};
    }

    /** This runs after every state's update, so the weather has spoken, whichever was attached first. */
    @Override
    protected boolean isNeeded(ViewPort viewPort) {
        float rain = environment().getRainfall();
        float seconds = (float)
                SharedState.of(getApplication().getRenderManager()).clock().step();
        float drift = seconds / MIST_TIME;
        misted = Float.isNaN(misted) ? rain : FastMath.clamp(rain, misted - drift, misted + drift);
        if (followsRain.peek()) {
            float soaks = Math.min(1, 3 * rain);
            soaked = started ? approach(soaked, soaks, rain, seconds) : soaks;
            pooled = started ? approach(pooled, rain, rain, seconds / PUDDLE_DELAY) : rain;
        }
        started = true;
        environment().setWetness(getWetness());
        surfaces.setWetness(getWetness());
        // The filter itself shrinks puddles where the ground is nearly dry.
        surfaces.setPuddles(Math.min(1, getPuddles() / Math.max(Math.min(1, 4 * getWetness()), 1e-6f)));
        surfaces.setRainfall(rain);
        glass.setRainfall(rain);
        spray.setRainfall(rain);
        lens.setRainfall(rain);
        lens.setEnabled(lensDrops.peek());
        mist.setFog(0.6f * mistiness.peek() * misted);
        mist.setGlow(1.2f * mistiness.peek() * misted);
        boolean needed = Math.max(rain, misted) > 0
                || getWetness() > 0
                || glass.hasDrops()
                || (lens.isEnabled() && lens.hasDrops());
        if (!needed) {
            removeFilters();
        }
        return needed;
    }

    @Override
    protected void onEnable() {
        wetnessBefore = environment().getWetness();
        misted = Float.NaN;
    }

    @Override
    protected void onDisable() {
        super.onDisable();
        environment().setWetness(wetnessBefore);
    }

    private void setUp() {
        SettingsAccess.register(this, settings);
        mist.setOutdoorsOnly(true);
    }

    /** Moves at a steady pace, and so arrives: a dry world is exactly dry. */
    private float approach(float value, float target, float rain, float seconds) {
        float time = value < target ? soakTime.peek() / rain : dryTime.peek();
        float step = time > 0 ? seconds / time : 1;
        return value < target ? Math.min(target, value + step) : Math.max(target, value - step);
    }
}
