package vesperfx.wet;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import vesperfx.core.Environment;
import vesperfx.core.internal.View;
import vesperfx.core.internal.air.SharedSky;

/** The light from all around, which water mirrors and haze shows. */
final class Sky {
    private final Vector3f light = new Vector3f();
    private final ColorRGBA color = new ColorRGBA();

    /** In a game with no lights it is the environment's sky. Lightning adds to it. */
    Vector3f light(View view, float sunShare) {
        Environment environment = Environment.of(view.renderManager());
        view.lights().daylight().surroundings(sunShare, light);
        if (view.lights().isUnlit()) {
            environment.getSkyColor(color);
            light.set(color.r, color.g, color.b);
        }
        return SharedSky.of(view.renderManager()).addFlash(0.3f, light);
    }
}
