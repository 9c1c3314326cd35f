package vesperfx.fog;

import com.jme3.asset.AssetManager;
import com.jme3.renderer.Caps;
import com.jme3.renderer.RenderManager;
import com.jme3.shader.Shader;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.SharedState;
import vesperfx.surface.internal.VertexHook;

/** Copies of a game's shaders that end with {@code Coat.frag}. It keeps no shader alive. */
final class CoatedShaders {
    static final int FOG = 1;
    static final int VOLUMES = 2;
    static final int HAZE = 4;
    static final int SOFT = 8;
    static final int BALL = 16;

    private static final Logger LOGGER = Logger.getLogger(CoatedShaders.class.getName());
    private static final String[] DEFINES = {"VFX_FOG", "VFX_FOG_VOLUMES", "VFX_HAZE", "VFX_SOFT", "VFX_BALL"};
    private static final Pattern OWN_OUTPUT = Pattern.compile("\\bout\\s+(?:\\w+p\\s+)?vec4\\s+(\\w+)\\s*;");

    /** {@code GLSLCompat.glsllib} defines it, and lets an old shader compile as a newer version. */
    private static final String COMPATIBLE_OUTPUT = "outFragColor";

    private final Map<Shader, @Nullable Shader[]> copies = new WeakHashMap<>();
    private final Set<Shader> refused = Collections.newSetFromMap(new WeakHashMap<>());
    private final String language;

    private CoatedShaders(RenderManager renderManager) {
        language = renderManager.getRenderer().getCaps().contains(Caps.GLSL150) ? "GLSL150" : "GLSL300";
    }

    static CoatedShaders of(RenderManager renderManager) {
        return SharedState.of(renderManager).get(CoatedShaders.class, CoatedShaders::new);
    }

    /** Returns the copy with some of the features above, or the original if it cannot take a coat. */
    Shader coat(Shader original, int features, AssetManager assets) {
        @Nullable Shader[] known = copies.computeIfAbsent(original, unused -> new Shader[1 << DEFINES.length]);
        if (known[features] == null && !refused.contains(original)) {
            known[features] = derive(original, features, assets, language);
            if (known[features] == null) {
                refused.add(original);
                LOGGER.warning(
                        "The shader " + original.getSources().iterator().next().getName()
                                + " is older than GLSL 150 and lacks GLSLCompat.glsllib, or has no vec4 output:"
                                + " VesperFX neither fogs nor softens it");
            }
        }
        Shader copy = known[features];
        return copy == null ? original : copy;
    }

    static @Nullable Shader derive(Shader original, int features, AssetManager assets, String least) {
        StringBuilder defines = new StringBuilder("\n");
        for (int i = 0; i < DEFINES.length; i++) {
            defines.append((features >> i & 1) == 0 ? "" : "#define " + DEFINES[i] + " 1\n");
        }
        Shader copy = new Shader();
        for (Shader.ShaderSource stage : original.getSources()) {
            String source = stage.getSource();
            boolean compatible = source.contains(COMPATIBLE_OUTPUT);
            boolean old = stage.getLanguage().compareTo("GLSL150") < 0;
            if (old && !compatible) {
                return null;
            }
            if (stage.getType() == Shader.ShaderType.Fragment) {
                Matcher own = OWN_OUTPUT.matcher(source);
                if (!compatible && !own.find()) {
                    return null;
                }
                String output = "#define VFX_OUTPUT " + (compatible ? COMPATIBLE_OUTPUT : own.group(1)) + "\n";
                source = renamed(source) + defines + output + assets.loadAsset("VesperFX/Shaders/fog/Coat.frag");
            } else if (stage.getType() == Shader.ShaderType.Vertex && (features & BALL) != 0) {
                source = renamed(source) + "\n" + assets.loadAsset("VesperFX/Shaders/fog/Coat.vert");
            }
            copy.addSource(
                    stage.getType(), stage.getName(), source, stage.getDefines(), old ? least : stage.getLanguage());
        }
        original.getBoundUniforms().forEach(uniform -> copy.addUniformBinding(uniform.getBinding()));
        return copy;
    }

    private static String renamed(String source) {
        return VertexHook.renameMain(source, "vfxUncoatedMain");
    }
}
