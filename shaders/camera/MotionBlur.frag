// Blurs each pixel along its own path, and lays over it the faster things that pass before it.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Scene.glsllib"
#import "VesperFX/Shaders/core/Hash.glsllib"
#import "VesperFX/Shaders/camera/Light.glsllib"
#import "VesperFX/Shaders/camera/Tiles.glsllib"

uniform sampler2D m_Velocities;
uniform sampler2D m_Tiles;

in vec2 screenUv;

// To each side. A longer path is read in wider steps, from a place that differs from pixel to pixel.
const float MOST_READS = 10.0;

// A thing counts as faster from so many pixels more.
const float FASTER = 1.0;

ivec2 pixel;
vec3 own;
float ownReach;

int readsFor(float reach) {
    return int(min(ceil(reach), MOST_READS));
}

// From -1 to 1.
float placeOf(int read, int reads) {
    float jitter = float(reads) < MOST_READS ? 0.5 : vfxDither(vec2(pixel));
    return (float(read) + jitter) / float(reads);
}

ivec2 pixelAt(vec2 offset) {
    return clamp(pixel + ivec2(floor(offset + 0.5)), ivec2(0), vfxSceneSize() - 1);
}

// From 0 for what is well behind, over 1 for what is level, to 2 for what is well before.
float orderOf(float depth) {
    return clamp(1.0 + (own.z - depth) / (0.02 * abs(own.z) + 1e-4), 0.0, 2.0);
}

// The share of the shutter's time in which a read's stretch of a path covers this pixel.
float coverage(float reach, float distance, float stride) {
    return clamp((reach - distance) / stride + 0.5, 0.0, 1.0) * stride / max(2.0 * reach, stride);
}

vec3 over(vec4 layer, vec3 color) {
    return (layer.rgb + max(1.0 - layer.a, 0.0) * color) / max(layer.a, 1.0);
}

vec3 alongOwnPath(vec3 color) {
    int reads = ownReach > 0.5 ? readsFor(ownReach) : 0;
    vec4 behind = 1e-3 * vec4(color, 1.0);
    vec4 before = vec4(0.0);
    for (int i = -reads; i < reads; i++) {
        float place = placeOf(i, reads);
        ivec2 at = pixelAt(place * own.xy);
        vec3 other = texelFetch(m_Velocities, at, 0).xyz;
        vec4 light = vec4(finite(vfxScenePixel(at).rgb), 1.0);
        float reach = length(other.xy);
        bool isFaster = reach > ownReach + FASTER;
        float nearer = clamp(orderOf(other.z) - (isFaster ? 0.0 : 1.0), 0.0, 1.0);
        behind += (1.0 - nearer) * light;
        before += light * (isFaster ? 0.0 : nearer * coverage(reach, abs(place) * ownReach, ownReach / float(reads)));
    }
    return over(before, behind.rgb / behind.a);
}

vec4 passingBy(vec2 path) {
    float longest = length(path);
    int reads = longest > ownReach + FASTER ? readsFor(longest) : 0;
    vec4 sum = vec4(0.0);
    for (int i = -reads; i < reads; i++) {
        float place = placeOf(i, reads);
        ivec2 at = pixelAt(place * path);
        vec3 other = texelFetch(m_Velocities, at, 0).xyz;
        float share = coverage(abs(dot(other.xy, path)) / longest, abs(place) * longest, longest / float(reads));
        share *= length(other.xy) > ownReach + FASTER ? min(orderOf(other.z), 1.0) : 0.0;
        sum += share * vec4(finite(vfxScenePixel(at).rgb), 1.0);
    }
    return sum;
}

void main() {
    pixel = ivec2(screenUv * vec2(vfxSceneSize()));
    own = texelFetch(m_Velocities, pixel, 0).xyz;
    ownReach = length(own.xy);
    vec4 scene = vfxScenePixel(pixel);
    vec4 passing = passingBy(texelFetch(m_Tiles, pixel / TILE, 0).xy);
    gl_FragColor = vec4(over(passing, alongOwnPath(finite(scene.rgb))), scene.a);
}
