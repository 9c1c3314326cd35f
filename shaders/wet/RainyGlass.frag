// Glass, and where it has drops: their own normals, and the scene behind as they refract it.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#define ENABLE_PBRLightingUtils_getLocalPosition 1
#import "VesperFX/Shaders/afterlight/Glass.glsllib"
#import "VesperFX/Shaders/wet/Drops.glsllib"

uniform sampler2D m_Drops;
uniform sampler2D m_Backdrop;
// By rows: two that take the mesh to the texture; its first axis in the world, and the fade; its second axis.
uniform mat4 m_DropMapping;
uniform float m_Refraction;
uniform mat4 g_ViewMatrix;

void main() {
    PBRSurface glass = vfxReadStockPbr();
    #ifdef DROPS
    mat4 rows = transpose(m_DropMapping);
    VfxDrop drop = vfxDecodeDrop(texture(m_Drops, (m_DropMapping * vec4(lPosition, 1.0)).xy, -0.5));
    float cover = drop.cover * rows[2].w;
    vec3 outward = rows[2].xyz * drop.offset.x + rows[3].xyz * drop.offset.y;
    vec3 facing = dot(glass.normal, glass.viewDir) < 0.0 ? -glass.normal : glass.normal;
    vec3 bulge = 0.85 * outward + facing * sqrt(max(1.0 - 0.72 * dot(outward, outward), 0.0));
    glass.normal = cover > 0.0 ? normalize(mix(facing, bulge, cover)) : glass.normal;
    glass.roughness = mix(glass.roughness, 0.3, cover);
    vec4 color = vfxGlassColor(glass);

    vec2 size = vec2(textureSize(m_Backdrop, 0));
    vec2 offset = (mat3(g_ViewMatrix) * outward).xy * vec2(size.y / size.x, 1.0);
    vec3 behind = textureLod(m_Backdrop, vfxThroughDrop(gl_FragCoord.xy / size, offset, m_Refraction), 0.0).rgb;
    gl_FragColor = color + vec4(behind * vfxDropClarity(drop), 1.0) * (cover * (1.0 - color.a));
    #else
    gl_FragColor = vfxGlassColor(glass);
    #endif
}
