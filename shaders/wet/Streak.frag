// One lamp, mirrored by each pixel's own water. Unlike its light, its reflection does not end at its radius.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Lamp.glsllib"
#import "VesperFX/Shaders/wet/Glint.glsllib"
#import "VesperFX/Shaders/wet/Wedge.glsllib"

uniform highp sampler2D m_Blockers;
uniform float m_Stretch;

// In world space, relative to the eye.
in vec3 onWedge;
flat in vec4 lamp;
flat in vec3 color;
flat in vec4 cone;
// The wedge's level axis, and its middle in the texture of blockers.
flat in vec4 side;
in vec3 place;

void main() {
    vec4 shape = texelFetch(m_WaterShape, ivec2(gl_FragCoord.xy), 0);
    bool parallel = m_ClipFromView[2][3] == 0.0;
    vec3 ahead = -transpose(m_ViewFromWorld)[2];
    vec3 sight = parallel ? ahead : onWedge;
    vec3 toEye = sight * -inversesqrt(dot(sight, sight));
    vec3 offset = lamp.xyz - onWedge - sight * (shape.z - dot(onWedge, ahead)) / dot(sight, ahead);
    float squared = max(dot(offset, offset), 1e-6);
    float nearness = inversesqrt(squared);
    vec3 toLight = offset * nearness;

    float across = place.x / place.y;
    float column = (side.w + clamp(across * (1.0 / 0.3), -1.5, 1.5)) * (1.0 / VFX_BLOCKER_COLUMNS);
    vec2 seen = textureLod(m_Blockers, vec2(column, sqrt(max(place.z, 0.0))), 0.0).rg;
    float window = clamp(1.0 - across * across, 0.0, 1.0);

    // A lamp of some size looks like a point in rougher water.
    float alpha2 = min(shape.w * shape.w + 0.0625 * VFX_LAMP_RADIUS * VFX_LAMP_RADIUS * nearness * nearness, 1.0);
    // Ground faces up, and so is in the unfolded half of the octahedron.
    vec3 normal = normalize(vec3(shape.x, 1.0 - abs(shape.x) - abs(shape.y), shape.y));
    float share = vfxStretchedGlint(normal, alpha2, toEye, toLight, side.xyz, m_Stretch)
            * window * window * seen.r / (max(seen.g, 0.01) * (squared + lamp.w));
    #ifndef VFX_NO_CONES
    share *= vfxLampGlow(cone, toLight);
    #endif
    gl_FragColor = vec4(clamp(color * share, 0.0, 200.0), 0.0);
}
