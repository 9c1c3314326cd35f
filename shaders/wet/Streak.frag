// One lamp, mirrored by each pixel's own water. Unlike its light, its reflection does not end at its radius.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Lamp.glsllib"
#import "VesperFX/Shaders/wet/Glint.glsllib"
#import "VesperFX/Shaders/wet/Wedge.glsllib"

uniform highp sampler2D m_Blockers;
uniform float m_Stretch;

flat in vec4 lamp;
flat in vec3 color;
flat in vec4 cone;
// The wedge's level axis, and its middle in the texture of blockers.
flat in vec4 side;
in vec3 place;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec4 shape = texelFetch(m_WaterShape, pixel, 0);
    vec3 position = vfxPointAt(vfxWaterUv(pixel), shape.z);
    vec3 offset = lamp.xyz - position;
    float squared = max(dot(offset, offset), 1e-6);
    float nearness = inversesqrt(squared);
    vec3 toLight = offset * nearness;

    float across = place.x / place.y;
    float column = (side.w + clamp(across / 0.3, -1.5, 1.5)) / float(textureSize(m_Blockers, 0).x);
    vec2 seen = textureLod(m_Blockers, vec2(column, sqrt(max(place.z, 0.0))), 0.0).rg;
    float window = clamp(1.0 - across * across, 0.0, 1.0);

    // A lamp of some size looks like a point in rougher water.
    float alpha = sqrt(shape.w * shape.w + 0.0625 * VFX_LAMP_RADIUS * VFX_LAMP_RADIUS * nearness * nearness);
    vec3 normal = m_ViewFromWorld * vfxDecodeNormal(shape.xy);
    float share = vfxStretchedGlint(normal, min(alpha, 1.0), vfxToEye(position), toLight, side.xyz, sqrt(m_Stretch))
            * vfxLampGlow(cone, toLight) * window * window * seen.r / (max(seen.g, 0.01) * (squared + lamp.w));
    gl_FragColor = vec4(clamp(color * share, 0.0, 200.0), 0.0);
}
