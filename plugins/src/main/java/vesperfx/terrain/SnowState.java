package vesperfx.terrain;

import com.jme3.renderer.ViewPort;
import vesperfx.core.Environment;
import vesperfx.core.internal.FilterState;
import vesperfx.core.internal.FrameClock;
import vesperfx.core.internal.SceneFilter;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.core.internal.SharedState;
import vesperfx.core.internal.setting.Checks;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.core.internal.setting.Settings;

/**
 * Builds up a {@link SnowFilter}'s cover while the {@link Environment} has snowfall, which a {@code WeatherState} gives
 * it, and melts it afterwards. It starts with none, and costs nothing until there is some.
 */
public final class SnowState extends FilterState {
    private static final Range SECONDS =
            Range.between(0.01f, 1e9f).in("seconds").slidingTo(600);

    private final Settings settings = new Settings();
    private final FloatSetting settleTime = settings.number("SettleTime", 45, SECONDS);
    private final FloatSetting meltTime = settings.number("MeltTime", 240, SECONDS);
    private final SnowFilter filter = new SnowFilter();

    /** A float could not count a slow change in the steps of a frame. */
    private double cover;

    /** Makes one for the application's main viewport. */
    public SnowState() {
        super(null);
        start();
    }

    /** Makes one for a viewport. */
    public SnowState(ViewPort viewPort) {
        super(Checks.given("ViewPort", viewPort));
        start();
    }

    /** Returns the filter, which has the look. Setting its cover starts from there. */
    public SnowFilter getFilter() {
        return filter;
    }

    /** Returns how long the heaviest snowfall takes to cover bare ground. */
    public float getSettleTime() {
        return settleTime.get();
    }

    /** Sets how long the heaviest snowfall takes to cover bare ground (0.01 to 1,000,000,000 seconds, default 45). */
    public void setSettleTime(float settlingTime) {
        this.settleTime.set(settlingTime);
    }

    /** Returns how long a full cover lasts once no snow falls. */
    public float getMeltTime() {
        return meltTime.get();
    }

    /**
     * Sets how long a full cover lasts once no snow falls (0.01 to 1,000,000,000 seconds, default 240). A downpour
     * takes a quarter of that.
     */
    public void setMeltTime(float meltingTime) {
        this.meltTime.set(meltingTime);
    }

    @Override
    public void update(float tpf) {
        FrameClock clock = SharedState.of(getApplication().getRenderManager()).clock();
        clock.tick(tpf);
        float snowfall = environment().getSnowfall();
        float rate = snowfall > 0
                ? snowfall / getSettleTime()
                : -(1 + 3 * environment().getRainfall()) / getMeltTime();
        cover = (float) cover == filter.getCover() ? cover : filter.getCover();
        cover = Math.max(0, Math.min(cover + rate * clock.step(), 1));
        filter.setCover((float) cover);
    }

    @Override
    protected SceneFilter[] filters() {
        return new SceneFilter[] {filter};
    }

    @Override
    protected boolean isNeeded(ViewPort viewPort) {
        return filter.hasSnow();
    }

    private void start() {
        SettingsAccess.register(this, settings);
        filter.setCover(0);
    }
}
