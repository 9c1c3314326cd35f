#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/afterlight/Glass.glsllib"

void main() {
    gl_FragColor = vfxGlassColor(vfxReadStockPbr());
}
