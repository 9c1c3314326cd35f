// The share of what a layer of air scatters along a line of sight that comes from air in the sun's shadow. The line is
// cut where it leaves each cascade, and each piece gets the same number of steps.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Fog.glsllib"
#import "VesperFX/Shaders/core/Sight.glsllib"
#import "VesperFX/Shaders/core/SunShadows.glsllib"
#import "VesperFX/Shaders/surface/GridPoint.glsllib"

// As vfxFogDepth takes it.
uniform vec3 m_Layer;

// The steps in a piece, and the range at which the air ends.
uniform vec2 m_March;

#ifdef VFX_SUN_SHADOWS
float endOfPiece(int piece, VfxSight sight) {
    #if VFX_SUN_SHADOWS == 2
        return m_VesperSunAhead.w * exp2(1.5 * float(piece - 3));
    #else
        vec4 sphere = m_VesperSunSpheres[piece];
        vec3 toCenter = sphere.xyz - sight.start;
        float along = dot(toCenter, sight.direction);
        return along + sqrt(max(sphere.w * sphere.w - dot(toCenter, toCenter) + along * along, 0.0));
    #endif
}

float hiddenShare(VfxSight sight, float range, float jitter) {
    float from = 0.0;
    float through = 1.0;
    vec2 sums = vec2(0.0, 1e-30);
    int piece = 0;
    do {
        float to = clamp(endOfPiece(piece, sight), from, range);
        float stride = (to - from) / m_March.x;
        vec3 point = sight.start + sight.direction * (from + jitter * stride);
        #if VFX_SUN_SHADOWS == 2
            mat4 map = m_VesperSunMaps[int(vfxSunCascade(sight.start + sight.direction * (0.5 * (from + to))))];
        #else
            mat4 map = m_VesperSunMaps[piece];
        #endif
        vec4 at = map * vec4(point, 1.0);
        vec4 onwards = map * vec4(sight.direction * stride, 0.0);
        float depth = m_Layer.x * stride * exp(clamp(-m_Layer.y * (m_Layer.z + point.y), -80.0, 40.0));
        float thinning = exp(clamp(-m_Layer.y * sight.direction.y * stride, -5.0, 2.0));
        float i = 0.0;
        do {
            float scattered = through * min(depth / (1.0 + 0.5 * depth), 1.0);
            float hidden = vfxSunKept(point) * (1.0 - vfxReadShadow(m_VesperSunAtlas, at.xyz / at.w));
            sums += scattered * vec2(hidden, 1.0);
            through -= scattered;
            depth *= thinning;
            at += onwards;
            point += sight.direction * stride;
        } while (++i < m_March.x);
        from = to;
    } while (++piece < int(m_VesperSunEye.w) && from < range);
    // What lies beyond the maps is lit.
    vec2 depths = vec2(vfxFogDepth(m_Layer, sight.start.y, sight.direction.y * from, from),
        vfxFogDepth(m_Layer, sight.start.y, sight.direction.y * range, range));
    vec2 scattered = depths * vec2(vfxMeanDecay(0.0, depths.x), vfxMeanDecay(0.0, depths.y));
    return sums.x / sums.y * min(scattered.x / max(scattered.y, 1e-30), 1.0);
}
#endif

void main() {
    ivec2 texel = ivec2(gl_FragCoord.xy);
    VfxPoint point = vfxPointOf(texel);
    float hidden = 0.0;
    #ifdef VFX_SUN_SHADOWS
        VfxSight sight = vfxSightAt((vec2(point.pixel) + 0.5) / vec2(vfxDepthSize()));
        float range = point.depth < 1.0 ? min(distance(point.position, sight.start), m_March.y) : m_March.y;
        hidden = hiddenShare(vfxInWorld(sight), range, (float(vfxInterleaved(texel).x) + 0.5) / 9.0);
    #endif
    gl_FragColor = vec4(vec3(hidden), point.z);
}
