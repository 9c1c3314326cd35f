package vesperfx.quality;

import static java.util.Objects.requireNonNull;

import com.jme3.app.Application;
import com.jme3.app.state.BaseAppState;
import com.jme3.renderer.RenderManager;
import com.jme3.system.JmeContext;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Dial;
import vesperfx.core.internal.Dials;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.core.internal.setting.Checks;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.IntSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.core.internal.setting.Settings;

/**
 * Holds a frame time, and limits on triangles and memory, by turning knobs down one after another: the pixel error of
 * progressive models and terrain, the density of clutter, the density of rain, the quality of occlusion, the quality of
 * lights, beams, shafts and bounce, and then a look's and the game's own. When there is room it gives them back, the
 * last first.
 *
 * <p>It acts on top of the game's settings, and never changes or exceeds them. Disabled or detached, it gives back all
 * at once. It makes about two turns a second, so it cannot save a single slow frame, and it ignores one. Attach one.
 */
public final class QualityGovernorState extends BaseAppState {
    private static final Dial[] DIALS = Dial.values();

    private final Settings settings = new Settings();
    private final FloatSetting targetFrameTime = settings.number(
            "TargetFrameTime",
            1000 / 60f,
            Range.between(1, 10_000).in("milliseconds").slidingTo(250));
    private final IntSetting triangleLimit =
            settings.count("TriangleLimit", 0, Range.between(0, 1e9f).slidingTo(4e6f));
    private final FloatSetting memoryLimit = settings.number(
            "MemoryLimit", 0, Range.between(0, 1_000_000).in("megabytes").slidingTo(1024));
    private final Governor governor = new Governor();
    private final Map<Dial, QualityKnob> builtIn = new EnumMap<>(Dial.class);
    private @Nullable LongSupplier clock;
    private @Nullable FrameMeter meter;
    private @Nullable Dials dials;

    /** Makes a governor that aims at 60 frames a second. */
    public QualityGovernorState() {
        SettingsAccess.register(this, settings);
        for (Dial dial : DIALS) {
            QualityKnob knob = new QualityKnob(
                    dial.title,
                    level -> turn(dial, (float) level),
                    dial.positions == 0 ? 0 : 1f / (float) (dial.positions - 1));
            knob.savesTriangles = dial.savesTriangles;
            knob.savesMemory = dial.savesMemory;
            builtIn.put(dial, knob);
            governor.knobs.add(knob);
        }
    }

    /** Returns the target. */
    public float getTargetFrameTime() {
        return targetFrameTime.peek();
    }

    /** Sets the frame time to hold, in milliseconds (1 to 10,000, default 16.67). */
    public void setTargetFrameTime(float milliseconds) {
        targetFrameTime.set(milliseconds);
    }

    /** Returns the limit on triangles. */
    public int getTriangleLimit() {
        return triangleLimit.peek();
    }

    /**
     * Sets the most triangles in a frame, those of all passes and viewports together (0 to 1e9; 0, the default, is
     * none).
     */
    public void setTriangleLimit(int triangles) {
        triangleLimit.set(triangles);
    }

    /** Returns the limit on memory. */
    public float getMemoryLimit() {
        return memoryLimit.peek();
    }

    /**
     * Sets the most memory for streamed models, in millions of bytes (0 to 1,000,000; 0, the default, is none). It caps
     * both of their budgets at once, and the pixel error rises until what they need fits.
     */
    public void setMemoryLimit(float megabytes) {
        memoryLimit.set(megabytes);
    }

    /** Returns the knobs, in the order in which they are turned down. The list follows changes, and cannot make any. */
    public List<QualityKnob> getKnobs() {
        return Collections.unmodifiableList(governor.knobs);
    }

    /**
     * Returns the knob of a name. The library's are {@code PixelError}, {@code ClutterDensity}, {@code RainDensity},
     * {@code OcclusionQuality} and {@code LightQuality}.
     *
     * @throws IllegalArgumentException if there is none
     */
    public QualityKnob getKnob(String name) {
        return governor.knobs.stream()
                .filter(knob -> knob.getName().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no knob '" + name + "'; there are: "
                        + governor.knobs.stream().map(QualityKnob::getName).collect(Collectors.joining(", "))));
    }

    /** Adds a knob that is turned down after all the others, or moves one there. */
    public void addKnob(QualityKnob knob) {
        addKnob(governor.knobs.size() - (governor.knobs.contains(knob) ? 1 : 0), knob);
    }

    /** Adds a knob at a place in the order, from 0 for the first to be turned down, or moves one there. */
    public void addKnob(int place, QualityKnob knob) {
        int others = governor.knobs.size() - (governor.knobs.contains(Checks.given("Knob", knob)) ? 1 : 0);
        Range.between(0, (float) others).check("Place", (float) place);
        if (governor.knobs.stream()
                .anyMatch(other -> other != knob && other.getName().equals(knob.getName()))) {
            throw new IllegalArgumentException("There is a knob '" + knob.getName() + "' already");
        }
        governor.knobs.remove(knob);
        governor.knobs.add(place, knob);
        governor.startAfresh();
    }

    /** Takes a knob out, at its full level. */
    public void removeKnob(QualityKnob knob) {
        if (governor.knobs.remove(knob)) {
            knob.turnTo(1);
            governor.startAfresh();
        }
    }

    /** Returns the frame time that it last went by, in milliseconds: the mean of about a quarter of a second. */
    public float getFrameTime() {
        return (float) (1000 * governor.readings.interval);
    }

    /**
     * Has it read the time from a clock of nanoseconds, as a test would, and from no timer of the GPU. With null, the
     * default, it is {@code System.nanoTime}.
     */
    public void setClock(@Nullable LongSupplier nanoseconds) {
        clock = nanoseconds;
        if (meter != null) {
            meter.release();
        }
    }

    @Override
    public void update(float tpf) {
        Dials shared = requireNonNull(dials);
        FrameMeter frame = requireNonNull(meter);
        takeAims(shared);
        if (frame.next(now())
                && governor.frame(frame.interval, frame.cpu, frame.gpu, frame.triangles, shared.memoryNeeded)) {
            for (Dial dial : DIALS) {
                requireNonNull(builtIn.get(dial)).inUse = shared.wasRead(dial);
            }
            JmeContext context = getApplication().getContext();
            governor.capped = context != null
                    && (context.getSettings().isVSync() || context.getSettings().getFrameRate() > 0);
            governor.decide();
        }
        shared.memoryNeeded = 0;
    }

    @Override
    public void render(RenderManager renderManager) {
        // A profiler may have queries of its own, and those cannot nest.
        requireNonNull(meter)
                .startDrawing(clock == null && getApplication().getAppProfiler() == null, getTriangleLimit() > 0);
    }

    @Override
    public void postRender() {
        requireNonNull(meter).endDrawing(now());
    }

    @Override
    protected void initialize(Application application) {
        dials = Dials.of(application.getRenderManager());
        meter = new FrameMeter(application.getRenderManager());
    }

    @Override
    protected void cleanup(Application application) {}

    @Override
    protected void onEnable() {}

    @Override
    protected void onDisable() {
        governor.knobs.forEach(knob -> knob.turnTo(1));
        governor.startAfresh();
        requireNonNull(dials).memoryLimit = Long.MAX_VALUE;
        requireNonNull(meter).release();
    }

    private long now() {
        return clock == null ? System.nanoTime() : clock.getAsLong();
    }

    private void takeAims(Dials shared) {
        double seconds = getTargetFrameTime() / 1000.0;
        double bytes = getMemoryLimit() * 1e6;
        if (seconds != governor.target || getTriangleLimit() != governor.triangleLimit || bytes != governor.byteLimit) {
            governor.target = seconds;
            governor.triangleLimit = getTriangleLimit();
            governor.byteLimit = bytes;
            governor.startAfresh();
        }
        shared.memoryLimit = bytes == 0 ? Long.MAX_VALUE : (long) bytes;
    }

    private void turn(Dial dial, float level) {
        if (dials != null) {
            dials.set(dial, level);
        }
    }
}
