// The vertex hook of every progressive material: it unpacks a vertex and its parent, and blends them by distance.
// Chunk has the layout, and Bands the reason why that leaves no crack.

#import "VesperFX/Shaders/core/Octahedron.glsllib"

// The eye in the model's space, with w = 0; or, for a parallel camera, the distance of every vertex in w.
uniform vec4 m_ProgressiveEye;
// Where the morph starts, and 1 / its length.
uniform vec2 m_ProgressiveBand;
// The chunk's corner on its grid, and the grid's step; and the same for the parents.
uniform vec4 m_ProgressiveGrid;
uniform vec4 m_ProgressiveParentGrid;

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
    float range = m_ProgressiveEye.w > 0.0 ? m_ProgressiveEye.w : distance(own, m_ProgressiveEye.xyz);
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
}
