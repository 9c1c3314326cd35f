// PBRLighting over layers of goo, which are lit smoothly and glow.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/material/OwnPbr.glsllib"
#import "VesperFX/Shaders/material/Coat.glsllib"
#import "VesperFX/Shaders/material/Gooey.glsllib"

VfxGoo goo;
vec3 outer;

void vfxTakeLight(vec3 toLight, vec4 light) {
    float nl = max(dot(stock.normal, toLight), 0.0);
    // Light that has gone in has forgotten the bumps, and reaches further round.
    vec3 inner = goo.color * vfxWrapped(dot(stock.geometryNormal, toLight), vec3(0.5, 0.3, 0.25));
    stock.directLightContribution += light.rgb
        * mix(nl * (outer + light.a * vfxStockHighlight(toLight)), inner, goo.share);
    vfxLightCoat(toLight, light);
}

void main() {
    stock = vfxReadStockPbr();
    goo = vfxLookIntoGoo(stock);
    vfxBeginLight();
    vfxBeginCoat(stock.normal);
    outer = stock.diffuseColor;
    vfxTakeLights(stock.position, stock.geometryNormal, vec2(0.0, 10.0 * m_Depth));
    stock.diffuseColor = mix(outer, goo.color, goo.share);
    stock.specularColor *= 1.0 - goo.share;
    stock.emission += goo.glow * vfxSurroundings().a;
    gl_FragColor = vfxInStockFog(vec4(vfxUnderCoat(vfxSumStockPbr(stock)), stock.alpha));
}
