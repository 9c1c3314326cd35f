// Appended to the fragment shader of a blended object, whose main is by then vfxUncoatedMain and whose output is
// VFX_OUTPUT. It fogs what that has drawn, and fades it into the scene.

#import "VesperFX/Shaders/core/Fog.glsllib"

// From pixels and 1 - depth.
uniform highp mat4 m_VesperViewFromPixel;
uniform mat3 m_VesperViewFromWorld;
// What the blend mode asks for. x: the share of the fog's own light, and y: that share times alpha. z: the colour that
// changes nothing. w: 1 if fading alpha is not enough.
uniform vec4 m_VesperBlend;

#ifdef VFX_SOFT
uniform highp sampler2D m_VesperSceneDepth;
// 1 / the distance of the fade into the scene, 1 / that of the fade at the near plane, and a ball's thickness.
uniform vec3 m_VesperSoft;
// Where the viewport begins in the frame buffer.
uniform vec2 m_VesperOrigin;
#endif
#ifdef VFX_BALL
flat in vec4 vfxCoatBall;
#endif

vec3 vfxCoatPosition(float depth) {
    vec4 position = m_VesperViewFromPixel * vec4(gl_FragCoord.xy, 1.0 - depth, 1.0);
    return position.xyz / position.w;
}

void main() {
    vfxUncoatedMain();
    vec4 vfxColor = VFX_OUTPUT;
    vec3 vfxHere = vfxCoatPosition(gl_FragCoord.z);
    vec3 vfxNear = vfxCoatPosition(0.0);
    vec3 vfxStart = m_VesperViewFromPixel[2][3] == 0.0 ? vec3(vfxNear.xy, 0.0) : vec3(0.0);
    vec3 vfxWay = normalize(vfxNear - vfxStart);
    float vfxRange = vfxHere.z / vfxWay.z;
    float vfxFade = 1.0;

    #ifdef VFX_SOFT
        float vfxSceneDepth = texelFetch(m_VesperSceneDepth, ivec2(gl_FragCoord.xy - m_VesperOrigin), 0).r;
        float vfxSceneZ = vfxSceneDepth < 1.0 ? vfxCoatPosition(vfxSceneDepth).z : -1e20;
        #ifdef VFX_BALL
            vfxRange = dot(vfxCoatBall.xyz - vfxStart, vfxWay);
            vec3 vfxMiss = (vfxStart + vfxWay * vfxRange - vfxCoatBall.xyz) / vfxCoatBall.w;
            float vfxReach = vfxCoatBall.w * sqrt(max(1.0 - dot(vfxMiss, vfxMiss), 0.0));
            vec2 vfxSpan = vec2(max(vfxRange - vfxReach, vfxNear.z / vfxWay.z), min(vfxRange + vfxReach, vfxSceneZ / vfxWay.z));
            vfxFade = 1.0 - exp(-m_VesperSoft.z * max(vfxSpan.y - vfxSpan.x, 0.0) / (2.0 * vfxCoatBall.w));
            vfxRange = max(0.5 * (vfxSpan.x + vfxSpan.y), 0.0);
        #else
            vec2 vfxGaps = clamp(vec2(vfxHere.z - vfxSceneZ, vfxNear.z - vfxHere.z) * m_VesperSoft.xy, 0.0, 1.0);
            vfxFade = vfxGaps.x * vfxGaps.y;
        #endif
    #endif

    vec4 vfxAir = vfxFog(vfxStart * m_VesperViewFromWorld, vfxWay * m_VesperViewFromWorld, vfxRange);
    vfxColor.rgb = (vfxColor.rgb - m_VesperBlend.z) * vfxAir.a + vfxAir.rgb * (m_VesperBlend.x + m_VesperBlend.y * vfxColor.a);
    VFX_OUTPUT = vec4(m_VesperBlend.z + vfxColor.rgb * mix(1.0, vfxFade, m_VesperBlend.w), vfxColor.a * vfxFade);
}
