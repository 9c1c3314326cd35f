// Lays the half-size clouds over the scene, and lets them glow where all of them together are thin against the sun.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Fog.glsllib"
#import "VesperFX/Shaders/core/Sight.glsllib"

uniform highp sampler2D m_SurfaceDepth;
uniform sampler2D m_Heap;
uniform vec3 m_ToSun;
uniform vec3 m_Sunlight;
uniform float m_Glow;
uniform float m_GlowThreshold;
uniform float m_GlowSoftness;

// About 1 / distance, and 0 for the sky.
float nearnessAt(ivec2 pixel) {
    return 1.0 - texelFetch(m_SurfaceDepth, min(pixel, textureSize(m_SurfaceDepth, 0) - 1), 0).r;
}

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    float own = nearnessAt(pixel);
    vec4 sum = vec4(0.0);
    float weights = 0.0;
    for (int i = 0; i < 4; i++) {
        ivec2 texel = min((pixel + ivec2(i & 1, i >> 1)) >> 1, textureSize(m_Heap, 0) - 1);
        float other = nearnessAt(2 * texel);
        float weight = 1.0 / (0.02 + abs(other - own) / max(min(other, own), 1e-8));
        sum += weight * texelFetch(m_Heap, texel, 0);
        weights += weight;
    }
    vec4 clouds = sum / weights;
    if (clouds.a <= 0.0) {
        discard;
    }
    VfxSight sight = vfxInWorld(vfxSightAt(gl_FragCoord.xy / vec2(textureSize(m_SurfaceDepth, 0))));
    float rim = 1.0 - smoothstep(m_GlowThreshold - m_GlowSoftness, m_GlowThreshold + m_GlowSoftness, clouds.a);
    float glow = m_Glow * pow(max(dot(sight.direction, m_ToSun), 0.0), 8.0) * rim * clouds.a;
    // Its distance is lost by now, so it is dimmed as the sun is.
    gl_FragColor = vec4(clouds.rgb + m_Sunlight * (glow * vfxFog(sight.start, sight.direction, VFX_SKY_RANGE).a), clouds.a);
}
