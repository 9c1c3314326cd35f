// Fills the gaps of the grids on which the layers were gathered.

#import "VesperFX/Shaders/core/Outputs.glsllib"
#import "VesperFX/Shaders/camera/Discs.glsllib"

uniform sampler2D m_Whole;
uniform sampler2D m_Front;

in vec2 screenUv;

// Two bilinear reads so far to each side weigh three texels as a box of the stride does.
float reachFor(float radius) {
    return 1.0 - 1.0 / strideFor(radius);
}

// Where there are no gaps, one read does.
vec4 filled(sampler2D layer, float reach) {
    vec2 offset = reach / vec2(textureSize(layer, 0));
    int reads = reach > 0.0 ? 4 : 1;
    vec4 sum = vec4(0.0);
    for (int i = 0; i < reads; i++) {
        sum += textureLod(layer, screenUv + offset * vec2(2 * (i & 1) - 1, (i & 2) - 1), 0.0);
    }
    return sum / float(reads);
}

void main() {
    ivec2 texel = ivec2(gl_FragCoord.xy);
    float frontReach = reachFor(foregroundBlurAt(texel));
    vec4 front = filled(m_Front, frontReach);
    float reach = max(reachFor(abs(texelFetch(m_Small, texel, 0).w)), frontReach * min(1000.0 * front.a, 1.0));
    outFragData[0] = filled(m_Whole, reach);
    outFragData[1] = front;
}
