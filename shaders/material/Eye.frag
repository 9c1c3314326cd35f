// PBRLighting on an eye, under its wet layer.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/material/OwnPbr.glsllib"
#import "VesperFX/Shaders/material/Coat.glsllib"
#import "VesperFX/Shaders/material/Eye.glsllib"

void vfxTakeLight(vec3 toLight, vec4 light) {
    float cosine = dot(stock.normal, toLight);
    #ifdef EYE
        // The dish faces lights that the ball hides.
        float seen = smoothstep(-0.35, 0.0, dot(stock.geometryNormal, toLight));
        vec3 reflected = stock.diffuseColor * vfxWrapped(cosine, vec3(0.3, 0.2, 0.2)) * seen;
    #else
        vec3 reflected = max(cosine, 0.0) * (stock.diffuseColor + light.a * vfxStockHighlight(toLight));
    #endif
    stock.directLightContribution += light.rgb * reflected;
    vfxLightCoat(toLight, light);
}

void main() {
    stock = vfxReadStockPbr();
    vfxBeginCoat(vfxLookIntoEye(stock));
    vfxBeginLight();
    #ifdef EYE
        // Only the wet layer mirrors.
        stock.specularColor = vec3(0.0);
        stock.roughness = 1.0;
    #endif
    vfxTakeLights(stock.position, stock.geometryNormal, vec2(0.0));
    gl_FragColor = vfxInStockFog(vec4(vfxUnderCoat(vfxSumStockPbr(stock)), stock.alpha));
}
