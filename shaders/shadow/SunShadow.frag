// Takes from each surface the sun's share of its light, as far as the sun is hidden.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/DirectLight.glsllib"
#import "VesperFX/Shaders/core/Scene.glsllib"
#import "VesperFX/Shaders/surface/Face.glsllib"
#import "VesperFX/Shaders/surface/Shading.glsllib"
#import "VesperFX/Shaders/surface/SurfaceSamples.glsllib"

uniform vec4 m_Sunlight;
uniform vec3 m_ToSun;
uniform float m_Strength;

// The depth of either all that receive or all that do not.
uniform highp sampler2D m_Fewer;
uniform bool m_FewReceive;

in vec2 screenUv;

bool receives(ivec2 pixel, VfxFace face, float own) {
    bool isAmongFewer = false;
    #ifdef FEWER
        float depth = texelFetch(m_Fewer, pixel, 0).r;
        float slack = 2.0 * (1e-4 * abs(face.position.z) + face.slack.y) + face.slack.x;
        // The surface buffer's depth is a few steps nearer, which far from the near plane is more than the slack.
        isAmongFewer = depth < 1.0
            && (abs(vfxPixelPosition(pixel, depth).z - face.position.z) <= slack || abs(depth - own) < 3e-7);
    #endif
    #ifdef SPARES
        if (vfxShowsOwnLight(pixel)) {
            return false;
        }
    #endif
    return isAmongFewer == m_FewReceive;
}

// A face whose normal is in doubt gets the mean cosine of all that face the eye.
vec3 sunsShare(ivec2 pixel, VfxFace face) {
    vec3 normal = face.normal;
    vec3 gloss = vec3(1.0);
    #ifdef MATERIALS
        VfxSurface surface = vfxReadBareSurface(pixel);
        normal = m_ViewFromWorld * surface.worldNormal;
        face.doubt = 0.0;
        vec3 toEye = normalize(vfxPixelPosition(pixel, 0.0) - face.position);
        vec3 body = surface.diffuse + (surface.model == VFX_PBR ? surface.specular : vec3(0.0));
        gloss = surface.model == VFX_UNLIT
            ? gloss : (surface.diffuse + vfxHighlight(surface, normal, toEye, m_ToSun)) / max(body, 1e-3);
    #endif
    vec3 sun = m_Sunlight.rgb * max(dot(normal, m_ToSun), 0.0);
    vec3 direct = m_SunColors * max(normal * m_ToSuns, 0.0) + vfxLamplight(face.position, normal, normal);
    vec3 around = m_Ambient.rgb + max(direct - sun, 0.0);
    float cosine = dot(normal, m_ToSun);
    float mean = 0.3 - 0.25 * dot(normalize(face.position), m_ToSun);
    sun = m_Sunlight.rgb * gloss * max(mix(cosine, mean, face.doubt), 0.0);
    return sun / (sun + around + 1e-9);
}

vec4 vfxShade(ivec2 pixel, float depth) {
    VfxFace face = vfxFaceAt(pixel, depth);
    vec3 left = vec3(1.0);
    #ifdef VFX_SUN_SHADOWS
        vec3 fromEye = (face.position + face.normal * face.slack.x) * m_ViewFromWorld;
        float hidden = 1.0 - vfxSunVisibilityFromEye(fromEye, face.normal * m_ViewFromWorld);
        if (hidden > 0.0 && depth < 1.0 && receives(pixel, face, depth)) {
            left -= m_Strength * hidden * clamp(sunsShare(pixel, face), 0.0, 1.0);
        }
        #ifdef TINTED
            vec4 weights = depth < 1.0
                ? max(1.0 - abs(vfxSunCascade(fromEye) - vec4(0.0, 1.0, 2.0, 3.0)), 0.0) : vec4(0.0);
            left *= 1.0 - 0.6 * vec3(weights.y + weights.z, weights.x + weights.z, weights.x + weights.y + weights.w);
        #endif
    #endif
    return vec4(left, 1.0);
}

void main() {
    gl_FragColor = vfxShadeSamples(vfxSurfacePixel(screenUv));
    #ifdef IN_CHAIN
        gl_FragColor *= vfxSceneColor(screenUv);
    #endif
}
