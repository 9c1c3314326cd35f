// Blends each pixel into its blur, and lays the foreground over it.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Scene.glsllib"
#import "VesperFX/Shaders/camera/Lens.glsllib"

uniform sampler2D m_Own;
uniform sampler2D m_Front;
uniform vec2 m_Extent;

in vec2 screenUv;

void main() {
    vec4 scene = vfxSceneColor(screenUv);
    vec4 own = textureLod(m_Own, screenUv * m_Extent, 0.0);
    vec4 front = textureLod(m_Front, screenUv * m_Extent, 0.0);
    float blur = blurAt(screenUv, vfxDepthOf(vfxSurfacePixel(screenUv))) / m_Lens.z;
    float blurred = clamp(1.1 * blur * blur - 0.1, 0.0, 1.0);
    vec3 color = blurred < 1.0 ? mix(scene.rgb, own.rgb / own.a, blurred) : own.rgb / own.a;
    gl_FragColor = vec4(front.rgb + (1.0 - front.a) * color, scene.a);
}
