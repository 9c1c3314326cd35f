// What changes slowly across the rain layers, in a coarse picture of four tiles, one for each layer.
// rgb: the root of a sixteenth of the lamps' light. a: what the haze would let through up to where shelter ends.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/weather/DropLight.glsllib"
#import "VesperFX/Shaders/weather/RainCover.glsllib"
#import "VesperFX/Shaders/weather/Sight.glsllib"

uniform float m_NearDistance;
uniform float m_Haze;

in vec2 screenUv;

const int STEPS = 24;

// Rain falls on neither side of a wall's inner face, so the first open place on a ray is where its haze begins.
float clearUpToOpenAir(VfxSight sight) {
    for (int i = 0; i <= STEPS; i++) {
        float share = float(i) / float(STEPS);
        float range = vfxCoverReach() * share * share;
        if (vfxRainReaches((sight.start + sight.direction * range) * m_ViewFromWorld)) {
            return exp(-m_Haze * range);
        }
    }
    return 0.0;
}

void main() {
    vec2 tile = floor(2.0 * screenUv);
    VfxSight sight = vfxSightAt(2.0 * screenUv - tile);
    float near = m_NearDistance * exp2(tile.x + 2.0 * tile.y);

    vec3 light = vec3(0.0);
    for (int lamp = 0; lamp < m_LampCount; lamp++) {
        for (int i = 0; i < 3; i++) {
            light += vfxLampOnDrop(lamp, sight.start + sight.direction * near * (1.1667 + float(i) / 3.0), sight.direction);
        }
    }
    gl_FragColor = vec4(sqrt(light / 48.0), floor(255.0 * clearUpToOpenAir(sight)) / 255.0);
}
