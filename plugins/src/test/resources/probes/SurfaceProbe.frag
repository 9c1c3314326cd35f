#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/View.glsllib"
#import "VesperFX/Shaders/surface/SurfaceInput.glsllib"

uniform float m_Scale;

in vec2 screenUv;

void main() {
    ivec2 pixel = vfxSurfacePixel(screenUv);
    float depth = vfxDepthOf(pixel);
    #if SHOWN == 0
        vec3 value = vec3(length(vfxViewPosition(screenUv, depth)));
    #elif SHOWN == 1
        vec3 value = vfxSurfaceNormal(pixel) + 1.0;
    #else
        vec3 value = vec3(vfxReadSurface(pixel).model, vfxReadSurface(pixel).finish, vfxReadSurface(pixel).diffuse.r);
    #endif
    gl_FragColor = vec4(depth < 1.0 ? value * m_Scale : vec3(0.0), 1.0);
}
