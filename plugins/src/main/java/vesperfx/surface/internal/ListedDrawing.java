package vesperfx.surface.internal;

import com.jme3.light.LightList;
import com.jme3.material.Material;
import com.jme3.material.MaterialDef;
import com.jme3.math.FastMath;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Geometry;
import com.jme3.shader.VarType;
import vesperfx.core.internal.Overrides;
import vesperfx.core.internal.Parameters;
import vesperfx.core.internal.View;
import vesperfx.core.internal.light.LampRecord;
import vesperfx.core.internal.light.LightLists;
import vesperfx.core.internal.light.ViewShadows;

/** Hands the light lists to one geometry at a time: to its own material if that reads them, or to a stand-in. */
public final class ListedDrawing {
    /** A definition with this parameter reads the lists itself. */
    private static final String MARKER = "Afterlights";
    /** One that also has this parameter does so only while it is true. */
    private static final String REASON = "SelfShadows";

    /** Three vectors each, these fit the least room for uniforms that a GPU may have. */
    public static final int LARGEST_BATCH = 48;

    private final View view;
    private final RenderManager renderManager;
    private final SurfaceTags tags;
    private final Overrides lists;
    private int gamesBatch;

    public ListedDrawing(View view) {
        this.view = view;
        this.renderManager = view.renderManager();
        this.tags = SurfaceTags.of(view);
        this.lists = new Overrides(view);
    }

    public static boolean isSelfLit(Geometry geometry) {
        MaterialDef definition = geometry.getMaterial().getMaterialDef();
        return definition.getMaterialParam(MARKER) != null
                && (definition.getMaterialParam(REASON) == null
                        || Boolean.TRUE.equals(geometry.getMaterial().getParamValue(REASON)));
    }

    /** Takes this frame's lists. */
    public void use(LightLists lamps, float specular) {
        Material values = lists.values();
        lamps.applyTo(values);
        ViewShadows.of(view).applyLampsTo(values);
        Parameters.set(values, MARKER, VarType.Boolean, lamps.count() > 0);
        Parameters.set(
                values, "LightViewFromWorld", VarType.Matrix3, view.camera().viewFromWorld());
        Parameters.set(values, "LightEye", VarType.Vector3, view.camera().location());
        Parameters.setFloat(values, "LightSpecular", specular);
    }

    /** Readies the next draw of a geometry, with a material and its stock lights. Follow it with {@link #lift}. */
    public void force(Geometry geometry, Material material, LightList lights) {
        tags.applyTo(lists.values(), geometry);
        lists.force(material.getMaterialDef());
        // Each batch would add the lists again, so all its stock lights go in one. The nearest come first.
        int direct = 0;
        for (int i = 0; i < lights.size(); i++) {
            if (LampRecord.isDirect(lights.get(i)) && ++direct > LARGEST_BATCH) {
                lights.remove(i--);
            }
        }
        gamesBatch = renderManager.getSinglePassLightBatchSize();
        if (direct > gamesBatch) {
            // Each size is a shader to compile.
            renderManager.setSinglePassLightBatchSize(Math.min(FastMath.nearestPowerOfTwo(direct), LARGEST_BATCH));
        }
    }

    public void lift() {
        if (gamesBatch > 0) {
            lists.lift();
            renderManager.setSinglePassLightBatchSize(gamesBatch);
            gamesBatch = 0;
        }
    }

    public static int countDirect(LightList lights) {
        int direct = 0;
        for (int i = 0; i < lights.size(); i++) {
            direct += LampRecord.isDirect(lights.get(i)) ? 1 : 0;
        }
        return direct;
    }
}
