// Ink as far from the marks as the pen reaches. A faint line is also thinner.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Scene.glsllib"
#import "VesperFX/Shaders/camera/Marks.glsllib"

// The reach to each side, and the blur's standard deviation.
uniform vec2 m_Pen;
uniform vec4 m_Color;
uniform highp sampler2D m_Selected;

in vec2 screenUv;

void main() {
    vec2 marks = 2.0 * blurredMarks(screenUv, vec2(0.0, 1.0));
    float opacity = min(marks.y / max(marks.x, 1e-4), 1.0);
    // A mark's two pixels add to the variance.
    float variance = m_Pen.y * m_Pen.y + 0.25;
    float distance = sqrt(-2.0 * variance * log(clamp(marks.x * sqrt(6.2831853 * variance), 1e-9, 1.0)));
    #ifdef SELECTED
        float ink = clamp(m_Pen.x + 0.5 - distance, 0.0, 1.0);
        float outside = step(1.0, texelFetch(m_Selected, ivec2(screenUv * vec2(textureSize(m_Selected, 0))), 0).r);
        ink *= max(outside, clamp(0.5 - 0.5 * distance, 0.0, 0.5));
    #else
        float ink = clamp(m_Pen.x * (0.5 + 0.5 * opacity) + 0.5 - distance, 0.0, 1.0);
    #endif
    ink *= opacity * min(m_Color.a, 1.0);
    #ifdef IN_CHAIN
        vec4 scene = vfxSceneColor(screenUv);
        gl_FragColor = vec4(mix(scene.rgb, m_Color.rgb, ink), min(scene.a + ink, 1.0));
    #else
        gl_FragColor = vec4(m_Color.rgb, ink);
    #endif
}
