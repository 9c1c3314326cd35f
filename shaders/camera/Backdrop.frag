// The picture so far, with the opaque scene's depth.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Scene.glsllib"
#import "VesperFX/Shaders/surface/SurfaceInput.glsllib"

void main() {
    gl_FragColor = vfxScenePixel(ivec2(gl_FragCoord.xy));
    gl_FragDepth = vfxDepthOf(ivec2(gl_FragCoord.xy));
}
