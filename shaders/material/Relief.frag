// PBRLighting on a relief that shadows itself.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/material/ReliefHook.glsllib"
#import "VesperFX/Shaders/surface/StockPbrLight.glsllib"
#import "VesperFX/Shaders/surface/SurfaceLayout.glsllib"
#import "VesperFX/Shaders/surface/StockPbr.glsllib"
#import "VesperFX/Shaders/material/ReliefSurface.glsllib"

#ifdef AFTERLIGHTS
    #define VFX_LAMP_VISIBILITY
    #import "VesperFX/Shaders/surface/ListedLight.glsllib"
#endif

uniform float m_ShadowSoftness;
uniform int m_ShadowSteps;
uniform mediump sampler2DArray m_HorizonMap;

VfxHorizon horizon;

float visibility(vec3 toLight) {
    float radius = radians(0.5 * m_ShadowSoftness);
    float steps = float(clamp(m_ShadowSteps, 1, 64));
    #if !defined(SELF_SHADOWS)
        return 1.0;
    #elif defined(HORIZON_MAP)
        return vfxHorizonShadow(relief, horizon, toLight, radius);
    #elif defined(HEIGHTS)
        return vfxReliefShadow(relief, HEIGHTS, toLight, radius, steps);
    #elif defined(DISTANCE_MAP)
        return vfxTracedShadow(relief, m_DistanceMap, toLight, radius, steps);
    #else
        return 1.0;
    #endif
}

#ifdef AFTERLIGHTS
float vfxLampVisibility(vec3 viewPosition, vec4 toLight, bool matters) {
    return matters ? visibility(toLight.xyz * m_LightViewFromWorld) : 0.0;
}
#endif

void main() {
    PBRSurface stock = vfxReadRelief();
    VfxSurface surface = vfxFromStockPbr(stock, 0);
    #ifdef HORIZON_MAP
        horizon = vfxHorizonOf(relief, m_HorizonMap);
    #endif
    for (int i = 0; i < NB_LIGHTS / 3; i++) {
        vec3 before = stock.directLightContribution;
        vec4 place = g_LightData[3 * i + 1];
        PBRLightingUtils_computeDirectLightContribution(g_LightData[3 * i], place, g_LightData[3 * i + 2], stock);
        if (stock.directLightContribution != before) {
            vec3 toLight = normalize(g_LightData[3 * i].w < 0.5 ? -place.xyz : place.xyz - stock.position);
            stock.directLightContribution = mix(before, stock.directLightContribution, visibility(toLight));
        }
    }
    vec3 color = vfxSumStockPbr(stock);
    #ifdef AFTERLIGHTS
        color += vfxListedLight(surface, vfxListedPoint(stock.position), relief.normal);
    #endif
    gl_FragColor = vfxInStockFog(vec4(color, stock.alpha));
    #ifdef WRITE_DEPTH
        gl_FragDepth = vfxReliefDepth(1.0);
    #endif
}
