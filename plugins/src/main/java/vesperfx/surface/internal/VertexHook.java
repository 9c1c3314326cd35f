package vesperfx.surface.internal;

import com.jme3.material.TechniqueDef;
import com.jme3.shader.Shader;
import com.jme3.shader.VarType;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Code that runs ahead of a material's own vertex shaders and hands them their attributes. With it a feature moves or
 * makes vertices, and any material keeps its look, its shadows and its place in the surface buffer.
 *
 * <p>The hook's source defines {@code void vfxVertex()}. That reads the real attributes and sets the {@code vec4}s
 * {@code vfxPosition}, {@code vfxNormal}, {@code vfxTangent}, {@code vfxTexCoord}, {@code vfxTexCoord2} and {@code
 * vfxColor}, in model space. A parameter that is a boolean is a define of its own name.
 */
public final class VertexHook extends Rewriting {
    private static final Pattern ATTRIBUTE = Pattern.compile(
            "\\b(?:attribute|in)\\s+(?:\\w+p\\s+)?(vec[234])\\s+in(Position|Normal|Tangent|TexCoord2?|Color)\\s*;");
    private static final Pattern MAIN = Pattern.compile("\\bvoid\\s+main\\s*\\(");
    private static final String ORIGINAL_MAIN = "vfxOriginalMain";
    private static final Pattern EXTENSIONS = Pattern.compile("(\\s*#extension.*\n)*");
    private static final String GLOBALS =
            "vec4 vfxPosition, vfxNormal, vfxTangent, vfxTexCoord, vfxTexCoord2, vfxColor;\n";

    private final String path;
    private final String defines;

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
        super(path + defines, parameters);
        this.fragmentEdit = fragmentEdit;
        this.path = path;
        this.defines = defines;
    }

    /** Returns a vertex shader with a hook's source ahead of it. */
    public static String wrap(String shader, String defines, String hook) {
        String body = ATTRIBUTE.matcher(shader).replaceAll("\n#define in$2 $1(vfx$2)\n");
        return afterExtensions(renameMain(body, ORIGINAL_MAIN), defines + GLOBALS + hook)
                + "\nvoid main() {\n    vfxVertex();\n    vfxOriginalMain();\n}\n";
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

    @Override
    protected List<TechniqueDef> rewrite(Original original) {
        return Collections.singletonList(new RewrittenTechnique(original, (stage, assets) -> {
            String source = stage.getSource();
            if (stage.getType() == Shader.ShaderType.Vertex) {
                return wrap(source, defines, (String) assets.loadAsset(path));
            }
            return stage.getType() == Shader.ShaderType.Fragment && original.shades && fragmentEdit != null
                    ? fragmentEdit.apply(renameMain(source, ORIGINAL_MAIN))
                    : source;
        }));
    }
}
