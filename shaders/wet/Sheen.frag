// The sun's glint on all that is wet, and that of the lamps on what takes no streaks. Its depth keeps the streaks off
// the pixels that take none.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/LightLists.glsllib"
#import "VesperFX/Shaders/wet/Glint.glsllib"
#import "VesperFX/Shaders/wet/WaterBuffer.glsllib"

uniform vec3 m_SunColor;
// In view space.
uniform vec3 m_ToSun;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec4 shape = texelFetch(m_WaterShape, pixel, 0);
    vec4 kind = texelFetch(m_WaterKind, pixel, 0);
    vec3 position = vfxPointAt(vfxWaterUv(pixel), shape.z);
    vec3 toEye = vfxToEye(position);
    vec3 normal = m_ViewFromWorld * vfxDecodeNormal(shape.xy);
    float streaked = vfxStreakShare(kind.z, toEye * m_ViewFromWorld);
    float alpha = max(shape.w, 0.04);

    vec3 sum = m_SunColor * vfxGlint(normal, alpha, toEye, m_ToSun);
    #ifdef LAMPS
    ivec2 list = vfxCellList(position);
    int count = kind.w > 0.0 && streaked < 1.0 ? vfxLightCount(list) : 0;
    for (int i = 0; i < count; i++) {
        vec4 toLight;
        vec3 light = vfxIncomingLight(list, i, position, 0.0, toLight);
        sum += light * ((1.0 - streaked) * vfxGlint(normal, alpha, toEye, toLight.xyz));
    }
    #endif
    // Streaks are added in proportion to the alpha.
    gl_FragColor = kind.w > 0.0 ? vec4(clamp(sum * kind.w, 0.0, 1000.0), streaked * kind.w) : vec4(0.0);
    gl_FragDepth = streaked * kind.w > 0.0 ? 1.0 : 0.0;
}
