// The vertex hook of every clutter material: it finds the vertex's instance and puts the vertex in its place.
// ClutterFormat has the records' layout, and Thinning the same fade.

#import "VesperFX/Shaders/core/Data.glsllib"

uniform highp sampler2D m_ClutterRecords;
// The block's corner and its size.
uniform vec4 m_ClutterBlock;
// For each group of records in this draw: the first record, and the slot after its last.
uniform vec4 m_ClutterFirsts;
uniform vec4 m_ClutterEnds;
// Where distances are measured from, and world units in a unit of the node.
uniform vec4 m_ClutterViewer;
// The camera of this pass: a position with w = 1, a direction toward it with w = 0, or all zero for a shadow map.
uniform vec4 m_ClutterEye;
// One over the square of the distance at which the first and the last instance are gone.
uniform vec2 m_ClutterFade;
// How far a plant leans, for each unit of its height; and the phase of the gusts.
uniform vec4 m_ClutterWind;

in vec3 inPosition;

#ifdef CLUTTER_QUADS
    uniform highp sampler2D m_ClutterQuads;
#else
    // Vertices in a copy of the mesh, copies in the buffer, sway, and variation of tint.
    uniform vec4 m_ClutterMesh;
    in vec3 inNormal;
    in vec4 inTangent;
    in vec2 inTexCoord;
    in vec2 inTexCoord2;
    in vec4 inColor;
#endif

#ifdef CLUTTER_COMPACT
    const int VFX_WORDS = 2;
    const float VFX_TILT_ERROR = 0.017;
#else
    const int VFX_WORDS = 3;
    const float VFX_TILT_ERROR = 0.0022;
#endif

struct VfxInstance {
    vec3 anchor;
    mat3 rotation;
    float scale;
    int kind;
    uint hash;
};

uint vfxRecordWord(int record, int word) {
    uvec4 bytes = uvec4(texelFetch(m_ClutterRecords, ivec2((record & 255) * VFX_WORDS + word, record >> 8), 0) * 255.0 + 0.5);
    return bytes.r | bytes.g << 8 | bytes.b << 16 | bytes.a << 24;
}

mat3 vfxRotation(vec2 folded, float limit, float turns) {
    vec2 p = folded - limit;
    float height = limit - abs(p.x) - abs(p.y);
    p -= sign(p + 0.5) * max(-height, 0.0);
    vec3 up = normalize(vec3(p.x, height, p.y));
    float side = height >= 0.0 ? 1.0 : -1.0;
    float k = -side * up.x / (side + up.y);
    vec3 tangent = vec3(1.0 + k * up.x, -side * up.x, k * up.z);
    float angle = 6.2831853 * turns;
    vec3 right = tangent * cos(angle) - cross(tangent, up) * sin(angle);
    return mat3(right, up, cross(right, up));
}

VfxInstance vfxInstance(int record) {
    uint a = vfxRecordWord(record, 0);
    uint b = vfxRecordWord(record, 1);
    VfxInstance it;
    #ifdef CLUTTER_COMPACT
        it.anchor = vec3(a & 2047u, a >> 22, a >> 11 & 2047u) / vec3(2047.0, 1023.0, 2047.0);
        it.rotation = vfxRotation(vec2(b & 255u, b >> 8 & 255u), 127.0, float(b >> 16 & 255u) / 256.0);
        it.scale = 1.0;
        it.kind = int(b >> 24);
    #else
        uint c = vfxRecordWord(record, 2);
        it.anchor = vec3(a & 65535u, c & 16383u, a >> 16) / vec3(65535.0, 16383.0, 65535.0);
        it.rotation = vfxRotation(vec2(b & 2047u, b >> 11 & 2047u), 1023.0, float(b >> 22) / 1024.0);
        it.scale = exp2(float(c >> 23) / 64.0 - 4.0);
        it.kind = int(c >> 14 & 511u);
    #endif
    it.anchor = m_ClutterBlock.xyz + m_ClutterBlock.w * it.anchor;
    uint hash = (a ^ a >> 15) * 0x2C1B3C6Du + b * 0x9E3779B1u;
    hash = (hash ^ hash >> 13) * 0x297A2D39u;
    it.hash = hash ^ hash >> 16;

    // An instance shrinks away over the last fifth of the distance that its rank allows it.
    float rank = float(it.hash >> 16) / 65536.0;
    float reach = inversesqrt(mix(m_ClutterFade.y, m_ClutterFade.x, rank));
    it.scale *= clamp(5.0 - 5.0 * distance(it.anchor, m_ClutterViewer.xyz) * m_ClutterViewer.w / reach, 0.0, 1.0);
    return it;
}

// A smooth wave from -1 to 1 with a period of 1, cheaper than a sine.
vec2 vfxWave(vec2 phase) {
    vec2 t = abs(fract(phase) * 2.0 - 1.0);
    return t * t * (6.0 - 4.0 * t) - 1.0;
}

// Gusts roll across the ground, and each plant flutters by itself. The phase's factors are whole, so it may wrap.
vec3 vfxPlace(VfxInstance it, vec3 local, float sway) {
    vec2 waves = vfxWave(m_ClutterWind.w * vec2(4.0, 19.0) + vec2(dot(it.anchor.xz, vec2(-0.09, -0.05)), float(it.hash & 255u) / 256.0));
    vec3 lean = m_ClutterWind.xyz * (sway * (0.55 + 0.3 * waves.x + 0.15 * waves.y));
    lean -= it.rotation[1] * (0.4 * dot(lean, lean));
    return it.anchor + (it.rotation * local + lean * max(local.y, 0.0)) * it.scale;
}

vec4 vfxTint(uint hash, float variation) {
    vec2 random = vec2(hash & 255u, hash >> 8 & 255u) / 127.5 - 1.0;
    return vec4((1.0 + variation * random.x) * (1.0 + variation * random.y * vec3(0.5, 0.0, -0.5)), 1.0);
}

#ifdef CLUTTER_QUADS
// The buffer holds 64 quads: xy is the corner and z the quad. The groups have 1, 2, 4 and 8 slots an instance.
void vfxVertex() {
    float slot = float(gl_InstanceID * 64) + inPosition.z;
    vec3 passed = step(m_ClutterEnds.xyz, vec3(slot));
    vec4 group = vec4(1.0, passed) - vec4(passed, 0.0);
    int shift = int(passed.x + passed.y + passed.z);
    int offset = int(min(slot, m_ClutterEnds.w - 1.0) - dot(group.yzw, m_ClutterEnds.xyz));
    VfxInstance it = vfxInstance(int(dot(group, m_ClutterFirsts)) + max(offset >> shift, 0));

    int entry = 4 * (8 * it.kind + (offset & (1 << shift) - 1));
    vec4 origin = vfxFetch(m_ClutterQuads, entry);
    vec4 right = vfxFetch(m_ClutterQuads, entry + 1);
    vec4 top = vfxFetch(m_ClutterQuads, entry + 2);
    vec4 tile = vfxFetch(m_ClutterQuads, entry + 3);
    bool lying = right.w > 0.0;
    if (slot >= m_ClutterEnds.w || (lying && m_ClutterEye == vec4(0.0))) {
        it.scale = 0.0;
    }

    // Both sides of a standing quad are lit as the ground is, so the side that shows is always made the front.
    vec3 a = vfxPlace(it, origin.xyz, origin.w);
    vec3 across = it.rotation * right.xyz * it.scale;
    vec3 along = vfxPlace(it, origin.xyz + top.xyz, origin.w) - a;
    bool behind = !lying && dot(cross(across, along), m_ClutterEye.xyz - a * m_ClutterEye.w) < 0.0;
    vec2 corner = behind ? inPosition.yx : inPosition.xy;
    vec3 position = a + across * corner.x + along * corner.y;

    if (lying) {
        // It is lifted by what its rounded tilt could bury. Then it slides along the view ray, which changes only its
        // depth, by an amount of its own, so that it fights neither with the ground nor with its neighbours.
        position += it.rotation[1] * (VFX_TILT_ERROR * right.w * it.scale);
        position += (m_ClutterEye.xyz - position * m_ClutterEye.w) * (3e-4 + float(it.hash & 1023u) * 1.5e-6);
    }
    vfxPosition = vec4(position, 1.0);
    vfxNormal = vec4(it.rotation[1], 0.0);
    vfxTangent = vec4(it.rotation[0], 1.0);
    vfxTexCoord = vec4(tile.xy + tile.zw * corner, 0.0, 1.0);
    vfxTexCoord2 = vfxTexCoord;
    vfxColor = vfxTint(it.hash, top.w);
}
#else
void vfxVertex() {
    float slot = float(gl_InstanceID * int(m_ClutterMesh.y) + gl_VertexID / int(m_ClutterMesh.x));
    VfxInstance it = vfxInstance(int(m_ClutterFirsts.x + min(slot, m_ClutterEnds.x - 1.0)));
    if (slot >= m_ClutterEnds.x) {
        it.scale = 0.0;
    }
    vfxPosition = vec4(vfxPlace(it, inPosition, m_ClutterMesh.z), 1.0);
    vfxNormal = vec4(it.rotation * inNormal, 0.0);
    vfxTangent = vec4(it.rotation * inTangent.xyz, inTangent.w);
    vfxTexCoord = vec4(inTexCoord, 0.0, 1.0);
    vfxTexCoord2 = vec4(inTexCoord2, 0.0, 1.0);
    vfxColor = inColor * vfxTint(it.hash, m_ClutterMesh.w);
}
#endif
