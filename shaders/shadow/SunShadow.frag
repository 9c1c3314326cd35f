// Takes from each surface the sun's share of its light, as far as the sun is hidden.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/DirectLight.glsllib"
#import "VesperFX/Shaders/core/Scene.glsllib"
#import "VesperFX/Shaders/shadow/SunShadows.glsllib"
#import "VesperFX/Shaders/surface/Shading.glsllib"
#import "VesperFX/Shaders/surface/SurfaceSamples.glsllib"

uniform vec4 m_Sunlight;
uniform vec3 m_ToSun;
uniform float m_Strength;

// The depth of either all that receive or all that do not.
uniform highp sampler2D m_Fewer;
uniform bool m_FewReceive;

in vec2 screenUv;

bool receives(ivec2 pixel, vec3 position, float slack) {
    bool isAmongFewer = false;
    #ifdef FEWER
        float depth = texelFetch(m_Fewer, pixel, 0).r;
        isAmongFewer = depth < 1.0 && abs(vfxPixelPosition(pixel, depth).z - position.z) <= slack;
    #endif
    #ifdef SPARES
        if (vfxShowsOwnLight(pixel)) {
            return false;
        }
    #endif
    return isAmongFewer == m_FewReceive;
}

// Depth gives no true normal to a face that is a pixel or two wide. Such a one is taken to face the sun, since a dark
// speck in a shadow shows less than a bright one.
vec3 sunsShare(ivec2 pixel, vec3 position, vec3 normal, float doubt) {
    vec3 around = m_Ambient.rgb;
    vec3 gloss = vec3(1.0);
    #ifdef MATERIALS
        VfxSurface surface = vfxReadBareSurface(pixel);
        normal = m_ViewFromWorld * surface.worldNormal;
        doubt = 0.0;
        vec3 toEye = normalize(vfxPixelPosition(pixel, 0.0) - position);
        vec3 body = surface.diffuse + (surface.model == VFX_PBR ? surface.specular : vec3(0.0));
        gloss = surface.model == VFX_UNLIT
            ? gloss : (surface.diffuse + vfxHighlight(surface, normal, toEye, m_ToSun)) / max(body, 1e-3);
    #endif
    vec3 sun = m_Sunlight.rgb * max(dot(normal, m_ToSun), 0.0);
    around += max(vfxDirectLight(position, normal) - sun, 0.0);
    sun = max(sun * gloss, 0.7 * doubt * m_Sunlight.rgb);
    return sun / (sun + around + 1e-9);
}

vec4 vfxShade(ivec2 pixel, float depth) {
    vec3 position = vfxPixelPosition(pixel, min(depth, 0.9999999));
    // With multisampling, the depths of one sample lie in a plane and the means of several do not.
    #ifdef VFX_MULTISAMPLED
        float own = vfxDepthOf(pixel);
    #else
        float own = depth;
    #endif
    vec2 bends;
    vec3 across = vfxStepAlong(ivec2(1, 0), pixel, own, bends.x);
    vec3 up = vfxStepAlong(ivec2(0, 1), pixel, own, bends.y);
    vec3 normal = normalize(cross(across, up));
    float bend = max(max(bends.x, bends.y) - 3e-7, 0.0);
    float stray = abs(vfxPixelPosition(pixel, own - bend).z - vfxPixelPosition(pixel, own).z);
    float doubt = min(5.0 * stray / min(length(across), length(up)), 1.0);
    float slack = 1e-4 * abs(position.z);
    #ifdef VFX_MULTISAMPLED
        // A sample may lie half a pixel from the middle, and so off the surface as it is placed here.
        slack += 0.5 * min(abs(across.z) + abs(up.z), 0.05 * abs(position.z));
        position += normal * (0.5 * (abs(normal.x * across.x) + abs(normal.y * up.y)));
    #endif
    vec3 left = vec3(1.0);
    #ifdef VFX_SUN_SHADOWS
        vec3 fromEye = position * m_ViewFromWorld;
        float hidden = 1.0 - vfxSunVisibilityFromEye(fromEye, normal * m_ViewFromWorld);
        if (hidden > 0.0 && depth < 1.0 && receives(pixel, position, 2.0 * slack)) {
            left -= m_Strength * hidden * clamp(sunsShare(pixel, position, normal, doubt), 0.0, 1.0);
        }
        #ifdef TINTED
            vec4 weights = max(1.0 - abs(vfxSunCascade(fromEye) - vec4(0.0, 1.0, 2.0, 3.0)), 0.0) * float(depth < 1.0);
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
