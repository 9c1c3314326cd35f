// Turns the eye's frame, and not its mesh, so that it works within a skinned head.

#import "VesperFX/Shaders/material/StockVertex.glsllib"

uniform vec3 m_Forward;
uniform float m_EyeRadius;
uniform float m_MaxTurn;
uniform vec4 m_Gaze;

// Its z is the gaze.
out mat3 eyeFrame;

void main() {
    vfxStockVertex();
    mat3 axes = vfxMeshAxes();
    vec3 rest = normalize(axes * m_Forward);
    vec3 right = normalize(cross(abs(normalize(m_Forward).y) < 0.9 ? axes[1] : axes[2], rest));
    vec3 toTarget = m_Gaze.xyz - wPosition + normalize(wNormal) * (m_EyeRadius * length(axes[0]));
    vec3 aside = toTarget - rest * dot(toTarget, rest);
    float far = length(aside);
    float turn = far > 1e-9 ? min(atan(far, dot(toTarget, rest)), radians(m_MaxTurn)) * m_Gaze.w : 0.0;
    vec3 gaze = normalize(rest * cos(turn) + aside * (sin(turn) / max(far, 1e-9)));
    right -= (rest + gaze) * (dot(right, gaze) / max(1.0 + dot(rest, gaze), 1e-6));
    eyeFrame = mat3(right, cross(gaze, right), gaze);
}
