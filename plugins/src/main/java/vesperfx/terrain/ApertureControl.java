package vesperfx.terrain;

import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.scene.Spatial;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.SettingsControl;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;

/**
 * Holds what an {@link ApertureBaker} has found, on the spatial that it was baked from. It is cloned and saved with
 * that, and a {@link TerrainShadowFilter} draws it. The spatial may be moved, turned and evenly scaled; any other
 * change of shape needs a new bake, whose control takes this one's place.
 */
public final class ApertureControl extends SettingsControl {
    private final FloatSetting reach = settings.number(
            "Reach", 60, Range.between(0.01f, 1e6f).in("world units").slidingTo(300));
    private @Nullable ApertureMap map;
    private @Nullable VertexCones unapplied;

    /** For loading. */
    ApertureControl() {}

    ApertureControl(@Nullable ApertureMap map, @Nullable VertexCones cones) {
        this.map = map;
        this.unapplied = cones;
    }

    /** Returns the height over a terrain up to which things share its shadow. */
    public float getReach() {
        return reach.get();
    }

    /**
     * Sets the height over a terrain up to which things share its shadow (0.01 to 1,000,000 world units, default 60).
     */
    public void setReach(float reach) {
        this.reach.set(reach);
    }

    @Override
    public void setSpatial(@Nullable Spatial holder) {
        super.setSpatial(holder);
        for (int i = holder == null ? -1 : holder.getNumControls() - 1; holder != null && i >= 0; i--) {
            if (holder.getControl(i) instanceof ApertureControl && holder.getControl(i) != this) {
                holder.removeControl(holder.getControl(i));
            }
        }
        if (holder != null && unapplied != null) {
            unapplied.apply();
            unapplied = null;
        } else if (holder == null && map != null) {
            map.release();
        }
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        super.write(exporter);
        if (map != null) {
            map.write(exporter.getCapsule(this));
        }
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        super.read(importer);
        map = ApertureMap.read(importer.getCapsule(this));
    }

    @Override
    protected SettingsControl another() {
        return new ApertureControl(map, null);
    }

    /** Null for a model, whose meshes have its cones. */
    @Nullable
    ApertureMap map() {
        return map;
    }
}
