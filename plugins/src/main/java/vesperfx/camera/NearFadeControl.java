package vesperfx.camera;

import com.jme3.bounding.BoundingVolume;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import vesperfx.core.internal.SettingsControl;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;

/**
 * Lets its spatial fade away as a camera comes near, in viewports that have a {@link NearFadeFilter}. The spatial and
 * its materials are not changed, so other cameras see it whole and it keeps casting shadows.
 */
public final class NearFadeControl extends SettingsControl {
    private static final Range DISTANCE = Range.atLeast(0, 8).in("world units");

    /** One that is fading goes on until it is this much further than the start, so that a bobbing camera is calm. */
    private static final float LINGER = 1.05f;

    private final FloatSetting fadeStart = settings.number("FadeStart", 2, DISTANCE);
    private final FloatSetting fadeEnd = settings.number("FadeEnd", 0.5f, DISTANCE);
    private final FloatSetting opacity = settings.number("Opacity", 0.6f, Range.between(0, 1));

    /** Makes a fade from 2 world units to 0.5. */
    public NearFadeControl() {}

    /** Makes a fade between two distances from the spatial's bound. */
    public NearFadeControl(float start, float end) {
        setFadeStart(start);
        setFadeEnd(end);
    }

    /** Returns the distance from the spatial's bound within which it is see-through. */
    public float getFadeStart() {
        return fadeStart.peek();
    }

    /**
     * Sets the distance from the spatial's bound within which it is see-through (at least 0 world units, default 2).
     */
    public void setFadeStart(float value) {
        fadeStart.set(value);
    }

    /** Returns the distance within which it is gone. */
    public float getFadeEnd() {
        return fadeEnd.peek();
    }

    /** Sets the distance within which it is gone (at least 0 world units, default 0.5). */
    public void setFadeEnd(float value) {
        fadeEnd.set(value);
    }

    /** Returns the opacity with which the fade starts. */
    public float getOpacity() {
        return opacity.peek();
    }

    /** Sets the opacity with which the fade starts (0 to 1, default 0.6). */
    public void setOpacity(float value) {
        opacity.set(value);
    }

    @Override
    protected SettingsControl another() {
        return new NearFadeControl();
    }

    /** Negative while it is not fading. */
    float opacityFrom(Vector3f eye, boolean wasFading) {
        BoundingVolume bound = spatial.getWorldBound();
        float distance = bound == null ? Float.NaN : Math.max(0, bound.distanceToEdge(eye));
        if (!(distance < fadeStart.peek() * (wasFading ? LINGER : 1))) {
            return -1;
        }
        return opacity.peek()
                * FastMath.saturate((distance - fadeEnd.peek()) / Math.max(fadeStart.peek() - fadeEnd.peek(), 1e-6f));
    }
}
