// Changes the colour pass's picture to that of the edited surface.
//
// Both the bare and the edited surface are lit here, and the picture moves by the difference. So what only the colour
// pass knows, such as light maps and emission, stays wherever no colour covers it.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/surface/StockLights.glsllib"
#import "Common/ShaderLib/PBR.glsllib"
#define SURFACE_EDITS
#import "VesperFX/Shaders/surface/SurfaceSamples.glsllib"
#import "VesperFX/Shaders/surface/LampSum.glsllib"

uniform sampler2D m_Glow;
uniform vec3 m_Eye;
#if NB_PROBES > 0
    uniform samplerCube g_PrefEnvMap;
    uniform mat4 g_LightProbeData;
#endif

vec3 lit(VfxSurface surface, vec3 viewPosition, float key) {
    vec3 normal = surface.worldNormal;
    vec3 offset = viewPosition * m_ViewFromWorld;
    vec3 toEye = normalize(-offset);
    vec3 light = surface.model == VFX_PBR ? vec3(0.0) : g_AmbientLightColor.rgb * surface.diffuse;
    #if NB_PROBES > 0
        vec3 around;
        renderProbe(toEye, m_Eye + offset, normal, normal, surface.finish, vec4(surface.diffuse, 1.0),
            vec4(surface.specular, 1.0), clamp(abs(dot(normal, toEye)), 0.001, 1.0), vec3(1.0), g_LightProbeData,
            g_ShCoeffs, g_PrefEnvMap, around);
        light = surface.model == VFX_PBR ? around * vfxProbeTint() : light;
    #endif
    for (int i = 0; i < VFX_STOCK_LIGHTS; i++) {
        vec3 sun = g_LightData[3 * i].rgb;
        vec3 toLight = -g_LightData[3 * i + 1].xyz;
        light += sun * max(dot(normal, toLight), 0.0) * (surface.diffuse + vfxHighlight(surface, normal, toEye, toLight));
    }
    #ifdef LAMPS
        VfxLampSum lamps = vfxSumLamps(surface, viewPosition, m_ViewFromWorld * normal, mat3(1.0), key);
        light += lamps.falling * surface.diffuse + lamps.highlights;
    #endif
    return surface.model == VFX_UNLIT ? surface.diffuse : max(light, 0.0) * surface.transmittance;
}

// What to add, and the share of the picture to take away.
vec4 vfxShade(ivec2 pixel, float depth) {
    ivec3 place = vfxLikePixel(pixel);
    VfxEdit edit = vfxReadEdit(place);
    vec3 added = vec3(0.0);
    float kept = 1.0;
    vec3 glow = vec3(0.0);
    #ifdef DECALS
        VfxSurface bare = vfxReadBareSurface(pixel);
        vec3 position = vfxPixelPosition(pixel, depth);
        float key = vfxSurfaceKey(pixel, bare);
        // A material's own fog lies over the decal too.
        float clear = bare.model == VFX_UNLIT ? 1.0 : min(bare.transmittance, 1.0);
        kept -= edit.color.a * clear;
        vec3 before = lit(bare, position, key) * kept;
        added = lit(vfxEdited(bare, edit), position, key) - before;
        // A blend cannot subtract, so a loss becomes a factor.
        vec3 losses = -added / max(before, 1e-10);
        float loss = clamp(max(losses.r, max(losses.g, losses.b)), 0.0, 1.0);
        bool touched = edit.color.a + edit.normal.a + edit.finish.a > 0.0;
        added = touched ? max(added + before * loss, 0.0) : vec3(0.0);
        kept *= touched ? 1.0 - loss : 1.0;
        #ifdef GLOW
            glow = texelFetch(m_Glow, place.xy, 0).rgb * (clear * float(place.z));
        #endif
    #endif
    float unshadowed = 1.0 - edit.finish.z;
    return depth < 1.0 ? vec4(min(added * unshadowed + glow, VFX_HALF_MAX), 1.0 - kept * unshadowed) : vec4(0.0);
}

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    #if defined(VFX_MULTISAMPLED) && __VERSION__ >= 400
        // Unlike a sum, a factor is wrong if all of an edge's samples get its mean.
        vfxSample = gl_SampleID;
        gl_FragColor = vfxShade(pixel, vfxDepthOf(pixel));
    #else
        gl_FragColor = vfxShadeSamples(pixel);
    #endif
    if (gl_FragColor == vec4(0.0)) {
        discard;
    }
}
