// Lighting with soft shade, a rim, and a highlight that keeps its energy.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "Common/ShaderLib/Math.glsllib"
#import "Common/ShaderLib/PBR.glsllib"
#import "VesperFX/Shaders/surface/StockLights.glsllib"
#import "VesperFX/Shaders/material/EachLight.glsllib"
#import "VesperFX/Shaders/material/Stylized.glsllib"

uniform vec3 m_Wrap;
uniform float m_ShadowReach;
uniform vec4 m_Rim;
uniform float m_RimPower;
uniform vec3 m_AmbientCube[6];
uniform mat4 g_LightProbeData;

in vec3 wPosition;
in vec3 fromEye;

VfxSurface surface;
vec3 toEye;
vec3 falling = vec3(0.0);
vec3 highlights = vec3(0.0);
vec3 rim = vec3(0.0);

// The share of a light that the lobe below gives back head-on, in closed form.
float energyOf(float exponent) {
    float cut = exp2(-0.5 * exponent);
    return (exponent - 2.0 + 2.0 * cut) / (exponent * (exponent + 2.0));
}

void vfxTakeLight(vec3 toLight, vec4 light) {
    float cosine = dot(surface.worldNormal, toLight);
    #ifdef HALF_LAMBERT
        falling += light.rgb * (0.25 * (cosine + 1.0) * (cosine + 1.0));
    #else
        falling += light.rgb * vfxWrapped(cosine, clamp(m_Wrap, 0.0, 1.0));
    #endif
    vec3 halfway = vfxHalfway(toLight, toEye);
    vec3 lobe = light.rgb
        * (light.a * max(cosine, 0.0) * clamp(8.0 * dot(surface.worldNormal, toEye) + 0.5, 0.0, 1.0) * pow(max(dot(surface.worldNormal, halfway), 1e-6), surface.finish));
    #ifdef NORMALIZED
        // A white Specular reflects a quarter, which at a shininess of 30 is as bright as stock.
        vec3 least = 0.25 * surface.specular;
        // Against the light the division would burn out whatever faces it.
        float lh = max(dot(toLight, halfway), 0.5);
        float grazing = (1.0 - lh) * (1.0 - lh);
        highlights += lobe * mix(least, min(60.0 * least, 1.0), grazing * grazing) / (lh * lh);
    #else
        highlights += lobe * surface.specular;
    #endif
    float mirrored = max(dot(reflect(-toEye, surface.worldNormal), toLight), 0.0);
    rim += light.rgb * (mirrored * mirrored * clamp(4.0 * cosine + 1.0, 0.0, 1.0));
}

// A pass for a further batch of lights has no probe and no ambient light, and gets black.
vec3 ambientAlong(vec3 way) {
    #if NB_PROBES > 0
        float first = float(g_LightProbeData[3][3] >= 0.0);
    #elif defined(USE_AMBIENT_LIGHT)
        float first = float(g_AmbientLightColor.rgb != vec3(0.0));
    #else
        float first = 1.0;
    #endif
    #if defined(AMBIENT_CUBE)
        vec3 ahead = max(way, 0.0) * way;
        vec3 behind = min(way, 0.0) * way;
        return first * (mat3(m_AmbientCube[0], m_AmbientCube[2], m_AmbientCube[4]) * ahead
            + mat3(m_AmbientCube[1], m_AmbientCube[3], m_AmbientCube[5]) * behind);
    #elif NB_PROBES > 0
        return first * sphericalHarmonics(way, g_ShCoeffs) * vfxProbeTint();
    #elif defined(USE_AMBIENT_LIGHT)
        return g_AmbientLightColor.rgb;
    #else
        return vec3(0.0);
    #endif
}

void main() {
    vec4 ambient;
    vec3 mask;
    surface = vfxReadStylized(ambient, mask);
    surface.finish = max(surface.finish, 1.0);
    toEye = normalize(-fromEye);
    vfxTakeLights(wPosition, normalize(gl_FrontFacing ? wNormal : -wNormal), vec2(m_ShadowReach, 0.0));
    #ifdef NORMALIZED
        highlights /= 8.0 * energyOf(surface.finish);
    #endif
    vec3 color = ambient.rgb * ambientAlong(surface.worldNormal) + surface.diffuse * falling + highlights;
    #ifdef RIM
        float edge = pow(clamp(1.0 - dot(surface.worldNormal, toEye), 1e-6, 1.0), m_RimPower);
        color += m_Rim.rgb * mask * edge * (rim + ambientAlong(reflect(-toEye, surface.worldNormal)));
    #endif
    gl_FragColor = vec4(color, ambient.a);
    #ifdef USE_FOG
        gl_FragColor = MaterialFog_calculateFogColor(gl_FragColor);
    #endif
}
