#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/surface/Veil.glsllib"

uniform highp sampler2D m_SurfaceDepth;

in vec3 shape;
flat in vec4 tint;
flat in vec2 manner;

void main() {
    float squared = dot(shape.xy, shape.xy);
    float body = max(1.0 - squared, 0.0) * mix(1.0, 8.0 * squared * squared * squared, manner.x);
    float scene = texelFetch(m_SurfaceDepth, ivec2(gl_FragCoord.xy), 0).r;
    float cover = body * tint.a * clamp((scene - shape.z) * manner.y, 0.0, 1.0);
    #ifdef VEIL
        vec2 veil = vfxVeilAt(ivec2(gl_FragCoord.xy));
        cover *= shape.z > veil.x ? veil.y : 1.0;
    #endif
    // It hides only half of what it covers, which keeps it brighter than its background, as real drops are.
    gl_FragColor = vec4(tint.rgb, 0.5) * cover;
}
