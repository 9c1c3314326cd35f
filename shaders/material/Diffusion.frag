// Blurs the light of SkinLight.frag along rows; or with LAST along columns, to be blended onto the scene.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/View.glsllib"

uniform highp sampler2D m_Light;
uniform sampler2D m_Skin;
uniform highp sampler2D m_SurfaceDepth;

#ifndef TAPS
    #define TAPS 1
#endif

// For the middle and each pair of reads: the weights, and the distance in multiples of the scatter.
uniform vec4 m_Kernel[TAPS + 1];

in vec2 screenUv;

// What lies at another depth is another surface, or no skin, and the pixel's own light stands in for it.
vec3 changeAt(vec2 place, vec4 own, float strictness) {
    vec4 other = texelFetch(m_Light, ivec2(place), 0);
    return (other.rgb - own.rgb) * (other.a > 0.0 ? clamp(2.0 - abs(other.a - own.a) * strictness, 0.0, 1.0) : 0.0);
}

void main() {
    vec2 size = vec2(textureSize(m_Light, 0));
    vec2 place = gl_FragCoord.xy;
    ivec2 pixel = ivec2(place);
    vec4 own = texelFetch(m_Light, pixel, 0);
    float pixels = 0.5 * m_ClipFromView[1][1] * size.y / max(own.a, 1e-3);
    #ifdef PARALLEL
        pixels *= -vfxViewPosition(screenUv, texelFetch(m_SurfaceDepth, pixel, 0).r).z;
    #endif
    #ifdef LAST
        vec2 way = vec2(0.0, pixels);
    #else
        vec2 way = vec2(pixels, 0.0);
    #endif
    vec3 light = own.rgb;
    int i = TAPS;
    vec4 tap = m_Kernel[TAPS];
    // From the outside in, for as long as a read leaves the pixel.
    do {
        float strictness = 1.0 / (2.0 + 1.5 * tap.w + 1e-3 * own.a);
        light += tap.rgb * (changeAt(min(place + way * tap.w, size - 0.5), own, strictness)
            + changeAt(max(place - way * tap.w, 0.5), own, strictness));
        tap = m_Kernel[--i];
    } while (own.a > 0.0 && tap.w * pixels > 0.5);
    #ifdef LAST
        vec4 skin = texelFetch(m_Skin, pixel, 0);
        gl_FragColor = vec4(max(light, 0.0) * skin.rgb * skin.rgb, skin.a);
    #else
        gl_FragColor = own.a > 0.0 ? vec4(light, own.a) : vec4(0.0);
    #endif
}
