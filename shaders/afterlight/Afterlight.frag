#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/View.glsllib"
#import "VesperFX/Shaders/surface/SurfaceInput.glsllib"
#import "VesperFX/Shaders/afterlight/LightLists.glsllib"

uniform float m_Intensity;
uniform float m_Specular;

in vec2 screenUv;

const float PI = 3.14159265;

// The stock PBR highlight: GGX with alpha = roughness squared, and Smith visibility with k = alpha / 2.
float ggx(float alpha, float nh, float nl, float nv) {
    float alpha2 = alpha * alpha;
    float lobe = nh * nh * (alpha2 - 1.0) + 1.0;
    float k = 0.5 * alpha;
    float masking = (nv + sqrt(nv * nv * (1.0 - k) + k)) * (nl + sqrt(nl * nl * (1.0 - k) + k));
    return alpha2 / max(PI * lobe * lobe * max(masking, 0.01), 1e-20);
}

// Schlick's (1 - cosine)^5, in the spherical Gaussian form that stock uses.
float grazing(float vh) {
    return exp2((-5.55473 * vh - 6.98316) * vh);
}

void main() {
    ivec2 pixel = vfxSurfacePixel(screenUv);
    float depth = vfxSurfaceDepth(pixel);
    VfxSurface surface = vfxReadSurface(pixel);
    vec3 position = vfxViewPosition(screenUv, depth);
    ivec2 list = vfxCellList(position);
    int count = vfxLightCount(list);
    if (depth >= 1.0 || surface.transmittance <= 0.0 || count == 0) {
        discard;
    }

    vec3 normal = m_ViewFromWorld * surface.worldNormal;
    // Stock takes this direction for a parallel camera too.
    vec3 toEye = normalize(-position);
    #ifdef SURFACE_FRAMES
        mat3 frame = m_ViewFromWorld * vfxSurfaceFrame(pixel, surface);
        normal = normalize(inverse(frame) * normal);
        toEye = normalize(toEye * frame);
    #endif
    float nv = (surface.flags & VFX_EDGE_ON) != 0 ? 0.0 : clamp(abs(dot(normal, toEye)), 0.001, 1.0);
    bool pbr = surface.model == VFX_PBR;

    vec3 diffuse = vec3(0.0);
    vec3 specular = vec3(0.0);
    int i = 0;
    do {
        vec3 toLight;
        vec3 light = vfxIncomingLight(list, i, position, toLight);
        #ifdef SURFACE_FRAMES
            toLight *= frame;
            toLight *= inversesqrt(max(dot(toLight, toLight), 1e-20));
        #endif
        float nl = max(dot(normal, toLight), 0.0);
        vec3 halfway = toLight + toEye;
        halfway *= inversesqrt(max(dot(halfway, halfway), 1e-20));
        float nh = clamp(dot(normal, halfway), 1e-20, 1.0);

        light *= nl;
        diffuse += light;
        if (pbr) {
            vec3 fresnel = mix(surface.specular, vec3(1.0), grazing(dot(toEye, halfway)));
            specular += light * fresnel * ggx(surface.finish * surface.finish, nh, nl, nv);
        } else {
            specular += light * surface.specular * pow(nh, max(surface.finish, 1.0));
        }
    } while (++i < count);

    vec3 added = (diffuse * surface.diffuse + specular * m_Specular) * (surface.transmittance * m_Intensity);
    gl_FragColor = vec4(min(added, VFX_HALF_MAX), 0.0);
}
