// Gives the fragment shader of the stock shadow renderers what it reads.

#import "VesperFX/Shaders/material/HairVertex.glsllib"

uniform mat4 m_LightViewProjectionMatrix0;
uniform mat4 m_LightViewProjectionMatrix1;
uniform mat4 m_LightViewProjectionMatrix2;
uniform mat4 m_LightViewProjectionMatrix3;
uniform mat4 m_LightViewProjectionMatrix4;
uniform mat4 m_LightViewProjectionMatrix5;
uniform vec3 m_LightPos;
uniform vec3 m_LightDir;

out vec4 projCoord0, projCoord1, projCoord2, projCoord3, projCoord4, projCoord5, worldPos;
out float lightDot, shadowPosition, nDotL;

vec4 onMap(mat4 light) {
    vec4 clip = light * worldPos;
    return vec4(0.5 * (clip.xyz + clip.w), clip.w);
}

void main() {
    vfxHairVertex();
    worldPos = vec4(wPosition, 1.0);
    projCoord0 = onMap(m_LightViewProjectionMatrix0);
    projCoord1 = onMap(m_LightViewProjectionMatrix1);
    projCoord2 = onMap(m_LightViewProjectionMatrix2);
    projCoord3 = onMap(m_LightViewProjectionMatrix3);
    projCoord4 = onMap(m_LightViewProjectionMatrix4);
    projCoord5 = onMap(m_LightViewProjectionMatrix5);
    lightDot = dot(m_LightDir, wPosition - m_LightPos);
    shadowPosition = gl_Position.z;
    // A strand has no far side.
    nDotL = -1.0;
}
