// For four points across each streak and 64 along it: red if the ground there sees the lamp, green if there is ground.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/weather/Cover.glsllib"
#import "VesperFX/Shaders/wet/Wedge.glsllib"

uniform highp sampler2D m_WetCover;
uniform vec4 m_WetCoverPlace;
uniform vec3 m_WetCoverLean;

const int STEPS = 28;
// The last stretch is the lamp's own housing.
const float HOUSING = 0.6;
const float THICKNESS = 0.4;

bool isOpen(vec3 viewPosition) {
    vec3 point = viewPosition * m_ViewFromWorld + vec3(0.0, 0.3, 0.0);
    vec2 uv = vfxCoverUv(m_WetCoverPlace, m_WetCoverLean, point);
    return uv != clamp(uv, 0.0, 1.0) || vfxIsOpen(m_WetCover, m_WetCoverPlace, m_WetCoverLean, point);
}

// On the screen the depth buffer knows what is in the way. Off it, the overhead map knows of things that stand between
// two points in the open.
bool sees(vec3 from, vec3 lamp, int steps) {
    vec3 way = (lamp - from) * max(1.0 - HOUSING / distance(lamp, from), 0.0);
    bool outdoors = isOpen(lamp + m_ViewFromWorld[1] * HOUSING);
    vec3 start = from + m_ViewFromWorld[1] * 0.05;
    float before = -from.z;
    for (int i = 1; i <= steps; i++) {
        float share = float(i) / float(STEPS);
        vec3 point = start + way * (share * (0.25 + 0.75 * share));
        vec3 at = vfxProject(point);
        float z = texelFetch(m_WaterShape, vfxWaterPixel(at.xy), 0).z;
        bool onScreen = at.z > 0.0 && at.xy == clamp(at.xy, 0.0, 1.0);
        bool hidden = z < -1.01 * point.z - 0.05 && z > min(before, -point.z) - THICKNESS;
        if (onScreen ? hidden : outdoors && !isOpen(point)) {
            return false;
        }
        before = -point.z;
    }
    return true;
}

void main() {
    ivec2 texel = ivec2(gl_FragCoord.xy);
    int record = 4 * min(texel.x / 4, int(m_RectRange.y) - 1);
    float row = gl_FragCoord.y / 64.0;
    vec3 at = vfxProject(vfxWedgePoint(record, row * row, (float(texel.x & 3) - 1.5) * 0.3));
    ivec2 pixel = vfxWaterPixel(at.xy);
    vec3 ground = vfxPointAt(vfxWaterUv(pixel), texelFetch(m_WaterShape, pixel, 0).z);
    vec3 lamp = vfxFetch(m_Rects, record).xyz;
    bool known = texel.x / 4 < int(m_RectRange.y) && at.z > 0.0 && at.xy == clamp(at.xy, -0.15, 1.15)
            && texelFetch(m_WaterKind, pixel, 0).z > 0.0;
    bool lit = known && dot(lamp - ground, m_ViewFromWorld[1]) > 0.0 && sees(ground, lamp, known ? STEPS : 0);
    gl_FragColor = vec4(float(lit), float(known), 0.0, 1.0);
}
