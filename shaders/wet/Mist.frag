#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Scene.glsllib"
#import "VesperFX/Shaders/surface/Veil.glsllib"
#import "VesperFX/Shaders/wet/RainFog.glsllib"

uniform vec4 m_Color;
uniform vec3 m_Sky;
uniform float m_Glow;
uniform float m_Haze;
uniform sampler2D m_Halo;

in vec2 screenUv;

// As in RainLayers.frag.
const float SKY_DISTANCE = 300.0;

// The rain's haze is the same water in the air, so the fog takes only what that has left of its share.
float fogUpTo(float range, vec3 color, float openShare) {
    float clear = exp(-m_Haze * openShare * (range < 0.0 ? SKY_DISTANCE : min(range, SKY_DISTANCE)));
    return max(1.0 - (1.0 - vfxFogShare(color, vfxFogDepth(range, openShare))) / max(clear, 1e-6), 0.0);
}

void main() {
    vec4 color = vfxSceneColor(screenUv);
    #ifdef HALO
    vec4 halo = textureLod(m_Halo, screenUv, 0.0);
    #else
    vec4 halo = vec4(0.0, 0.0, 0.0, 1.0);
    #endif
    float fog = fogUpTo(vfxFogRange(screenUv), color.rgb, halo.a);
    #ifdef VEIL
    vec2 veil = vfxVeilAt(ivec2(screenUv * vec2(textureSize(m_Veil, 0))));
    fog = mix(fogUpTo(vfxFogRangeAt(screenUv, veil.x), color.rgb, halo.a), fog, veil.y);
    #endif
    gl_FragColor = vec4(mix(color.rgb, m_Sky * m_Color.rgb, fog) + halo.rgb * m_Glow, color.a);
}
