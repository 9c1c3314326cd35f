// Writes what Drops.glsllib reads.

#import "Common/ShaderLib/GLSLCompat.glsllib"

uniform vec3 m_Size;

in vec2 offset;
flat in vec4 shape;
flat in vec3 lumps;

void main() {
    float along = clamp(dot(offset, shape.xy), 0.0, shape.z);
    vec2 away = offset - shape.xy * along;
    vec2 way = away / max(length(away), 1e-6);
    float outline = 1.0 + lumps.x * (way.x * way.x - way.y * way.y) + 2.0 * lumps.y * way.x * way.y
            + 0.7 * lumps.z * way.x * (4.0 * way.x * way.x - 3.0);
    float radius = shape.w * outline * (1.0 - 0.65 * sqrt(along / max(shape.z, 2.0 * shape.w)) * min(shape.z / shape.w, 1.0));
    float share = min(length(away) / radius, 1.0);
    float cover = clamp((radius - length(away)) / m_Size.z + 0.5, 0.0, 1.0) * min(radius / m_Size.z, 1.0);
    gl_FragColor = vec4(0.5 + 0.5 * way * share, min(radius * (1.0 - share * share), 1.0), 1.0) * cover;
}
