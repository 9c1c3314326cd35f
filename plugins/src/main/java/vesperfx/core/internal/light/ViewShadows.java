package vesperfx.core.internal.light;

import com.jme3.light.DirectionalLight;
import com.jme3.light.Light;
import com.jme3.material.Material;
import com.jme3.shader.VarType;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Parameters;
import vesperfx.core.internal.View;
import vesperfx.core.internal.ViewPart;

/**
 * The shadow maps of a viewport in this frame, for all that is drawn in it or after it. A definition that reads them
 * maps the integer {@link #SUN} to {@code VFX_SUN_SHADOWS}, and {@link #LAMPS} to {@code VFX_LAMP_SHADOWS}.
 */
public final class ViewShadows implements ViewPart {
    public static final String SUN = "VesperSunShadows";
    public static final String SUN_ATLAS = "VesperSunAtlas";
    public static final String LAMPS = "VesperLampShadows";
    public static final String LAMP_ATLAS = "VesperLampAtlas";
    public static final String LAMP_RECORDS = "VesperLampRecords";
    public static final String LAMP_PICTURES = "VesperLampPictures";

    /** A lamp's slot is the fraction of its keys, which have six bits to spare. */
    public static final int SLOTS = 64;

    private final IdentityHashMap<Light, Integer> slots = new IdentityHashMap<>();
    private @Nullable Consumer<Material> sun;
    private @Nullable DirectionalLight sunlight;
    private @Nullable Consumer<Material> lamps;

    private ViewShadows() {}

    public static ViewShadows of(View view) {
        return view.part(ViewShadows.class, unused -> new ViewShadows());
    }

    /** Takes what sets the parameters of {@code SunShadows.glsllib}. The first of a frame counts. */
    public void publishSun(Consumer<Material> parameters, DirectionalLight light) {
        if (sun == null) {
            sun = parameters;
            sunlight = light;
        }
    }

    /** The same for {@code LampShadows.glsllib}, with the lamps of its slots from 1 on. */
    public void publishLamps(Consumer<Material> parameters, List<Light> slotted) {
        lamps = parameters;
        for (int i = 0; i < slotted.size(); i++) {
            slots.put(slotted.get(i), i + 1);
        }
    }

    /** The light whose shadows have been published, or null. */
    public @Nullable DirectionalLight sun() {
        return sunlight;
    }

    public boolean hasLamps() {
        return lamps != null;
    }

    /** Returns 0 for a lamp with neither a shadow nor a picture. */
    public int slotOf(Light lamp) {
        Integer slot = lamps == null ? null : slots.get(lamp);
        return slot == null ? 0 : slot;
    }

    /** Sets or clears the parameters of those maps that a material's definition reads. */
    public void applyTo(Material material) {
        if (material.getMaterialDef().getMaterialParam(SUN) != null) {
            if (sun != null) {
                sun.accept(material);
            } else {
                withdrawSun(material);
            }
        }
        if (material.getMaterialDef().getMaterialParam(LAMPS) != null) {
            applyLampsTo(material);
        }
    }

    /** The same for the lamps' maps, whatever the definition. */
    public void applyLampsTo(Material material) {
        if (lamps != null) {
            lamps.accept(material);
        } else {
            withdrawLamps(material);
        }
    }

    /** The engine would upload a texture that has been freed, for as long as a material holds it. */
    public static void withdrawSun(Material material) {
        Parameters.set(material, SUN, VarType.Int, null);
        Parameters.set(material, SUN_ATLAS, VarType.Texture2D, null);
    }

    public static void withdrawLamps(Material material) {
        Parameters.set(material, LAMPS, VarType.Int, null);
        Parameters.set(material, LAMP_ATLAS, VarType.Texture2D, null);
        Parameters.set(material, LAMP_RECORDS, VarType.Texture2D, null);
        Parameters.set(material, LAMP_PICTURES, VarType.Texture2D, null);
    }

    @Override
    public void beforeFilters() {
        release();
    }

    @Override
    public void release() {
        sun = null;
        sunlight = null;
        lamps = null;
        slots.clear();
    }
}
