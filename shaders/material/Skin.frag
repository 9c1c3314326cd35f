#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/material/Skin.glsllib"

void main() {
    vfxLightSkin();
    stock.directLightContribution = falling * stock.diffuseColor + highlights;
    gl_FragColor = vfxInStockFog(vec4(vfxSumStockPbr(stock), stock.alpha));
}
