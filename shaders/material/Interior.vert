// Takes the vertex and the line of sight into the grid of rooms, in which a room is a unit cube.

#import "VesperFX/Shaders/material/StockVertex.glsllib"

uniform vec3 m_RoomSize;
uniform vec3 m_RoomOrigin;
uniform vec3 m_RoomSpan;
uniform int m_Seed;

#ifdef PINNED
// As RoomPins.java writes them: the place in the grid and a seed; the vertex's frame there; and a room's size.
in vec4 inTexCoord6;
in vec4 inTexCoord7;
in vec3 inTexCoord8;

vec3 turned(vec4 turn, vec3 vector) {
    return vector + 2.0 * cross(turn.xyz, cross(turn.xyz, vector) + turn.w * vector);
}
#endif

out vec3 roomPoint;
out vec3 roomSight;
out vec3 roomNormal;
flat out int roomSeed;

void main() {
    vfxStockVertex();
    roomSeed = m_Seed;
    #ifdef PINNED
        vec3 normal = normalize(wNormal);
        vec3 side = normalize(cross(normal, wTangent.xyz));
        mat3 frame = mat3(cross(side, normal), side, normal);
        roomPoint = inTexCoord6.xyz;
        roomSight = turned(inTexCoord7, sight * frame) / inTexCoord8;
        roomNormal = turned(inTexCoord7, vec3(0.0, 0.0, 1.0));
        roomSeed += int(inTexCoord6.w);
    #else
        mat3 axes = mat3(TransformWorld(vec4(1.0, 0.0, 0.0, 0.0)).xyz, TransformWorld(vec4(0.0, 1.0, 0.0, 0.0)).xyz,
            TransformWorld(vec4(0.0, 0.0, 1.0, 0.0)).xyz);
        vec3 scale = vec3(length(axes[0]), length(axes[1]), length(axes[2]));
        vec3 size = max(m_RoomSize, 1e-6);
        // Whole rooms fill the span. RoomPins.java has the same rule.
        vec3 count = floor(m_RoomSpan * scale / size + 0.5);
        size = mix(size, m_RoomSpan * scale / max(count, 1.0), greaterThan(count, vec3(0.0)));
        roomPoint = (inPosition - m_RoomOrigin) * scale / size;
        roomSight = sight * axes / (scale * size);
        roomNormal = inNormal / scale;
        #ifdef VARIES_BY_PLACE
            ivec3 place = ivec3(floor(TransformWorld(vec4(0.0, 0.0, 0.0, 1.0)).xyz / m_RoomSize + 0.37));
            roomSeed += place.x * 7919 + place.y * 613 + place.z * 104729;
        #endif
    #endif
}
