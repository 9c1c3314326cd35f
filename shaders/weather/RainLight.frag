// What changes slowly across the rain layers, in a coarse picture with a tile for each layer, one above the other.
// rgb: the root of a sixteenth of the lamps' light. a: what the haze would let through up to where shelter ends.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/weather/DropLight.glsllib"
#import "VesperFX/Shaders/weather/RainCover.glsllib"
#import "VesperFX/Shaders/core/Sight.glsllib"

uniform float m_NearDistance;
uniform float m_Haze;
uniform float m_Reach;
uniform vec2 m_TileSize;

in vec2 screenUv;

const int STEPS = 24;

// A ray's haze begins at the first open place on it. Indoors, that is behind the wall that it meets.
float clearUpToOpenAir(VfxSight sight) {
    for (int i = 0; i <= STEPS; i++) {
        float share = float(i) / float(STEPS);
        float range = m_Reach * share * share;
        if (vfxRainReaches((sight.start + sight.direction * range) * m_ViewFromWorld)) {
            return exp(-m_Haze * range);
        }
    }
    return 0.0;
}

void main() {
    // A tile's outer texels lie on the edges of the screen.
    vec2 texel = floor(gl_FragCoord.xy);
    float tile = floor(4.0 * screenUv.y);
    VfxSight sight = vfxSightAt(vec2(texel.x, texel.y - tile * m_TileSize.y) / (m_TileSize - 1.0));
    float near = m_NearDistance * exp2(tile);

    vec3 light = vec3(0.0);
    for (int i = 0; i < 3; i++) {
        light += vfxLampsOnDrop(sight.start + sight.direction * near * (1.1667 + float(i) / 3.0), sight.direction);
    }
    gl_FragColor = vec4(sqrt(light / 48.0), floor(255.0 * clearUpToOpenAir(sight)) / 255.0);
}
