package vesperfx.wet;

import com.jme3.bounding.BoundingVolume;
import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.FrameClock;
import vesperfx.core.internal.SettingsControl;
import vesperfx.core.internal.SharedState;
import vesperfx.core.internal.setting.BooleanSetting;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;

/**
 * A wiper. Its spatial's origin is the pivot, and the blade lies along the spatial's own y axis. The control swings it
 * about its z axis, and it clears the drops that it passes on any rainy glass that it lies on. With a sweep of 0 the
 * game may turn the spatial itself.
 */
public final class WiperControl extends SettingsControl {
    private static final Range LENGTH = Range.between(0, 1000).slidingTo(1).in("of the spatial's units");

    private final FloatSetting innerRadius = settings.number("InnerRadius", 0.15f, LENGTH);
    private final FloatSetting outerRadius = settings.number("OuterRadius", 0.6f, LENGTH);
    private final FloatSetting sweep =
            settings.number("Sweep", -1.9f, Range.between(-3, 3).in("radians"));
    private final FloatSetting period = settings.number(
            "Period", 1.4f, Range.between(0.1f, 100).slidingTo(4).in("seconds"));
    private final FloatSetting pause =
            settings.number("Pause", 1, Range.between(0, 1000).slidingTo(10).in("seconds"));
    private final BooleanSetting running = settings.flag("Running", true);

    private final Quaternion turn = new Quaternion();
    private final Vector3f pivot = new Vector3f();
    private final Vector3f tip = new Vector3f();
    private final Vector3f lastTip = new Vector3f();
    private @Nullable FrameClock clock;
    private float seconds;
    private float angle;
    private long lastFrame = -2;

    /** Makes a wiper that sweeps clockwise, as seen from its z axis. */
    public WiperControl() {}

    /** Returns how far from the pivot the blade begins. */
    public float getInnerRadius() {
        return innerRadius.peek();
    }

    /** Sets how far from the pivot the blade begins (0 to 1,000, default 0.15), in the spatial's units. */
    public void setInnerRadius(float units) {
        innerRadius.set(units);
    }

    /** Returns how far from the pivot the blade ends. */
    public float getOuterRadius() {
        return outerRadius.peek();
    }

    /** Sets how far from the pivot the blade ends (0 to 1,000, default 0.6), in the spatial's units. */
    public void setOuterRadius(float units) {
        outerRadius.set(units);
    }

    /** Returns how far it swings from where the game has put it. */
    public float getSweep() {
        return sweep.peek();
    }

    /** Sets how far it swings from where the game has put it (-3 to 3 radians, default -1.9). */
    public void setSweep(float radians) {
        sweep.set(radians);
    }

    /** Returns the time of a swing there and back. */
    public float getPeriod() {
        return period.peek();
    }

    /** Sets the time of a swing there and back (0.1 to 100 seconds, default 1.4). */
    public void setPeriod(float time) {
        period.set(time);
    }

    /** Returns the rest after each swing. */
    public float getPause() {
        return pause.peek();
    }

    /** Sets the rest after each swing (0 to 1,000 seconds, default 1). */
    public void setPause(float time) {
        pause.set(time);
    }

    /** Returns whether it swings. */
    public boolean isRunning() {
        return running.peek();
    }

    /** Sets whether it swings (default true). When stopped, it finishes its swing and parks. */
    public void setRunning(boolean swings) {
        running.set(swings);
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        super.write(exporter);
        // The spatial is saved as it is turned now.
        exporter.getCapsule(this).write(angle, "Angle", 0);
        exporter.getCapsule(this).write(seconds, "Seconds", 0);
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        super.read(importer);
        angle = importer.getCapsule(this).readFloat("Angle", 0);
        seconds = importer.getCapsule(this).readFloat("Seconds", 0);
    }

    @Override
    protected SettingsControl another() {
        WiperControl clone = new WiperControl();
        clone.angle = angle;
        clone.seconds = seconds;
        return clone;
    }

    @Override
    protected void controlUpdate(float tpf) {
        boolean parked = !running.peek() && (seconds == 0 || seconds >= period.peek());
        float step = tpf > 0 && Float.isFinite(tpf) && !parked ? tpf * (clock == null ? 1 : clock.scale()) : 0;
        seconds = running.peek() ? (seconds + step) % (period.peek() + pause.peek()) : parked ? 0 : seconds + step;
        float wanted =
                sweep.peek() * (0.5f - 0.5f * FastMath.cos(FastMath.TWO_PI * Math.min(seconds / period.peek(), 1)));
        if (wanted != angle) {
            turn.fromAngleNormalAxis(wanted - angle, Vector3f.UNIT_Z);
            spatial.setLocalRotation(spatial.getLocalRotation().multLocal(turn).normalizeLocal());
            angle = wanted;
        }
    }

    @Override
    protected void controlRender(RenderManager renderManager, ViewPort viewPort) {
        clock = SharedState.of(renderManager).clock();
    }

    /** Clears what the blade has passed on a pane since the frame before, if it lies on that pane. */
    void wipe(RainyGlassControl glass, long frame) {
        Droplets droplets = glass.pane.droplets();
        spatial.localToWorld(tip.set(0, outerRadius.peek(), 0), tip);
        float length = tip.distance(spatial.getWorldTranslation());
        BoundingVolume bound = glass.getSpatial().getWorldBound();
        glass.frame.fromWorld.mult(tip, tip);
        boolean liesOnIt = Math.abs(tip.z * glass.getSpatial().getWorldScale().x) < 0.3f * length
                && bound.distanceToEdge(spatial.getWorldTranslation()) < length;
        if (!liesOnIt || droplets.wraps || lastFrame == frame) {
            return;
        }
        glass.frame
                .fromWorld
                .mult(spatial.getWorldTranslation(), pivot)
                .multLocal((float) droplets.columns, (float) droplets.rows, 0);
        tip.multLocal((float) droplets.columns, (float) droplets.rows, 0).subtractLocal(pivot);
        float from = FastMath.atan2(lastTip.y, lastTip.x);
        float swung = (float) Math.IEEEremainder(FastMath.atan2(tip.y, tip.x) - from, 2 * Math.PI);
        if (lastFrame == frame - 1 && Math.abs(swung) > 1e-5f) {
            droplets.wipe(
                    pivot.x,
                    pivot.y,
                    tip.length() * innerRadius.peek() / outerRadius.peek(),
                    tip.length(),
                    from,
                    swung);
            glass.pane.changed();
        }
        lastTip.set(tip);
        lastFrame = frame;
    }
}
