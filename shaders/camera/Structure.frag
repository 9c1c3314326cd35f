// The structure tensor, summed over red, green and blue. Four reads between texels make Sobel's kernels.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/camera/Paint.glsllib"

// The squares of faint slopes would be too small for half floats.
const float GAIN = 32.0;

void main() {
    vec3 rising = sourceAt(vec2(0.5, 0.5)).rgb - sourceAt(vec2(-0.5, -0.5)).rgb;
    vec3 falling = sourceAt(vec2(0.5, -0.5)).rgb - sourceAt(vec2(-0.5, 0.5)).rgb;
    vec3 across = GAIN * shownOf(rising + falling);
    vec3 up = GAIN * shownOf(rising - falling);
    gl_FragColor = vec4(dot(across, across), dot(across, up), dot(up, up), 1.0);
}
