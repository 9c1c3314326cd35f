// Running water: it absorbs by its depth, is clouded by its load, foams in rapids, and mirrors the sky.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/CellNoise.glsllib"
#import "VesperFX/Shaders/core/SunShadows.glsllib"

uniform mat4 g_WorldMatrix;

// As Tide.frag draws them.
uniform highp sampler2D m_TerrainWater;
uniform sampler2D m_Tilts;

// A cell's size, and the ripples' phase.
uniform vec4 m_Scales;

uniform vec4 m_Color;
uniform vec4 m_MudColor;
uniform float m_Clarity;
uniform float m_Foam;
uniform float m_Ripples;
uniform vec3 m_Ambient;
uniform vec4 m_Sunlight;
uniform vec3 m_ToSun;

in vec2 place;
in vec3 fromEye;

// Two patterns drift with the flow in turns, so that neither is drawn out for long.
vec3 ripplesAt(vec2 cell, vec2 velocity) {
    vec2 phases = fract(m_Scales.y + vec2(0.0, 0.5));
    vec3 first = vfxSmoothRandoms(1.7 * (cell - velocity * 10.0 * (phases.x - 0.5)), 1023);
    vec3 second = vfxSmoothRandoms(1.7 * mat2(0.8, 0.6, -0.6, 0.8) * (cell - velocity * 10.0 * (phases.y - 0.5)), 1023);
    return (mix(first, second, abs(2.0 * phases.x - 1.0)) - 0.5) / (1.0 + 2.0 * length(fwidth(cell)));
}

void main() {
    vec2 size = vec2(textureSize(m_TerrainWater, 0));
    vec2 cell = place * (size - 1.0);
    vec4 water = textureLod(m_TerrainWater, (cell + 0.5) / size, 0.0);
    vec3 ripples = ripplesAt(cell, water.yz);
    // A film of rain is no river, and a shore has no hard line.
    float present = smoothstep(0.012, 0.05, water.x);
    if (present <= 0.0) {
        discard;
    }
    float speed = length(water.yz);
    vec2 tilt = textureLod(m_Tilts, (cell + 0.5) / size, 0.0).xy;
    vec2 slopes = tilt + m_Ripples * (0.12 + speed) * ripples.xy;
    mat3 turn = mat3(normalize(g_WorldMatrix[0].xyz), normalize(g_WorldMatrix[1].xyz), normalize(g_WorldMatrix[2].xyz));
    vec3 normal = turn * normalize(vec3(-slopes.x, 1.0, -slopes.y));
    vec3 toEye = normalize(-fromEye);
    float facing = clamp(dot(normal, toEye), 0.0, 1.0);

    vec3 sun = max(m_Sunlight.rgb - vfxSunWithheld(fromEye, normal), 0.0);
    vec3 light = m_Ambient + sun * max(dot(normal, m_ToSun), 0.0);
    // The way through it, after refraction.
    float path = water.x * m_Scales.x * inversesqrt(1.0 - 0.5625 * (1.0 - facing * facing));
    float muddy = min(2.0 * water.w, 1.0);
    float hidden = 1.0 - exp(-path * (1.0 + 3.0 * muddy) / max(m_Clarity, 1e-6));
    vec4 color = vec4(mix(m_Color.rgb, m_MudColor.rgb, 0.8 * muddy) * light, 1.0) * hidden;

    float mirrored = 0.02 + 0.98 * pow(1.0 - facing + 1e-6, 5.0);
    float glint = 0.8 * pow(max(dot(normal, normalize(m_ToSun + toEye + 1e-6)), 1e-6), 1500.0);
    color = mix(color, vec4(1.5 * m_Ambient, 1.0), mirrored) + vec4(sun * glint, 0.0);
    float foam = m_Foam * smoothstep(0.03, 0.12, speed * length(tilt) * (1.0 + 1.5 * ripples.z));
    gl_FragColor = mix(color, vec4(0.75 * light, 1.0), clamp(foam, 0.0, 1.0)) * present;
}
