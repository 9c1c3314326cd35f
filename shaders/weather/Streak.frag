#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/View.glsllib"
#import "VesperFX/Shaders/surface/SurfaceInput.glsllib"

in vec4 shape;
flat in vec4 tint;

void main() {
    float squared = dot(shape.xy, shape.xy);
    float body = max(1.0 - squared, 0.0) * mix(1.0, 8.0 * squared * squared * squared, shape.w);
    vec2 uv = gl_FragCoord.xy / vec2(textureSize(m_SurfaceDepth, 0));
    float scene = -vfxViewPosition(uv, vfxSurfaceDepth(ivec2(gl_FragCoord.xy))).z;
    float cover = body * tint.a * clamp(30.0 * (scene - shape.z), 0.0, 1.0);
    // It hides only half of what it covers, which keeps it brighter than its background, as real drops are.
    gl_FragColor = vec4(tint.rgb, 0.5) * cover;
}
