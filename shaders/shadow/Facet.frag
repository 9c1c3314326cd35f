// Covers one facet's triangle of the map, for the stencil.

#import "Common/ShaderLib/GLSLCompat.glsllib"

uniform vec2 m_Way;

in vec2 screenUv;

void main() {
    vec2 place = screenUv - 0.5;
    if (dot(place, m_Way) < abs(dot(place, m_Way.yx))) {
        discard;
    }
    gl_FragColor = vec4(0.0);
}
