// For one pixel in four of what takes no streaks: the one light that glints as all its lamps do. For a single lamp
// that is the lamp, so Sheen.frag keeps every bump's own highlight.
//
//   0  rgb: its colour.  a: the pixel's depth
//   1  xyz: the way to it, in view space

#import "VesperFX/Shaders/core/Outputs.glsllib"
#import "VesperFX/Shaders/core/LightLists.glsllib"
#import "VesperFX/Shaders/wet/Glint.glsllib"
#import "VesperFX/Shaders/wet/WaterBuffer.glsllib"

void main() {
    ivec2 pixel = min(2 * ivec2(gl_FragCoord.xy), textureSize(m_WaterShape, 0) - 1);
    vec4 shape = texelFetch(m_WaterShape, pixel, 0);
    vec4 kind = texelFetch(m_WaterKind, pixel, 0);
    vec3 position = vfxPointAt(vfxWaterUv(pixel), shape.z);
    vec3 toEye = vfxToEye(position);
    vec3 normal = m_ViewFromWorld * vfxDecodeNormal(shape.xy);
    // Wide enough for the bumps of the other three pixels.
    float alpha2 = shape.w * shape.w + 0.02;

    ivec2 list = vfxCellList(position);
    int count = kind.w > 0.0 && vfxStreakShare(kind.z, toEye * m_ViewFromWorld) < 1.0 ? vfxLightCount(list) : 0;
    vec3 sum = vec3(0.0);
    vec3 way = vec3(0.0);
    for (int i = 0; i < count; i++) {
        vec4 toLight;
        vec3 glint = vfxIncomingLight(list, i, position, 0.0, toLight);
        glint = max(glint, 0.0) * vfxGlint(normal, alpha2, toEye, toLight.xyz);
        sum += glint;
        way += toLight.xyz * dot(glint, glint);
    }
    way *= inversesqrt(max(dot(way, way), 1e-36));
    outFragData[0] = vec4(min(sum / max(vfxGlint(normal, alpha2, toEye, way), 1e-6), 1000.0), shape.z);
    outFragData[1] = vec4(way, 0.0);
    outFragData[2] = vec4(0.0);
    outFragData[3] = vec4(0.0);
}
