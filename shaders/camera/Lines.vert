// Spreads a segment into a quad on the screen.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/camera/LineEnds.glsllib"

uniform mat4 g_WorldViewMatrix;
uniform mat4 g_ProjectionMatrix;
uniform vec2 g_Resolution;
uniform vec4 m_Color;
uniform float m_WidthScale;
uniform float m_DepthBias;

// This vertex's end of the segment, the other end, and the points before and after the segment.
in vec3 inPosition;
in vec3 inTexCoord2;
in vec3 inTexCoord3;
in vec3 inTexCoord4;

// The end (0 or 1), the side (-1 or 1), the width, and the kind of the start plus 8 times that of the end.
in vec4 inTexCoord;
in vec4 inColor;

out vec2 pixel;
flat out vec4 ends;
flat out vec4 neighbours;
flat out ivec2 kinds;
flat out float radius;
flat out vec4 color;

// A miter's tip may be so many radii from its point.
const float LONGEST_MITER = 4.0;

vec4 clipOf(vec3 position, float width) {
    vec3 point = (g_WorldViewMatrix * vec4(position, 1.0)).xyz;
    float pull = m_DepthBias * (width + 1.0) * 2.0 / (abs(g_ProjectionMatrix[1][1]) * g_Resolution.y);
    point = g_ProjectionMatrix[2][3] == 0.0 ? point + vec3(0.0, 0.0, pull) : point * (1.0 - min(pull, 0.5));
    return g_ProjectionMatrix * vec4(point, 1.0);
}

// Cuts a segment to the near and far planes, and to a band around the screen within which floats are exact enough.
// Returns the shares of the way at which what is left starts and ends.
vec2 clipped(vec4 from, vec4 to, float width) {
    vec2 band = 1.5 + 2.0 * LONGEST_MITER * width / g_Resolution;
    vec2 span = vec2(0.0, 1.0);
    for (int i = 0; i < 6; i++) {
        float side = float(2 * (i & 1) - 1);
        vec4 plane = vec4(side * vec3(equal(ivec3(i / 2), ivec3(0, 1, 2))), vec3(band, 1.0)[i / 2]);
        float first = dot(plane, from);
        float second = dot(plane, to);
        if (first < 0.0) {
            span.x = max(span.x, second < 0.0 ? 2.0 : first / (first - second));
        } else if (second < 0.0) {
            span.y = min(span.y, first / (first - second));
        }
    }
    return span;
}

// In pixels, with the depth in z.
vec3 screenOf(vec4 clip) {
    return vec3((0.5 * clip.xy / clip.w + 0.5) * g_Resolution, clip.z / clip.w);
}

// How far the quad must reach beyond an end, in radii. A miter that would be too long becomes a bevel.
float reachOf(inout int kind, vec2 into, vec2 outOf) {
    float cosine = 0.5 * length(into + outOf);
    kind = kind == MITER_JOIN && cosine * LONGEST_MITER < 1.0 ? BEVEL_JOIN : kind;
    return kind == MITER_JOIN ? 1.0 / cosine : 1.0;
}

void main() {
    float wanted = max(inTexCoord.z * m_WidthScale, 0.0);
    float width = max(wanted, 1.0);
    bool isEnd = inTexCoord.x > 0.5;
    vec4 from = clipOf(isEnd ? inTexCoord2 : inPosition, width);
    vec4 to = clipOf(isEnd ? inPosition : inTexCoord2, width);
    vec2 span = clipped(from, to, width);
    vec3 start = screenOf(mix(from, to, span.x));
    vec3 end = screenOf(mix(from, to, span.y));

    kinds = ivec2(span.x > 0.0 ? ROUND_CAP : int(inTexCoord.w) & 7, span.y < 1.0 ? ROUND_CAP : int(inTexCoord.w) >> 3);
    vec4 before = clipOf(inTexCoord3, width);
    vec4 after = clipOf(inTexCoord4, width);
    ends = vec4(start.xy, end.xy);
    neighbours = vec4(
        kinds.x < ROUND_JOIN ? start.xy : screenOf(mix(before, from, clipped(before, from, width).x)).xy,
        kinds.y < ROUND_JOIN ? end.xy : screenOf(mix(to, after, clipped(to, after, width).y)).xy);
    vec2 along = directionOf(start.xy, end.xy);
    ivec2 settled = kinds;
    float startReach = reachOf(settled.x, directionOf(neighbours.xy, start.xy), along);
    float endReach = reachOf(settled.y, along, directionOf(end.xy, neighbours.zw));
    kinds = settled;

    radius = 0.5 * width;
    color = inColor * m_Color;
    color.a *= inPosition == inTexCoord2 ? pow(wanted / width, 2.0) : wanted / width;
    float beyond = (radius + 1.0) * (isEnd ? endReach : -startReach);
    vec3 corner = isEnd ? end : start;
    pixel = corner.xy + beyond * along + inTexCoord.y * (radius + 1.0) * vec2(-along.y, along.x);
    // The depth goes on as it ran, but not far where the segment is seen end on.
    float depth = corner.z + (end.z - start.z) * clamp(beyond / max(distance(start.xy, end.xy), 1e-3), -0.5, 0.5);
    depth = clamp(depth, -1.0, 1.0);
    // With a w of 1, everything is interpolated on the screen. GLSL ES has no other way to ask for that.
    bool shows = span.x <= span.y && wanted > 0.0;
    gl_Position = shows ? vec4(2.0 * pixel / g_Resolution - 1.0, depth, 1.0) : vec4(2.0, 2.0, 2.0, 1.0);
}
