#import "Common/ShaderLib/GLSLCompat.glsllib"

in vec2 offset;
flat in vec3 light;

void main() {
    float squared = dot(offset, offset);
    float window = max(1.0 - squared, 0.0);
    float falloff = inversesqrt(1.0 + 90.0 * squared);
    gl_FragColor = vec4(min(light * (window * window * falloff * falloff * falloff), 65000.0), 0.0);
}
