#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/surface/SurfaceSamples.glsllib"
#import "VesperFX/Shaders/weather/Cover.glsllib"
#import "VesperFX/Shaders/core/Sight.glsllib"

uniform float m_Strength;
uniform vec4 m_Color;
uniform float m_SkyGlow;
// The brightness of the two sides of the sky, and the overhead map that leans towards each.
uniform vec2 m_Levels;
uniform highp sampler2D m_FirstDepth;
uniform vec4 m_FirstPlace;
uniform vec3 m_FirstLean;
uniform highp sampler2D m_SecondDepth;
uniform vec4 m_SecondPlace;
uniform vec3 m_SecondLean;

in vec2 screenUv;

// The share of four texels that leave a point in the light. Beyond the map there are no shadows.
float visibility(highp sampler2D depth, vec4 place, vec3 lean, vec3 position, vec3 normal) {
    // Level ground is exact on the map. Anything else is lifted clear of the texels around it.
    vec3 point = position + normal * (0.03 + 1.5 * lean.y * length(normal.xz));
    vec2 uv = vfxCoverUv(place, lean, point);
    vec2 between = uv * vec2(textureSize(depth, 0)) - 0.5;
    ivec2 texel = ivec2(floor(between));
    vec4 lit = step(vec4(vfxCoverHeight(depth, place, texel), vfxCoverHeight(depth, place, texel + ivec2(1, 0)),
        vfxCoverHeight(depth, place, texel + ivec2(0, 1)), vfxCoverHeight(depth, place, texel + ivec2(1, 1))), vec4(point.y));
    vec2 rows = mix(lit.xz, lit.yw, fract(between.x));
    return mix(mix(rows.x, rows.y, fract(between.y)), 1.0, smoothstep(0.42, 0.5, max(abs(uv.x - 0.5), abs(uv.y - 0.5))));
}

vec4 vfxShade(ivec2 pixel, float depth) {
    vec3 first = normalize(vec3(m_FirstLean.x, 1.0, m_FirstLean.z));
    vec3 second = normalize(vec3(m_SecondLean.x, 1.0, m_SecondLean.z));
    vec3 added;
    if (depth >= 1.0) {
        vec3 direction = vfxSightAt(screenUv).direction * m_ViewFromWorld;
        vec2 glare = 0.5 + 0.5 * vec2(dot(direction, first), dot(direction, second));
        glare *= glare;
        added = vec3(dot(m_Levels, 0.07 + 0.35 * glare * glare) * smoothstep(-0.3, 0.0, direction.y));
    } else {
        VfxSurface surface = vfxReadSurface(pixel);
        vec3 position = vfxViewPosition(screenUv, depth) * m_ViewFromWorld;
        vec3 normal = surface.worldNormal;
        vec2 seen = vec2(visibility(m_FirstDepth, m_FirstPlace, m_FirstLean, position, normal),
            visibility(m_SecondDepth, m_SecondPlace, m_SecondLean, position, normal));
        float direct = dot(m_Levels * seen, max(vec2(dot(normal, first), dot(normal, second)), 0.0));
        // What sees neither side is taken to be indoors.
        float glow = m_SkyGlow * (m_Levels.x + m_Levels.y) * 0.5 * (seen.x + seen.y);
        // A sheet of light is too wide for a highlight, so metal takes it as a matte surface would.
        vec3 albedo = surface.diffuse + (surface.model == VFX_PBR ? surface.specular : vec3(0.0));
        added = surface.transmittance > 0.0 ? albedo * (surface.transmittance * (direct + glow)) : vec3(0.0);
    }
    return vec4(min(added * m_Color.rgb * m_Strength, VFX_HALF_MAX), 0.0);
}

void main() {
    gl_FragColor = vfxShadeSamples(vfxSurfacePixel(screenUv));
}
