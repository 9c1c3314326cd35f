package vesperfx.terrain;

import com.jme3.asset.AssetManager;
import com.jme3.material.TechniqueDef;
import com.jme3.shader.Shader;
import com.jme3.shader.UniformBinding;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.regex.Pattern;
import vesperfx.surface.internal.Rewriting;
import vesperfx.surface.internal.RewrittenTechnique;
import vesperfx.surface.internal.VertexHook;

/**
 * Has any material draw a displaced mesh. A vertex shader of ours poses the mesh, and the material's own runs as the
 * evaluation stage. Each technique also stays as it was, for a GPU that lacks the stages.
 */
final class Tessellation extends Rewriting {
    private static final String SHADERS = "VesperFX/Shaders/terrain/";
    private static final Pattern OTHER_ATTRIBUTE = Pattern.compile("(?m)^\\s*(?:attribute|in)\\s+(?=[\\w ]+;)");

    Tessellation() {
        super("tessellation", Collections.emptyMap());
    }

    @Override
    protected List<TechniqueDef> rewrite(Original original) {
        TechniqueDef plain = new RewrittenTechnique(original, (stage, assets) -> stage.getSource());
        EnumMap<Shader.ShaderType, String> names = new EnumMap<>(plain.getShaderProgramNames());
        if (names.size() != 2 || plain.isNoRender()) {
            return Collections.singletonList(plain);
        }
        names.put(Shader.ShaderType.TessellationEvaluation, plain.getVertexShaderName());
        names.put(Shader.ShaderType.TessellationControl, SHADERS + "Cage.tsctrl");
        names.put(Shader.ShaderType.Vertex, SHADERS + "Cage.vert");
        EnumMap<Shader.ShaderType, String> languages = new EnumMap<>(names);
        languages.replaceAll((stage, name) -> "GLSL400");
        TechniqueDef split = new RewrittenTechnique(original, Tessellation::edit);
        split.setShaderFile(names, languages);
        split.addWorldParam(UniformBinding.WorldViewProjectionMatrix.name());
        split.setLogic(new PatchLogic(split.getLogic(), split.getName()));
        return Arrays.asList(plain, split);
    }

    private static String edit(Shader.ShaderSource stage, AssetManager assets) {
        if (stage.getType() != Shader.ShaderType.TessellationEvaluation) {
            return stage.getSource();
        }
        String hooked = VertexHook.wrap(stage.getSource(), "", (String) assets.loadAsset(SHADERS + "Cage.tseval"));
        int end = hooked.indexOf("#define VERTEX_SHADER");
        return hooked.substring(0, end)
                + OTHER_ATTRIBUTE.matcher(hooked.substring(end)).replaceAll("");
    }
}
