package vesperfx.weather;

import com.jme3.math.Vector3f;
import com.jme3.post.FilterPostProcessor;
import com.jme3.renderer.ViewPort;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CopyOnWriteArrayList;
import vesperfx.core.Environment;
import vesperfx.core.internal.FilterState;
import vesperfx.core.internal.FrameClock;
import vesperfx.core.internal.SceneFilter;
import vesperfx.core.internal.SharedState;
import vesperfx.core.internal.setting.Checks;
import vesperfx.core.internal.setting.Range;

/**
 * Gives a viewport its weather: near drops, rain layers, splashes, drips, lightning and gusting wind, all from one
 * {@link WeatherPreset}. It needs no assets and no marking of roofs, and leaves the scene graph alone.
 *
 * <p>It puts its filters into the viewport's {@link FilterPostProcessor}, or adds one, and writes wind, rainfall,
 * snowfall and overcast to the {@link Environment}. Disabled or detached, it takes away what it added and puts those
 * values back.
 */
public final class WeatherState extends FilterState {
    private static final Range SECONDS = Range.atLeast(0, 60).in("seconds");

    private final PrecipitationFilter precipitation = new PrecipitationFilter();
    private final RainLayersFilter layers = new RainLayersFilter();
    private final SplashFilter splashes = new SplashFilter();
    private final DripFilter drips = new DripFilter();
    private final LightningFilter lightning = new LightningFilter();
    private final List<ThunderListener> listeners = new CopyOnWriteArrayList<>();
    private final Queue<Runnable> thunder = new ArrayDeque<>();
    private final WeatherPreset from = new WeatherPreset();
    private final WeatherPreset target = new WeatherPreset();
    private final WeatherPreset current = new WeatherPreset();
    private final Vector3f steadyWind = new Vector3f();
    private final Vector3f wind = new Vector3f();
    private final Vector3f windBefore = new Vector3f();
    private float rainfallBefore;
    private float snowfallBefore;
    private float overcastBefore;
    private double elapsed;
    private double duration;

    /** Makes steady rain on the application's main viewport. */
    public WeatherState() {
        this(WeatherPreset.rain());
    }

    /** Makes weather on the application's main viewport. The preset is copied. */
    public WeatherState(WeatherPreset preset) {
        super(null);
        start(preset);
    }

    /** Makes weather on a viewport. For a split screen, give each viewport a state, and all the same presets. */
    public WeatherState(WeatherPreset preset, ViewPort viewPort) {
        super(Checks.given("ViewPort", viewPort));
        start(preset);
    }

    /** Returns a copy of the weather that it has, or is changing to. */
    public WeatherPreset getPreset() {
        return new WeatherPreset(target);
    }

    /** Changes the weather at once. The preset is copied. */
    public void setPreset(WeatherPreset preset) {
        blendTo(preset, 0);
    }

    /**
     * Changes the weather smoothly, from whatever it is now, even halfway through another change. The preset is copied.
     *
     * @param seconds of the environment's time, at least 0
     */
    public void blendTo(WeatherPreset preset, float seconds) {
        Checks.given("Preset", preset);
        duration = SECONDS.check("Seconds", seconds);
        elapsed = 0;
        from.copy(current);
        target.copy(preset);
        if (seconds == 0) {
            current.copy(target);
            apply();
        }
    }

    /** Returns whether a change is under way. */
    public boolean isBlending() {
        return elapsed < duration;
    }

    /** Returns a copy of the weather at this moment. */
    public WeatherPreset getCurrent() {
        return new WeatherPreset(current);
    }

    /**
     * Returns the viewport's shelter.
     *
     * @throws IllegalStateException before the state is initialised; {@link Shelter#of} works at any time
     */
    public Shelter getShelter() {
        if (getApplication() == null) {
            throw new IllegalStateException(
                    "WeatherState is initialised in the frame after it is attached; until then, use Shelter.of");
        }
        return Shelter.of(getApplication().getRenderManager(), viewPort());
    }

    /** Returns whether something keeps the rain off a point, as {@link Shelter#isSheltered} does. */
    public boolean isSheltered(Vector3f point) {
        return getShelter().isSheltered(point);
    }

    /** Adds a listener. It is called in this state's update, so it may change the scene graph. */
    public void addThunderListener(ThunderListener listener) {
        listeners.add(Checks.given("Listener", listener));
    }

    /** Removes a listener. One that the state does not have is ignored. */
    public void removeThunderListener(ThunderListener listener) {
        listeners.remove(listener);
    }

    /** Returns the filter of the near drops. As with each part, a change of weather overwrites what a preset holds. */
    public PrecipitationFilter getPrecipitation() {
        return precipitation;
    }

    /** Returns the filter of the far rain and the haze. It begins where the near drops fade. */
    public RainLayersFilter getRainLayers() {
        return layers;
    }

    /** Returns the filter of the splashes. */
    public SplashFilter getSplashes() {
        return splashes;
    }

    /** Returns the filter of the drips. */
    public DripFilter getDrips() {
        return drips;
    }

    /** Returns the filter of the lightning. */
    public LightningFilter getLightning() {
        return lightning;
    }

    @Override
    public void update(float tpf) {
        FrameClock clock = SharedState.of(getApplication().getRenderManager()).clock();
        clock.tick(tpf);
        if (isBlending()) {
            elapsed = Math.min(duration, elapsed + clock.step());
            float share = (float) (elapsed / duration);
            current.mix(from, target, share * share * (3 - 2 * share));
            apply();
        }
        layers.setNearDistance(
                precipitation.isEnabled()
                        ? PrecipitationFilter.FADE_START * precipitation.getDistance()
                        : RainLayersFilter.NEAR_DISTANCE);
        Environment environment = environment();
        environment.setWind(Gusts.blow(steadyWind, current.getGustiness(), clock.time(), wind));
        publish();
        for (Runnable next = thunder.poll(); next != null; next = thunder.poll()) {
            next.run();
        }
    }

    @Override
    protected SceneFilter[] filters() {
        return new SceneFilter[] {lightning, splashes, drips, precipitation, layers};
    }

    @Override
    protected void onEnable() {
        environment().getWind(windBefore);
        rainfallBefore = environment().getRainfall();
        snowfallBefore = environment().getSnowfall();
        overcastBefore = environment().getOvercast();
        publish(); // this frame's update may be past
        getShelter().setSteadyWind(steadyWind);
    }

    @Override
    protected void onDisable() {
        super.onDisable();
        thunder.clear();
        getShelter().setSteadyWind(null);
        environment().setWind(windBefore);
        environment().setRainfall(rainfallBefore);
        environment().setSnowfall(snowfallBefore);
        environment().setOvercast(overcastBefore);
    }

    /** The lightest fall needs a nearly closed sky, and gloom does the rest. */
    private void publish() {
        environment().setRainfall(current.getRainfall());
        environment().setSnowfall(current.getSnowfall());
        float falling = Math.min(1, current.getDensity() / 4);
        environment().setOvercast(Math.min(1, 0.8f * falling + (1 - 0.7f * falling) * current.getGloom()));
    }

    private void start(WeatherPreset preset) {
        setPreset(preset);
        lightning.addThunderListener((direction, distance) ->
                listeners.forEach(listener -> thunder.add(() -> listener.onThunder(direction.clone(), distance))));
    }

    private void apply() {
        describe(precipitation);
        describe(layers);
        layers.setHaze(current.getHaze());
        layers.setGloom(current.getGloom());
        splashes.setRate(current.getSplashRate());
        splashes.setBounce(current.getBounce());
        drips.setEdgeRate(DripFilter.MOST_EDGE_RATE * current.getRainfall());
        lightning.setFlashRate(current.getFlashRate());
        steadyWind.set(current.wind.peek());
    }

    private void describe(FallFilter fall) {
        fall.setDensity(current.getDensity());
        fall.setFallSpeed(current.getFallSpeed());
        fall.setDropSize(current.getDropSize());
        fall.setStreakTime(current.getStreakTime());
        fall.setOpacity(current.getOpacity());
        fall.setFlutter(current.getFlutter());
    }
}
