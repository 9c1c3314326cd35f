// Gives puddles the sharp mirrored picture, and rougher ground the blurred one.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/wet/WaterBuffer.glsllib"

uniform sampler2D m_Sharp;
uniform sampler2D m_Blurred;

in vec2 screenUv;

void main() {
    float rough = smoothstep(0.012, 0.06, texelFetch(m_WaterShape, vfxWaterPixel(screenUv), 0).w);
    gl_FragColor = mix(texelFetch(m_Sharp, ivec2(gl_FragCoord.xy), 0), textureLod(m_Blurred, screenUv, 0.0), rough);
}
