// What glows, in a small picture; and in alpha, the share of the line of sight that has mist. Every pixel counts, or
// small lamps would flicker.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Hash.glsllib"
#import "VesperFX/Shaders/core/Scene.glsllib"
#import "VesperFX/Shaders/weather/Cover.glsllib"
#import "VesperFX/Shaders/wet/RainFog.glsllib"

uniform float m_GlowThreshold;
uniform vec3 m_Daylight;
uniform int m_Shrink;

in vec2 screenUv;

#ifdef OUTDOORS_ONLY
uniform highp sampler2D m_Cover;
uniform vec4 m_CoverPlace;
uniform vec3 m_CoverLean;

const int STEPS = 8;

// Past the map's sure reach, a line is taken to stay as it was last.
float openShare(float range) {
    VfxSight sight = vfxSightAt(screenUv);
    float known = min(range, VFX_COVER_SURE / m_CoverPlace.w);
    // The blur takes away this pattern, and with it the steps.
    float jitter = vfxDither(gl_FragCoord.xy);
    float open = 0.0;
    float last = 0.0;
    for (int i = 0; i < STEPS; i++) {
        vec3 point = sight.start + sight.direction * (0.97 * known * (float(i) + jitter) / float(STEPS));
        point *= m_ViewFromWorld;
        bool mapped = max(abs(point.x), abs(point.z)) * m_CoverPlace.w < VFX_COVER_SURE;
        last = float(!mapped || vfxIsOpen(m_Cover, m_CoverPlace, m_CoverLean, point));
        open += last;
    }
    return mix(last, open / float(STEPS), known / max(range, 1e-6));
}
#endif

void main() {
    vec2 size = vec2(textureSize(m_SurfaceDepth, 0));
    vec2 corner = floor(screenUv * size - 0.5 * float(m_Shrink) + 0.5) + 0.5;
    float threshold = max(m_GlowThreshold + max(m_Daylight.r, max(m_Daylight.g, m_Daylight.b)), 1e-6);
    vec3 sum = vec3(0.0);
    for (int y = 0; y < m_Shrink; y++) {
        for (int x = 0; x < m_Shrink; x++) {
            vec3 color = vfxSceneColor((corner + vec2(x, y)) / size).rgb;
            float brightest = max(color.r, max(color.g, color.b));
            float share = smoothstep(1.0, 2.0, brightest / threshold) * min(32.0 / brightest, 1.0);
            sum += dot(abs(color), vec3(1.0)) < 1e30 && brightest > threshold ? color * share : vec3(0.0);
        }
    }
    float range = vfxFogRange(screenUv);
    #ifdef OUTDOORS_ONLY
    float open = range == VFX_SKY_RANGE ? 1.0 : openShare(range);
    #else
    float open = 1.0;
    #endif
    // The deeper a lamp stands in the fog, the more of its light is scattered.
    float fog = min(vfxMistOpacity(vfxInWorld(vfxSightAt(screenUv)), range, open), m_Fog);
    gl_FragColor = vec4(sum * (open * (1.0 + 2.0 * fog * fog) / float(m_Shrink * m_Shrink)), open);
}
