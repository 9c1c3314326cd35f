// The share of a pixel that a segment covers. At a join each pixel belongs to one of the two segments, so a
// see-through line has no beads.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/camera/LineEnds.glsllib"

in vec2 pixel;
flat in vec4 ends;
flat in vec4 neighbours;
flat in ivec2 kinds;
flat in float radius;
flat in vec4 color;

// Keeps the seam of a join off the middles of pixels, where rounding would decide.
const float SEAM = 0.0137;

float inside(float distance) {
    return 1.0 - smoothstep(-0.5, 0.5, distance);
}

// `offset` is from the end, `outwards` leads out of the segment, and `onwards` along the next one.
float coverageAt(int kind, vec2 offset, vec2 outwards, vec2 onwards) {
    float beyond = dot(offset, outwards);
    float across = dot(offset, vec2(-outwards.y, outwards.x));
    float body = inside(abs(across) - radius);
    if (kind == BUTT_CAP || kind == SQUARE_CAP) {
        return body * inside(beyond - (kind == SQUARE_CAP ? radius : 0.0));
    } else if (kind == BEVEL_JOIN && distance(outwards, onwards) > 0.01) {
        float cut = dot(offset, normalize(outwards - onwards)) - radius * 0.5 * length(outwards + onwards);
        return min(body, inside(cut));
    }
    return kind == MITER_JOIN ? body : inside(length(vec2(max(beyond, 0.0), across)) - radius);
}

// Whether the next segment draws the pixel: it is past the seam, and beside that segment or nearer to its far end.
bool isOfNext(vec2 at, vec2 end, vec2 next, vec2 outwards, vec2 onwards, float seam) {
    bool isBeside = dot(at - next, onwards) <= 0.0;
    float own = length(vec2(max(dot(at - end, outwards), 0.0), dot(at - end, vec2(-outwards.y, outwards.x))));
    return dot(at - end, outwards + onwards) >= seam && (isBeside || distance(at, next) < own);
}

void main() {
    vec2 at = floor(pixel) + 0.5;
    vec2 along = directionOf(ends.xy, ends.zw);
    vec2 back = -directionOf(neighbours.xy, ends.xy);
    vec2 on = directionOf(ends.zw, neighbours.zw);
    float coverage = min(coverageAt(kinds.x, at - ends.xy, -along, back), coverageAt(kinds.y, at - ends.zw, along, on));
    if (coverage * color.a <= 0.0
            || (kinds.x >= ROUND_JOIN && isOfNext(at, ends.xy, neighbours.xy, -along, back, -SEAM))
            || (kinds.y >= ROUND_JOIN && isOfNext(at, ends.zw, neighbours.zw, along, on, SEAM))) {
        discard;
    }
    gl_FragColor = vec4(color.rgb, min(color.a, 1.0) * coverage);
}
