// One pass of Kawase's blur: four reads between texels, which make sixteen.

#import "Common/ShaderLib/GLSLCompat.glsllib"

uniform sampler2D m_Source;
uniform float m_Offset;

in vec2 screenUv;

void main() {
    vec2 rising = m_Offset / vec2(textureSize(m_Source, 0));
    vec2 falling = vec2(rising.x, -rising.y);
    gl_FragColor = 0.25 * (textureLod(m_Source, screenUv + rising, 0.0) + textureLod(m_Source, screenUv - rising, 0.0)
            + textureLod(m_Source, screenUv + falling, 0.0) + textureLod(m_Source, screenUv - falling, 0.0));
}
