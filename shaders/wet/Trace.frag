// Follows the ground's mirrored ray across the screen. The result is premultiplied by whether there is ground.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/wet/WaterBuffer.glsllib"

uniform sampler2D m_Picture;
uniform vec3 m_Sky;

in vec2 screenUv;

const int STEPS = 20;
const int HALVINGS = 5;

// A point of the ray: its place on the screen, and 1 and its depth over w. All four are linear across the screen.
vec4 onScreen(vec3 viewPosition) {
    vec3 at = vfxProject(viewPosition);
    return vec4(at.xy, vec2(1.0, -viewPosition.z) / at.z);
}

vec4 pictureAt(vec2 uv) {
    ivec2 size = textureSize(m_Picture, 0);
    return texelFetch(m_Picture, clamp(ivec2(uv * vec2(size)), ivec2(0), size - 1), 0);
}

vec3 trace(vec3 position, vec3 ray) {
    bool parallel = m_ClipFromView[2][3] == 0.0;
    float reach = parallel ? 4.0 / abs(m_ClipFromView[1][1]) : ray.z > 0.0 ? min(-0.9 * position.z / ray.z, 5000.0) : 5000.0;
    vec4 from = onScreen(position);
    vec4 way = onScreen(position + ray * reach) - from;
    vec2 room = (step(0.0, way.xy) - from.xy) / (way.xy + 1e-9);
    float extent = min(min(abs(room.x), abs(room.y)), 1.0);
    vec4 stride = way * (extent / float(STEPS));

    // A surface is met where the ray first goes behind it, unless it lies nearer than all of that step.
    vec4 point = from;
    bool met = false;
    for (int i = 0; i < STEPS && !met; i++) {
        float before = point.w / point.z;
        point += stride;
        float z = point.w / point.z;
        float there = pictureAt(point.xy).a;
        met = there < z && there > 0.97 * min(before, z) - 0.3;
    }
    vec4 hit = pictureAt(point.xy);
    vec3 sky = extent >= 1.0 && hit.a >= 0.99 * VFX_FAR ? hit.rgb : m_Sky;

    for (int k = 0; k < HALVINGS; k++) {
        stride *= 0.5;
        vec4 nearer = point - stride;
        vec4 there = pictureAt(nearer.xy);
        bool behind = there.a < nearer.w / nearer.z;
        point = behind ? nearer : point;
        hit = behind ? there : hit;
    }
    vec2 edge = min(point.xy, 1.0 - point.xy);
    float trust = met ? smoothstep(0.0, 0.02, edge.x) * smoothstep(0.0, 0.06, edge.y) : 0.0;
    return mix(sky, hit.rgb, trust);
}

void main() {
    ivec2 pixel = vfxWaterPixel(screenUv);
    vec4 kind = texelFetch(m_WaterKind, pixel, 0);
    gl_FragColor = vec4(0.0);
    if (kind.z > 0.0) {
        vec3 position = vfxPointAt(vfxWaterUv(pixel), texelFetch(m_WaterShape, pixel, 0).z);
        vec2 lean = (kind.xy * 255.0 - 128.0) / 254.0;
        vec3 face = m_ViewFromWorld * vec3(lean.x, sqrt(max(1.0 - dot(lean, lean), 0.0)), lean.y);
        gl_FragColor = vec4(trace(position, reflect(-vfxToEye(position), face)), 1.0) * kind.z;
    }
}
