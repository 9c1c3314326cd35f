package vesperfx.occlusion;

import com.jme3.anim.SkinningControl;
import com.jme3.scene.Spatial;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.SettingsControl;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;

/**
 * Gives a character spheres that follow its bones and hide the sky, as an {@link OccluderControl} does. Add it to the
 * model, or to any node above it. It finds the spheres by itself, at most 48, from the meshes that each joint of a
 * {@link SkinningControl} moves; a part that is not skinned gets spheres of its own, and small parts such as fingers
 * get none.
 */
public final class BoneOccluderControl extends SettingsControl {
    private final FloatSetting strength = settings.number("Strength", 1, Range.between(0, 1));
    private final FloatSetting size =
            settings.number("Size", 1, Range.between(0.1f, 4).slidingTo(2));
    private @Nullable List<Ball> balls;

    /** Makes a control that fits its spheres when it is first drawn. */
    public BoneOccluderControl() {}

    /** Returns how solid the spheres are. */
    public float getStrength() {
        return strength.peek();
    }

    /** Sets how solid the spheres are (0 to 1, default 1). */
    public void setStrength(float value) {
        strength.set(value);
    }

    /** Returns the factor on the spheres' radii. */
    public float getSize() {
        return size.peek();
    }

    /** Sets a factor on the spheres' radii (0.1 to 4, default 1). Above 1 they come out of the skin, and shade it. */
    public void setSize(float value) {
        size.set(value);
    }

    /** Has the spheres fitted again, after the model has gained, lost, shown or hidden a mesh. */
    public void refit() {
        balls = null;
    }

    @Override
    public void setSpatial(@Nullable Spatial newSpatial) {
        super.setSpatial(newSpatial);
        refit();
    }

    List<Ball> balls() {
        if (balls == null) {
            balls = Limbs.fit(spatial);
        }
        return balls;
    }

    @Override
    protected SettingsControl another() {
        return new BoneOccluderControl();
    }
}
