package vesperfx.surface.internal;

import com.jme3.material.Material;
import com.jme3.material.MaterialDef;
import com.jme3.math.Vector2f;
import com.jme3.scene.Geometry;
import com.jme3.shader.VarType;
import java.util.IdentityHashMap;
import vesperfx.core.internal.Parameters;
import vesperfx.core.internal.View;
import vesperfx.core.internal.ViewPart;

/** What filters say of single geometries in this frame. The surface buffer writes it to their pixels. */
public final class SurfaceTags implements ViewPart {
    /** Rain leaves it dry. {@code SurfaceLayout.glsllib} has the same flags. */
    public static final int STAYS_DRY = 8;

    /** It has had the scene's lamps in the colour pass. */
    public static final int KEEPS_LAMPS = 16;
    /** Its own shader reads the light lists. */
    public static final int SELF_LIT = 32;

    public static final int NO_DECALS = 64;
    public static final int NO_BLOBS = 128;
    public static final int SPRAYED = 512;

    static final String PARAMETER = "VesperTag";

    /** Shifted down, flags are among the integers that Java boxes without allocating. */
    private static final int SHIFT = 3;

    private final View view;
    private final IdentityHashMap<Geometry, Integer> marks = new IdentityHashMap<>();
    private final Vector2f tag = new Vector2f();
    private int seen;

    private SurfaceTags(View view) {
        this.view = view;
    }

    public static SurfaceTags of(View view) {
        return view.part(SurfaceTags.class, SurfaceTags::new);
    }

    static void declareIn(MaterialDef definition) {
        Parameters.declare(definition, PARAMETER, VarType.Vector2, null);
    }

    /** Adds flags. They reach the surface buffer up to the end of the opaque objects' colour pass. */
    public void mark(Geometry geometry, int flags) {
        marks.put(geometry, (flagsOf(geometry) | flags) >> SHIFT);
        seen |= flags;
    }

    /** Whether any geometry has a flag. */
    public boolean anyHas(int flag) {
        return (seen & flag) != 0;
    }

    /** Sets the parameter by which shaders learn a geometry's group and flags. */
    public void applyTo(Material material, Geometry geometry) {
        applyTo(material, view.lights().scopes().groupOf(geometry), flagsOf(geometry));
    }

    void applyTo(Material material, int group, int flags) {
        Parameters.set(material, PARAMETER, VarType.Vector2, tag.set((float) group, (float) flags));
    }

    int flagsOf(Geometry geometry) {
        return marks.isEmpty() ? 0 : marks.getOrDefault(geometry, 0) << SHIFT;
    }

    @Override
    public void beforeFilters() {
        release();
    }

    @Override
    public void release() {
        marks.clear();
        seen = 0;
    }
}
