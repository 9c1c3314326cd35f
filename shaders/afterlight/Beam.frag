// The light of one lamp that the air scatters along a view ray, once.
//
// The ray is cut to the lamp's sphere, its cone and the scene. Along it, the inverse square has the integral
// atan(s / q) / q, where s runs from the point nearest the lamp. What else varies is smooth in that angle, and takes a
// six-point Gauss rule: the fade at the radius, the cone's soft edge, the phase function and extinction.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Lamp.glsllib"
#import "VesperFX/Shaders/core/LampShadows.glsllib"
#import "VesperFX/Shaders/core/Phase.glsllib"
#import "VesperFX/Shaders/core/Sight.glsllib"
#import "VesperFX/Shaders/surface/Grid.glsllib"

uniform sampler2D m_SurfaceDepth;
uniform int m_Spacing;
uniform float m_Extinction;
uniform float m_ForwardScatter;
uniform float m_SourceRadius;
uniform float m_Mist;
uniform vec3 m_MistOffset;

flat in vec4 place;
flat in vec4 color;
flat in vec4 cone;
flat in int slot;

const float MIST_CELL = 1.2;
// The outer share of a cone's soft edge that is too dim to spend a point on.
#ifdef SRGB
    const float DARK_RIM = 0.2;
#else
    const float DARK_RIM = 0.0;
#endif

// The stretch of s in the cone. Seen from the lamp, the ray sweeps a plane, which the cone meets in a wedge.
vec2 withinCone(vec3 nearest, float miss, vec3 direction) {
    float scale = length(cone.xyz);
    float cosOuter = (DARK_RIM - cone.w) / max(scale, 1e-10);
    vec2 lean = vec2(dot(nearest, cone.xyz) / miss, dot(direction, cone.xyz)) / max(scale, 1e-10);
    float squared = dot(lean, lean) - cosOuter * cosOuter;
    vec2 side = vec2(-lean.y, lean.x) * sqrt(max(squared, 0.0));
    vec2 first = lean * cosOuter - side;
    vec2 last = lean * cosOuter + side;
    if (scale == 0.0) {
        return vec2(-1e30, 1e30);
    } else if (squared <= 0.0 || max(first.x, last.x) <= 0.0) {
        return vec2(1e30, -1e30);
    }
    return vec2(first.x > 0.0 ? miss * first.y / first.x : -1e30, last.x > 0.0 ? miss * last.y / last.x : 1e30);
}

// Smooth, from -1 to 1, with a period of 2 pi.
vec3 wave(vec3 angle) {
    vec3 t = abs(fract(angle * 0.15915494) * 2.0 - 1.0);
    return t * t * (6.0 - 4.0 * t) - 1.0;
}

// Its mean is 1. Every frequency is a number of tenths, so that the offset can wrap.
float mistAt(vec3 viewPosition) {
    vec3 p = viewPosition * m_ViewFromWorld / MIST_CELL + m_MistOffset;
    vec3 waves = wave(p * mat3(0.9, 0.7, -0.4, -0.5, 1.3, 0.8, 0.6, -0.9, 1.4) + 1.3 * wave(0.7 * p.yzx));
    return 1.0 + m_Mist * (waves.x + waves.y + waves.z) / 3.0;
}

// The continued fraction, which is close enough up to a right angle and costs a fraction of the built-in.
float tangent(float angle) {
    float squared = angle * angle;
    return angle * (945.0 - squared * (105.0 - squared)) / (945.0 - squared * (420.0 - 15.0 * squared));
}

// All but the inverse square and the mist, at a point of the ray.
float gentle(float s, vec3 nearest, float along, vec3 direction) {
    vec3 fromLamp = nearest + direction * s;
    float inverse = inversesqrt(max(dot(fromLamp, fromLamp), 1e-12));
    float range = 1.0 / inverse;
    return vfxPhase(m_ForwardScatter, -s * inverse) * max(1.0 - range * place.w, 0.0)
        * vfxLampCone(cone, -fromLamp * inverse) * exp(-m_Extinction * (along + s + range));
}

// The mean of what the lamp's shadow and picture let through, weighted as the light is. So with nothing in the way, the
// closed form stands. Neighbours step at different places, which Air.frag then averages.
vec3 letThrough(vec2 angles, float q, vec3 nearest, float along, vec3 direction) {
    vec4 sum = vec4(1e-20);
    #ifdef VFX_LAMP_SHADOWS
        const float STEPS = 16.0;
        VfxLampMap map = vfxLampMapOf(slot);
        float stride = (angles.y - angles.x) / STEPS;
        float first = angles.x + stride * (float(vfxInterleaved(ivec2(gl_FragCoord.xy)).x) + 0.5) / 9.0;
        for (float i = 0.0; i < STEPS && slot > 0; i++) {
            float s = q * tangent(first + i * stride);
            vec3 way = (nearest + direction * s) * m_ViewFromWorld;
            sum += vec4(vfxLampLetsIntoAir(map, way, 0.3 * stride * length(way)), 1.0) * gentle(s, nearest, along, direction);
        }
    #endif
    return sum.rgb / sum.a;
}

void main() {
    ivec2 size = textureSize(m_SurfaceDepth, 0);
    ivec2 pixel = min(ivec2(gl_FragCoord.xy) * m_Spacing, size - 1);
    vec2 uv = (vec2(pixel) + 0.5) / vec2(size);
    VfxSight sight = vfxSightAt(uv);
    float depth = texelFetch(m_SurfaceDepth, pixel, 0).r;
    float open = depth < 1.0 ? dot(vfxViewPosition(uv, depth) - sight.start, sight.direction) : 1e30;

    float along = dot(place.xyz - sight.start, sight.direction);
    vec3 nearest = sight.start + sight.direction * along - place.xyz;
    float miss = max(length(nearest), 1e-5);
    float radius = 1.0 / place.w;
    float halfChord = sqrt(max(radius * radius - miss * miss, 0.0));
    vec2 lit = withinCone(nearest, miss, sight.direction);
    vec2 stretch = vec2(max(max(-halfChord, -along), lit.x), min(min(halfChord, open - along), lit.y));
    if (stretch.x >= stretch.y) {
        discard;
    }

    float q = sqrt(miss * miss + m_SourceRadius * m_SourceRadius);
    vec2 angles = atan(stretch / q);
    float middle = 0.5 * (angles.x + angles.y);
    float halfWidth = 0.5 * (angles.y - angles.x);
    #define S(node) q * tangent(middle + (node) * halfWidth)
    #define AT(node) gentle(S(node), nearest, along, sight.direction)
    vec2 halves = 0.46791393 * vec2(AT(-0.23861919), AT(0.23861919)) + 0.36076157 * vec2(AT(-0.66120939), AT(0.66120939))
        + 0.17132449 * vec2(AT(-0.93246951), AT(0.93246951));
    #ifdef MISTY
        vec3 center = place.xyz + nearest;
        halves *= vec2(mistAt(center + sight.direction * S(-0.23861919)), mistAt(center + sight.direction * S(0.23861919)));
    #endif
    vec3 sum = (halves.x + halves.y) * letThrough(angles, q, nearest, along, sight.direction);
    // Away from it, a stock lamp falls off as radius / distance^2, and its colour is its irradiance over pi.
    gl_FragColor = vec4(clamp(color.rgb * (0.25 * m_Extinction * radius * sum * halfWidth / q), 0.0, 1000.0), 0.0);
}
