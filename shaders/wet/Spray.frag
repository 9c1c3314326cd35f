// Spray in the air above the chosen objects' outlines, and rings on their tops.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/FogInView.glsllib"
#import "VesperFX/Shaders/surface/Veil.glsllib"
#import "VesperFX/Shaders/weather/DropLight.glsllib"
#import "VesperFX/Shaders/weather/RainCover.glsllib"
#import "VesperFX/Shaders/core/CellNoise.glsllib"

uniform highp sampler2D m_SurfaceDepth;
// The depth of the chosen objects alone.
uniform highp sampler2D m_Mask;
// x and z of the eye, the time, and the least depth of any chosen object.
uniform vec4 m_Flow;
uniform float m_Rainfall;
uniform float m_Height;

const int TAPS = 10;
const float FAR = 1e9;

float zOf(highp sampler2D depths, vec2 pixel) {
    vec2 size = vec2(textureSize(depths, 0));
    float depth = texelFetch(depths, ivec2(clamp(pixel, vec2(0.0), size - 1.0)), 0).r;
    return depth < 1.0 ? -vfxViewPosition(pixel / size, depth).z : FAR;
}

float pixelsPerUnit(float z) {
    float w = m_ClipFromView[3][3] - m_ClipFromView[2][3] * z;
    return 0.5 * abs(m_ClipFromView[1][1]) * float(textureSize(m_Mask, 0).y) / w;
}

// How far down the screen a chosen object begins that is nearer than a depth, in pixels; and its depth.
vec2 findOutline(vec2 down, float nearerThan) {
    float most = pixelsPerUnit(m_Flow.w) * m_Height;
    float above = 0.0;
    vec2 found = vec2(most, FAR);
    for (int i = 1; i <= TAPS && found.y == FAR; i++) {
        float pixels = most * float(i * i) / float(TAPS * TAPS);
        float z = zOf(m_Mask, gl_FragCoord.xy + down * pixels);
        found = z < nearerThan ? vec2(pixels, z) : found;
        above = z < nearerThan ? above : pixels;
    }
    for (int i = 0; i < 4; i++) {
        float pixels = 0.5 * (above + found.x);
        float z = zOf(m_Mask, gl_FragCoord.xy + down * pixels);
        found = z < nearerThan ? vec2(pixels, z) : found;
        above = z < nearerThan ? above : pixels;
    }
    return found;
}

// One ring in each cell, which widens and fades.
float rings(vec2 place) {
    vec3 random = vfxCellRandoms(ivec2(floor(place)), 63);
    float age = fract(3.0 * m_Flow.z + random.z);
    float radius = length(fract(place) - 0.35 - 0.3 * random.xy);
    return (1.0 - age) * max(1.0 - abs(radius - 0.3 * age) / 0.06, 0.0);
}

void main() {
    vec2 uv = gl_FragCoord.xy / vec2(textureSize(m_Mask, 0));
    vec3 up = m_ViewFromWorld[1];
    float scene = zOf(m_SurfaceDepth, gl_FragCoord.xy);
    float own = zOf(m_Mask, gl_FragCoord.xy);
    vec3 near = vfxViewPosition(uv, 0.0);
    vec3 sight = m_ViewFromScreen[2][3] == 0.0 ? vec3(0.0, 0.0, -1.0) : near / -near.z;

    vec3 surface = near + sight * (min(own, 1e4) + near.z);
    vec3 face = cross(dFdx(surface), dFdy(surface));
    float facingUp = dot(face, up) * inversesqrt(max(dot(face, face), 1e-30));
    vec2 place = ((surface * m_ViewFromWorld).xz + m_Flow.xy) / m_Height;
    // With multisampling the scene's depth is not that of the pixel's middle.
    bool onTop = own < FAR && own < 1.002 * scene + 0.01 + min(fwidth(own), 0.1 * own);
    float splatter = onTop ? smoothstep(0.3, 0.8, facingUp) * (0.06 + 0.5 * rings(place)) : 0.0;

    // Ground that merely comes towards the eye is no outline, so what is found must stand well before this pixel.
    vec2 outline = findOutline(-up.xy / max(length(up.xy), 1e-3), min(scene + m_Height, 0.9 * own - 4.0 * m_Height));
    vec3 air = near + sight * (min(outline.y, 1e4) + near.z);
    float rise = outline.y < FAR ? outline.x / (pixelsPerUnit(outline.y) * m_Height * max(length(up.xy), 1e-3)) : 1.0;
    vec2 across = ((air * m_ViewFromWorld).xz + m_Flow.xy) / m_Height;
    float grain = vfxSmoothRandoms(vec2(8.0 * (across.x + across.y), 2.0 * rise - 16.0 * m_Flow.z), 255).x;
    float thinning = max(1.0 - rise / (0.45 + 0.55 * grain), 0.0);
    float halo = thinning * thinning * (0.5 + grain);

    vec3 position = halo > splatter ? air : surface;
    bool open = vfxRainReaches(position * m_ViewFromWorld + vec3(0.0, 0.3 + m_Height, 0.0));
    float alpha = open ? min(max(halo, splatter) * m_Rainfall * m_DropLight.a, 1.0) : 0.0;
    alpha *= vfxFogTo(position).a;
    #ifdef VEIL
    // A sprayed windscreen is not behind itself.
    vec2 veil = vfxVeilAt(ivec2(gl_FragCoord.xy));
    alpha *= veil.x < 1.0 && position.z + m_Height < vfxViewPosition(uv, veil.x).z ? veil.y : 1.0;
    #endif
    if (alpha <= 0.0) {
        discard;
    }
    gl_FragColor = vec4(vfxDropLight(position, normalize(sight)), 1.0) * alpha;
}
