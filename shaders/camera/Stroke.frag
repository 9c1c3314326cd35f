// Ink as far from the marks as the pen reaches. A faint line is also thinner.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Scene.glsllib"
#import "VesperFX/Shaders/camera/Corners.glsllib"
#import "VesperFX/Shaders/camera/Marks.glsllib"

// The reach to each side; the factor that makes a blurred line's peak 1; and that from its logarithm to the square of
// the distance.
uniform vec3 m_Pen;
uniform vec4 m_Color;
uniform highp sampler2D m_Selected;

in vec2 screenUv;

float isOutside(float x, float y) {
    return step(1.0, textureLod(m_Selected, screenUv + vec2(x, y) / vec2(textureSize(m_Selected, 0)), 0.0).r);
}

// 1 outside the selection, and a little in the corners of its steps, which smooths them.
float outsideShare() {
    float around = isOutside(-1.0, 0.0) + isOutside(1.0, 0.0) + isOutside(0.0, -1.0) + isOutside(0.0, 1.0);
    return max(isOutside(0.0, 0.0), min(0.1 * around * around, 0.5));
}

void main() {
    #ifdef READS
        vec2 marks = blurredMarks(screenUv, vec2(0.0, 1.0));
    #else
        vec2 marks = meanOfCorners(m_Marks, screenUv, 0.5).xy;
    #endif
    float opacity = min(marks.y / max(marks.x, 1e-4), 1.0);
    float distance = sqrt(max(m_Pen.z * log2(max(marks.x * m_Pen.y, 1e-9)), 0.0));
    #ifdef SELECTED
        float ink = clamp(m_Pen.x + 0.5 - distance, 0.0, 1.0);
        ink *= outsideShare();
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
