// The mean exposed light above the threshold, in a square of pixels. Each is read, so that small lamps do not flicker.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Scene.glsllib"
#import "VesperFX/Shaders/camera/Light.glsllib"

#ifndef SHRINK
    #define SHRINK 1
#endif

uniform float m_GlowThreshold;

flat in float exposure;

// Without a limit, one glint of the sun would flash over the whole picture.
const float MOST = 256.0;

void main() {
    ivec2 corner = ivec2(gl_FragCoord.xy) * SHRINK;
    vec3 sum = vec3(0.0);
    for (int y = 0; y < SHRINK; y++) {
        for (int x = 0; x < SHRINK; x++) {
            vec3 light = exposure * LIGHT_OF(vfxScenePixel(corner + ivec2(x, y)).rgb);
            float peak = max(max(light.r, light.g), max(light.b, 1e-6));
            sum += light * (clamp(peak - m_GlowThreshold, 0.0, MOST) / peak);
        }
    }
    gl_FragColor = vec4(sum / float(SHRINK * SHRINK), 1.0);
}
