// Marks the border of what is selected.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/surface/SurfaceInput.glsllib"

uniform highp sampler2D m_Selected;
uniform float m_HiddenOpacity;

// Whether a pixel is selected, and whether it is also in sight.
vec2 stateAt(ivec2 offset) {
    ivec2 pixel = clamp(ivec2(gl_FragCoord.xy) + offset, ivec2(0), vfxDepthSize() - 1);
    float own = texelFetch(m_Selected, pixel, 0).r;
    float selected = own < 1.0 ? 1.0 : 0.0;
    float depth = -vfxPixelPosition(pixel, min(own, 0.9999999)).z;
    float seen = -vfxPixelPosition(pixel, min(vfxDepthOf(pixel), 0.9999999)).z;
    return vec2(selected, depth - seen < 0.01 * abs(depth) ? selected : 0.0);
}

void main() {
    vec2 left = stateAt(ivec2(-1, 0));
    vec2 right = stateAt(ivec2(1, 0));
    vec2 below = stateAt(ivec2(0, -1));
    vec2 above = stateAt(ivec2(0, 1));
    float own = texelFetch(m_Selected, ivec2(gl_FragCoord.xy), 0).r < 1.0 ? 1.0 : 0.0;
    vec2 changes = abs(vec2(left.x, below.x) - own) + abs(vec2(right.x, above.x) - own);
    vec2 sum = left + right + below + above;
    float opacity = mix(m_HiddenOpacity, 1.0, sum.y / max(sum.x, 1.0));
    gl_FragColor = 0.25 * min(length(changes), 2.0) * vec4(1.0, opacity, 0.0, 0.0);
}
