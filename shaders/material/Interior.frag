// PBRLighting with rooms behind its windows.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/surface/StockPbrLight.glsllib"

uniform mat4 g_ProjectionMatrix;
uniform float m_Daylight;

in vec3 sight;

#import "VesperFX/Shaders/material/Facade.glsllib"

void main() {
    PBRSurface stock = vfxReadStockPbr();
    float glass = vfxGlassShare();
    vfxGlaze(stock, glass);
    PBRLightingUtils_calculatePreLightingValues(stock);
    stock.diffuseColor *= 1.0 - glass;
    stock.specularColor = mix(stock.specularColor, vec3(m_Reflectance), glass);
    stock.fZero = mix(stock.fZero, vec3(m_Reflectance), glass);
    #ifdef ROOMS
        vec4 around = vfxSurroundings();
        float through = (1.0 - m_Reflectance)
            * (1.0 - pow(1.0 - min(abs(dot(normalize(sight), stock.geometryNormal)), 1.0), 5.0));
        stock.emission += vfxRoomLight(max(around.rgb, 0.0) * m_Daylight) * (glass * through * around.a);
    #endif
    gl_FragColor = vfxInStockFog(vec4(vfxLightStockPbr(stock), stock.alpha));
}
