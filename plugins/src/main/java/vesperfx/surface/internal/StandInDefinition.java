package vesperfx.surface.internal;

import com.jme3.material.MatParam;
import com.jme3.material.MaterialDef;
import com.jme3.material.TechniqueDef;
import com.jme3.material.logic.DefaultTechniqueDefLogic;
import com.jme3.renderer.Caps;
import com.jme3.shader.Shader;
import com.jme3.shader.UniformBinding;
import com.jme3.shader.VarType;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Parameters;
import vesperfx.core.internal.light.ViewShadows;

/**
 * A stock material definition with its fragment shader exchanged: for one that writes the surface buffer, or for one
 * that draws as stock does and adds the light lists.
 *
 * <p>It is derived at run time and keeps the original's parameters, defines and other stages. So skinning, morphs and
 * instancing are the engine's own, and a game's copy of a stock definition works too, even with its own vertex shader.
 */
final class StandInDefinition {
    /** The material blends, so only its alpha's share of a light shows. */
    static final String BLENDED = "VesperBlended";

    /** The tangent frame is not orthonormal and goes into the buffer. */
    static final String SKEWED = "VesperSkewed";

    final StockShading shading;
    final MaterialDef definition;
    final TechniqueDef technique;

    private StandInDefinition(
            StockShading shading, MaterialDef source, TechniqueDef stock, String language, String fragment) {
        this.shading = shading;
        definition = new MaterialDef(source.getAssetManager(), "Surface of " + source.getName());
        technique = new TechniqueDef(TechniqueDef.DEFAULT_TECHNIQUE_NAME, stock.getSortId());
        if (fragment.equals(shading.standIn)) {
            technique.setLogic(new DefaultTechniqueDefLogic(technique));
        } else {
            Definitions.copyLighting(stock, technique);
        }
        technique.setShaderPrologue(stock.getShaderPrologue());
        copyStages(stock, technique, language, fragment);
        for (MatParam parameter : source.getMaterialParams()) {
            declare(technique, parameter.getName(), parameter.getVarType(), defineFor(stock, parameter.getName()));
        }
        declare(technique, BLENDED, VarType.Boolean, "VFX_BLENDED");
        declare(technique, SKEWED, VarType.Boolean, "VFX_SKEWED");
        declare(technique, ViewShadows.LAMPS, VarType.Int, "VFX_LAMP_SHADOWS");

        Set<UniformBinding> bindings = EnumSet.of(
                UniformBinding.ViewMatrix,
                UniformBinding.CameraPosition,
                UniformBinding.ProjectionMatrixInverse,
                UniformBinding.Resolution);
        bindings.addAll(stock.getWorldBindings());
        bindings.forEach(binding -> technique.addWorldParam(binding.name()));
        definition.addTechniqueDef(technique);
    }

    /** The stand-in, if the definition has a stock fragment shader. */
    static Optional<StandInDefinition> of(MaterialDef source, Set<Caps> caps) {
        return of(source, caps, false);
    }

    /** The same, or the one with the light lists. */
    static Optional<StandInDefinition> of(MaterialDef source, Set<Caps> caps, boolean listed) {
        List<TechniqueDef> techniques = source.getTechniqueDefs(TechniqueDef.DEFAULT_TECHNIQUE_NAME);
        for (TechniqueDef technique : techniques == null ? Collections.<TechniqueDef>emptyList() : techniques) {
            StockShading shading = StockShading.of(technique);
            String fragment = shading == null ? null : listed ? shading.listed : shading.standIn;
            if (shading != null && fragment != null) {
                String language = caps.contains(Caps.GLSL150) ? "GLSL150" : "GLSL300";
                return Optional.of(Definitions.cached(
                        source,
                        language + fragment,
                        () -> new StandInDefinition(shading, source, technique, language, fragment)));
            }
        }
        return Optional.empty();
    }

    private void copyStages(TechniqueDef stock, TechniqueDef technique, String language, String fragment) {
        EnumMap<Shader.ShaderType, String> names = new EnumMap<>(stock.getShaderProgramNames());
        names.put(Shader.ShaderType.Fragment, fragment);
        EnumMap<Shader.ShaderType, String> languages = new EnumMap<>(stock.getShaderProgramLanguages());
        // A definition with further stages has chosen a version that can run them.
        if (names.size() == 2) {
            languages.replaceAll((stage, unused) -> language);
        }
        technique.setShaderFile(names, languages);
    }

    private void declare(TechniqueDef technique, String name, VarType type, @Nullable String define) {
        Parameters.declare(definition, name, type, null);
        if (define != null) {
            technique.addShaderParamDefine(name, type, define);
        }
    }

    /** Renames the defines that would make the stock vertex shader do lighting work. */
    private static @Nullable String defineFor(TechniqueDef stock, String parameter) {
        String define = stock.getShaderParamDefine(parameter);
        return "VERTEX_LIGHTING".equals(define) || "USE_REFLECTION".equals(define) ? "VFX_" + define : define;
    }
}
