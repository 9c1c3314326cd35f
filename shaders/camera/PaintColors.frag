#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Scene.glsllib"
#import "VesperFX/Shaders/camera/Light.glsllib"
#import "VesperFX/Shaders/camera/Paint.glsllib"

#ifndef SHRINK
    #define SHRINK 1
#endif

void main() {
    vec3 sum = vec3(0.0);
    for (int y = 0; y < SHRINK; y++) {
        for (int x = 0; x < SHRINK; x++) {
            sum += min(finite(vfxScenePixel(ivec2(gl_FragCoord.xy) * SHRINK + ivec2(x, y)).rgb), 1.0);
        }
    }
    gl_FragColor = vec4(paintOf(SHOWN_OF(sum / float(SHRINK * SHRINK))), 1.0);
}
