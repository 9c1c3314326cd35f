// The light that each texel of the grid passes on. A small highlight would flash as steps hit and miss it, so a texel
// gives no more than twice the second brightest of it and its neighbours, and no more than the limit.
#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Scene.glsllib"
#import "VesperFX/Shaders/surface/GridPoint.glsllib"

uniform float m_MaxBrightness;

float peakOf(vec3 color) {
    return max(color.r, max(color.g, color.b));
}

vec3 colorAt(ivec2 pixel) {
    vec3 color = vfxSceneColor((vec2(pixel) + 0.5) / vec2(vfxDepthSize())).rgb;
    return dot(abs(color), vec3(1.0)) < 1e30 ? max(color, 0.0) : vec3(0.0);
}

void main() {
    ivec2 pixel = vfxGridPixel(ivec2(gl_FragCoord.xy));
    vec3 color = colorAt(pixel);
    // A thin tube of neon has a bright neighbour along itself, whichever way it runs.
    float near = 0.0;
    for (int i = 0; i < 4; i++) {
        near = max(near, peakOf(colorAt(pixel + 2 * ivec2(i == 3 ? 0 : 1, i == 3 ? 1 : i - 1))));
    }
    gl_FragColor = vec4(color * min(1.0, min(m_MaxBrightness, 2.0 * near) / max(peakOf(color), 1e-20)), 1.0);
}
