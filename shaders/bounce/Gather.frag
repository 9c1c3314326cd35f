// Sums a ninth of the virtual lights, times nine. VirtualLights.java describes their records and maps.
#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Basis.glsllib"
#import "VesperFX/Shaders/core/Data.glsllib"
#import "VesperFX/Shaders/surface/GridPoint.glsllib"

uniform highp sampler2D m_Lights;
uniform highp sampler2D m_Maps;
// The number of lights in each ninth, in x.
uniform vec2 m_GroupSize;

// Each texel of a map has the plane that one ray met. What lies behind that is in shadow, so flat walls need no bias.
float visibility(vec3 fromLight, float squared, vec4 axis, float map) {
    float side = floor(map);
    vec2 shift = fract(vec2(1.0, 13.0) * (map - side)) - 0.5;
    vec3 first;
    vec3 second;
    vfxBasis(axis.xyz, first, second);
    vec3 way = fromLight * mat3(first, second, axis.xyz);
    vec2 folded = way.xy / (abs(way.x) + abs(way.y) + abs(way.z) + 1e-20);
    vec2 place = (vec2(folded.x + folded.y, folded.x - folded.y) + 1.0) * (0.5 * side);
    vec2 cell = clamp(floor(place + shift), 0.0, side - 1.0);
    vec4 plane = vfxFetch(m_Maps, int(axis.w + cell.y * side + cell.x));
    return squared < plane.w ? 1.0 : clamp((1.0 - dot(fromLight, plane.xyz)) * 30.0 + 1.0, 0.0, 1.0);
}

void main() {
    ivec2 texel = ivec2(gl_FragCoord.xy);
    VfxPoint point = vfxPointOf(texel);
    vec3 position = point.position * m_ViewFromWorld;
    vec3 normal = point.normal * m_ViewFromWorld;
    int count = point.z < VFX_FARTHEST ? int(m_GroupSize.x) : 0;
    int record = 3 * vfxInterleaved(texel).x;
    vec3 light = vec3(0.0);
    for (int i = 0; i < count; i++) {
        vec4 place = vfxFetch(m_Lights, record);
        vec4 axis = vfxFetch(m_Lights, record + 1);
        vec4 power = vfxFetch(m_Lights, record + 2);
        record += 27;
        vec3 fromLight = position - place.xyz;
        float squared = dot(fromLight, fromLight) + 1e-20;
        float height = dot(fromLight, axis.xyz);
        // A point near the light's plane is lit as if it were lifted to the light's own radius (Szecsi). That leaves
        // neither a spike nor a dark corner. The point's own cosine is softened too, or a wall just beside a light would show it.
        float lifted = max(height, place.w);
        float perLifted = inversesqrt(max(squared - height * height, 0.0) + lifted * lifted);
        float share = max(-dot(fromLight, normal), 0.0) * inversesqrt(squared + 0.15 * place.w * place.w) * perLifted * perLifted * perLifted;
        // The whole lift would put more than half of a wall's light into the corner.
        share *= mix(height, lifted, 0.85) * clamp(1.0 + 20.0 * height / place.w, 0.0, 1.0);
        #ifdef SHADOWS
            share *= visibility(fromLight, squared, axis, power.w);
        #endif
        light += power.rgb * share;
    }
    gl_FragColor = vec4(min(light * (9.0 / 3.14159265), VFX_HALF_MAX), point.z);
}
