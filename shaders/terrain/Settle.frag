// For each pixel: the normal with its snow, the snow's share, and the shading model.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/CellNoise.glsllib"
#import "VesperFX/Shaders/surface/Face.glsllib"
#import "VesperFX/Shaders/terrain/SnowCover.glsllib"
#import "VesperFX/Shaders/weather/RainCover.glsllib"

uniform vec3 m_Eye;
uniform float m_Cover;
uniform float m_Slope;
uniform float m_SnowLine;
uniform float m_SummitLine;
uniform float m_LineSoftness;
uniform float m_Grain;
uniform highp sampler2D m_Spared;

// Three noises around 0, without the octaves that are finer than a pixel's footprint.
vec3 grainAt(vec3 position, float footprint) {
    vec2 place = (position.xz + position.y * vec2(0.37, -0.59)) / m_Grain;
    vec3 sum = vec3(0.0);
    for (int i = 0; i < 4; i++) {
        float size = exp2(2.5 * float(i));
        place = mat2(0.8, 0.6, -0.6, 0.8) * place;
        sum += (vfxSmoothRandoms(place / size, 1023) - 0.5) * (1.0 - smoothstep(0.4, 1.5, footprint / (size * m_Grain)));
    }
    return sum;
}

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    float depth = vfxDepthOf(pixel);
    VfxSurface surface = vfxReadBareSurface(pixel);
    VfxFace face = vfxFaceAt(pixel, min(depth, 0.9999999));
    vec3 normal = surface.worldNormal;
    vec3 flatNormal = face.doubt < 0.3 ? face.normal * m_ViewFromWorld : normal;
    vec3 point = face.position * m_ViewFromWorld;
    vec3 grain = m_Grain > 0.0 ? grainAt(m_Eye + point, 2.0 * face.span) : vec3(0.0);

    vec3 around = vfxCoverAround(m_CoverDepth, m_CoverPlace, m_CoverLean, point, flatNormal, 2.0 * grain.xy);
    float open = mix(around.x, 1.0, vfxBeyondCover(m_CoverPlace, point));
    float height = m_Eye.y + point.y;
    float fallen = max(m_Cover * smoothstep(-0.5, 0.5, (height - m_SnowLine) / m_LineSoftness),
        smoothstep(-0.5, 0.5, (height - m_SummitLine) / m_LineSoftness));
    // A level face is covered however steep its bumps are. Any other would show its triangles.
    float level = smoothstep(0.97, 0.998, flatNormal.y);
    float share = open * fallen * vfxSnowOnSlope(normal.y, max(normal.y, level), cos(radians(m_Slope)));
    share = m_Grain > 0.0 ? vfxSnowInPatches(share, clamp(0.5 + 0.55 * grain.z, 0.0, 1.0), 0.16) : share;

    bool takes = depth < 1.0 && surface.model != VFX_UNLIT && (surface.flags & VFX_GLOWS) == 0;
    #ifdef SPARED
        float other = texelFetch(m_Spared, pixel, 0).r;
        float gap = abs(vfxPixelPosition(pixel, other).z - face.position.z);
        takes = takes && !(other < 1.0 && (gap <= 2e-4 * abs(face.position.z) + 2.0 * face.slack.y || abs(other - depth) < 3e-7));
    #endif
    vec3 drift = normalize(mix(normal, vec3(0.0, 1.0, 0.0), 0.75 * level) + 0.09 * vec3(grain.x, 0.0, grain.y));
    gl_FragColor = vec4(vfxEncodeNormal(mix(normal, drift, share)), takes ? share : 0.0, surface.model);
}
