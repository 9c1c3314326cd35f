package vesperfx.surface.internal;

import static java.util.Objects.requireNonNull;

import com.jme3.light.LightList;
import com.jme3.material.MatParamOverride;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.material.TechniqueDef.LightMode;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Geometry;
import vesperfx.core.internal.Overrides;
import vesperfx.core.internal.SharedState;
import vesperfx.core.internal.View;

/** Says how well a geometry's surface is understood, and adds the light of the lists to a transparent one. */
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
    private final LightList noLights = new LightList(null);

    public Surfaces(View view) {
        renderManager = view.renderManager();
        materials = SharedState.of(renderManager).get(Materials.class, Materials::new);
    }

    public LightMode lightModeOf(Geometry geometry) {
        return materials.lightModeOf(geometry.getMaterial());
    }

    /** Whether it has a stock material that takes no light. */
    public boolean isUnlit(Geometry geometry) {
        return lightModeOf(geometry) == LightMode.Disable && materials.standInFor(geometry.getMaterial()) != null;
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

    /** Whether lamps that light its pixels of the surface buffer give the picture that its own material would. */
    public boolean matchesWhenDeferred(Geometry geometry) {
        RenderState state = materials.stateOf(geometry.getMaterial());
        return state.isDepthTest()
                && state.isDepthWrite()
                && materials.understands(geometry.getMaterial())
                && takesLampsPlainly(geometry);
    }

    /** Whether {@link #addListedLight} can draw it. */
    public boolean takesListedLight(Geometry geometry) {
        BlendMode blend = materials.stateOf(geometry.getMaterial()).getBlendMode();
        return (isWeighted(blend)
                        || blend == BlendMode.Off
                        || blend == BlendMode.Additive
                        || blend == BlendMode.PremultAlpha)
                && materials.standInFor(geometry.getMaterial()) != null
                && lightModeOf(geometry) != LightMode.Disable;
    }

    /** Whether that light is what its own material would make of the same lamps. */
    public boolean matchesWhenListed(Geometry geometry) {
        StandIn standIn = materials.standInFor(geometry.getMaterial());
        return standIn != null && !standIn.isSkewed(geometry, lightModeOf(geometry)) && takesLampsPlainly(geometry);
    }

    /** Draws a geometry again and adds the lamps of the lists, as stock adds a further batch of lights. */
    public void addListedLight(Geometry geometry, Overrides lists) {
        Material material = geometry.getMaterial();
        RenderState forcedState = renderManager.getForcedRenderState();
        RenderState state = materials.stateOf(material);
        Material standIn = requireNonNull(materials.standInFor(material))
                .follow(material, isWeighted(state.getBlendMode()), false, true);
        if (state.isDepthWrite()) {
            Materials.passOwnDepth(state);
        }
        state.setDepthWrite(false);
        state.setBlendMode(BlendMode.PremultAlpha);
        renderManager.setForcedRenderState(state);
        renderManager.setForcedMaterial(standIn);
        lists.force(standIn.getMaterialDef());
        try {
            renderManager.renderGeometry(geometry, noLights);
        } finally {
            lists.lift();
            renderManager.setForcedMaterial(null);
            renderManager.setForcedRenderState(forcedState);
        }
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

    private static boolean isWeighted(BlendMode blend) {
        return blend == BlendMode.Alpha || blend == BlendMode.AlphaAdditive || blend == BlendMode.AlphaSumA;
    }
}
