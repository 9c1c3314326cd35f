// The automatic exposure in stops, and the luminances between which it meters.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/camera/Adaptation.glsllib"
#import "VesperFX/Shaders/camera/Histogram.glsllib"

uniform highp sampler2D m_Bins;
uniform vec2 m_Limits;
uniform float m_Key;
uniform float m_Leeway;
uniform float m_MeterFrom;
uniform float m_MeterTo;

void main() {
    float total = 0.0;
    for (int i = 0; i < BINS; i++) {
        total += texelFetch(m_Bins, ivec2(i, 0), 0).x;
    }
    float from = min(m_MeterFrom, m_MeterTo) * total - 0.01;
    float to = max(m_MeterFrom, m_MeterTo) * total + 0.01;
    float below = 0.0;
    vec2 sum = vec2(0.0);
    vec2 span = vec2(float(BINS), 0.0);
    for (int i = 0; i < BINS; i++) {
        vec2 bin = texelFetch(m_Bins, ivec2(i, 0), 0).xy;
        float counted = max(min(below + bin.x, to) - max(below, from), 0.0);
        sum += bin * (counted / max(bin.x, 1.0));
        span = counted > 0.0 ? vec2(min(span.x, float(i)), float(i)) : span;
        below += bin.x;
    }
    // A few stars in a black picture are no reason to change the exposure.
    float trust = smoothstep(0.01, 0.05, total / float(BINS * BINS));
    float lacking = log2(m_Key) - sum.y / max(sum.x, 1e-6);
    float target = trust * (lacking - clamp(lacking, -m_Leeway, m_Leeway));
    gl_FragColor = vec4(adapted(min(max(target, m_Limits.x), m_Limits.y)), span, 1.0);
}
