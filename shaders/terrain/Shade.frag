// Takes from each surface the sunlight and the sky light that a terrain, or a baked model, keeps from it.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/DirectLight.glsllib"
#import "VesperFX/Shaders/core/Scene.glsllib"
#import "VesperFX/Shaders/surface/Face.glsllib"
#import "VesperFX/Shaders/surface/SurfaceSamples.glsllib"
#import "VesperFX/Shaders/terrain/Aperture.glsllib"

uniform vec4 m_Sunlight;
uniform vec3 m_ToSun;
uniform float m_Strength;
uniform float m_SkyStrength;
uniform float m_StartDistance;

// As Cones.frag draws it.
uniform sampler2D m_Models;

// As ApertureMap has them.
uniform sampler2D m_Cones;
uniform sampler2D m_Slopes;
uniform sampler2D m_Horizon;
uniform vec4 m_Bearings;

// In the terrain's own frame. With a horizon, y is the elevation itself.
uniform vec4 m_Sun;
uniform mat3 m_OwnFromView;

// To x and z from -1 to 1 over the map, and the height.
uniform mat4 m_MapFromView;

// The lowest height, the range of heights, the reach above the ground, and 1 if the cascades have the terrain too.
uniform vec4 m_Span;

in vec2 screenUv;

struct Shade {
    vec3 normal;
    float cosine;
    float sun;
    float sky;
    bool inCascades;
};

Shade onTerrain(VfxFace face) {
    vec3 place = (m_MapFromView * vec4(face.position, 1.0)).xyz;
    vec2 uv = 0.5 + 0.5 * place.xz * (1.0 - 1.0 / vec2(textureSize(m_Cones, 0)));
    vec4 cone = textureLod(m_Cones, uv, 0.0);
    vec2 slopes = textureLod(m_Slopes, uv, 0.0).xy;
    vec3 ground = vec3(-slopes.x, 1.0, -slopes.y) * inversesqrt(1.0 + dot(slopes, slopes));
    vec3 axis = vec3(cone.x, sqrt(max(1.0 - dot(cone.xy, cone.xy), 0.0)), cone.y);
    #ifdef HORIZON
        float clearance = m_Sun.y - dot(textureLod(m_Horizon, uv, 0.0), m_Bearings);
        float sun = smoothstep(-m_Sun.w, m_Sun.w, clearance);
    #else
        float sun = vfxSunThroughCone(axis, cone.z, m_Sun);
    #endif
    float above = place.y - m_Span.x - m_Span.y * cone.w;
    float within = max(abs(place.x), abs(place.z)) <= 1.0005 ? 1.0 - smoothstep(0.5, 1.0, above / m_Span.z) : 0.0;
    // The ground is shaded with a smooth normal, and what stands on it more nearly with its faces'.
    vec3 normal = ground * m_OwnFromView;
    float stands = (1.0 - smoothstep(0.7, 0.85, dot(normal, face.normal))) * (1.0 - face.doubt);
    normal = normalize(mix(normal, face.normal, stands));
    return Shade(normal, dot(normal, m_ToSun), mix(1.0, sun, within),
        mix(1.0, vfxSkyThroughCone(axis, cone.z, ground), within), m_Span.w > 0.0);
}

vec4 vfxShade(ivec2 pixel, float depth) {
    VfxFace face = vfxFaceAt(pixel, depth);
    bool spared = depth >= 1.0;
    #ifdef SPARES
        spared = spared || vfxShowsOwnLight(pixel);
    #endif
    vec4 model = vec4(0.0);
    #ifdef MODELS
        model = texelFetch(m_Models, pixel, 0);
    #endif
    #ifdef MAP
        Shade shade = onTerrain(face);
        // A baked model knows its own sky, and takes only the terrain's shadow.
        shade.sky = model.a > 0.0 ? 1.0 : shade.sky;
    #else
        Shade shade = Shade(face.normal, model.x, model.y, model.z, model.a > 1.5);
        spared = spared || model.a == 0.0;
    #endif
    float taken = m_Strength * (1.0 - shade.sun)
        * clamp(5.0 * -face.position.z / max(m_StartDistance, 1e-9) - 4.0, 0.0, 1.0);
    vec3 before = m_Sunlight.rgb;
    vec3 after = before * (1.0 - taken);
    #ifdef VFX_SUN_SHADOWS
        vec3 fromEye = face.position * m_ViewFromWorld;
        float kept = vfxSunKept(fromEye);
        before -= kept > 0.0 ? vfxSunWithheld(fromEye, face.normal * m_ViewFromWorld) : vec3(0.0);
        // Two accounts of one shadow must not add up.
        after = shade.inCascades ? max(before - m_Sunlight.rgb * taken * (1.0 - kept), 0.0) : min(before, after);
    #endif
    vec3 others = m_SunColors * max(shade.normal * m_ToSuns, 0.0) - m_Sunlight.rgb * max(dot(shade.normal, m_ToSun), 0.0);
    others = max(others, 0.0) + vfxLamplight(face.position, shade.normal, face.normal) + 1e-9;
    float cosine = max(shade.cosine, 0.0);
    vec3 left = (after * cosine + others + m_Ambient.rgb * mix(1.0, shade.sky, m_SkyStrength))
        / (max(before, 0.0) * cosine + others + m_Ambient.rgb);
    return vec4(spared ? vec3(1.0) : clamp(left, 0.0, 1.0), 1.0);
}

void main() {
    gl_FragColor = vfxShadeSamples(vfxSurfacePixel(screenUv));
    #ifdef IN_CHAIN
        gl_FragColor *= vfxSceneColor(screenUv);
    #endif
}
