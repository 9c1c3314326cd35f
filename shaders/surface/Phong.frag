// Stands in for SPLighting.frag.
#import "VesperFX/Shaders/surface/SurfaceOutput.glsllib"

#ifdef VFX_VERTEX_LIGHTING
    // Stock ignores these maps when it lights vertices.
    #undef NORMALMAP
    #undef PARALLAXMAP
#endif
#import "Common/ShaderLib/Parallax.glsllib"
// The engine's fog library and its Phong vertex shader disagree on this name.
#define fogDistance fog_distance
#import "VesperFX/Shaders/surface/StockFog.glsllib"
#import "VesperFX/Shaders/surface/StockPhong.glsllib"

#ifndef NORMAL_TYPE
    #define NORMAL_TYPE -1.0
#endif

uniform sampler2D m_DiffuseMap;
uniform sampler2D m_SpecularMap;
uniform sampler2D m_NormalMap;
uniform sampler2D m_ParallaxMap;
uniform sampler2D m_AlphaMap;
uniform sampler2D m_LightMap;
uniform float m_ParallaxHeight;
uniform float m_AlphaDiscardThreshold;
uniform float m_Shininess;

in vec2 texCoord;
in vec4 DiffuseSum;
in vec3 SpecularSum;
in vec3 vNormal;
in vec3 vPos;
#ifdef NORMALMAP
    in vec4 vTangent;
#endif
#ifdef SEPARATE_TEXCOORD
    in vec2 texCoord2;
    #define LIGHT_MAP_UV texCoord2
#else
    #define LIGHT_MAP_UV texCoord
#endif

#if defined(NORMALMAP_PARALLAX) && defined(NORMALMAP)
    #define HEIGHTS m_NormalMap
#elif defined(PARALLAXMAP)
    #define HEIGHTS m_ParallaxMap
#endif

void main() {
    vec3 facing = gl_FrontFacing ? vNormal : -vNormal;
    mat3 frame = mat3(1.0);
    #ifdef NORMALMAP
        #ifdef VFX_SKEWED
            vec3 tangent = vTangent.xyz;
        #else
            vec3 tangent = normalize(vTangent.xyz);
        #endif
        frame = mat3(tangent, vTangent.w * cross(vNormal, tangent), facing);
    #endif

    vec2 uv = texCoord;
    #if defined(HEIGHTS) && defined(STEEP_PARALLAX)
        uv = steepParallaxOffset(HEIGHTS, normalize(-vPos * frame), uv, m_ParallaxHeight);
    #elif defined(HEIGHTS)
        uv = classicParallaxOffset(HEIGHTS, normalize(-vPos * frame), uv, m_ParallaxHeight);
    #endif

    vec4 diffuse = DiffuseSum;
    vec3 specular = SpecularSum;
    #ifdef DIFFUSEMAP
        diffuse *= texture(m_DiffuseMap, uv);
    #endif
    #ifdef ALPHAMAP
        diffuse.a *= texture(m_AlphaMap, uv).r;
    #endif
    #ifdef DISCARD_ALPHA
        if (diffuse.a < m_AlphaDiscardThreshold) {
            discard;
        }
    #endif
    #ifdef SPECULARMAP
        specular *= texture(m_SpecularMap, uv).rgb;
    #endif
    #ifdef LIGHTMAP
        vec3 baked = texture(m_LightMap, LIGHT_MAP_UV).rgb;
        diffuse.rgb *= baked;
        specular *= baked;
    #endif

    vec3 normal = facing;
    #ifdef NORMALMAP
        normal = frame * ((texture(m_NormalMap, uv).xyz * 2.0 - 1.0) * vec3(1.0, NORMAL_TYPE, 1.0));
    #endif

    VfxSurface surface = vfxPhongSurface(vfxWorldFromView(normal), diffuse.rgb, specular, m_Shininess);
    #if defined(VFX_VERTEX_LIGHTING) || defined(VFX_USE_REFLECTION) || defined(COLORRAMP)
        surface.model = VFX_FORWARD;
    #endif
    #ifdef USE_FOG
        surface.transmittance = vfxFogTransmittance(fog_distance);
    #endif
    #ifdef VFX_BLENDED
        surface.transmittance *= diffuse.a;
    #endif
    #ifdef VFX_LISTED
        vfxViewPoint = vPos;
    #endif
    vfxWriteSurface(surface);
    #if defined(NORMALMAP) && defined(VFX_SKEWED)
        vfxWriteFrame(tangent, vNormal, false);
    #endif
}
