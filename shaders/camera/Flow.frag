// Smooths the structure tensor with the weights 1, 4, 6, 4, 1, and takes its lesser eigenvector.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/camera/Paint.glsllib"

void main() {
    vec3 tensor = vec3(0.0);
    for (int y = -1; y <= 1; y++) {
        for (int x = -1; x <= 1; x++) {
            tensor += (x == 0 ? 6.0 : 5.0) * (y == 0 ? 6.0 : 5.0) * sourceAt(1.2 * vec2(x, y)).xyz;
        }
    }
    // The bias gives a flat place a direction.
    float angle = 0.5 * atan(2.0 * tensor.y, tensor.x - tensor.z + 1e-6);
    gl_FragColor = vec4(-sin(angle), cos(angle), 0.0, 1.0);
}
