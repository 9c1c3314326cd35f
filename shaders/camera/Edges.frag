// Marks silhouettes and creases. The depth buffer is linear across a plane at any angle, so they are where it bends.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/surface/SurfaceInput.glsllib"

uniform float m_CreaseAngle;
uniform float m_DepthStep;
uniform float m_FadeStart;
uniform float m_FadeEnd;
uniform highp sampler2D m_Spared;

in vec2 screenUv;

// A few steps of a 24-bit depth buffer.
const float ROUNDING = 4.0 / 16777216.0;

ivec2 pixel;

// The depths so many pixels along each axis.
vec2 depthsAt(int steps) {
    ivec2 moved = clamp(pixel + steps, ivec2(0), vfxDepthSize() - 1);
    return vec2(vfxDepthOf(ivec2(moved.x, pixel.y)), vfxDepthOf(ivec2(pixel.x, moved.y)));
}

// The slopes of depth, by pixel. `ray` is how a point moves as its depth falls, and `across` and `up` as its pixel does.
vec3 normalOf(vec2 slopes, vec3 ray, vec3 across, vec3 up) {
    return normalize(cross(across - slopes.x * ray, up - slopes.y * ray));
}

bool isSpared(float nearest) {
    float own = 1.0;
    for (int i = 0; i < 5; i++) {
        ivec2 side = i < 3 ? ivec2(i - 1, 0) : ivec2(0, 2 * i - 7);
        own = min(own, texelFetch(m_Spared, clamp(pixel + side, ivec2(0), vfxDepthSize() - 1), 0).r);
    }
    return abs(own - nearest) <= 0.01 * (1.0 - nearest) + ROUNDING;
}

void main() {
    pixel = ivec2(gl_FragCoord.xy);
    float depth = vfxDepthOf(pixel);
    vec2 behind = depthsAt(-1);
    vec2 ahead = depthsAt(1);
    // An axis that runs off the picture takes the slope of its other side.
    vec2 room = vec2(vfxDepthSize() - 1 - pixel);
    vec2 into = mix(depth - behind, ahead - depth, equal(pixel, ivec2(0)));
    vec2 outOf = mix(ahead - depth, into, equal(room, vec2(0.0)));
    vec2 before = mix(behind - depthsAt(-2), into, lessThan(pixel, ivec2(2)));
    vec2 after = mix(depthsAt(2) - ahead, outOf, lessThan(room, vec2(2.0)));

    // An edge between two pixels bends both, each by its share.
    vec2 bend = abs(outOf - into);
    vec2 allBends = bend + abs(into - before) + abs(after - outOf);
    float share = max(length(bend) - ROUNDING, 0.0) / (max(allBends.x, allBends.y) + 1e-12);

    float nearest = min(depth, min(min(behind.x, behind.y), min(ahead.x, ahead.y)));
    vec4 point = m_ViewFromScreen * vec4(screenUv, max(1.0 - nearest, 1e-7), 1.0);
    vec3 position = point.xyz / point.w;
    vec2 size = vec2(vfxDepthSize());
    vec3 across = (m_ViewFromScreen[0].xyz - position * m_ViewFromScreen[0].w) / size.x;
    vec3 up = (m_ViewFromScreen[1].xyz - position * m_ViewFromScreen[1].w) / size.y;
    vec3 ray = m_ViewFromScreen[2].xyz - position * m_ViewFromScreen[2].w;
    vec3 first = normalOf(before, ray, across, up);
    vec3 second = normalOf(after, ray, across, up);
    float chord = 2.0 * sin(radians(0.5 * m_CreaseAngle));
    float crease = m_CreaseAngle < 180.0 ? smoothstep(0.9, 1.1, distance(first, second) / chord) : 0.0;

    // At a crease the slope here lies between those of the two faces. What it has beyond them is a step, which is
    // measured along the normal, so that the bumps of a floor do not grow as the eye sinks.
    vec2 slope = 0.5 * (into + outOf);
    vec2 jump = 2.0 * abs(slope - clamp(slope, min(before, after), max(before, after)));
    float height = max(jump.x, jump.y) * max(abs(dot(first, ray)), abs(dot(second, ray))) / (length(up) * size.y);
    float silhouette = smoothstep(0.7, 1.3, height / m_DepthStep);

    float opacity = clamp((m_FadeEnd + position.z) / max(m_FadeEnd - m_FadeStart, 1e-3), 0.0, 1.0);
    float mark = opacity > 0.0 ? share * max(crease, silhouette) : 0.0;
    #ifdef SPARED
        mark = isSpared(nearest) ? 0.0 : mark;
    #endif
    gl_FragColor = 0.5 * mark * vec4(1.0, opacity, 0.0, 0.0);
}
