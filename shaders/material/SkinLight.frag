// Takes from the picture the light that has entered the skin, after whatever has shadowed it.
//
//   0  rgb: that light, without the skin's colour.  a: the depth, in multiples of the scatter; 0 where there is no skin
//   1  rgb: root of the colour that it leaves with.  a: the share of the picture that it replaces

#import "VesperFX/Shaders/core/Outputs.glsllib"
#import "VesperFX/Shaders/core/Scene.glsllib"
#import "VesperFX/Shaders/material/Skin.glsllib"

uniform float m_Scatter;
uniform float m_WorldUnit;
uniform sampler2D m_ScatterMap;
uniform mat4 g_ViewMatrix;

in vec3 fromEye;

// The mean light from all around is enough to tell how much of a pixel is a highlight.
float diffuseShare() {
    vec3 around = vfxSurroundings().rgb * (float(NB_PROBES > 0) * stock.ao);
    // Red goes farthest, and so matters most.
    const vec3 WEIGHTS = vec3(0.9, 0.07, 0.03);
    float diffuse = dot((falling + around) * stock.diffuseColor, WEIGHTS);
    vec3 rest = highlights + stock.emission
        + around * integrateBRDFApprox(stock.specularColor, stock.roughness, stock.NdotV);
    return (diffuse + 1e-6) / (diffuse + dot(rest, WEIGHTS) + 1e-6);
}

void main() {
    vfxLightSkin();
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec3 seen = vfxScenePixel(pixel).rgb;
    float share = diffuseShare();
    float mask = 1.0;
    #ifdef SCATTER_MAP
        mask = texture(m_ScatterMap, newTexCoord).r;
    #endif
    bool usable = dot(seen, vec3(share)) < 1e4;
    #if defined(SCENE_SAMPLES) && __VERSION__ != 300
        // A pixel that is partly something else is left alone.
        usable = usable && distance(texelFetch(m_Texture, pixel, 0).rgb, seen) <= 0.1 * length(seen);
    #endif
    // As the second target will round them.
    vec3 root = floor(255.0 * sqrt(clamp(stock.diffuseColor, 0.01, 1.0)) + 0.5) / 255.0;
    share = floor(255.0 * share + 0.5) / 255.0;
    float depth = -(mat3(g_ViewMatrix) * fromEye).z * m_WorldUnit / m_Scatter;
    outFragData[0] = usable ? vec4(min(seen * share / (root * root), 6e4), clamp(depth, 1e-3, 6e4)) : vec4(0.0);
    outFragData[1] = usable ? vec4(root * sqrt(mask), share * mask) : vec4(0.0);
}
