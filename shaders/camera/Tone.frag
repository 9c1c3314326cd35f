// Exposure, glow, curve, grade and dithering.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Scene.glsllib"
#import "VesperFX/Shaders/core/Dither.glsllib"
#import "VesperFX/Shaders/camera/Light.glsllib"

#ifdef TABLES
#import "VesperFX/Shaders/camera/Grade.glsllib"
#endif
#ifdef HISTOGRAM
#import "VesperFX/Shaders/camera/Chart.glsllib"
#endif
#ifndef CURVE
    #define CURVE 0
#endif

// The compensation, the glow, the spline's first output, and whether the result is stored in packed floats.
uniform vec4 m_Factors;
uniform float m_White;
uniform sampler2D m_Halo;
uniform vec2 m_HaloExtent;

in vec2 screenUv;
flat in float exposure;

// The brightest channel is rolled off along a hyperbola and the others keep their ratios to it. Mixing with grey then
// pales a lamp without turning it.
vec3 neutral(vec3 light) {
    const float KNEE = 0.7;
    const float ROOM = 1.0 - KNEE;
    const float PALING = 0.1;
    float peak = max(max(light.r, light.g), max(light.b, KNEE));
    float shown = 1.0 - ROOM * ROOM / (peak - KNEE + ROOM);
    return mix(vec3(shown), light * (shown / peak), 1.0 / (1.0 + PALING * (peak - shown)));
}

vec3 photographic(vec3 light) {
    float luminance = dot(light, VFX_LUMINANCE);
    return light * ((1.0 + luminance / (m_White * m_White)) / (1.0 + luminance));
}

#ifdef PIECES
uniform vec4 m_Pieces[2 * PIECES];

vec3 spline(vec3 light) {
    vec3 color = vec3(m_Factors.z);
    for (int i = 0; i < PIECES; i++) {
        vec3 t = clamp((light - m_Pieces[2 * i].x) * m_Pieces[2 * i].y, 0.0, 1.0);
        vec3 factors = m_Pieces[2 * i + 1].xyz;
        color += ((factors.z * t + factors.y) * t + factors.x) * t;
    }
    return color;
}
#endif

void main() {
    vec4 scene = vfxSceneColor(screenUv);
    vec3 light = exposure * LIGHT_OF(scene.rgb);
    #ifdef HALO
        light += m_Factors.y * textureLod(m_Halo, screenUv * m_HaloExtent, 0.0).rgb;
    #endif
    #if CURVE == 0
        light = neutral(light);
    #elif CURVE == 1
        light = photographic(light);
    #elif defined(PIECES)
        light = spline(light);
    #endif
    light = clamp(light, 0.0, 1.0);
    #ifdef TABLES
        vec3 color = PICTURE_OF_SHOWN(graded(encoded(light)));
    #else
        vec3 color = PICTURE_OF_LIGHT(light);
    #endif
    #ifdef HISTOGRAM
        color = PICTURE_OF_LIGHT(withChart(LIGHT_OF(color), screenUv, exposure));
    #endif
    #ifdef DITHER
        color = vfxDithered(color, floor(screenUv * vec2(vfxSceneSize())), m_Factors.w);
    #endif
    gl_FragColor = vec4(color, scene.a);
}
