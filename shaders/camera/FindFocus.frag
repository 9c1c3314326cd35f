// The inverse of the depth in focus. Blur is linear in that, so the focus seems to move evenly.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/surface/SurfaceInput.glsllib"
#import "VesperFX/Shaders/camera/Adaptation.glsllib"

// In x, the depth to focus on, or 0 for the middle of the screen.
uniform vec3 m_Wanted;

void main() {
    // The median of five, so that neither a wire nor a chink takes the focus.
    float depths[5];
    ivec2 size = vfxDepthSize();
    for (int i = 0; i < 5; i++) {
        ivec2 side = i == 4 ? ivec2(0) : ivec2(2 * (i & 1) - 1, (i & 2) - 1);
        depths[i] = vfxDepthOf(clamp(size / 2 + side * (size.y / 100), ivec2(0), size - 1));
    }
    float median = 1.0;
    for (int i = 0; i < 5; i++) {
        int within = 0;
        for (int j = 0; j < 5; j++) {
            within += int(depths[j] <= depths[i]);
        }
        median = within >= 3 ? min(median, depths[i]) : median;
    }
    float depth = m_Wanted.x > 0.0 ? m_Wanted.x : -vfxViewPosition(vec2(0.5), min(median, 0.9999999)).z;
    gl_FragColor = vec4(adapted(1.0 / max(depth, 0.01)));
}
