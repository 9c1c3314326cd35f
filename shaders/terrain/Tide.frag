// What the water is drawn from, in textures that can be filtered. First its depth in cells, its velocity in cells a
// step, and how muddy it is. Then the slopes of its surface.

#import "VesperFX/Shaders/core/Outputs.glsllib"

uniform highp sampler2D m_Ground;
uniform highp sampler2D m_Water;

// A dry bank above the water must not tilt it.
float riseTo(ivec2 place, float own) {
    place = clamp(place, ivec2(0), textureSize(m_Ground, 0) - 1);
    float depth = texelFetch(m_Water, place, 0).x;
    float rise = dot(texelFetch(m_Ground, place, 0), vec4(1.0)) + depth - own;
    return rise > 0.0 ? rise * smoothstep(0.0, 0.02, depth) : rise;
}

void main() {
    ivec2 place = ivec2(gl_FragCoord.xy);
    vec4 water = texelFetch(m_Water, place, 0);
    float level = dot(texelFetch(m_Ground, place, 0), vec4(1.0)) + water.x;
    vec2 coming = vec2(texelFetch(m_Water, max(place - ivec2(1, 0), 0), 0).z, texelFetch(m_Water, max(place - ivec2(0, 1), 0), 0).w);
    vec3 shares = clamp(vec3(0.5 * (coming + water.zw), 0.1 * water.y) / max(water.x, 1e-4), -1.0, 1.0);
    vec2 slopes = vec2(riseTo(place + ivec2(1, 0), level) - riseTo(place - ivec2(1, 0), level),
        riseTo(place + ivec2(0, 1), level) - riseTo(place - ivec2(0, 1), level));
    outFragData[0] = vec4(min(water.x, 60000.0), shares);
    outFragData[1] = vec4(clamp(0.5 * slopes, -8.0, 8.0), 0.0, 1.0);
}
