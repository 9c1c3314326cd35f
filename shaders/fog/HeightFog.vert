// Whatever is linear across the screen is worked out here.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Sight.glsllib"

in vec3 inPosition;

out vec2 screenUv;
// In world space, relative to the eye. The way is one unit deep.
out vec3 sightStart;
out vec3 sightWay;
// z and w of the view-space position at the far plane, and their change from there to the near one.
out vec2 farTerms;
flat out vec2 depthTerms;

void main() {
    screenUv = inPosition.xy;
    gl_Position = vec4(screenUv * 2.0 - 1.0, 0.0, 1.0);
    VfxSight sight = vfxSightAt(screenUv);
    sightStart = sight.start * m_ViewFromWorld;
    sightWay = (sight.direction / -sight.direction.z) * m_ViewFromWorld;
    farTerms = (m_ViewFromScreen * vec4(screenUv, 0.0, 1.0)).zw;
    depthTerms = m_ViewFromScreen[2].zw;
}
