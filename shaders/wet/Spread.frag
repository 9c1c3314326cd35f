// A Gaussian along one axis. It reaches to nearly four deviations: a shorter one shows as a box around a bright lamp.

#import "Common/ShaderLib/GLSLCompat.glsllib"

uniform sampler2D m_Source;
uniform vec2 m_Axis;

in vec2 screenUv;

// In texels squared.
const float VARIANCE = 22.0;
const int PAIRS = 9;

void main() {
    vec2 texel = m_Axis / vec2(textureSize(m_Source, 0));
    vec4 sum = textureLod(m_Source, screenUv, 0.0);
    float total = 1.0;
    for (int i = 0; i < PAIRS; i++) {
        // One read between two texels stands for both.
        vec2 at = vec2(2 * i + 1, 2 * i + 2);
        vec2 weights = exp(at * at * (-0.5 / VARIANCE));
        float weight = weights.x + weights.y;
        vec2 offset = texel * (dot(at, weights) / weight);
        sum += weight * (textureLod(m_Source, screenUv + offset, 0.0) + textureLod(m_Source, screenUv - offset, 0.0));
        total += 2.0 * weight;
    }
    gl_FragColor = sum / total;
}
