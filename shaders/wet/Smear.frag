// Blurs along one line, and keeps the sum.

#import "Common/ShaderLib/GLSLCompat.glsllib"

uniform sampler2D m_Source;
uniform vec2 m_Stride;

in vec2 screenUv;

void main() {
    vec4 sum = vec4(0.0);
    for (int i = -3; i <= 3; i++) {
        sum += textureLod(m_Source, screenUv + m_Stride * float(i), 0.0) * float(4 - abs(i));
    }
    gl_FragColor = sum / 16.0;
}
