// The stock PBR surface, but its alpha fades only the body: reflections and highlights stay whole.
#import "Common/ShaderLib/GLSLCompat.glsllib"

#define ENABLE_PBRLightingUtils_getWorldTangent 1
#define ENABLE_PBRLightingUtils_readPBRSurface 1
#define ENABLE_PBRLightingUtils_computeDirectLightContribution 1
#define ENABLE_PBRLightingUtils_computeProbesContribution 1
#import "Common/ShaderLib/module/pbrlighting/PBRLightingUtils.glsllib"
#import "VesperFX/Shaders/afterlight/Lights.glsllib"

uniform vec4 g_LightData[NB_LIGHTS];
uniform vec3 g_CameraPosition;

void main() {
    PBRSurface glass = PBRLightingUtils_createPBRSurface(normalize(g_CameraPosition - wPosition));
    PBRLightingUtils_readPBRSurface(glass);
    PBRLightingUtils_calculatePreLightingValues(glass);
    glass.diffuseColor *= glass.alpha;
    glass.brightestNonGlobalLightStrength = 0.0;
    for (int i = 0; i < NB_LIGHTS / 3; i++) {
        PBRLightingUtils_computeDirectLightContribution(
            g_LightData[3 * i], g_LightData[3 * i + 1], g_LightData[3 * i + 2], glass);
    }
    PBRLightingUtils_computeProbesContribution(glass);

    VfxSurface surface = VfxSurface(VFX_PBR, glass.normal, glass.diffuseColor, glass.fZero, glass.roughness, 1.0, 0);
    vec3 color = glass.directLightContribution + glass.envLightContribution + vfxReflectLights(surface, wPosition);
    // What is reflected does not get through.
    float reflected = 0.04 + 0.96 * pow(1.0 - min(glass.NdotV, 1.0), 5.0);
    gl_FragColor = vec4(color, 1.0 - (1.0 - glass.alpha) * (1.0 - reflected));
}
