// Writes the share of the sky that is hidden, and how that grows as the normal tilts along each of two tangents.
#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/surface/Horizons.glsllib"

vec3 hidden = vec3(0.0);

void vfxMeet(ivec2 pixel, vec3 offset, vec3 arc) {
    hidden += arc;
}

void main() {
    ivec2 texel = ivec2(gl_FragCoord.xy);
    VfxPoint point = vfxPointOf(texel);
    float scale = vfxSweep(texel, point);
    hidden *= scale;
    vec3 first;
    vec3 second;
    vfxBasis(point.normal, first, second);
    gl_FragColor = vec4(point.z < VFX_FARTHEST ? hidden * mat3(point.normal, first, second) : vec3(0.0), point.z);
}
