// Keeps the depth of what throws spray.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/surface/SurfaceInput.glsllib"
#import "VesperFX/Shaders/surface/Veil.glsllib"

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    #ifdef VFX_MULTISAMPLED
    // The mean of a surface's samples is its depth at the pixel's middle.
    vec2 sum = vec2(0.0);
    for (vfxSample = 0; vfxSample < SURFACE_SAMPLES; vfxSample++) {
        sum += vfxIsSprayed(pixel) ? vec2(1.0 - vfxDepthOf(pixel), 1.0) : vec2(0.0);
    }
    float depth = 2.0 * sum.y >= float(SURFACE_SAMPLES) ? 1.0 - sum.x / sum.y : 1.0;
    #else
    float depth = vfxIsSprayed(pixel) ? vfxDepthOf(pixel) : 1.0;
    #endif
    #ifdef VEIL
    depth = vfxVeilIsSprayed(pixel) ? vfxVeilAt(pixel).x : depth;
    #endif
    gl_FragDepth = depth;
}
