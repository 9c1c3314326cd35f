// The logarithms of four samples of luminance, each from a fixed random place in its cell of the picture.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Scene.glsllib"
#import "VesperFX/Shaders/core/Hash.glsllib"
#import "VesperFX/Shaders/camera/Light.glsllib"
#import "VesperFX/Shaders/camera/Histogram.glsllib"

void main() {
    ivec2 texel = ivec2(gl_FragCoord.xy);
    vec4 levels;
    for (int i = 0; i < 4; i++) {
        ivec2 cell = ivec2(4 * texel.x + i, texel.y);
        vec2 within = vfxRandoms(vfxHash(uint(cell.x + BINS * cell.y + 1))).xy;
        vec3 light = LIGHT_OF(vfxScenePixel(ivec2((vec2(cell) + within) / float(BINS) * vec2(vfxSceneSize()))).rgb);
        levels[i] = log2(max(dot(light, VFX_LUMINANCE), 1e-9));
    }
    gl_FragColor = levels;
}
