#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/surface/SurfaceInput.glsllib"

uniform int m_Spacing;

void main() {
    gl_FragDepth = vfxDepthOf(min(ivec2(gl_FragCoord.xy) * m_Spacing, vfxDepthSize() - 1));
}
