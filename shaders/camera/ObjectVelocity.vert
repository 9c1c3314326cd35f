#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "Common/ShaderLib/Skinning.glsllib"

uniform mat4 m_ClipFromView;
uniform mat4 m_Now;
uniform mat4 m_Before;

in vec3 inPosition;

out vec3 now;
out vec3 before;

void main() {
    vec4 position = vec4(inPosition, 1.0);
    #ifdef NUM_BONES
        Skinning_Compute(position);
    #endif
    now = (m_Now * position).xyz;
    before = (m_Before * position).xyz;
    gl_Position = m_ClipFromView * vec4(now, 1.0);
}
