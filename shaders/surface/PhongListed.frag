// Stands in for SPLighting.frag in the colour pass, and adds the lamps of the light lists.
#import "VesperFX/Shaders/surface/PhongSurface.glsllib"
#import "VesperFX/Shaders/surface/StockLights.glsllib"
#import "VesperFX/Shaders/surface/ListedLight.glsllib"

in vec3 AmbientSum;

void main() {
    vec3 texel;
    float alpha;
    vec3 tangent;
    VfxSurface surface = vfxReadStockPhong(texel, alpha, tangent);
    vec3 color = AmbientSum * texel + vfxListedLight(surface, vPos);
    vec3 normal = normalize(mat3(g_ViewMatrix) * surface.worldNormal);
    for (int i = 0; i < VFX_STOCK_LIGHTS; i++) {
        vec3 toLight;
        vec3 light = vfxStockLight(i, vPos, toLight);
        color += light * max(dot(normal, toLight), 0.0)
            * (surface.diffuse + vfxHighlight(surface, normal, normalize(-vPos), toLight));
    }
    #ifdef USE_FOG
        color = mix(m_FogColor.rgb, color, vfxFogTransmittance(fog_distance));
    #endif
    gl_FragColor = vec4(color, alpha);
}
