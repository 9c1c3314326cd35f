#import "Common/ShaderLib/GLSLCompat.glsllib"

uniform bool m_Hidden;

void main() {
    gl_FragColor = vec4(m_Hidden ? 0.0 : 1.0);
}
