package vesperfx.progressive;

import com.jme3.asset.AssetManager;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import vesperfx.surface.internal.VertexHook;

/** Edits a stock fragment shader for {@code Detail.frag}, which follows it. With no define set, nothing changes. */
@SuppressWarnings("StringConcatToTextBlock") // Java 8 has none
final class DetailHook {
    /** The stock materials' textures that go by the mesh's first UVs. A light map may go by the second. */
    static final List<String> MAPS = Arrays.asList(
            "DiffuseMap",
            "NormalMap",
            "SpecularMap",
            "AlphaMap",
            "ParallaxMap",
            "GlowMap",
            "BaseColorMap",
            "MetallicMap",
            "RoughnessMap",
            "MetallicRoughnessMap",
            "SpecularGlossinessMap",
            "EmissiveMap",
            "ColorMap",
            "LightMap");

    private static final Pattern FETCH =
            Pattern.compile("\\btexture(?:2D)?\\s*\\(\\s*(m_(?:" + String.join("|", MAPS) + "))\\s*,");

    /** In view space it starts with v, and in world space with w. */
    private static final Pattern NORMAL = Pattern.compile("\\b(?:varying|in)\\s+vec3\\s+([vw])Normal\\s*;");

    private static final String BEFORE_ALL = String.join(
            "\n",
            "#ifdef ProgressiveStreamed",
            "highp vec4 vfxMap(highp sampler2D map, highp vec2 uv);",
            "#else",
            "#define vfxMap texture",
            "#endif\n");

    private static final String AFTER_NORMAL = String.join(
            "\n",
            "$0",
            "#if defined(ProgressiveBakedNormals) && !defined(VFX_NORMAL_SPACE)",
            "#define VFX_NORMAL_SPACE m_ProgressiveTo$1",
            "vec3 vfxVertexNormal() { return $1Normal; }",
            "vec3 vfxShadingNormal;",
            "#define $1Normal vfxShadingNormal",
            "#endif\n");

    private DetailHook() {}

    static String edit(String stock, AssetManager assets) {
        return VertexHook.afterExtensions(
                        NORMAL.matcher(FETCH.matcher(stock).replaceAll("vfxMap($1,"))
                                .replaceAll(AFTER_NORMAL),
                        BEFORE_ALL)
                + "\n"
                + assets.loadAsset("VesperFX/Shaders/progressive/Detail.frag");
    }
}
