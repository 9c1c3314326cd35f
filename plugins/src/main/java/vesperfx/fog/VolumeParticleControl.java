package vesperfx.fog;

import com.jme3.effect.ParticleEmitter;
import com.jme3.scene.Spatial;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.SettingsControl;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;

/**
 * Makes the particles of a {@link ParticleEmitter} balls of smoke. Each is as opaque as the length of the line of sight
 * inside it, so objects sink into it and a camera can pass through. The emitter's material still gives the colour, and
 * its alpha is a further factor. It shows in a viewport that has a {@link SoftParticlesFilter}.
 *
 * <p>The particles should face the camera. Points keep the engine's size, which cuts a ball that is very near.
 */
public final class VolumeParticleControl extends SettingsControl {
    private final FloatSetting thickness =
            settings.number("Thickness", 2, Range.between(0, 1000).slidingTo(8));

    /** Makes balls that hide most of what is behind their middles. */
    public VolumeParticleControl() {}

    /** Returns the optical depth through a particle's middle. */
    public float getThickness() {
        return thickness.peek();
    }

    /**
     * Sets the optical depth through a particle's middle (0 to 1,000, default 2), where the opacity is 1 - exp(-it).
     */
    public void setThickness(float opticalDepth) {
        thickness.set(opticalDepth);
    }

    @Override
    public void setSpatial(@Nullable Spatial spatial) {
        if (spatial != null && !(spatial instanceof ParticleEmitter)) {
            throw new IllegalArgumentException(
                    "VolumeParticleControl belongs on a ParticleEmitter, but was added to " + spatial);
        }
        super.setSpatial(spatial);
    }

    @Override
    protected SettingsControl another() {
        return new VolumeParticleControl();
    }
}
