// Fogs the opaque scene: as a pass in the chain, or blended onto the scene.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Dither.glsllib"
#import "VesperFX/Shaders/core/Fog.glsllib"
#import "VesperFX/Shaders/surface/Enlarge.glsllib"

uniform sampler2D m_Texture;
uniform highp sampler2D m_SurfaceDepth;
uniform float m_PackedFloats;
uniform float m_FadeDistance;
uniform float m_Shadowing;

in vec2 screenUv;
#ifdef VFX_FOG_FROM_EYE
const vec3 sightStart = vec3(0.0);
#else
in vec3 sightStart;
#endif
in vec3 sightWay;
in vec2 farTerms;
flat in vec2 depthTerms;

#if defined(DEPTH_SAMPLES) && !defined(GL_ES)
#define LAYERED
uniform sampler2DMS m_SampledDepth;
uniform bool m_NearLayer;

// Where a pixel's samples lie on two surfaces, each gets its own fog in a draw of its own, and the depth test picks
// the samples. Returns the depth of this draw's layer.
float layerDepth() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec2 bounds = vec2(1.0, 0.0);
    for (int i = 0; i < DEPTH_SAMPLES; i++) {
        float left = 1.0 - texelFetch(m_SampledDepth, pixel, i).r;
        bounds = vec2(min(bounds.x, left), max(bounds.y, left));
    }
    vec2 z = (farTerms.x + depthTerms.x * bounds) / (farTerms.y + depthTerms.y * bounds);
    bool edge = bounds.x < bounds.y && (bounds.x == 0.0 || abs(z.x - z.y) > 0.1 * abs(z.y));
    if (m_NearLayer && !edge) {
        discard;
    }
    float border = edge ? 0.5 * (bounds.x + bounds.y) : 1.0;
    gl_FragDepth = 1.0 - border;
    vec2 sum = vec2(0.0);
    for (int i = 0; i < DEPTH_SAMPLES; i++) {
        float left = 1.0 - texelFetch(m_SampledDepth, pixel, i).r;
        sum += (left >= border) == m_NearLayer ? vec2(left, 1.0) : vec2(0.0);
    }
    return 1.0 - sum.x / max(sum.y, 1.0);
}
#endif

#ifdef WATER
// As StockWater.java describes it.
uniform vec4 m_Water;

float rangeToWater(vec3 direction) {
    float range = (m_Water.x - sightStart.y) / min(direction.y, -1e-9);
    vec2 place = abs(sightStart.xz + direction.xz * range - m_Water.yz);
    bool within = m_Water.w < 0.0 ? max(place.x, place.y) < -m_Water.w : length(place) < m_Water.w;
    return range > 0.0 && within ? min(range, VFX_SKY_RANGE) : VFX_SKY_RANGE;
}
#endif

void main() {
    vec2 pixel = screenUv * vec2(textureSize(m_SurfaceDepth, 0));
    #ifdef LAYERED
    float depth = layerDepth();
    #else
    float depth = texelFetch(m_SurfaceDepth, ivec2(pixel), 0).r;
    #endif
    float inverseLength = inversesqrt(dot(sightWay, sightWay));
    vec3 direction = sightWay * inverseLength;
    vec2 terms = farTerms + depthTerms * (1.0 - depth);
    float range = depth < 1.0 ? max(-terms.x / (terms.y * inverseLength), 0.0) : VFX_SKY_RANGE;
    #ifdef WATER
    range = min(range, rangeToWater(direction));
    #endif
    vec4 fog = vfxFog(sightStart, direction, range);
    #ifdef SHADOWED
        fog.rgb *= 1.0 - m_Shadowing * vfxEnlarged(ivec2(pixel), depth < 1.0 ? -terms.x / terms.y : VFX_NOWHERE, vec3(0.0)).r;
    #endif
    #ifdef FADES
        // What is about to be cut off takes the colour of the sky behind it.
        vec4 beyond = vfxFog(sightStart, direction, VFX_SKY_RANGE);
        #ifdef VFX_HAZE
        beyond.rgb += beyond.a * vfxHazeAt(direction, 0.0);
        #else
        beyond.rgb += beyond.a * m_VesperFogColor.rgb;
        #endif
        fog = mix(fog, vec4(beyond.rgb, 0.0), range < VFX_SKY_RANGE ? smoothstep(0.6 * m_FadeDistance, m_FadeDistance, range) : 0.0);
    #endif
    vec3 added = vfxDithered(fog.rgb, pixel, m_PackedFloats);
    #ifdef IN_CHAIN
    vec4 scene = texelFetch(m_Texture, ivec2(pixel), 0);
    gl_FragColor = vec4(scene.rgb * fog.a + added, 1.0 - (1.0 - scene.a) * fog.a);
    #else
    gl_FragColor = vec4(added, 1.0 - fog.a);
    #endif
}
