#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Dither.glsllib"
#import "VesperFX/Shaders/sky/Clouds.glsllib"

uniform vec3 m_ToSun;
uniform vec3 m_ToCloudLight;
uniform vec3 m_CloudLight;
uniform vec3 m_CloudShade;
uniform vec3 m_Diffuse;
uniform vec4 m_Flash;
uniform vec3 m_FlashColor;
// The room above the knee, and 1 if the picture is of packed floats.
uniform vec2 m_Finish;

in vec3 way;
// The gas's light, and the haze's without its phase function. For a sequence, the first is its blurred picture.
in vec3 first;
in vec3 second;
in float presence;
flat in vec3 cloudPlace;

// Air.java and SkyPicture.java have the same two.
const float FORWARD = 0.76;
const float KNEE = 0.55;

#ifdef SEQUENCE
uniform sampler2D m_Earlier;
uniform sampler2D m_Later;
// The smooth sky of each, times its greatest ratio.
uniform vec3 m_Harmonics[18];
// The height over which the pictures give way to that blur.
uniform float m_HorizonBlend;

// Harmonics.java has the same polynomials, and SkyFrame.java the same least value.
vec3 smoothSky(int at, vec3 d) {
    vec3 sum = m_Harmonics[at] + m_Harmonics[at + 1] * d.y + m_Harmonics[at + 2] * d.z + m_Harmonics[at + 3] * d.x
        + m_Harmonics[at + 4] * (d.y * d.x) + m_Harmonics[at + 5] * (d.y * d.z) + m_Harmonics[at + 6] * (3.0 * d.z * d.z - 1.0)
        + m_Harmonics[at + 7] * (d.z * d.x) + m_Harmonics[at + 8] * (d.x * d.x - d.y * d.y);
    return max(sum, 0.15 * m_Harmonics[at]);
}

vec3 clearSky(vec3 direction) {
    vec2 uv = vec2(atan(direction.x, -direction.z + 1e-9) / 6.2831853, asin(clamp(direction.y, 0.0, 1.0)) / 1.5707963);
    vec3 earlier = textureLod(m_Earlier, uv, 0.0).rgb;
    vec3 later = textureLod(m_Later, uv, 0.0).rgb;
    vec3 detailed = smoothSky(0, direction) * earlier * earlier + smoothSky(9, direction) * later * later;
    return mix(first, detailed, smoothstep(0.0, m_HorizonBlend, direction.y));
}
#else
vec3 clearSky(vec3 direction) {
    const float SQUARED = FORWARD * FORWARD;
    float cosine = dot(direction, m_ToSun);
    float lobe = inversesqrt(1.0 + SQUARED - 2.0 * FORWARD * cosine);
    return first + second * (0.1193662 * (1.0 - SQUARED) / (2.0 + SQUARED) * (1.0 + cosine * cosine) * lobe * lobe * lobe);
}
#endif

vec3 clouded(vec3 sky, vec3 direction) {
    vec2 uv = cloudPlace.xy + way.xz * cloudPlace.z;
    vec3 cloud = vfxCloudSum(texture(m_Heaps, uv).rgb, texture(m_Wisps, vfxWispUv(uv)).rgb, texture(m_Wisps, vfxFinestUv(uv)).rgb);
    float density = max(cloud.x, 0.0);
    // Thin cloud is lit through. Thick cloud is lit on the flank that falls away towards the light, and dark beneath.
    float thick = density / (density + 0.3);
    float lit = clamp(1.0 - thick * (1.35 + 2.4 * dot(cloud.yz, m_ToCloudLight.xz - 1.1 * direction.xz)), 0.0, 1.15);
    float toward = 0.5 + 0.5 * dot(direction, m_ToCloudLight);
    toward *= toward;
    toward *= toward;
    lit += (1.0 - thick) * 0.9 * toward * toward * toward;
    float near = 0.5 + 0.5 * dot(direction, m_Flash.xyz);
    near *= near;
    vec3 flash = m_FlashColor * (m_Flash.w * (0.1 + 1.5 * near * near * near) * (1.1 - thick));
    return mix(sky, m_CloudShade * (1.25 - 0.7 * thick) + m_CloudLight * lit + flash, vfxCloudOpacity(density) * presence);
}

void main() {
    vec3 direction = normalize(way);
    vec3 color = clearSky(direction);
    #ifdef CLOUDS
    color = clouded(color, direction);
    #endif
    vec3 over = max(0.5 * (color + max(color.r, max(color.g, color.b))) - KNEE, 0.0);
    color *= 1.0 - over * over / ((over + m_Finish.x) * (over + KNEE));
    // Under the horizon it changes as the fog's colour does.
    float level = min(1.0 + direction.y, 1.0);
    level *= level;
    color = mix(m_Diffuse, color, level * level);
    #ifndef SRGB
    color = pow(color, vec3(1.0 / 2.2));
    #endif
    gl_FragColor = vec4(vfxDithered(color, gl_FragCoord.xy, m_Finish.y), 1.0);
}
