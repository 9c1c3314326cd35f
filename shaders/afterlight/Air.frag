// Adds the coarse picture of the glowing air, keeping it from crossing silhouettes. With SOFTENS, it only averages
// that picture over blocks of 3 by 3, in the same way.
#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Hash.glsllib"
#import "VesperFX/Shaders/core/View.glsllib"

uniform sampler2D m_SurfaceDepth;
uniform sampler2D m_Air;
uniform int m_Spacing;

in vec2 screenUv;

float zAt(ivec2 pixel) {
    float depth = texelFetch(m_SurfaceDepth, min(pixel, textureSize(m_SurfaceDepth, 0) - 1), 0).r;
    return min(abs(vfxViewPosition(screenUv, depth).z), 1e9);
}

vec4 tap(ivec2 texel, float weight, float z) {
    texel = clamp(texel, ivec2(0), textureSize(m_Air, 0) - 1);
    float gap = abs(zAt(texel * m_Spacing) - z) / max(z, 1e-6);
    return vec4(min(texelFetch(m_Air, texel, 0).rgb, 65000.0), 1.0) * (weight / (1.0 + min(2500.0 * gap * gap, 1e6)));
}

#ifdef SOFTENS
void main() {
    ivec2 texel = ivec2(gl_FragCoord.xy);
    float z = zAt(texel * m_Spacing);
    vec4 sum = vec4(0.0);
    for (int i = 0; i < 9; i++) {
        sum += tap(texel + ivec2(i % 3, i / 3) - 1, 1.0, z);
    }
    gl_FragColor = sum / sum.a;
}
#else
void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec2 place = vec2(pixel) / float(m_Spacing);
    ivec2 first = ivec2(place);
    vec2 next = max(fract(place), m_Spacing > 1 ? 0.002 : 0.0);
    vec2 own = 1.0 - next;
    float z = zAt(pixel);
    vec4 sum = tap(first, own.x * own.y, z) + tap(first + ivec2(1, 0), next.x * own.y, z)
        + tap(first + ivec2(0, 1), own.x * next.y, z) + tap(first + 1, next.x * next.y, z);
    // The processor's buffer has five or six bits of mantissa, which would show as rings.
    gl_FragColor = vec4(sum.rgb * (vfxGrain(pixel) / sum.a), 0.0);
}
#endif
