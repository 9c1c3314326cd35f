#import "Common/ShaderLib/GLSLCompat.glsllib"

in vec2 corner;
flat in vec3 light;

void main() {
    float body = max(1.0 - dot(corner, corner), 0.0);
    vec3 color = light * body * body;
    #ifndef SRGB
    color = 0.7 * sqrt(color);
    #endif
    gl_FragColor = vec4(color, 0.0);
}
