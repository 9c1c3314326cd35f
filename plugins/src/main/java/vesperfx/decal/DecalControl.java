package vesperfx.decal;

import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.control.AbstractControl;
import com.jme3.util.clone.Cloner;
import java.io.IOException;
import vesperfx.core.internal.setting.Checks;

/**
 * Has a decal move, turn and scale with a spatial, for any {@link DecalFilter} whose viewport shows that spatial. It
 * lands on whatever is in its box, not only on the spatial. When the decal's life ends, the control removes itself.
 */
public final class DecalControl extends AbstractControl {
    private Decal decal;

    /** For the importer. */
    public DecalControl() {
        this(new Decal());
    }

    /** Carries a decal, whose box is then in the spatial's own space. */
    public DecalControl(Decal decal) {
        this.decal = Checks.given("Decal", decal);
    }

    /** Returns the decal itself. */
    public Decal getDecal() {
        return decal;
    }

    @Override
    public void cloneFields(Cloner cloner, Object original) {
        super.cloneFields(cloner, original);
        decal = decal.clone();
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        super.write(exporter);
        exporter.getCapsule(this).write(decal, "Decal", null);
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        super.read(importer);
        decal = (Decal) importer.getCapsule(this).readSavable("Decal", decal);
    }

    @Override
    protected void controlUpdate(float tpf) {
        if (decal.isExpired()) {
            spatial.removeControl(this);
        }
    }

    @Override
    protected void controlRender(RenderManager renderManager, ViewPort viewPort) {}
}
