#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Scene.glsllib"
#import "VesperFX/Shaders/surface/Veil.glsllib"
#import "VesperFX/Shaders/weather/Haze.glsllib"
#import "VesperFX/Shaders/wet/RainFog.glsllib"

uniform vec4 m_Color;
uniform vec3 m_Sky;
uniform float m_Glow;
uniform sampler2D m_Halo;

in vec2 screenUv;

// The rain's haze and the scene's fog are the same water in the air, so the mist takes only what they have left of its
// share.
float fogUpTo(VfxSight sight, float range, vec3 color, float openShare) {
    float clear = exp(-m_Haze * openShare * min(range, vfxHazeReach(sight.direction.y)))
        * vfxFog(sight.start, sight.direction, range).a;
    return max(1.0 - (1.0 - vfxFogShare(color, vfxMistOpacity(sight, range, openShare))) / max(clear, 1e-6), 0.0);
}

void main() {
    vec4 color = vfxSceneColor(screenUv);
    #ifdef HALO
    vec4 halo = textureLod(m_Halo, screenUv, 0.0);
    #else
    vec4 halo = vec4(0.0, 0.0, 0.0, 1.0);
    #endif
    VfxSight sight = vfxInWorld(vfxSightAt(screenUv));
    float fog = fogUpTo(sight, vfxFogRange(screenUv), color.rgb, halo.a);
    #ifdef VEIL
    vec2 veil = vfxVeilAt(ivec2(screenUv * vec2(textureSize(m_Veil, 0))));
    fog = mix(fogUpTo(sight, vfxFogRangeAt(screenUv, veil.x), color.rgb, halo.a), fog, veil.y);
    #endif
    #ifdef VFX_HAZE
    vec3 light = vfxHazeAt(sight.direction, 1.0 - fog);
    #else
    vec3 light = m_Sky;
    #endif
    gl_FragColor = vec4(mix(color.rgb, light * m_Color.rgb, fog) + halo.rgb * m_Glow, color.a);
}
