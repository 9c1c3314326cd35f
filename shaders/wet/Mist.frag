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
    color.rgb = mix(color.rgb, m_Sky * m_Color.rgb, vfxFogShare(color.rgb, vfxFogDepth(screenUv)));
    #ifdef HALO
    color.rgb += textureLod(m_Halo, screenUv, 0.0).rgb * m_Glow;
    #endif
    gl_FragColor = color;
}
