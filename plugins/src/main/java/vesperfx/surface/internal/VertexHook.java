package vesperfx.surface.internal;

import com.jme3.asset.AssetManager;
import com.jme3.material.MatParam;
import com.jme3.material.MatParamTexture;
import com.jme3.material.MaterialDef;
import com.jme3.material.TechniqueDef;
import com.jme3.renderer.Caps;
import com.jme3.shader.DefineList;
import com.jme3.shader.Shader;
import com.jme3.shader.VarType;
import com.jme3.texture.image.ColorSpace;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vesperfx.core.internal.Parameters;

/**
 * Code that runs ahead of a material's own vertex shaders and hands them their attributes. With it a feature moves or
 * makes vertices, and any material keeps its look, its shadows and its place in the surface buffer.
 *
 * <p>The hook's source defines {@code void vfxVertex()}. That reads the real attributes and sets the {@code vec4}s
 * {@code vfxPosition}, {@code vfxNormal}, {@code vfxTangent}, {@code vfxTexCoord}, {@code vfxTexCoord2} and {@code
 * vfxColor}, in model space.
 */
public final class VertexHook {
    private static final Pattern ATTRIBUTE = Pattern.compile(
            "\\b(?:attribute|in)\\s+(?:\\w+p\\s+)?(vec[234])\\s+in(Position|Normal|Tangent|TexCoord2?|Color)\\s*;");
    private static final Pattern MAIN = Pattern.compile("\\bvoid\\s+main\\s*\\(");
    private static final Pattern EXTENSIONS = Pattern.compile("(\\s*#extension.*\n)*");
    private static final String GLOBALS =
            "vec4 vfxPosition, vfxNormal, vfxTangent, vfxTexCoord, vfxTexCoord2, vfxColor;\n";

    private final String path;
    private final String defines;
    private final Map<String, VarType> parameters;

    /** Describes a hook by its asset path, lines to put before it, and the material parameters that it reads. */
    public VertexHook(String path, String defines, Map<String, VarType> parameters) {
        this.path = path;
        this.defines = defines;
        this.parameters = parameters;
    }

    /** Returns the definition with this hook in every technique, and with one for the surface buffer if it is stock. */
    public MaterialDef applyTo(MaterialDef source) {
        return Definitions.cached(source, path + defines, () -> derive(source));
    }

    private MaterialDef derive(MaterialDef source) {
        MaterialDef derived = new MaterialDef(source.getAssetManager(), source.getName());
        derived.setAssetName(source.getAssetName());
        for (MatParam parameter : source.getMaterialParams()) {
            ColorSpace space =
                    parameter instanceof MatParamTexture ? ((MatParamTexture) parameter).getColorSpace() : null;
            Parameters.declare(derived, parameter.getName(), parameter.getVarType(), space);
        }
        SurfaceTags.declareIn(derived);
        parameters.forEach((name, type) -> Parameters.declare(derived, name, type, null));
        for (String name : source.getTechniqueDefsNames()) {
            for (TechniqueDef technique : source.getTechniqueDefs(name)) {
                derived.addTechniqueDef(new Hooked(name, technique, source));
            }
        }
        if (source.getTechniqueDefs(Materials.TECHNIQUE) == null) {
            for (Caps language : new Caps[] {Caps.GLSL150, Caps.GLSL300}) {
                StandInDefinition.of(source, EnumSet.of(language))
                        .ifPresent(standIn ->
                                derived.addTechniqueDef(new Hooked(Materials.TECHNIQUE, standIn.technique, source)));
            }
        }
        return derived;
    }

    /** A copy of a technique that rewrites its vertex shader as it is loaded. */
    private final class Hooked extends TechniqueDef {
        Hooked(String name, TechniqueDef original, MaterialDef source) {
            super(name, original.getSortId() + 1);
            setNoRender(original.isNoRender());
            setShadowMode(original.getShadowMode());
            setRenderState(original.getRenderState());
            setForcedRenderState(original.getForcedRenderState());
            setShaderPrologue(original.getShaderPrologue());
            EnumMap<Shader.ShaderType, String> languages = new EnumMap<>(original.getShaderProgramLanguages());
            // Hooks need integers. The engine's compatibility header lets older shaders compile as this version.
            languages.replaceAll((stage, language) -> language.compareTo("GLSL150") < 0 ? "GLSL150" : language);
            setShaderFile(original.getShaderProgramNames(), languages);
            original.getWorldBindings().forEach(binding -> addWorldParam(binding.name()));
            for (MatParam parameter : source.getMaterialParams()) {
                String define = original.getShaderParamDefine(parameter.getName());
                if (define != null) {
                    addShaderParamDefine(parameter.getName(), parameter.getVarType(), define);
                }
            }
            Definitions.copyLighting(original, this);
        }

        @Override
        public Shader getShader(AssetManager assets, EnumSet<Caps> caps, DefineList defineList) {
            Shader shader = super.getShader(assets, caps, defineList);
            if (shader.isUpdateNeeded()) {
                for (Shader.ShaderSource stage : shader.getSources()) {
                    if (stage.getType() == Shader.ShaderType.Vertex
                            && !stage.getSource().contains(GLOBALS)) {
                        stage.setSource(wrap(stage.getSource(), (String) assets.loadAsset(path)));
                    }
                }
            }
            return shader;
        }

        private String wrap(String original, String hook) {
            Matcher extensions = EXTENSIONS.matcher(original);
            int start = extensions.lookingAt() ? extensions.end() : 0;
            String body = ATTRIBUTE.matcher(original.substring(start)).replaceAll("\n#define in$2 $1(vfx$2)\n");
            return original.substring(0, start) + defines + GLOBALS + hook
                    + MAIN.matcher(body).replaceAll("void vfxOriginalMain(")
                    + "\nvoid main() {\n    vfxVertex();\n    vfxOriginalMain();\n}\n";
        }
    }
}
