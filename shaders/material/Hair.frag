// Lights a strand by its direction, and shades it by the surface that it lies on.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/material/OwnPbr.glsllib"

uniform float m_Variety;
uniform float m_RootShade;
uniform float m_Highlights;
uniform float m_Tilt;
uniform float m_ShadowReach;

in vec3 strand;

vec3 direction;

// Banks's highlight: a cylinder mirrors a light into a cone about itself.
float vfxStrandHighlight(vec3 tangent, vec3 toLight, vec3 toEye, float exponent) {
    vec2 cosines = vec2(dot(toLight, tangent), dot(toEye, tangent));
    vec2 sines = sqrt(max(1.0 - cosines * cosines, 0.0));
    return pow(max(sines.x * sines.y - cosines.x * cosines.y, 1e-6), exponent);
}

void vfxTakeLight(vec3 toLight, vec4 light) {
    float along = dot(direction, toLight);
    float exposed = vfxWrapped(dot(stock.geometryNormal, toLight), vec3(0.4)).x;
    // The scales tilt what the surface mirrors towards the root, and what has been inside, and has its colour, away.
    vec3 tilt = stock.geometryNormal * (radians(m_Tilt) * (0.3 + 1.4 * strand.y));
    float exponent = 2.0 / max(pow(stock.roughness, 4.0), 1e-3);
    vec3 highlight = 0.13 * vfxStrandHighlight(normalize(direction - tilt), toLight, stock.viewDir, exponent)
        + 0.7 * stock.diffuseColor
            * vfxStrandHighlight(normalize(direction + 1.5 * tilt), toLight, stock.viewDir, 0.3 * exponent);
    stock.directLightContribution += light.rgb * exposed
        * (stock.diffuseColor * sqrt(max(1.0 - along * along, 0.0)) + highlight * (light.a * m_Highlights));
}

void main() {
    stock = vfxReadStockPbr();
    direction = normalize(wTangent.xyz);
    vfxBeginLight();
    vfxTakeLights(stock.position, stock.geometryNormal, vec2(1.0, 2.0) * (m_ShadowReach * strand.z));
    // A mass of strands does not mirror its surroundings at a grazing angle.
    stock.NdotV = 1.0;
    stock.specularColor *= 0.3;
    float shade = mix(1.0 - m_RootShade, 1.0, sqrt(max(strand.x, 0.0)))
        * (1.0 + m_Variety * (2.0 * fract(strand.y * 37.0) - 1.0));
    gl_FragColor = vfxInStockFog(vec4(vfxSumStockPbr(stock) * shade, stock.alpha));
}
