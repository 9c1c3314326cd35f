#import "VesperFX/Shaders/material/StockVertex.glsllib"

uniform float m_Depth;

void main() {
    vfxStockVertex();
    // A relief that writes its depth casts from its floor, or its own polygon would shade it.
    #if defined(CASTER) && defined(WRITE_DEPTH)
        gl_Position -= g_ViewProjectionMatrix * vec4(normalize(wNormal) * max(m_Depth, 0.0), 0.0);
    #endif
}
