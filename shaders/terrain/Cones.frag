// For a baked model: the cosine to the sun, the shares of the sun and the sky, and 1; or 2 if the cascades have it too.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/terrain/Aperture.glsllib"

uniform vec4 m_Sun;
uniform bool m_Casts;

in vec3 normal;
in vec4 cone;

void main() {
    vec3 axis = normalize(cone.xyz);
    vec3 up = normalize(normal);
    gl_FragColor = vec4(dot(up, m_Sun.xyz), vfxSunThroughCone(axis, cone.w, m_Sun),
        vfxSkyThroughCone(axis, cone.w, up), m_Casts ? 2.0 : 1.0);
}
