package vesperfx.core.internal;

import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.control.AbstractControl;
import java.io.IOException;
import vesperfx.core.internal.setting.Settings;

/** The base of a Control that declares settings, which are cloned and saved with it. */
public abstract class SettingsControl extends AbstractControl {
    /** Where a subclass declares its settings. */
    protected final Settings settings = new Settings();

    protected SettingsControl() {
        SettingsAccess.register(this, settings);
    }

    /** Makes another of the same class, with whatever a clone keeps besides the settings. */
    protected abstract SettingsControl another();

    @Override
    public final Object jmeClone() {
        SettingsControl clone = another();
        clone.settings.copy(settings);
        clone.enabled = enabled;
        clone.spatial = spatial;
        return clone;
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        super.write(exporter);
        settings.write(exporter.getCapsule(this));
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        super.read(importer);
        settings.read(importer.getCapsule(this));
    }

    @Override
    protected void controlUpdate(float tpf) {}

    @Override
    protected void controlRender(RenderManager renderManager, ViewPort viewPort) {}
}
