package vesperfx.wet;

import com.jme3.asset.AssetManager;
import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.light.DirectionalLight;
import com.jme3.light.Light;
import com.jme3.material.Material;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.util.clone.Cloner;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.SettingsControl;
import vesperfx.core.internal.light.LampRecord;
import vesperfx.core.internal.setting.Checks;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;

/**
 * Rain on a window: drops that stick, merge, run down by the world's gravity and leave trails. Put it on a geometry
 * that has the {@link #DEFINITION}, in the transparent bucket; {@link #apply} does all three. The drops show in any
 * viewport that has a {@link WetState} or a {@link RainyGlassFilter}, and elsewhere it is plain glass.
 *
 * <p>They lie in the plane that fits the mesh best, so it needs no UVs and may be gently curved. On a pane of more than
 * 128 drop sizes the pattern repeats, and wipers do not work.
 */
public final class RainyGlassControl extends SettingsControl {
    /** The asset path of the glass. */
    public static final String DEFINITION = "VesperFX/MatDefs/wet/RainyGlass.j3md";

    private final FloatSetting dropSize = settings.number(
            "DropSize", 0.018f, Range.between(0.001f, 10).slidingTo(0.06f).in("world units"));
    private final FloatSetting openness = settings.number("Openness", 1, Range.between(0, 4));

    final PaneFrame frame = new PaneFrame();
    final WetPane pane = new WetPane();
    private @Nullable Light shadowLight;

    /** Makes rain for a pane that is out in the open. */
    public RainyGlassControl() {}

    /**
     * Turns a geometry into clear, rainy glass, and returns its control. Which of its faces are drawn stays as it was.
     */
    public static RainyGlassControl apply(AssetManager assets, Geometry window) {
        Material glass = new Material(Checks.given("AssetManager", assets), DEFINITION);
        Material before = Checks.given("Window", window).getMaterial();
        if (before != null) {
            glass.getAdditionalRenderState()
                    .setFaceCullMode(before.getAdditionalRenderState().getFaceCullMode());
        }
        window.setMaterial(glass);
        window.setQueueBucket(Bucket.Transparent);
        window.setShadowMode(ShadowMode.Off);
        if (window.getControl(RainyGlassControl.class) == null) {
            window.addControl(new RainyGlassControl());
        }
        return window.getControl(RainyGlassControl.class);
    }

    /** Returns the width at which a drop starts to run. */
    public float getDropSize() {
        return dropSize.peek();
    }

    /**
     * Sets the width at which a drop starts to run (0.001 to 10 world units, default 0.018). Real ones are a third of
     * that, and show only from very near.
     */
    public void setDropSize(float worldUnits) {
        dropSize.set(worldUnits);
    }

    /** Returns the factor on the rain that reaches the pane. */
    public float getOpenness() {
        return openness.peek();
    }

    /** Sets the factor on the rain that reaches the pane (0 to 4, default 1). At 0 it dries. */
    public void setOpenness(float factor) {
        openness.set(factor);
    }

    /** Returns the light in which the drops cast shadows, or null. */
    public @Nullable Light getShadowLight() {
        return shadowLight;
    }

    /**
     * Has the drops cast shadows, with bright middles, in the light of one sun or lamp that the scene has. With null
     * (the default) they cast none.
     *
     * @throws IllegalArgumentException for an ambient light or a probe
     */
    public void setShadowLight(@Nullable Light light) {
        if (light != null && !(light instanceof DirectionalLight) && !LampRecord.isLamp(light)) {
            throw new IllegalArgumentException("ShadowLight must be a directional, point or spot light, but was "
                    + light.getClass().getSimpleName());
        }
        shadowLight = light;
    }

    @Override
    public void setSpatial(@Nullable Spatial spatial) {
        if (spatial != null && !(spatial instanceof Geometry)) {
            throw new IllegalArgumentException("RainyGlassControl belongs on a Geometry, but was added to " + spatial);
        }
        super.setSpatial(spatial);
    }

    @Override
    public void cloneFields(Cloner cloner, Object original) {
        super.cloneFields(cloner, original);
        // A lamp of the cloned model has been cloned with it, and the sun has not.
        if (shadowLight != null && cloner.isCloned(shadowLight)) {
            shadowLight = cloner.clone(shadowLight);
        }
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        super.write(exporter);
        exporter.getCapsule(this).write(shadowLight, "ShadowLight", null);
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        super.read(importer);
        setShadowLight((Light) importer.getCapsule(this).readSavable("ShadowLight", null));
    }

    @Override
    protected SettingsControl another() {
        RainyGlassControl clone = new RainyGlassControl();
        clone.shadowLight = shadowLight;
        return clone;
    }
}
