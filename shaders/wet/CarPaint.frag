// The stock PBR surface under a clear coat, which mirrors the sky where the skyline lets it.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/surface/StockPbrLight.glsllib"
#import "VesperFX/Shaders/wet/ClearCoat.glsllib"
#import "VesperFX/Shaders/wet/Skyline.glsllib"

uniform float m_Reach;
uniform int m_Steps;
uniform vec4 m_SkyTint;
uniform vec4 m_WallTint;
uniform samplerCube m_SkyMap;

// With no map of its own, the sky is the scene's probe or its ambient light.
vec3 skyAlong(vec3 ray) {
    #if defined(SKY_MAP)
    return textureLod(m_SkyMap, ray, 0.0).rgb;
    #elif NB_PROBES > 0 && defined(USE_AMBIENT_LIGHT)
    return textureLod(g_PrefEnvMap, ray, 0.0).rgb * g_AmbientLightColor.rgb;
    #elif NB_PROBES > 0
    return textureLod(g_PrefEnvMap, ray, 0.0).rgb;
    #elif defined(USE_AMBIENT_LIGHT)
    return g_AmbientLightColor.rgb;
    #else
    return vec3(0.0);
    #endif
}

void main() {
    PBRSurface paint = vfxReadStockPbr();
    PBRLightingUtils_calculatePreLightingValues(paint);
    vec3 color = vfxLightStockPbr(paint);

    // The coat is smooth over the paint's normal map.
    vec3 normal = normalize(wNormal);
    vec3 ray = reflect(-paint.viewDir, normal);
    #ifdef SKYLINE
    float clear = vfxSkylineClear(wPosition, ray, m_Reach, clamp(m_Steps, 1, 64));
    #else
    float clear = clamp(0.5 + ray.y / max(fwidth(ray.y), 1e-6), 0.0, 1.0);
    #endif
    float mirrored = vfxCoatShare(normal, paint.viewDir);
    color = mix(color, skyAlong(ray) * mix(m_WallTint.rgb, m_SkyTint.rgb, clear), mirrored);
    gl_FragColor = vfxInStockFog(vec4(color, paint.alpha));
}
