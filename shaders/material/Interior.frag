// PBRLighting with rooms behind its windows.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/surface/StockPbrLight.glsllib"

uniform mat4 g_ProjectionMatrix;
uniform float m_Daylight;

in vec3 sight;

#import "VesperFX/Shaders/material/Facade.glsllib"

// The light from all around, and 1. The engine draws a mesh again for each further batch of lights, and adds that; such
// a pass has no probe and no ambient light, and gets 0.
vec4 surroundings() {
    #if NB_PROBES > 0 && defined(USE_AMBIENT_LIGHT)
        return vec4(g_ShCoeffs[0] * g_AmbientLightColor.rgb, g_LightProbeData[3][3] >= 0.0);
    #elif NB_PROBES > 0
        return vec4(g_ShCoeffs[0], g_LightProbeData[3][3] >= 0.0);
    #elif defined(USE_AMBIENT_LIGHT)
        return vec4(g_AmbientLightColor.rgb, g_AmbientLightColor.rgb != vec3(0.0));
    #else
        return vec4(0.0, 0.0, 0.0, 1.0);
    #endif
}

void main() {
    PBRSurface stock = vfxReadStockPbr();
    float glass = vfxGlassShare();
    vfxGlaze(stock, glass);
    PBRLightingUtils_calculatePreLightingValues(stock);
    stock.diffuseColor *= 1.0 - glass;
    stock.specularColor = mix(stock.specularColor, vec3(m_Reflectance), glass);
    stock.fZero = mix(stock.fZero, vec3(m_Reflectance), glass);
    #ifdef ROOMS
        vec4 around = surroundings();
        float through = (1.0 - m_Reflectance) * (1.0 - pow(1.0 - min(abs(dot(normalize(sight), stock.geometryNormal)), 1.0), 5.0));
        stock.emission += vfxRoomLight(max(around.rgb, 0.0) * m_Daylight) * (glass * through * around.a);
    #endif
    gl_FragColor = vfxInStockFog(vec4(vfxLightStockPbr(stock), stock.alpha));
}
