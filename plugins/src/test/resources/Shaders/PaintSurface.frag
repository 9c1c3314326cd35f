#import "VesperFX/Shaders/surface/SurfaceOutput.glsllib"

uniform vec4 m_Color;
in vec3 worldNormal;

void main() {
    float roughness = 0.5;
    float metallic = 0.0;
    vfxWriteSurface(vfxPbrSurface(worldNormal, m_Color.rgb, roughness, metallic));
}
