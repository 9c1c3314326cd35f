// What glows, in a small picture. Every pixel counts, or small lamps would flicker.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Scene.glsllib"
#import "VesperFX/Shaders/wet/RainFog.glsllib"

uniform float m_Threshold;
uniform float m_Daylight;
uniform int m_Shrink;

in vec2 screenUv;

void main() {
    vec2 size = vec2(textureSize(m_SurfaceDepth, 0));
    vec2 corner = floor(screenUv * size - 0.5 * float(m_Shrink) + 0.5) + 0.5;
    float threshold = max(m_Threshold + m_Daylight, 1e-6);
    vec3 sum = vec3(0.0);
    for (int y = 0; y < m_Shrink; y++) {
        for (int x = 0; x < m_Shrink; x++) {
            vec3 color = vfxSceneColor((corner + vec2(x, y)) / size).rgb;
            float brightest = max(color.r, max(color.g, color.b));
            float share = smoothstep(1.0, 2.0, brightest / threshold) * min(32.0 / brightest, 1.0);
            sum += dot(abs(color), vec3(1.0)) < 1e30 && brightest > threshold ? color * share : vec3(0.0);
        }
    }
    // The deeper a lamp stands in the fog, the more of its light is scattered.
    float fog = min(vfxFogDepth(screenUv), m_Fog);
    gl_FragColor = vec4(sum * ((1.0 + 2.0 * fog * fog) / float(m_Shrink * m_Shrink)), 1.0);
}
