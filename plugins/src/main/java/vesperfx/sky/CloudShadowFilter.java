package vesperfx.sky;

import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import vesperfx.core.internal.Stage;
import vesperfx.core.internal.View;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.surface.internal.Input;
import vesperfx.surface.internal.SurfaceFilter;

/**
 * Lets the shadows of a {@link SkyState}'s layer of cloud cross the scene. That state adds one by itself; make your own
 * for a further viewport. With no sky it does nothing.
 *
 * <p>It takes only the sun's share of a surface's light, which it judges by the normal, and leaves alone what is unlit
 * or glows. It reads the surface buffer, so the scene is drawn once more unless another effect has that done already.
 */
public final class CloudShadowFilter extends SurfaceFilter {
    private final FloatSetting strength = settings.number("Strength", 0.8f, Range.between(0, 1));
    private final Vector4f toLight = new Vector4f();
    private final Vector3f sunlight = new Vector3f();
    private final Vector3f ambient = new Vector3f();

    /** Makes shadows that take most of the sun. */
    public CloudShadowFilter() {
        super("CloudShadowFilter", Stage.SHADOWS, "VesperFX/MatDefs/sky/CloudShadow.j3md", Input.MATERIAL);
    }

    /** Returns the share of the sun that thick cloud takes. */
    public float getStrength() {
        return strength.peek();
    }

    /** Sets the share of the sun that thick cloud takes (0 to 1, default 0.8). */
    public void setStrength(float value) {
        strength.set(value);
    }

    @Override
    protected boolean hasWork(View view) {
        CloudLayer clouds = CloudLayer.of(view.renderManager());
        return !clouds.isClear() && clouds.shadow * getStrength() > 0;
    }

    @Override
    protected void draw(View view, Material effect) {
        CloudLayer clouds = CloudLayer.of(view.renderManager());
        clouds.applyTo(effect);
        Vector3f way = clouds.toLight;
        effect.setVector4("ToLight", toLight.set(way.x, way.y, way.z, clouds.shadow * getStrength()));
        effect.setVector3("Eye", view.camera().location());
        effect.setVector3("Sunlight", view.lights().daylight().sunlight(sunlight));
        effect.setVector3("Ambient", view.lights().daylight().surroundings(0, ambient));
    }
}
