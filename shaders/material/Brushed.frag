// PBRLighting whose highlights are stretched across the way of a brush.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Basis.glsllib"
#import "VesperFX/Shaders/material/OwnPbr.glsllib"
#import "VesperFX/Shaders/material/Coat.glsllib"

uniform float m_Anisotropy;
uniform int m_Brushing;
uniform float m_BrushAngle;
uniform vec2 m_BrushCenter;
uniform sampler2D m_BrushMap;
uniform float m_Grooves;
uniform float m_GrooveCount;
uniform vec4 m_Sheen;

// Along the strokes and across them, and the lobe's width each way.
vec3 along;
vec3 across;
vec2 widths;

void vfxTakeLight(vec3 toLight, vec4 light) {
    vec3 halfway = vfxHalfway(toLight, stock.viewDir);
    float nl = max(dot(stock.normal, toLight), 0.0);
    // GGX with two widths whose product is that of stock, which keeps its peak and its masking.
    vec3 scaled = vec3(vec2(dot(halfway, along), dot(halfway, across)) / widths, dot(halfway, stock.normal));
    float spread = dot(scaled, scaled);
    float lobe = vfxGgx(alpha, 1.0, nl, stock.NdotV) / max(spread * spread, 1e-12);
    vec3 highlight = F_Shlick(max(dot(stock.viewDir, halfway), 0.0), stock.fZero) * (lobe * light.a);
    stock.directLightContribution += light.rgb * nl * (stock.diffuseColor + highlight);
    vfxLightCoat(toLight, light);
}

// The way of the strokes in UV, a number that grows across them, and a factor on the anisotropy.
vec4 brushAt(vec2 uv) {
    vec2 turn = vec2(cos(radians(m_BrushAngle)), sin(radians(m_BrushAngle)));
    #ifdef BRUSH_MAP
        vec3 texel = texture(m_BrushMap, uv).rgb;
        vec4 brush = vec4(1.0 - 2.0 * texel.g, 2.0 * texel.r - 1.0, 0.0, texel.b);
    #else
        vec2 outwards = uv - m_BrushCenter;
        // It stands in for the angle, and has no seam.
        float around = outwards.x / max(abs(outwards.x) + abs(outwards.y), 1e-9) * 0.5;
        vec4 brush = m_Brushing == 1 ? vec4(-outwards.y, outwards.x, length(outwards), 1.0)
            : m_Brushing == 2 ? vec4(outwards, around, 1.0) : vec4(1.0, 0.0, uv.y * turn.x - uv.x * turn.y, 1.0);
    #endif
    return vec4(mat2(turn.x, turn.y, -turn.y, turn.x) * brush.xy, brush.zw);
}

// From -1 to 1. Strokes that are finer than a pixel fade.
float groovesAt(float place) {
    vec3 places = place * vec3(1.0, 0.37, 0.09);
    vec3 cells = mod(floor(places), 1024.0);
    vec3 heights = mix(fract(cells * cells * 0.618034 / 16.0 + fract(cells * 0.754878)),
        fract((cells + 1.0) * (cells + 1.0) * 0.618034 / 16.0 + fract((cells + 1.0) * 0.754878)), fract(places));
    return dot(heights - 0.5, clamp(1.6 - 1.4 * fwidth(places), 0.0, 1.0) * vec3(1.0, 0.7, 0.3));
}

void main() {
    stock = vfxReadStockPbr();
    vfxBeginLight();
    vfxBeginCoat(stock.geometryNormal);
    vec4 brush = brushAt(newTexCoord);
    float anisotropy = clamp(m_Anisotropy * brush.w, 0.0, 1.0);
    vec3 way = cross(stock.normal, mat2x3(stock.tbnMat) * brush.xy);
    vfxBasis(stock.normal, along, across);
    // Without tangents, the way is not a number.
    across = dot(way, way) > 1e-12 ? normalize(way) : across;
    along = cross(across, stock.normal);
    float stretch = inversesqrt(1.0 - 0.95 * anisotropy);
    alpha = max(alpha, 1e-3);
    widths = alpha * vec2(1.0 / stretch, stretch);

    #ifndef BRUSH_MAP
        float shade = 1.0 + 0.45 * m_Grooves * anisotropy * (groovesAt(brush.z * m_GrooveCount) - 0.35);
        stock.fZero *= min(shade, 1.0);
        stock.specularColor *= min(shade, 1.0);
    #endif
    // Stock adds a dielectric's reflection to all of its colour, which may come to more than it gets.
    vec3 left = 1.0 - integrateBRDFApprox(stock.specularColor, stock.roughness, stock.NdotV);
    stock.diffuseColor = anisotropy > 0.0 || m_Coat > 0.0
        ? min(stock.diffuseColor, max(left, 0.0)) : stock.diffuseColor;
    vfxTakeLights(stock.position, stock.geometryNormal, vec2(0.0));

    #ifdef SHEEN
        float facing = stock.NdotV;
        float rim = clamp(m_Sheen.a, 0.0, 1.0) * smoothstep(0.15, 0.85, 1.0 - facing) * smoothstep(0.0, 0.1, facing);
        vec3 sheen = m_Sheen.rgb * vfxMirrored(stock.normal, stock.roughness);
    #endif
    // A row of tiny cylinders mirrors along the normal that faces the eye. The probes get the view that mirrors there.
    vec3 toEye = stock.viewDir;
    vec3 upright = normalize(toEye - across * dot(toEye, across) + 1e-4 * stock.normal);
    vec3 bent = normalize(mix(stock.normal, upright, 0.6 * anisotropy * min(3.0 * stock.roughness, 1.0)));
    stock.viewDir = reflect(reflect(toEye, bent), stock.normal);
    vec3 color = vfxSumStockPbr(stock);
    stock.viewDir = toEye;
    #ifdef SHEEN
        color = mix(color, sheen, rim);
    #endif
    gl_FragColor = vfxInStockFog(vec4(vfxUnderCoat(color), stock.alpha));
}
