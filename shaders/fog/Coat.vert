// Appended to the vertex shader of an emitter whose particles are balls. Its main is by then vfxUncoatedMain.

// For each particle, its centre in view space and its radius. A DataTexture.
uniform highp sampler2D m_VesperBalls;
uniform mat4 m_VesperClipFromView;
// The vertices of a particle: 4, or 1 for a point.
uniform int m_VesperCorners;

flat out vec4 vfxCoatBall;

// The quad of a ball that holds the eye is this many times its distance in size.
const float VFX_WIDEST = 40.0;

void main() {
    vfxUncoatedMain();
    int vfxIndex = gl_VertexID / m_VesperCorners;
    vfxCoatBall = texelFetch(m_VesperBalls, ivec2(vfxIndex & 2047, vfxIndex >> 11), 0);
    vec3 vfxCenter = vfxCoatBall.xyz;
    float vfxRadius = vfxCoatBall.w;
    mat4 vfxProjection = m_VesperClipFromView;

    if (m_VesperCorners == 4 && vfxProjection[2][3] != 0.0) {
        // The corner keeps its turn about the centre, but goes onto the cone from the eye around the ball.
        vec2 vfxCorner = (gl_Position.xy - (vfxProjection * vec4(vfxCenter, 1.0)).xy) / vec2(vfxProjection[0][0], vfxProjection[1][1]);
        vfxCorner *= 1.4142136 * inversesqrt(max(dot(vfxCorner, vfxCorner), 1e-20));
        float vfxBeyond = dot(vfxCenter, vfxCenter) - vfxRadius * vfxRadius;
        bool vfxInside = vfxBeyond * VFX_WIDEST * VFX_WIDEST < vfxRadius * vfxRadius;
        vec3 vfxAxis = vfxInside ? vec3(0.0, 0.0, -1.0) : normalize(vfxCenter);
        vec3 vfxRight = normalize(vec3(-vfxAxis.z, 0.0, vfxAxis.x) + vec3(1e-6, 0.0, 0.0));
        vec3 vfxAside = vfxRight * vfxCorner.x + cross(vfxRight, vfxAxis) * vfxCorner.y;
        gl_Position = vfxProjection * vec4(vfxAxis + vfxAside * (vfxInside ? VFX_WIDEST : vfxRadius * inversesqrt(vfxBeyond)), 0.0);
    }
    // At the ball's front, the depth test drops only what hides all of it.
    vec4 vfxFront = vfxProjection * vec4(vfxCenter.xy, vfxCenter.z + vfxRadius, 1.0);
    gl_Position.z = gl_Position.w * (vfxFront.z > -vfxFront.w ? vfxFront.z / vfxFront.w : -0.9999);
    gl_Position = vfxRadius > 0.0 ? gl_Position : vec4(2.0, 2.0, 0.0, 1.0);
}
