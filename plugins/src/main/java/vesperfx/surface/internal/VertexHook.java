package vesperfx.surface.internal;

import static com.jme3.material.TechniqueDef.DEFAULT_TECHNIQUE_NAME;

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
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Parameters;

/**
 * Code that runs ahead of a material's own vertex shaders and hands them their attributes. With it a feature moves or
 * makes vertices, and any material keeps its look, its shadows and its place in the surface buffer.
 *
 * <p>The hook's source defines {@code void vfxVertex()}. That reads the real attributes and sets the {@code vec4}s
 * {@code vfxPosition}, {@code vfxNormal}, {@code vfxTangent}, {@code vfxTexCoord}, {@code vfxTexCoord2} and {@code
 * vfxColor}, in model space. A parameter that is a boolean is a define of its own name.
 */
public final class VertexHook {
    private static final Pattern ATTRIBUTE = Pattern.compile(
            "\\b(?:attribute|in)\\s+(?:\\w+p\\s+)?(vec[234])\\s+in(Position|Normal|Tangent|TexCoord2?|Color)\\s*;");
    private static final Pattern MAIN = Pattern.compile("\\bvoid\\s+main\\s*\\(");
    private static final String ORIGINAL_MAIN = "vfxOriginalMain";
    private static final Pattern EXTENSIONS = Pattern.compile("(\\s*#extension.*\n)*");
    private static final String GLOBALS =
            "vec4 vfxPosition, vfxNormal, vfxTangent, vfxTexCoord, vfxTexCoord2, vfxColor;\n";

    private final String path;
    private final String defines;
    private final Map<String, VarType> parameters;

    private final @Nullable UnaryOperator<String> fragmentEdit;

    /** Describes a hook by its asset path, lines to put before it, and the material parameters that it reads. */
    public VertexHook(String path, String defines, Map<String, VarType> parameters) {
        this(path, defines, parameters, null);
    }

    /**
     * The same, for one that also edits the stock fragment shaders of the colour and the surface buffer. The edit gets
     * a source whose {@code main} is named {@code vfxOriginalMain}, and adds a new one.
     */
    public VertexHook(
            String path,
            String defines,
            Map<String, VarType> parameters,
            @Nullable UnaryOperator<String> fragmentEdit) {
        this.fragmentEdit = fragmentEdit;
        this.path = path;
        this.defines = defines;
        this.parameters = parameters;
    }

    /** Returns the definition with this hook in every technique, and with one for the surface buffer if it is stock. */
    public MaterialDef applyTo(MaterialDef source) {
        return Definitions.cached(source, path + defines, () -> derive(source));
    }

    /** Gives a shader's {@code main} another name, so that a new one can call it. */
    public static String renameMain(String source, String name) {
        return MAIN.matcher(source).replaceAll("void " + name + "(");
    }

    /** Puts code as near the start of a shader as it may stand. */
    public static String afterExtensions(String source, String code) {
        Matcher extensions = EXTENSIONS.matcher(source);
        int start = extensions.lookingAt() ? extensions.end() : 0;
        return source.substring(0, start) + code + source.substring(start);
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
                derived.addTechniqueDef(new Hooked(
                        name,
                        technique,
                        source,
                        String.valueOf(technique.getFragmentShaderName()).startsWith("Common/MatDefs/")
                                && name.equals(DEFAULT_TECHNIQUE_NAME)));
            }
        }
        if (source.getTechniqueDefs(Materials.TECHNIQUE) == null) {
            for (Caps language : new Caps[] {Caps.GLSL150, Caps.GLSL300}) {
                StandInDefinition.of(source, EnumSet.of(language))
                        .ifPresent(standIn -> derived.addTechniqueDef(
                                new Hooked(Materials.TECHNIQUE, standIn.technique, source, true)));
            }
        }
        return derived;
    }

    /** A copy of a technique that rewrites its vertex shader as it is loaded. */
    private final class Hooked extends TechniqueDef {
        private final boolean shades;

        Hooked(String name, TechniqueDef original, MaterialDef source, boolean shades) {
            super(name, original.getSortId() + 1);
            this.shades = shades;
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
            parameters.forEach((parameter, type) -> {
                if (type == VarType.Boolean) {
                    addShaderParamDefine(parameter, type, parameter);
                }
            });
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
                    } else if (stage.getType() == Shader.ShaderType.Fragment
                            && shades
                            && fragmentEdit != null
                            && !stage.getSource().contains(ORIGINAL_MAIN)) {
                        stage.setSource(fragmentEdit.apply(renameMain(stage.getSource(), ORIGINAL_MAIN)));
                    }
                }
            }
            return shader;
        }

        private String wrap(String original, String hook) {
            String body = ATTRIBUTE.matcher(original).replaceAll("\n#define in$2 $1(vfx$2)\n");
            return afterExtensions(renameMain(body, ORIGINAL_MAIN), defines + GLOBALS + hook)
                    + "\nvoid main() {\n    vfxVertex();\n    vfxOriginalMain();\n}\n";
        }
    }
}
