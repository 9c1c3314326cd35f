// The dome's points lie on the layer of cloud, so that the place on that is linear between them.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/sky/Afar.glsllib"
#import "VesperFX/Shaders/sky/Clouds.glsllib"

uniform vec3 g_CameraPosition;

in vec3 inNormal;
in vec3 inTexCoord;
in vec3 inTexCoord2;

// In heights of the layer.
out vec3 way;
out vec3 first;
out vec3 second;
out float presence;
flat out vec3 cloudPlace;

void main() {
    float range = vfxCloudRange(g_CameraPosition, inNormal);
    way = inNormal * (range / m_CloudShape.x);
    first = inTexCoord;
    second = inTexCoord2;
    presence = vfxCloudPresence(g_CameraPosition, inNormal);
    cloudPlace = vec3(fract(vfxCloudUv(g_CameraPosition.xz)), m_CloudShape.x * m_CloudShape.y);
    gl_Position = vfxAfar(way);
}
