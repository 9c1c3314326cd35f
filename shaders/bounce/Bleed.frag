// Each pixel that raises a horizon sends its colour, by the share of the sky that it takes up. That is its form factor.
#import "Common/ShaderLib/GLSLCompat.glsllib"
#define VFX_FINE_STEPS
// The radius is long, and a bright limb that counted as thick as a wall would speckle the ground.
#define VFX_FIRST_THICKNESS 0.1
#import "VesperFX/Shaders/surface/Horizons.glsllib"

uniform highp sampler2D m_Sources;

vec3 normal;
vec3 light = vec3(0.0);

void vfxMeet(ivec2 pixel, vec3 offset, vec3 arc) {
    ivec2 texel = ivec2((vec2(pixel) + 0.5) / m_Grid.x);
    vec4 guide = texelFetch(m_Guide, texel, 0);
    // What the camera sees of a thing that faces away is not what lights the point. The texel may also show the sky.
    float faces = clamp(1.0 - 4.0 * dot(guide.xyz, offset) * inversesqrt(dot(offset, offset) + 1e-20), 0.0, 1.0);
    light += texelFetch(m_Sources, texel, 0).rgb * (guide.a < VFX_FARTHEST ? max(dot(arc, normal), 0.0) * faces : 0.0);
}

void main() {
    ivec2 texel = ivec2(gl_FragCoord.xy);
    VfxPoint point = vfxPointOf(texel);
    normal = point.normal;
    float scale = vfxSweep(texel, point);
    gl_FragColor = vec4(point.z < VFX_FARTHEST ? min(light * scale, VFX_HALF_MAX) : vec3(0.0), point.z);
}
