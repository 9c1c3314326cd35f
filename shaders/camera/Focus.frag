// Lays the foreground over each pixel, and blends that into the whole blur as far as the pixel is out of focus.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Scene.glsllib"
#import "VesperFX/Shaders/camera/Lens.glsllib"
#import "VesperFX/Shaders/camera/Light.glsllib"

uniform sampler2D m_Whole;
uniform sampler2D m_Front;
uniform vec2 m_Extent;

in vec2 screenUv;

// A blur too slight for the small picture, over the pixel's neighbours. A disc's variance is a quarter of its radius
// squared.
vec3 softened(ivec2 pixel, vec3 color, float radius) {
    vec3 around = vfxScenePixel(pixel - ivec2(1, 0)).rgb + vfxScenePixel(pixel + ivec2(1, 0)).rgb
        + vfxScenePixel(pixel - ivec2(0, 1)).rgb + vfxScenePixel(pixel + ivec2(0, 1)).rgb;
    return finite(mix(color, 0.25 * around, min(0.5 * radius * radius, 0.8)));
}

void main() {
    ivec2 pixel = vfxSurfacePixel(screenUv);
    vec4 scene = vfxScenePixel(pixel);
    vec4 whole = textureLod(m_Whole, screenUv * m_Extent, 0.0);
    vec4 front = textureLod(m_Front, screenUv * m_Extent, 0.0);
    float radius = abs(blurAt(screenUv, vfxDepthOf(pixel)));
    float blurred = clamp((radius - 1.3) / (1.2 * m_Lens.z - 1.3), 0.0, 1.0);
    vec3 sharp = front.rgb + (1.0 - front.a) * softened(pixel, scene.rgb, radius);
    gl_FragColor = vec4(mix(sharp, whole.rgb / whole.a, blurred), scene.a);
}
