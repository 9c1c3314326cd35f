#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/shadow/SunShadows.glsllib"

in vec3 worldPosition;
in vec3 worldNormal;

void main() {
    float sun = vfxSunVisibility(worldPosition, normalize(worldNormal));
    gl_FragColor = vec4(vec3(sun), 1.0);
}
