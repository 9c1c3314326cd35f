#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/afterlight/Lights.glsllib"

in vec3 worldPosition;
in vec3 worldNormal;

void main() {
    vec3 sum = vec3(0.0);
    VfxLights lights = vfxLightsAt(worldPosition);
    for (int i = 0; i < lights.count; i++) {
        vec3 toLight;
        vec3 color = vfxLight(lights, i, toLight);
        sum += color * max(dot(normalize(worldNormal), toLight), 0.0);
    }
    gl_FragColor = vec4(sum, 1.0);
}
