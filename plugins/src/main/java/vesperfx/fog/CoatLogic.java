package vesperfx.fog;

import static java.util.Objects.requireNonNull;

import com.jme3.asset.AssetManager;
import com.jme3.light.Light;
import com.jme3.light.LightList;
import com.jme3.material.MatParam;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.material.TechniqueDef;
import com.jme3.material.TechniqueDef.LightMode;
import com.jme3.material.logic.TechniqueDefLogic;
import com.jme3.math.Matrix3f;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector4f;
import com.jme3.renderer.Caps;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.Renderer;
import com.jme3.renderer.TextureUnitException;
import com.jme3.scene.Geometry;
import com.jme3.shader.DefineList;
import com.jme3.shader.Shader;
import com.jme3.shader.Uniform;
import com.jme3.shader.VarType;
import com.jme3.texture.Texture;
import com.jme3.util.ListMap;
import java.util.EnumSet;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.light.LampRecord;

/**
 * Stands in for the logic of one technique during one draw, and has it use a coated shader. That reaches any material,
 * with its own parameters, lights and way of drawing, and changes none.
 */
final class CoatLogic implements TechniqueDefLogic {
    // These keep their textures between draws, and are bound only when they are read.
    static final String SCENE_DEPTH = "VesperSceneDepth";
    static final String BALLS = "VesperBalls";

    private static final String BLEND = "m_VesperBlend";

    private final Material values;
    private final LightList first = new LightList(null);
    private final LightList rest = new LightList(null);
    private final Vector4f blend = new Vector4f();
    private final Vector4f laterBlend = new Vector4f();
    private final RenderState additive = new RenderState();
    private @Nullable TechniqueDef technique;
    private @Nullable TechniqueDefLogic original;
    private int features;
    private boolean coated;

    /** Takes the material that holds the coat's parameters. */
    CoatLogic(Material values) {
        this.values = values;
        // As the engine adds its later passes of lights.
        additive.setBlendMode(BlendMode.AlphaAdditive);
        additive.setDepthWrite(false);
    }

    void replace(TechniqueDef chosen, int wanted, BlendMode mode) {
        restore();
        technique = chosen;
        original = chosen.getLogic();
        features = wanted;
        chosen.setLogic(this);
        switch (mode) {
            case Off:
            case Alpha:
            case AlphaSumA:
                blend.set(1, 0, 0, 0);
                break;
            case PremultAlpha:
                blend.set(0, 1, 0, 1);
                break;
            case AlphaAdditive:
            case Custom:
                blend.set(0, 0, 0, 0);
                break;
            default:
                blend.set(0, 0, mode == BlendMode.Modulate ? 1 : mode == BlendMode.ModulateX2 ? 0.5f : 0, 1);
        }
    }

    void restore() {
        if (technique != null) {
            technique.setLogic(original);
            technique = null;
            original = null;
        }
    }

    @Override
    public Shader makeCurrent(
            AssetManager assets,
            RenderManager renderManager,
            EnumSet<Caps> caps,
            LightList lights,
            DefineList defines) {
        Shader plain = requireNonNull(original).makeCurrent(assets, renderManager, caps, lights, defines);
        Shader shader = CoatedShaders.of(renderManager).coat(plain, features, assets);
        coated = shader != plain;
        return shader;
    }

    @Override
    public void render(
            RenderManager renderManager, Shader shader, Geometry geometry, LightList lights, Material.BindUnits units) {
        TechniqueDefLogic logic = requireNonNull(original);
        if (coated) {
            bind(renderManager.getRenderer(), shader, units, geometry);
        }
        if (!coated || !split(lights, renderManager)) {
            logic.render(renderManager, shader, geometry, lights, units);
            return;
        }
        // Each pass of lights is dimmed, but the fog's own light is added once.
        logic.render(renderManager, shader, geometry, first, units);
        renderManager.getRenderer().applyRenderState(additive);
        shader.getUniform(BLEND).setValue(VarType.Vector4, laterBlend);
        logic.render(renderManager, shader, geometry, rest, units);
        first.clear();
        rest.clear();
    }

    private void bind(Renderer renderer, Shader shader, Material.BindUnits units, Geometry geometry) {
        shader.getUniform(BLEND).setValue(VarType.Vector4, blend);
        ListMap<String, MatParam> parameters = values.getParamsMap();
        for (int i = 0; i < parameters.size(); i++) {
            MatParam parameter = parameters.getValue(i);
            Uniform uniform = shader.getUniform(parameter.getPrefixedName());
            if (!parameter.getVarType().isTextureType()) {
                forget(uniform, parameter.getVarType());
                uniform.setValue(parameter.getVarType(), parameter.getValue());
                continue;
            } else if (isIdle(parameter, SCENE_DEPTH, CoatedShaders.SOFT)
                    || isIdle(parameter, BALLS, CoatedShaders.BALL)) {
                continue;
            }
            try {
                renderer.setTexture(units.textureUnit, (Texture) parameter.getValue());
            } catch (TextureUnitException e) {
                throw new IllegalStateException("The material of " + geometry + " leaves no texture unit for fog", e);
            }
            uniform.setValue(VarType.Int, units.textureUnit++);
        }
    }

    private boolean isIdle(MatParam parameter, String name, int feature) {
        return parameter.getName().equals(name) && (features & feature) == 0;
    }

    /** The engine has just zeroed what the material did not set, and would take the same matrix for still there. */
    private static void forget(Uniform uniform, VarType type) {
        if (type == VarType.Matrix3 || type == VarType.Matrix4) {
            uniform.setValue(type, type == VarType.Matrix3 ? Matrix3f.ZERO : Matrix4f.ZERO);
        }
    }

    /** Divides the lights into the first pass's and the rest. Returns false if there is only one pass. */
    private boolean split(LightList lights, RenderManager renderManager) {
        LightMode mode = requireNonNull(technique).getLightMode();
        if (mode != LightMode.MultiPass && mode != LightMode.SinglePass && mode != LightMode.SinglePassAndImageBased) {
            return false;
        }
        int room = mode == LightMode.MultiPass ? 1 : renderManager.getSinglePassLightBatchSize();
        for (int i = 0; i < lights.size(); i++) {
            Light light = lights.get(i);
            (LampRecord.isDirect(light) && room-- <= 0 ? rest : first).add(light);
        }
        if (rest.size() == 0) {
            first.clear();
        }
        return rest.size() > 0;
    }
}
