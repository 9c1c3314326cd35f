// Bands and ink are cut from the enlarged paint, so their edges are as fine as the screen.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Scene.glsllib"
#import "VesperFX/Shaders/camera/Light.glsllib"
#import "VesperFX/Shaders/camera/Paint.glsllib"

uniform sampler2D m_Colors;
uniform sampler2D m_Lines;
uniform vec2 m_Extent;
uniform int m_Bands;
uniform float m_BandSharpness;
uniform float m_Ink;
uniform float m_LineSharpness;
uniform float m_Saturation;
uniform float m_Paper;

float banded(float luma) {
    float bands = float(max(m_Bands, 1));
    float border = floor(luma * bands + 0.5) / bands;
    // A step may take no more than its band's width, or the bands would not join.
    float reach = min(0.02 / m_BandSharpness, 0.5 / bands);
    return m_Bands > 0 ? border + (smoothstep(-reach, reach, luma - border) - 0.5) / bands : luma;
}

void main() {
    vec3 paint = textureLod(m_Colors, screenUv * m_Extent, 0.0).rgb;
    vec3 shown = mix(clamp(shownOf(vec3(banded(paint.x), m_Saturation * paint.yz)), 0.0, 1.0), vec3(1.0), m_Paper);
    #ifdef LINES
        float line = m_LineSharpness * textureLod(m_Lines, screenUv * m_Extent, 0.0).x;
        shown *= mix(1.0, min(2.0 * smoothstep(-2.0, 2.0, line), 1.0), m_Ink);
    #endif
    gl_FragColor = vec4(PICTURE_OF_SHOWN(shown), vfxSceneColor(screenUv).a);
}
