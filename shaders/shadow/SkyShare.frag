// Ends the blur, and writes the share of the picture to take away, which is of its ambient light alone.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/DirectLight.glsllib"
#import "VesperFX/Shaders/surface/GridPoint.glsllib"
#import "VesperFX/Shaders/surface/Smooth.glsllib"

uniform float m_Strength;

void main() {
    ivec2 texel = ivec2(gl_FragCoord.xy);
    VfxPoint point = vfxPointOf(texel);
    vec3 direct = vfxDirectLight(point.position, point.normal, point.normal);
    vec3 share = 1.0 - direct / (direct + m_Ambient.rgb + 1e-9);
    gl_FragColor = vec4(point.depth < 1.0 ? m_Strength * share * vfxSmoothed(texel, ivec2(0, 1)).rgb : vec3(0.0), point.z);
}
