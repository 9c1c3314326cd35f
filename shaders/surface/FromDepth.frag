// Makes a surface of a depth buffer, for materials that say nothing about themselves.
#import "VesperFX/Shaders/surface/SurfaceOutput.glsllib"
#import "VesperFX/Shaders/surface/DepthSteps.glsllib"

uniform sampler2D m_Depth;


const vec3 GREY = vec3(0.5);

float vfxDepthOf(ivec2 pixel) {
    return texelFetch(m_Depth, pixel, 0).r;
}

ivec2 vfxDepthSize() {
    return textureSize(m_Depth, 0);
}

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    float depth = vfxDepthOf(pixel);
    if (depth >= 1.0) {
        discard;
    }
    vec3 worldNormal = cross(vfxStepAlong(ivec2(1, 0), pixel, depth), vfxStepAlong(ivec2(0, 1), pixel, depth))
        * m_ViewFromWorld;
    #ifdef LIT
        VfxSurface surface = vfxPhongSurface(worldNormal, GREY, vec3(0.0), 1.0);
        surface.model = VFX_FORWARD;
    #else
        VfxSurface surface = vfxUnlitSurface(worldNormal);
    #endif
    vfxWriteSurface(surface);
    gl_FragDepth = depth;
}
