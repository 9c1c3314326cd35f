package vesperfx.weather;

import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import vesperfx.core.Environment;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.View;
import vesperfx.core.internal.light.Daylight;
import vesperfx.core.internal.light.LightLists;

/** The light that falls on drops: the scene's daylight, and lists of all its lamps. */
final class DropLight implements GpuResource {

    /** A streak is lit at its head, which may be off the screen. */
    private static final float MARGIN = 0.1f;

    /** The light from all around, without lightning. */
    final Vector3f ambient = new Vector3f();
    /** From 0 at night to 1 under a full sun. */
    float daylight;

    final LightLists lamps;

    private final View view;
    private final Vector3f suns = new Vector3f();
    private final ColorRGBA sky = new ColorRGBA();

    DropLight(View view) {
        this.view = view;
        this.lamps = new LightLists(view);
    }

    /** Gathers the light for drops up to a distance. */
    void update(float reach) {
        lamps.begin(reach, MARGIN);
        view.lights().addLampsTo(lamps);
        lamps.finish();

        Daylight lights = view.lights().daylight();
        lights.surroundings(Daylight.SUN_SHARE, ambient);
        lights.sunlight(suns);
        daylight = FastMath.saturate((suns.x + suns.y + suns.z) / 3);
        if (lights.isEmpty() && !lamps.wasOfferedAny()) {
            Environment.of(view.renderManager()).getSkyColor(sky);
            // An unlit game shows its colours in full, as by day under the default sky.
            daylight = FastMath.saturate(0.8f * (sky.r + sky.g + sky.b));
            ambient.set(daylight, daylight, daylight);
        }
    }

    @Override
    public void release() {
        lamps.release();
    }
}
