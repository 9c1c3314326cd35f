// The motion of a still world. The sky is too far to move with the camera's travel.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/camera/Velocity.glsllib"

uniform mat4 m_Before;

in vec2 screenUv;

void main() {
    float depth = vfxDepthOf(ivec2(gl_FragCoord.xy));
    vec3 position = vfxViewPosition(screenUv, min(depth, 0.9999999));
    gl_FragColor = velocityOf(position, (m_Before * vec4(position, depth < 1.0 ? 1.0 : 0.0)).xyz);
}
