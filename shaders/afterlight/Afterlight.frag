#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/afterlight/Lamplight.glsllib"
#import "VesperFX/Shaders/surface/SurfaceSamples.glsllib"

uniform float m_Specular;

in vec2 screenUv;

#ifdef HALF_SIZE
uniform sampler2D m_CoarseLight;
uniform sampler2D m_CoarseGuide;
uniform sampler2D m_CoarseHighlights;

// Adds one of the four coarse pixels around this one, as far as it shows the same surface.
void spread(ivec2 coarse, float weight, float z, vec3 normal, float key, inout VfxLampSum sum, inout float total) {
    vec4 light = texelFetch(m_CoarseLight, coarse, 0);
    vec4 guide = texelFetch(m_CoarseGuide, coarse, 0);
    float facing = max(dot(guide.xyz, normal), 0.0);
    facing *= facing;
    weight *= guide.w == key ? facing * facing * max(1.0 - 20.0 * abs(light.a / z - 1.0), 0.0) : 0.0;
    sum.falling += light.rgb * weight;
    #ifndef VFX_NO_HIGHLIGHTS
        sum.highlights += texelFetch(m_CoarseHighlights, coarse, 0).rgb * weight;
    #endif
    total += weight;
}

VfxLampSum lampsAt(ivec2 pixel, float depth, VfxSurface surface, float key) {
    float z = -vfxPixelPosition(pixel, depth).z;
    vec2 next = 0.01 + 0.49 * vec2(pixel & 1);
    vec2 own = 1.0 - next;
    ivec2 first = pixel >> 1;
    ivec2 last = min(first + 1, textureSize(m_CoarseLight, 0) - 1);
    VfxLampSum sum = VfxLampSum(vec3(0.0), vec3(0.0));
    float total = 0.0;
    spread(first, own.x * own.y, z, surface.worldNormal, key, sum, total);
    spread(ivec2(last.x, first.y), next.x * own.y, z, surface.worldNormal, key, sum, total);
    spread(ivec2(first.x, last.y), own.x * next.y, z, surface.worldNormal, key, sum, total);
    spread(last, next.x * next.y, z, surface.worldNormal, key, sum, total);
    if (total > 0.002 || key < 0.0) {
        total = max(total, 0.002);
        return VfxLampSum(sum.falling / total, sum.highlights / total);
    }
    // What is too thin for the coarse picture is lit here.
    return vfxLampsAt(pixel, depth, surface, key);
}
#else
    #define lampsAt vfxLampsAt
#endif

vec4 vfxShade(ivec2 pixel, float depth) {
    VfxSurface surface = vfxReadSurface(pixel);
    float key = vfxKeyAt(pixel, depth, surface);
    VfxLampSum sum = lampsAt(pixel, depth, surface, key);
    vec3 albedo = surface.diffuse;
    #ifdef VFX_NO_HIGHLIGHTS
        // Metal has nothing but highlights, so it is lit as a dark paint of its colour.
        albedo += surface.model == VFX_PBR ? 0.3 * surface.specular : vec3(0.0);
    #endif
    vec3 added = (sum.falling * albedo + sum.highlights * m_Specular) * surface.transmittance;
    return vec4(key < 0.0 ? vec3(0.0) : min(added, VFX_HALF_MAX), 0.0);
}

void main() {
    gl_FragColor = vfxShadeSamples(vfxSurfacePixel(screenUv));
    if (gl_FragColor.rgb == vec3(0.0)) {
        discard;
    }
}
