// With MEASURES, a body's map, which is blended to the least of each: the range at which light enters, minus that at
// which it last leaves, and that of a bone. Otherwise the light that has come through.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Hash.glsllib"
#import "VesperFX/Shaders/core/Lamp.glsllib"
#import "VesperFX/Shaders/core/SunShadows.glsllib"
#import "VesperFX/Shaders/core/LampShadows.glsllib"
#import "VesperFX/Shaders/material/Translucency.glsllib"

uniform sampler2D m_BaseColorMap;
uniform float m_AlphaDiscardThreshold;
uniform bool m_Bone;
uniform highp sampler2D m_Map;
uniform mat3 m_Frame;

// The light, as a LampRecord about the body's centre. The colour's alpha is its slot of shadows, or -1 for the sun's.
uniform vec4 m_Place;
uniform vec4 m_Light;
uniform vec4 m_Cone;

// The extinction of each colour, per radius; and the strength.
uniform vec4 m_Extinction;

// The blur, the wrap, the halo and the surface's tint.
uniform vec4 m_Look;

// The clarity, and one over the refractive index.
uniform vec4 m_Volume;

in vec3 bodyPoint;
in vec3 wNormal;
in vec3 fromEye;
in vec3 sight;
in vec2 texCoord;
in vec4 Color;

const float EMPTY = 0.999;

vec3 mapAt(vec3 point) {
    vec3 place = vfxOnMap(point);
    return textureLod(m_Map, 0.5 + 0.5 * place.xy / max(place.z, 1e-3), 0.0).rgb;
}

// Beer's law, as the mean over a disc of the surface that widens with the thickness, so that bones are soft.
vec3 diffused(vec3 normal, vec3 way, float texel) {
    // The disc is across the light, and its points are slid along that onto the surface.
    float facing = dot(normal, way);
    vec3 slope = normal * (sign(facing) / max(abs(facing), 0.25));
    float slack = 0.35 * texel * length(slope.xy) + 3e-4;
    float thickness = max(vfxRangeOf(bodyPoint) - mapAt(bodyPoint).r, 0.0);
    float deepest = 3.0 / max(min(m_Extinction.r, min(m_Extinction.g, m_Extinction.b)), 1e-3);
    float radius = 1.5 * texel + m_Look.x * min(thickness, deepest);
    float turn = 6.2831853 * vfxDither(gl_FragCoord.xy);
    vec2 spoke = vec2(cos(turn), sin(turn)) * radius;
    vec4 sum = vec4(0.0);
    for (int i = 0; i < 10; i++) {
        vec3 offset = vec3(spoke * sqrt((float(i) + 0.5) / 10.0), 0.0);
        spoke = VFX_GOLDEN_TURN * spoke;
        vec3 point = bodyPoint + offset - way * dot(offset, slope);
        vec3 map = mapAt(point);
        float range = vfxRangeOf(point);
        // A leaf must not shadow itself by the steps of the map.
        vec3 through = exp(-m_Extinction.rgb * clamp(2.0 * (range - map.r - slack), 0.0, max(range - map.r, 0.0)));
        sum += map.r < EMPTY ? vec4(map.b < range ? vec3(0.0) : through, 1.0) : vec4(0.0);
    }
    return sum.rgb / max(sum.a, 1.0);
}

// The light that has been scattered once, along the refracted line of sight. All colours scatter as the one that gets
// farthest is dimmed, and what the others lose beyond that is absorbed.
vec3 scattered(vec3 inwards) {
    const int STEPS = 16;
    float scattering = max(min(m_Extinction.r, min(m_Extinction.g, m_Extinction.b)), 1e-3);
    float deepest = min(2.0, 3.5 / scattering);
    float offset = vfxDither(gl_FragCoord.yx);
    vec3 sum = vec3(0.0);
    vec3 before = vec3(1.0);
    for (int i = 0; i < STEPS; i++) {
        vec2 ends = (float(i) + vec2(0.0, 1.0)) / float(STEPS);
        ends *= ends * deepest;
        vec3 after = exp(-m_Extinction.rgb * ends.y);
        vec3 point = bodyPoint + inwards * mix(ends.x, ends.y, offset);
        vec3 map = mapAt(point);
        float range = vfxRangeOf(point);
        bool lit = range > map.r && range < -map.g && range < map.b;
        sum += lit ? (before - after) * exp(-m_Extinction.rgb * (range - map.r)) : vec3(0.0);
        before = after;
    }
    return sum * scattering / max(m_Extinction.rgb, scattering);
}

// The body does not count, so shadows are read where the light enters its bound.
vec3 arriving(out vec3 toLight) {
    vec4 towards;
    vec3 light = m_Light.rgb * vfxLampShare(m_Place, m_Cone, bodyPoint * m_Frame * m_Lens.z, towards);
    toLight = m_Lens.x > 0.0 ? towards.xyz : vec3(0.0, 0.0, -1.0) * m_Frame;
    float outside = (vfxRangeOf(bodyPoint) + 1.0) * m_Lens.z;
    #ifdef VFX_SUN_SHADOWS
        light *= m_Light.a < 0.0
            ? 1.0 - vfxSunWithheld(fromEye + toLight * outside, toLight) / max(m_Light.rgb, 1e-6) : vec3(1.0);
    #endif
    #ifdef VFX_LAMP_SHADOWS
        if (m_Light.a > 0.0 && towards.w > outside) {
            light *= vfxLampLets(int(m_Light.a), vec4(m_VesperLampViewFromWorld * toLight, towards.w - outside));
        }
    #endif
    return max(light, 0.0);
}

void main() {
    vec4 surface = Color;
    #ifdef BASECOLORMAP
        surface *= texture(m_BaseColorMap, texCoord);
    #endif
    #ifdef DISCARD_ALPHA
        if (surface.a < m_AlphaDiscardThreshold) {
            discard;
        }
    #endif
    #ifdef MEASURES
        float range = vfxRangeOf(bodyPoint);
        gl_FragColor = m_Bone ? vec4(1.0, 1.0, range, 1.0) : vec4(range, -range, 1.0, 1.0);
    #else
        vec3 toLight;
        vec3 light = arriving(toLight);
        vec3 way = m_Frame * -toLight;
        vec3 normal = m_Frame * normalize(gl_FrontFacing ? wNormal : -wNormal);
        vec3 ahead = m_Frame * normalize(sight);
        vec3 place = vfxOnMap(bodyPoint);
        float texel = 2.0 * place.z / (m_Lens.y * float(textureSize(m_Map, 0).x));
        vec3 glow = diffused(normal, way, texel) * max((m_Look.y + dot(normal, way)) / (1.0 + m_Look.y), 0.0);
        #ifdef CLEAR
            glow = mix(glow, scattered(refract(ahead, normal, m_Volume.y)), m_Volume.x);
        #endif
        float halo = 1.0 + m_Look.z * pow(max(-dot(ahead, way), 1e-6), 6.0);
        // A lamp within the bound has more around it than its map holds.
        float held = m_Lens.x > 0.95 ? clamp(5.0 - 5.0 * length(place.xy) / max(place.z, 1e-6), 0.0, 1.0) : 1.0;
        glow *= light * mix(vec3(1.0), surface.rgb, m_Look.w) * (m_Extinction.a * halo * held);
        gl_FragColor = vec4(dot(glow, vec3(1.0)) < 6e4 ? glow : vec3(0.0), 0.0);
    #endif
}
