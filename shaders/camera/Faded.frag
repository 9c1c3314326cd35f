#import "Common/ShaderLib/GLSLCompat.glsllib"

uniform sampler2D m_Layer;
uniform vec2 m_Opacity;

in vec2 screenUv;

void main() {
    gl_FragColor = vec4(textureLod(m_Layer, screenUv, 0.0).rgb, m_Opacity.x);
}
