// Fills the gaps of the grids on which the layers were gathered.

#import "VesperFX/Shaders/core/Outputs.glsllib"
#import "VesperFX/Shaders/camera/Corners.glsllib"
#import "VesperFX/Shaders/camera/Discs.glsllib"

uniform sampler2D m_Own;
uniform sampler2D m_Front;

in vec2 screenUv;

// Two bilinear reads so far to each side weigh three texels as a box of the stride does.
float reachFor(float radius) {
    return 1.0 - 1.0 / strideFor(radius);
}

void main() {
    ivec2 texel = ivec2(gl_FragCoord.xy);
    outFragData[0] = meanOfCorners(m_Own, screenUv, reachFor(abs(texelFetch(m_Small, texel, 0).w)));
    outFragData[1] = meanOfCorners(m_Front, screenUv, reachFor(foregroundBlurAt(texel)));
}
