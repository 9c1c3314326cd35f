package vesperfx.surface.internal;

import com.jme3.light.LightList;
import com.jme3.material.MatParamOverride;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.material.RenderState.FaceCullMode;
import com.jme3.material.TechniqueDef;
import com.jme3.material.TechniqueDef.LightMode;
import com.jme3.math.ColorRGBA;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.queue.GeometryList;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.SharedState;
import vesperfx.core.internal.View;

/** Says how well a geometry's surface is understood, and draws a transparent one with the light lists. */
public final class Surfaces {
    /** With any of these a stock material takes a lamp in a way that no later pass can reproduce. */
    private static final String[] PECULIAR = {
        "VertexLighting",
        "ColorRamp",
        "EnvMap",
        "SunLightExposureMap",
        "UseVertexColorsAsSunIntensity",
        "StaticSunIntensity",
        "DebugValuesMode"
    };

    private final RenderManager renderManager;
    private final Materials materials;

    public Surfaces(View view) {
        renderManager = view.renderManager();
        materials = SharedState.of(renderManager).get(Materials.class, Materials::new);
    }

    public LightMode lightModeOf(Geometry geometry) {
        return materials.lightModeOf(geometry.getMaterial());
    }

    /** The technique with which a material is about to be drawn. */
    public TechniqueDef techniqueOf(Material material) {
        return materials.techniqueOf(material);
    }

    public BlendMode blendModeOf(Geometry geometry) {
        return materials.stateOf(geometry.getMaterial()).getBlendMode();
    }

    public FaceCullMode cullingOf(Geometry geometry) {
        return materials.stateOf(geometry.getMaterial()).getFaceCullMode();
    }

    /** Whether it has a stock material that takes no light. */
    public boolean isUnlit(Geometry geometry) {
        return lightModeOf(geometry) == LightMode.Disable && materials.standInFor(geometry.getMaterial()) != null;
    }

    /** Whether it may show light of its own: it takes none, or it has rooms or PBR's emission. */
    public boolean mayGlow(Geometry geometry) {
        Object emissive = geometry.getMaterial().getParamValue("Emissive");
        if (lightModeOf(geometry) == LightMode.Disable || geometry.getMaterial().getParam("RoomLight") != null) {
            return true;
        } else if (emissive instanceof ColorRGBA) {
            return ((ColorRGBA) emissive).r + ((ColorRGBA) emissive).g + ((ColorRGBA) emissive).b > 0;
        }
        return emissive != null || geometry.getMaterial().getParam("EmissiveMap") != null;
    }

    /** Whether anything solid in a full queue may. */
    public boolean anyGlows(RenderQueue queue) {
        return anyGlows(queue.getList(Bucket.Opaque)) || anyGlows(queue.getList(Bucket.Transparent));
    }

    /** Whether what is behind it shows through by blending. */
    public boolean isSeeThrough(Geometry geometry) {
        Material material = geometry.getMaterial();
        RenderState state = materials.stateOf(material);
        // Games often leave alpha blending on for things that are solid.
        return state.getBlendMode() == BlendMode.Alpha
                ? !state.isDepthWrite() || Materials.isTintedClear(material)
                : state.getBlendMode() != BlendMode.Off;
    }

    /** Whether a material is plainly glass or a glow. It asks nothing of the technique, and so is quick. */
    public static boolean isClear(Material material) {
        BlendMode blend = material.getAdditionalRenderState().getBlendMode();
        return blend == BlendMode.Alpha
                ? Materials.isTintedClear(material)
                : blend == BlendMode.Additive || blend == BlendMode.AlphaAdditive;
    }

    /** Whether lamps that light its pixels of the surface buffer give the picture that its own material would. */
    public boolean matchesWhenDeferred(Geometry geometry) {
        RenderState state = materials.stateOf(geometry.getMaterial());
        return state.isDepthTest()
                && state.isDepthWrite()
                && materials.understands(geometry.getMaterial())
                && takesLampsPlainly(geometry);
    }

    /** Returns a material that draws a geometry as its own does, but with the light lists; or null if there is none. */
    public @Nullable Material listedMaterialFor(Geometry geometry) {
        StandIn standIn = materials.listedStandInFor(geometry.getMaterial());
        return standIn == null || !takesLampsPlainly(geometry)
                ? null
                : standIn.follow(geometry.getMaterial(), false, false);
    }

    /** Whether stock lights it in a tangent frame that is not orthonormal, which that material does not. */
    public boolean isSkewed(Geometry geometry) {
        StandIn standIn = materials.standInFor(geometry.getMaterial());
        return standIn != null && standIn.isSkewed(geometry, lightModeOf(geometry));
    }

    /** Draws a geometry with another material, in the render state of its own. */
    public void draw(Geometry geometry, Material other, LightList lights) {
        RenderState forcedState = renderManager.getForcedRenderState();
        renderManager.setForcedRenderState(materials.stateOf(geometry.getMaterial()));
        renderManager.setForcedMaterial(other);
        try {
            renderManager.renderGeometry(geometry, lights);
        } finally {
            renderManager.setForcedMaterial(null);
            renderManager.setForcedRenderState(forcedState);
        }
    }

    private boolean anyGlows(GeometryList geometries) {
        for (int i = 0; i < geometries.size(); i++) {
            if (mayGlow(geometries.get(i)) && !isSeeThrough(geometries.get(i))) {
                return true;
            }
        }
        return false;
    }

    private boolean takesLampsPlainly(Geometry geometry) {
        Material material = geometry.getMaterial();
        MatParamOverride[] overrides = geometry.getWorldMatParamOverrides().getArray();
        for (String name : PECULIAR) {
            Object value = material.getParamValue(name);
            for (MatParamOverride override : overrides) {
                value = override.isEnabled() && override.getName().equals(name) ? override.getValue() : value;
            }
            // A debug mode below 0 is none.
            if (value != null && !Boolean.FALSE.equals(value) && !(value instanceof Integer && (Integer) value < 0)) {
                return false;
            }
        }
        return lightModeOf(geometry) != LightMode.Disable;
    }
}
