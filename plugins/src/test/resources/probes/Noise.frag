#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/QuickNoise.glsllib"

uniform sampler3D m_Table;

in vec3 worldPosition;

void main() {
    vec3 point = vec3(worldPosition.xy, 0.37 * worldPosition.x - 0.21 * worldPosition.y);
    // With this footprint, all but the first octave are too fine.
    gl_FragColor = vec4(vfxQuickNoise(m_Table, point), vfxQuickFractal(m_Table, point, 3, 0.0),
        vfxQuickFractal(m_Table, point, 3, 0.25), 1.0);
}
