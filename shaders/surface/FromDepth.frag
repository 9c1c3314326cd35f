// Makes a surface of a depth buffer, for materials that say nothing about themselves.
#import "VesperFX/Shaders/surface/SurfaceOutput.glsllib"
#import "VesperFX/Shaders/core/View.glsllib"

uniform sampler2D m_Depth;

in vec2 screenUv;

const vec3 GREY = vec3(0.5);

// Outside the picture it returns a depth that matches no surface.
float depthAt(ivec2 pixel) {
    bool inside = all(greaterThanEqual(pixel, ivec2(0))) && all(lessThan(pixel, textureSize(m_Depth, 0)));
    return inside ? texelFetch(m_Depth, pixel, 0).r : 8.0;
}

// The step along the surface to the next pixel. Depth is linear across a plane, so the side on which two more pixels
// continue the line is this pixel's own face, even at an edge.
vec3 stepAlong(ivec2 axis, ivec2 pixel, float depth) {
    float ahead = depthAt(pixel + axis);
    float behind = depthAt(pixel - axis);
    float bendAhead = abs(2.0 * ahead - depthAt(pixel + 2 * axis) - depth);
    float bendBehind = abs(2.0 * behind - depthAt(pixel - 2 * axis) - depth);
    float slope = bendAhead < bendBehind ? ahead - depth : depth - behind;
    vec2 offset = vec2(axis) / vec2(textureSize(m_Depth, 0));
    return vfxViewPosition(screenUv + offset, depth + slope) - vfxViewPosition(screenUv, depth);
}

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    float depth = depthAt(pixel);
    if (depth >= 1.0) {
        discard;
    }
    vec3 worldNormal = cross(stepAlong(ivec2(1, 0), pixel, depth), stepAlong(ivec2(0, 1), pixel, depth)) * m_ViewFromWorld;
    #ifdef LIT
        VfxSurface surface = vfxPhongSurface(worldNormal, GREY, vec3(0.0), 1.0);
        surface.model = VFX_FORWARD;
    #else
        VfxSurface surface = vfxUnlitSurface(worldNormal);
    #endif
    vfxWriteSurface(surface);
    gl_FragDepth = depth;
}
