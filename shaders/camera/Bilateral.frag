// Smooths across the flow or along it, among like colours only.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/camera/Paint.glsllib"

uniform bool m_Along;
uniform float m_Brush;
uniform float m_Streaks;
uniform float m_Tolerance;

void main() {
    vec2 flow = flowAt(vec2(0.0));
    vec2 stride = strideAlong(m_Along ? flow : vec2(flow.y, -flow.x));
    vec3 own = sourceAt(vec2(0.0)).rgb;
    vec4 sum = vec4(own, 1.0);
    float deviation = m_Brush * (m_Along ? 1.0 : max(1.0 - m_Streaks, 0.01));
    float apart = dot(stride, stride) / (deviation * deviation);
    int steps = int(2.0 * inversesqrt(apart) + 0.01);
    for (int i = 1; i <= steps; i++) {
        vec3 ahead = sourceAt(float(i) * stride).rgb;
        vec3 behind = sourceAt(-float(i) * stride).rgb;
        vec2 unlike = vec2(dot(ahead - own, ahead - own), dot(behind - own, behind - own));
        vec2 weights = exp(-0.5 * (float(i * i) * apart + unlike / (m_Tolerance * m_Tolerance)));
        sum += weights.x * vec4(ahead, 1.0) + weights.y * vec4(behind, 1.0);
    }
    gl_FragColor = sum / sum.a;
}
