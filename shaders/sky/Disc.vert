#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/sky/Afar.glsllib"

// Towards it, and its radius as an angle.
uniform vec4 m_Place;

in vec3 inNormal;

out vec3 way;
// In radii.
out vec2 corner;
flat out vec3 right;

// Its glow ends so many radii out. Disc.frag has the same number.
const float REACH = 6.0;

void main() {
    right = normalize(vec3(-m_Place.z, 0.0, m_Place.x) + vec3(1e-6, 0.0, 0.0));
    corner = inNormal.xy * REACH;
    way = m_Place.xyz + (right * corner.x + cross(right, m_Place.xyz) * corner.y) * tan(m_Place.w);
    gl_Position = vfxAfar(way);
}
