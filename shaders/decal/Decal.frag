// Lays one decal over the edits. first: the tint. second: the region. third: the cosines between which it fades.
#import "VesperFX/Shaders/core/Outputs.glsllib"
#import "VesperFX/Shaders/decal/Box.glsllib"

uniform vec4 m_BaseColor;
uniform sampler2D m_BaseColorMap;
uniform sampler2D m_NormalMap;
uniform float m_NormalType;
uniform float m_Roughness;
uniform sampler2D m_RoughnessMap;
uniform float m_Metallic;
uniform vec4 m_Emissive;
uniform sampler2D m_EmissiveMap;
uniform float m_ColorOpacity;
uniform float m_NormalOpacity;
uniform float m_FinishOpacity;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    VfxInBox box = vfxInBox(pixel, VFX_NO_DECALS);
    vec2 scale = 0.5 * (second.zw - second.xy);
    vec2 uv = second.xy + (box.point.xy + 1.0) * scale;
    #define READ(map) textureGrad(map, uv, box.across * scale, box.up * scale)

    vec4 color = m_BaseColor * first;
    #ifdef BASE_COLOR_MAP
        color *= READ(m_BaseColorMap);
    #endif
    float shape = clamp(color.a, 0.0, 1.0) * smoothstep(third.x, third.y, box.facing)
        * min(4.0 - 4.0 * abs(box.point.z), 1.0);

    vec4 normal = vec4(0.0);
    #ifdef NORMAL_MAP
        // The map bends the surface's own normal, so that a curved surface stays smooth.
        vec3 bend = (READ(m_NormalMap).xyz * 2.0 - 1.0) * vec3(1.0, -m_NormalType, 1.0);
        vec3 own = vfxSurfaceNormal(pixel);
        vec3 aside = pictureX.xyz * bend.x + pictureY.xyz * bend.y;
        normal = vec4(0.5 + 0.5 * normalize(aside + own * (max(bend.z, 0.01) - dot(aside, own))), 1.0);
    #endif

    float roughness = m_Roughness;
    #ifdef ROUGHNESS_MAP
        roughness *= READ(m_RoughnessMap).r;
    #endif
    vec3 glow = m_Emissive.rgb * first.rgb;
    #ifdef EMISSIVE_MAP
        glow *= READ(m_EmissiveMap).rgb;
    #endif

    float cover = shape * clamp(m_ColorOpacity, 0.0, 1.0);
    outFragData[0] = vec4(clamp(color.rgb, 0.0, 1000.0), 1.0) * cover;
    outFragData[1] = normal * (shape * clamp(m_NormalOpacity, 0.0, 1.0));
    outFragData[2] = vec4(roughness, m_Metallic, 0.0, 1.0) * (shape * clamp(m_FinishOpacity, 0.0, 1.0));
    outFragData[3] = vec4(clamp(glow, 0.0, 10000.0) * shape, cover);
}
