// Whatever is linear across the screen is worked out here. A ray is one unit deep, and not of unit length.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/weather/RainCover.glsllib"
#import "VesperFX/Shaders/core/Sight.glsllib"

uniform vec3 m_FlashDirection;
uniform mat3 m_FallFromWorld;
// For a parallel camera: the direction of fall on the screen, its foreshortening, and how far the camera has panned.
uniform vec4 m_Flat;

in vec3 inPosition;

out vec2 screenUv;
// The ray about the axis of fall. For a parallel camera: longitude in turns, latitude, and foreshortening.
out vec3 fallRay;
// The ray in texels of the overhead map and in depth there; and its part towards the flash.
out vec4 coverRay;
// z and w of the view-space position at the far plane.
out vec2 farTerms;
#ifdef PARALLEL
out vec3 coverStart;
#else
flat out vec3 coverStart;
#endif

vec3 onCoverMap(vec3 point) {
    return vec3(vfxCoverUv(m_CoverPlace, m_CoverLean, point) * vec2(textureSize(m_CoverDepth, 0)),
        (VFX_COVER_TOP - point.y - m_CoverPlace.y) / VFX_COVER_HEIGHT);
}

void main() {
    screenUv = inPosition.xy;
    gl_Position = vec4(screenUv * 2.0 - 1.0, 0.0, 1.0);

    VfxSight sight = vfxSightAt(screenUv);
    vec3 ray = (sight.direction / -sight.direction.z) * m_ViewFromWorld;
    coverStart = onCoverMap(sight.start * m_ViewFromWorld);
    coverRay = vec4((ray.xz - m_CoverLean.xz * ray.y) / m_CoverLean.y, -ray.y / VFX_COVER_HEIGHT, dot(ray, m_FlashDirection));
    farTerms = (m_ViewFromScreen * vec4(screenUv, 0.0, 1.0)).zw;
    #ifdef PARALLEL
        vec2 place = (screenUv - 0.5) * vec2(abs(m_ViewFromScreen[0][0] / m_ViewFromScreen[1][1]), 1.0);
        float across = (place.y * m_Flat.x - place.x * m_Flat.y + m_Flat.w) / 6.2831853;
        fallRay = vec3(across, dot(place, m_Flat.xy), m_Flat.z * m_Flat.z) / m_Flat.z;
    #else
        fallRay = m_FallFromWorld * ray;
    #endif
}
