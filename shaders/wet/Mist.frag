#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Scene.glsllib"
#import "VesperFX/Shaders/wet/RainFog.glsllib"

uniform vec4 m_Color;
uniform vec3 m_Sky;
uniform float m_Glow;
uniform sampler2D m_Halo;

in vec2 screenUv;

void main() {
    vec4 color = vfxSceneColor(screenUv);
    #ifdef HALO
    vec4 halo = textureLod(m_Halo, screenUv, 0.0);
    #else
    vec4 halo = vec4(0.0, 0.0, 0.0, 1.0);
    #endif
    float fog = vfxFogShare(color.rgb, vfxFogDepth(vfxFogRange(screenUv), halo.a));
    gl_FragColor = vec4(mix(color.rgb, m_Sky * m_Color.rgb, fog) + halo.rgb * m_Glow, color.a);
}
