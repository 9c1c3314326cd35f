#import "Common/ShaderLib/GLSLCompat.glsllib"

uniform vec4 g_LightData[NB_LIGHTS];

// It shows how much light it was handed, as no real surface would.
void main() {
    gl_FragColor = vec4(0.02 * g_LightData[0].rgb, 1.0);
}
