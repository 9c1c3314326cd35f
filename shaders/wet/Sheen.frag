// The sun's glint on all that is wet, and that of the lamps on what takes no streaks. Its depth keeps the streaks off
// the pixels that take none.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/wet/Glint.glsllib"
#import "VesperFX/Shaders/wet/WaterBuffer.glsllib"

// As NearLamps.frag writes them.
uniform sampler2D m_LampColors;
uniform sampler2D m_LampWays;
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
    float alpha2 = max(shape.w * shape.w, 0.0016);

    vec3 sum = m_SunColor * vfxGlint(normal, alpha2, toEye, m_ToSun);
    #ifdef LAMPS
    vec4 lamp = texelFetch(m_LampColors, pixel >> 1, 0);
    float alike = abs(lamp.a - shape.z) < 0.1 * abs(shape.z) ? 1.0 - streaked : 0.0;
    sum += lamp.rgb * (alike * vfxGlint(normal, alpha2, toEye, texelFetch(m_LampWays, pixel >> 1, 0).xyz));
    #endif
    // Streaks are added in proportion to the alpha.
    gl_FragColor = kind.w > 0.0 ? vec4(clamp(sum * kind.w, 0.0, 1000.0), streaked * kind.w) : vec4(0.0);
    gl_FragDepth = streaked * kind.w > 0.0 ? 1.0 : 0.0;
}
