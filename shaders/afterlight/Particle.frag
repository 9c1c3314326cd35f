#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/afterlight/Lights.glsllib"
#import "VesperFX/Shaders/surface/StockLights.glsllib"

uniform sampler2D m_Texture;
uniform vec3 g_CameraPosition;
uniform float m_Backlight;

in vec4 tint;
in vec4 cell;
in vec3 worldPosition;

// Smoke has no side that faces a light. It shows half of it, and more of what is behind it.
float scattered(vec3 toLight, vec3 sight) {
    float behind = max(dot(toLight, sight), 0.0);
    behind *= behind;
    return 0.5 + 0.5 * m_Backlight * behind * behind;
}

#ifdef SOFT
#if defined(DEPTH_SAMPLES) && !defined(GL_ES)
uniform sampler2DMS m_DepthTexture;
#else
uniform highp sampler2D m_DepthTexture;
#endif
uniform float m_Softness;
uniform mat4 g_ProjectionMatrixInverse;

float distanceAt(float depth) {
    vec4 position = g_ProjectionMatrixInverse * vec4(0.0, 0.0, 2.0 * depth - 1.0, 1.0);
    return -position.z / position.w;
}
#endif

void main() {
    #ifdef POINT_SPRITE
        vec2 uv = mix(cell.xy, cell.zw, gl_PointCoord);
        vec2 place = gl_PointCoord;
    #else
        vec2 uv = cell.xy;
        vec2 place = uv;
    #endif
    #ifdef TEXTURED
        vec4 color = tint * texture(m_Texture, uv);
    #else
        float puff = max(1.0 - 4.0 * dot(place - 0.5, place - 0.5), 0.0);
        vec4 color = vec4(tint.rgb, tint.a * puff * puff);
    #endif
    #ifdef SOFT
    float behind = distanceAt(texelFetch(m_DepthTexture, ivec2(gl_FragCoord.xy), 0).r) - distanceAt(gl_FragCoord.z);
    color.a *= clamp(behind * m_Softness, 0.0, 1.0);
    #endif
    if (color.a <= 0.0) {
        discard;
    }

    #if NB_PROBES > 0
        vec3 light = g_ShCoeffs[0] * vfxProbeTint();
    #else
        vec3 light = g_AmbientLightColor.rgb;
    #endif
    vec3 sight = normalize(worldPosition - g_CameraPosition);
    vec3 toLight;
    for (int i = 0; i < VFX_STOCK_LIGHTS; i++) {
        vec3 arriving = vfxStockLight(i, worldPosition, toLight);
        light += arriving * scattered(toLight, sight);
    }
    VfxLights lights = vfxLightsAt(worldPosition);
    for (int i = 0; i < lights.count; i++) {
        vec3 arriving = vfxLight(lights, i, toLight);
        light += arriving * scattered(toLight, sight);
    }
    gl_FragColor = vec4(color.rgb * light, color.a);
}
