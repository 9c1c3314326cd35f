// The vertex hook of every progressive material: it unpacks a vertex and its parent, and blends them by distance.
// Chunk has the layout, and Bands the reason why that leaves no crack.

#import "VesperFX/Shaders/core/Octahedron.glsllib"

// An eye is a place in the model's space, with a factor on distances in w. For a parallel camera, w is minus the
// distance of every vertex.
#ifdef ProgressiveCopies
    // The rows of the copy's transform, and its eye.
    in vec4 inTexCoord3;
    in vec4 inTexCoord4;
    in vec4 inTexCoord5;
    in vec4 inInstanceData;
    #define VFX_EYE inInstanceData
#else
    uniform vec4 m_ProgressiveEye;
    #define VFX_EYE m_ProgressiveEye
#endif
// Where the morph starts, and 1 / its length.
uniform vec2 m_ProgressiveBand;
// The chunk's corner on its grid, and the grid's step; and the same for the parents.
uniform vec4 m_ProgressiveGrid;
uniform vec4 m_ProgressiveParentGrid;

#if defined(ProgressiveBakedNormals) || defined(ProgressiveStreamed)
    // The baked normals' weight, and the textures' blur in units of UV; and the same for the parents.
    uniform vec4 m_ProgressiveDetail;
    // The UV, and those two.
    out vec4 vfxDetail;
    #if defined(ProgressiveBakedNormals) && defined(ProgressiveCopies)
        flat out mat3 vfxCopyNormals;
    #endif
#endif

in vec4 inPosition;
in vec4 inTangent;
in vec4 inColor;
// Each of these holds the vertex's value and its parent's.
in vec4 inNormal;
in vec4 inTexCoord;
in vec4 inTexCoord2;
// The parent's position, tangent and colour.
in vec4 inTexCoord6;
in vec4 inTexCoord7;
in vec4 inTexCoord8;

void vfxVertex() {
    // Whole numbers times a power of two: exact, and so the same in every chunk.
    vec3 own = (m_ProgressiveGrid.xyz + inPosition.xyz) * m_ProgressiveGrid.w;
    vec3 parent = (m_ProgressiveParentGrid.xyz + inTexCoord6.xyz) * m_ProgressiveParentGrid.w;
    float range = VFX_EYE.w < 0.0 ? -VFX_EYE.w : distance(own, VFX_EYE.xyz) * VFX_EYE.w;
    float arrived = clamp((range - m_ProgressiveBand.x) * m_ProgressiveBand.y, 0.0, 1.0);
    // Not mix(), which need not give its second argument exactly.
    float left = 1.0 - arrived;
    vfxPosition = vec4(own * left + parent * arrived, 1.0);
    // The small term keeps a normal that turns right round from passing through zero.
    vfxNormal = vec4(normalize(vfxDecodeNormal(inNormal.xy) * left + vfxDecodeNormal(inNormal.zw) * arrived + 1e-7), 0.0);
    vfxTangent = vec4(inTangent.xyz * left + inTexCoord7.xyz * arrived, arrived < 0.5 ? inTangent.w : inTexCoord7.w);
    vfxTexCoord = vec4(inTexCoord.xy * left + inTexCoord.zw * arrived, 0.0, 1.0);
    vfxTexCoord2 = vec4(inTexCoord2.xy * left + inTexCoord2.zw * arrived, 0.0, 1.0);
    vfxColor = inColor * left + inTexCoord8 * arrived;
    #if defined(ProgressiveBakedNormals) || defined(ProgressiveStreamed)
        vfxDetail = vec4(vfxTexCoord.xy, m_ProgressiveDetail.xy * left + m_ProgressiveDetail.zw * arrived);
    #endif
    #ifdef ProgressiveCopies
        vfxPosition.xyz = vec3(dot(inTexCoord3, vfxPosition), dot(inTexCoord4, vfxPosition), dot(inTexCoord5, vfxPosition));
        // The rows of the inverse transpose.
        mat3 rows = mat3(
            cross(inTexCoord4.xyz, inTexCoord5.xyz), cross(inTexCoord5.xyz, inTexCoord3.xyz), cross(inTexCoord3.xyz, inTexCoord4.xyz));
        rows /= dot(inTexCoord3.xyz, rows[0]);
        vfxNormal.xyz = normalize(vfxNormal.xyz * rows);
        // As in the engine, a tangent turns like a normal. The small term is for a mesh that has none.
        vfxTangent.xyz = normalize((vfxTangent.xyz + 1e-7) * rows);
        #ifdef ProgressiveBakedNormals
            vfxCopyNormals = rows;
        #endif
    #endif
}
