#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Lamp.glsllib"
#import "VesperFX/Shaders/core/Rects.glsllib"
#import "VesperFX/Shaders/core/Sight.glsllib"

uniform highp sampler2D m_SurfaceDepth;
uniform float m_Extinction;
uniform float m_SourceRadius;
uniform float m_Glare;
uniform float m_GlareRadius;

out vec2 offset;
flat out vec3 light;

const int TAPS = 12;
// A smaller glare would flicker from pixel to pixel, so it is drawn this large and fainter.
const float LEAST_PIXELS = 8.0;

// The share of the source's disc that is on the screen and that nothing hides but its own housing.
float visibility(vec2 uv, vec2 spread, float z) {
    vec2 size = vec2(textureSize(m_SurfaceDepth, 0));
    float seen = 0.0;
    for (int i = 0; i < TAPS; i++) {
        float turn = 2.39996323 * float(i);
        vec2 at = uv + vec2(cos(turn), sin(turn)) * sqrt((float(i) + 0.5) / float(TAPS)) * max(spread, 1.5 / size);
        if (at == clamp(at, 0.0, 0.99999)) {
            float depth = texelFetch(m_SurfaceDepth, ivec2(at * size), 0).r;
            seen += depth < 1.0 ? clamp(2.0 - (vfxViewPosition(at, depth).z - z) / m_SourceRadius, 0.0, 1.0) : 1.0;
        }
    }
    return seen / float(TAPS);
}

void main() {
    int record = vfxRectRecord(5);
    vec3 position = vfxFetch(m_Rects, record + 1).xyz;
    vec4 color = vfxFetch(m_Rects, record + 2);
    vec4 cone = vfxFetch(m_Rects, record + 3);

    vec4 clip = m_ClipFromView * vec4(position, 1.0);
    float w = max(clip.w, 1e-6);
    vec2 uv = 0.5 + 0.5 * clip.xy / w;
    vec2 perUnit = 0.5 * abs(vec2(m_ClipFromView[0][0], m_ClipFromView[1][1])) / w;
    float pixels = m_GlareRadius * perUnit.y * float(textureSize(m_SurfaceDepth, 0).y);
    float shrink = min(pixels / LEAST_PIXELS, 1.0);

    VfxSight sight = vfxSightAt(uv);
    float range = distance(position, sight.start);
    float strength = m_Glare * vfxLampGlow(cone, sight.direction) * exp(-m_Extinction * range)
        * shrink * shrink * visibility(uv, m_SourceRadius * perUnit, position.z)
        * smoothstep(1.0, 2.0, range / m_GlareRadius); // a lamp that the camera carries would blind it

    bool shown = abs(clip.z) < clip.w && strength > 0.0;
    light = max(color.rgb, 0.0) * strength;
    offset = inPosition * 2.0 - 1.0;
    vec2 extent = m_GlareRadius * perUnit / shrink;
    vfxPlaceRect(shown ? vec4(uv - extent, uv + extent) : vec4(2.0), 0.0);
}
