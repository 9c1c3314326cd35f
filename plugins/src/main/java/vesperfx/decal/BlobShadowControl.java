package vesperfx.decal;

import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.control.AbstractControl;
import com.jme3.util.clone.Cloner;
import java.io.IOException;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.core.internal.setting.Settings;

/**
 * Gives a spatial a soft shadow straight below it, for any {@link DecalFilter} whose viewport shows the spatial. The
 * shadow is an ellipse that fits the spatial's meshes and turns with them, and it fades as they rise.
 *
 * <p>It darkens the light of the colour pass. Afterlights, and lamps that an {@code AfterlightState} has adopted, shine
 * into it undimmed. No spatial that has this control takes a blob shadow.
 */
public final class BlobShadowControl extends AbstractControl {
    private Values values = new Values();

    /** Makes a shadow with the default settings. */
    public BlobShadowControl() {
        SettingsAccess.register(this, values.settings);
    }

    /** Returns how dark it is. */
    public float getStrength() {
        return values.strength.peek();
    }

    /** Sets the share of light that it takes away at its middle (0 to 1, default 0.75). */
    public void setStrength(float share) {
        values.strength.set(share);
    }

    /** Returns how large it is. */
    public float getSpread() {
        return values.spread.peek();
    }

    /** Sets its size, as a factor on the spatial's own (0.01 to 100, default 1.5). */
    public void setSpread(float factor) {
        values.spread.set(factor);
    }

    /** Returns how soft its edge is. */
    public float getSoftness() {
        return values.softness.peek();
    }

    /** Sets the share of its radius over which it fades (0.01 to 1, default 0.6). */
    public void setSoftness(float share) {
        values.softness.set(share);
    }

    /** Returns how far down it reaches. */
    public float getReach() {
        return values.reach.peek();
    }

    /** Sets how far below the spatial it has faded away (0.001 to 10,000 world units, default 3). */
    public void setReach(float worldUnits) {
        values.reach.set(worldUnits);
    }

    @Override
    public void cloneFields(Cloner cloner, Object original) {
        super.cloneFields(cloner, original);
        Settings before = values.settings;
        values = new Values();
        values.settings.copy(before);
        SettingsAccess.register(this, values.settings);
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        super.write(exporter);
        values.settings.write(exporter.getCapsule(this));
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        super.read(importer);
        values.settings.read(importer.getCapsule(this));
    }

    @Override
    protected void controlUpdate(float tpf) {}

    @Override
    protected void controlRender(RenderManager renderManager, ViewPort viewPort) {}

    /** Apart from the control, so that a clone can have its own. */
    private static final class Values {
        final Settings settings = new Settings();
        final FloatSetting strength = settings.number("Strength", 0.75f, Range.between(0, 1));
        final FloatSetting spread =
                settings.number("Spread", 1.5f, Range.between(0.01f, 100).slidingTo(3));
        final FloatSetting softness = settings.number("Softness", 0.6f, Range.between(0.01f, 1));
        final FloatSetting reach = settings.number(
                "Reach", 3, Range.between(0.001f, 10_000).slidingTo(10).in("world units"));
    }
}
