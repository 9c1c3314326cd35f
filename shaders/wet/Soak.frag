// Fills the water buffer from the surface buffer.

#import "VesperFX/Shaders/core/Outputs.glsllib"
#import "VesperFX/Shaders/surface/SurfaceInput.glsllib"
#import "VesperFX/Shaders/wet/Water.glsllib"
#import "VesperFX/Shaders/wet/WaterBuffer.glsllib"

uniform float m_Darkening;
uniform float m_Relief;
uniform sampler2D m_SurfaceEditGlow;

float lightnessAt(ivec2 pixel) {
    vec3 root = texelFetch(m_SurfaceDiffuse, min(pixel, vfxDepthSize() - 1), 0).rgb;
    return dot(root, vec3(0.3, 0.5, 0.2)) + 0.03;
}

// Many grounds have their joints only in their colour, so what is darker is taken to lie deeper.
vec3 reliefAt(ivec2 pixel, vec3 across, vec3 up) {
    float own = lightnessAt(pixel);
    vec2 next = vec2(lightnessAt(pixel + ivec2(1, 0)), lightnessAt(pixel + ivec2(0, 1)));
    vec2 rise = 2.0 * (next - own) / (next + own);
    vec3 area = cross(across, up);
    vec3 slope = (cross(up, area) * rise.x + cross(area, across) * rise.y) * (m_Relief / max(dot(area, area), 1e-30));
    return slope / (1.0 + 2.0 * length(slope));
}

// What is rough and no metal drinks water.
float porosityOf(VfxSurface surface) {
    float shine = max(surface.specular.r, max(surface.specular.g, surface.specular.b));
    float pbr = smoothstep(0.15, 0.6, surface.finish) * (1.0 - smoothstep(0.08, 0.3, shine));
    return surface.model == VFX_PBR ? pbr : 1.0 - min(2.0 * shine, 1.0) * smoothstep(8.0, 96.0, surface.finish);
}

// The picture does not tell a surface's own light from what it reflects, and water must not dim that.
float glowOf(VfxSurface surface, ivec2 pixel) {
    float glow = (surface.flags & VFX_GLOWS) != 0 ? 1.0 : 0.0;
    #ifdef EDIT_GLOW
    vec3 added = texelFetch(m_SurfaceEditGlow, pixel, 0).rgb;
    glow = max(glow, smoothstep(0.0, 2.0 * VFX_LEAST_GLOW, max(added.r, max(added.g, added.b))));
    #endif
    return glow;
}

// Whether the pixel above or the one below lies in the plane of the normal. At the ground's silhouette one does. On a
// blade of grass, which is shaded with the ground's normal, neither does.
bool liesFlat(ivec2 pixel, vec3 point, vec3 normal, vec3 toEye) {
    ivec2 other = clamp(pixel + ivec2(0, 2 * (pixel.y & 1) - 1), ivec2(0), vfxDepthSize() - 1);
    vec3 first = dFdy(point);
    vec3 second = vfxPixelPosition(other, min(vfxDepthOf(other), 0.9999999)) * m_ViewFromWorld - point;
    vec2 rise = abs(vec2(dot(first, normal), dot(second, normal)));
    return any(lessThan(rise, 0.3 * abs(dot(normal, toEye)) * vec2(length(first), length(second))));
}

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    float depth = vfxDepthOf(pixel);
    VfxSurface surface = vfxReadSurface(pixel);
    vec3 position = vfxPixelPosition(pixel, min(depth, 0.9999999));
    vec3 point = position * m_ViewFromWorld;
    vec3 toEye = vfxToEye(position) * m_ViewFromWorld;

    // The face is found from depth. Across a silhouette that gives one nearly edge-on and unlike the normal.
    vec3 normal = surface.worldNormal;
    vec3 face = cross(dFdx(point), dFdy(point));
    face *= inversesqrt(max(dot(face, face), 1e-30)) * (dot(face, toEye) < 0.0 ? -1.0 : 1.0);
    // A level one is no accident, and holds water however steep its bumps are.
    bool torn = dot(face, normal) < 0.75 && face.y < 0.996;
    bool stands = !liesFlat(pixel, point, normal, toEye) && torn;
    face = torn ? normal : face;
    face = stands ? normalize(vec3(face.x + 0.5 * toEye.x, min(face.y, 0.3), face.z + 0.5 * toEye.z) + 1e-6) : face;
    float facing = clamp(dot(face, toEye), 0.02, 1.0);
    float span = 2.0 * vfxProject(position).z / (abs(m_ClipFromView[1][1]) * float(vfxDepthSize().y));
    // A normal map knows better.
    float unmapped = torn ? 0.0 : 1.0 - smoothstep(0.02, 0.1, distance(normal, face));
    normal = normalize(normal - unmapped * reliefAt(pixel, dFdx(point), dFdy(point)));
    VfxWater water = vfxWaterNear(point, face, normal, span * inversesqrt(facing));

    bool takes = depth < 1.0 && surface.model != VFX_UNLIT && (surface.flags & VFX_STAYS_DRY) == 0;
    // A material's own fog lies over the water too.
    float clear = takes ? min(surface.transmittance, 1.0) : 0.0;
    float level = smoothstep(0.85, 0.96, face.y);
    // Highlights on a curved thing would sparkle along its outline. On the ground, that angle is the whole effect.
    float rim = (1.0 - facing) * (1.0 - facing);
    float gloss = clear * water.wetness * mix((1.0 - rim * rim) * (0.5 + 0.5 * max(face.y, 0.0)), 1.0, level);
    // A porous slope drains, so that a hillside does not shine like a street. Going by its face alone would show its
    // triangles, and by its normal alone would dull the bumps of level ground.
    float porosity = porosityOf(surface);
    float sloped = (1.0 - smoothstep(0.97, 0.998, surface.worldNormal.y)) * (1.0 - smoothstep(0.997, 0.9995, face.y));
    gloss *= 1.0 - 0.75 * porosity * sloped * smoothstep(0.2, 0.5, surface.worldNormal.y);
    float alpha = water.roughness * water.roughness;
    // The facets of a rough film that face the eye reflect less than its mean does.
    float mirrored = gloss * vfxWaterFresnel(max(dot(water.normal, toEye), 0.3 * facing) + alpha);
    float kept = mix(1.0, vfxWetDarkening(water, m_Darkening * porosity * (1.0 - glowOf(surface, pixel))), clear) * (1.0 - mirrored);

    // The mirrored picture is that of the faces. A bump reflects what the face reflects somewhere else.
    vec3 elsewhere = reflect(reflect(-toEye, water.normal), face);
    vec3 seen = vfxProject(m_ViewFromWorld * elsewhere * length(position));
    vec2 shift = m_ClipFromView[2][3] == 0.0 ? 0.2 * (m_ViewFromWorld * (face - water.normal)).xy
            : clamp(seen.xy - gl_FragCoord.xy / vec2(vfxDepthSize()), -0.25, 0.25);

    outFragData[0] = vec4(vfxEncodeNormal(water.normal), depth < 1.0 ? min(-position.z, VFX_FAR) : VFX_FAR, alpha);
    outFragData[1] = takes ? vec4(shift, kept, mirrored) : vec4(0.0, 0.0, 1.0, 0.0);
    outFragData[2] = takes ? vec4((face.xz * 254.0 + 128.0) / 255.0, level, gloss) : vec4(0.0);
    outFragData[3] = vec4(0.0);
}
