#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Scene.glsllib"
#import "VesperFX/Shaders/wet/Drops.glsllib"

uniform sampler2D m_Drops;
uniform vec2 m_Pixels;
uniform float m_Refraction;

in vec2 screenUv;

void main() {
    // A drop would magnify the rounding of screenUv.
    vec2 uv = (floor(screenUv * m_Pixels) + 0.5) / m_Pixels;
    // The drops lie on a square over the longer side, far out of focus.
    VfxDrop drop = vfxDecodeDrop(textureLod(m_Drops, 0.5 + (uv - 0.5) * m_Pixels / max(m_Pixels.x, m_Pixels.y), 1.6));
    vec2 offset = drop.offset * vec2(m_Pixels.y / m_Pixels.x, 1.0);
    vec3 behind = vfxSceneColor(vfxThroughDrop(uv, offset, m_Refraction)).rgb
            + vfxSceneColor(vfxThroughDrop(uv, offset, 0.8 * m_Refraction)).rgb;
    vec4 color = vfxSceneColor(uv);
    gl_FragColor = vec4(mix(color.rgb, behind * (0.25 + 0.25 * vfxDropClarity(drop)), drop.cover), color.a);
}
