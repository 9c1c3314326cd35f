// Poses a mesh that is to be displaced.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "Common/ShaderLib/Skinning.glsllib"
#import "Common/ShaderLib/MorphAnim.glsllib"
#import "VesperFX/Shaders/terrain/Cage.glsllib"

in vec3 inPosition;
in vec3 inNormal;
in vec4 inTangent;
in vec4 inColor;
in vec2 inTexCoord;
in vec2 inTexCoord2;

out VfxCorner vfxPosed;

void main() {
    vec4 position = vec4(inPosition, 1.0);
    vec3 normal = inNormal;
    vec3 tangent = inTangent.xyz;
    #ifdef NUM_MORPH_TARGETS
        Morph_Compute(position, normal, tangent);
    #endif
    vec4 place = vfxFetch(m_CageSeams, 2 * gl_VertexID);
    vec4 welded = vfxFetch(m_CageSeams, 2 * gl_VertexID + 1);
    vec3 direction = welded.w > 0.0 ? welded.xyz : normal;
    #ifdef NUM_BONES
        vec4 unused = position;
        Skinning_Compute(unused, direction);
        Skinning_Compute(position, normal, tangent);
    #endif
    direction *= inversesqrt(max(dot(direction, direction), 1e-30));
    vfxPosed = VfxCorner(position.xyz, normal, direction, vec4(tangent, inTangent.w), inColor,
        vec4(inTexCoord, inTexCoord2), vec3(place.xy, gl_VertexID), place.zwzw);
}
