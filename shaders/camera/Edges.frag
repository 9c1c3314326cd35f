// Marks silhouettes and creases. The depth buffer is linear across a plane at any angle, so they are where it bends.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/View.glsllib"

uniform highp sampler2D m_SurfaceDepth;
uniform highp sampler2D m_Spared;

// The size of a pixel in the picture.
uniform vec2 m_Pixel;

// Ramps from 0 to 1, each a factor and an offset: over the cosine of a crease, and over a step's height in pixels.
uniform vec4 m_Ramps;

// The same for the opacity, over z in view space.
uniform vec2 m_Fade;

in vec2 screenUv;

// A few steps of a 24-bit depth buffer.
const float ROUNDING = 4.0 / 16777216.0;

// The slopes to both sides of an edge are taken over so many pixels, so that a ledge too low to count as a step does
// not pass for a crease here and there.
const float RUN = 2.0;

// The depths so many pixels along each axis.
vec2 depthsAt(highp sampler2D depths, float steps) {
    vec2 moved = screenUv + steps * m_Pixel;
    return vec2(textureLod(depths, vec2(moved.x, screenUv.y), 0.0).r,
        textureLod(depths, vec2(screenUv.x, moved.y), 0.0).r);
}

float nearestOf(float middle, vec2 behind, vec2 ahead) {
    vec2 nearer = min(behind, ahead);
    return min(middle, min(nearer.x, nearer.y));
}

float ramp(float value, vec2 line) {
    return clamp(value * line.x + line.y, 0.0, 1.0);
}

void main() {
    float depth = texture(m_SurfaceDepth, screenUv).r;
    vec2 behind = depthsAt(m_SurfaceDepth, -1.0);
    vec2 ahead = depthsAt(m_SurfaceDepth, 1.0);
    vec2 into = depth - behind;
    vec2 outOf = ahead - depth;
    vec2 before = (behind - depthsAt(m_SurfaceDepth, -1.0 - RUN)) * (1.0 / RUN);
    vec2 after = (depthsAt(m_SurfaceDepth, 1.0 + RUN) - ahead) * (1.0 / RUN);

    // An edge between two pixels bends both, each by its share. On a smooth curve both neighbours bend too. An axis
    // that runs off the picture says nothing.
    vec2 within = step(abs(screenUv - 0.5), 0.5 - (1.0 + RUN) * m_Pixel);
    vec2 bend = within * abs(outOf - into);
    vec2 bendBefore = abs(into - before);
    vec2 bendAfter = abs(after - outOf);
    vec2 allBends = bend + within * (bendBefore + bendAfter);
    vec2 sharp = max(bend - min(bendBefore, bendAfter) - ROUNDING, 0.0);
    float share = length(sharp) / max(max(allBends.x, allBends.y), 1e-9);

    // How the point moves with its pixel and as its depth falls, all to one scale; and so the faces' normals.
    float nearest = nearestOf(depth, behind, ahead);
    vec4 point = m_ViewFromScreen * vec4(screenUv, max(1.0 - nearest, 1e-7), 1.0);
    vec3 position = point.xyz * (1.0 / point.w);
    vec3 across = (m_ViewFromScreen[0].xyz - position * m_ViewFromScreen[0].w) * m_Pixel.x;
    vec3 up = (m_ViewFromScreen[1].xyz - position * m_ViewFromScreen[1].w) * m_Pixel.y;
    vec3 ray = m_ViewFromScreen[2].xyz - position * m_ViewFromScreen[2].w;
    vec3 first = cross(across - before.x * ray, up - before.y * ray);
    vec3 second = cross(across - after.x * ray, up - after.y * ray);
    vec2 inverses = inversesqrt(vec2(dot(first, first), dot(second, second)));
    float crease = ramp(dot(first, second) * inverses.x * inverses.y, m_Ramps.xy);

    // At a crease the slope here lies between those of the two faces. What it has beyond them is a step, which is
    // measured along the normal, so that the bumps of a floor do not grow as the eye sinks.
    vec2 slope = 0.5 * (into + outOf);
    vec2 jump = 2.0 * within * abs(slope - clamp(slope, min(before, after), max(before, after)));
    float height = max(jump.x, jump.y) * abs(dot(first, ray)) * max(inverses.x, inverses.y)
        * inversesqrt(dot(up, up));

    float opacity = ramp(position.z, m_Fade);
    float mark = opacity > 0.0 ? share * max(crease, ramp(height, m_Ramps.zw)) : 0.0;
    #ifdef SPARED
        float spared = nearestOf(textureLod(m_Spared, screenUv, 0.0).r, depthsAt(m_Spared, -1.0), depthsAt(m_Spared, 1.0));
        mark = abs(spared - nearest) <= 0.01 * (1.0 - nearest) + ROUNDING ? 0.0 : mark;
    #endif
    gl_FragColor = 0.5 * mark * vec4(1.0, opacity, 0.0, 0.0);
}
