// Shows the water's normal; its wetness and puddle; or a drain's swirl or rings.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/wet/WetSurface.glsllib"

uniform vec3 m_Bump;
uniform int m_Show;
uniform float m_Phase;

in vec3 worldPosition;
in vec3 worldNormal;

void main() {
    VfxWater water = vfxWaterAt(worldPosition, normalize(worldNormal), m_Bump);
    vec2 slope = m_Show == 2 ? vfxSwirlSlope(worldPosition.xz, m_Phase) : vfxRingSlope(worldPosition.xz, m_Phase);
    vec3 shown = m_Show == 0 ? water.normal : m_Show == 1 ? vec3(water.wetness, water.puddle, 0.0) : vec3(slope, 0.0);
    gl_FragColor = vec4(shown, 1.0);
}
