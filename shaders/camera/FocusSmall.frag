// The picture at a smaller size, and in w the radius of blur in its texels: that of the nearest pixel, so that a texel
// with any of a sharp subject in it counts as sharp.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Scene.glsllib"
#import "VesperFX/Shaders/camera/Lens.glsllib"
#import "VesperFX/Shaders/camera/Light.glsllib"

#ifndef SHRINK
    #define SHRINK 2
#endif

in vec2 screenUv;

void main() {
    ivec2 corner = ivec2(gl_FragCoord.xy) * SHRINK;
    vec3 sum = vec3(0.0);
    float nearest = 1.0;
    for (int y = 0; y < SHRINK; y++) {
        for (int x = 0; x < SHRINK; x++) {
            ivec2 pixel = min(corner + ivec2(x, y), vfxDepthSize() - 1);
            sum += finite(vfxScenePixel(pixel).rgb);
            nearest = min(nearest, vfxDepthOf(pixel));
        }
    }
    gl_FragColor = vec4(sum / float(SHRINK * SHRINK), blurAt(screenUv, nearest) / float(SHRINK));
}
