#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/wet/WetSurface.glsllib"

in vec3 worldPosition;
in vec3 worldNormal;

void main() {
    vec3 face = normalize(worldNormal);
    VfxWater water = vfxWaterAt(worldPosition, face, face);
    float porosity = 1.0;
    gl_FragColor = vec4(vec3(0.5) * vfxWetDarkening(water, porosity), 1.0);
}
