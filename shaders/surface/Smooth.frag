#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/surface/Smooth.glsllib"

uniform vec2 m_Axis;

void main() {
    gl_FragColor = vfxSmoothed(ivec2(gl_FragCoord.xy), ivec2(m_Axis));
}
