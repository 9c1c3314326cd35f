// Lays the water over the lit scene: takes away what it darkens and what it reflects, and adds what it mirrors.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/surface/SurfaceSamples.glsllib"
#import "VesperFX/Shaders/wet/WaterBuffer.glsllib"

uniform sampler2D m_Glints;
uniform sampler2D m_Mirror;
uniform vec3 m_Sky;
uniform float m_Streaks;
uniform float m_Reflections;

// Glints approach this and keep their hue. A game with no tone mapping would clip them all to white.
const float BRIGHTEST = 2.0;

vec4 coatAt(ivec2 pixel) {
    vec4 shares = texelFetch(m_WaterShares, pixel, 0);
    vec3 added = vec3(0.0);
    #ifdef MIRROR
    vec4 mirror = textureLod(m_Mirror, vfxWaterUv(pixel) + shares.xy, 0.0) * texelFetch(m_WaterKind, pixel, 0).z;
    added = (mirror.rgb + 0.01 * m_Sky) / (mirror.a + 0.01) * (shares.w * m_Reflections);
    #endif
    #ifdef GLINTS
    vec3 glints = max(texelFetch(m_Glints, pixel, 0).rgb, 0.0) * m_Streaks;
    added += glints / (1.0 + max(glints.r, max(glints.g, glints.b)) / BRIGHTEST);
    #endif
    return vec4(added, 1.0 - shares.z);
}

vec4 vfxShade(ivec2 pixel, float depth) {
    ivec3 like = vfxLikePixel(pixel);
    return depth < 1.0 ? coatAt(like.xy) : vec4(0.0);
}

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    #ifdef VFX_MULTISAMPLED
    gl_FragColor = vfxShadeSamples(pixel);
    #else
    gl_FragColor = coatAt(pixel);
    #endif
    if (gl_FragColor == vec4(0.0)) {
        discard;
    }
}
