// Stands in for Unshaded.frag and for the unlit terrain shaders. Their vertex stages pass on no usable normal, so the
// face's own is taken.
#import "VesperFX/Shaders/surface/SurfaceOutput.glsllib"
#import "VesperFX/Shaders/surface/StockPhong.glsllib"

uniform mat4 g_ProjectionMatrixInverse;
uniform vec2 g_Resolution;

#ifdef DISCARD_ALPHA
    uniform float m_AlphaDiscardThreshold;
    uniform vec4 m_Color;
    uniform sampler2D m_ColorMap;
    in vec2 texCoord1;
    in vec4 vertColor;
#endif

void main() {
    vec4 position = g_ProjectionMatrixInverse * vec4(vec3(gl_FragCoord.xy / g_Resolution, gl_FragCoord.z) * 2.0 - 1.0, 1.0);
    vec3 viewPosition = position.xyz / position.w;
    vec3 viewNormal = cross(dFdx(viewPosition), dFdy(viewPosition));

    #ifdef DISCARD_ALPHA
        float alpha = 1.0;
        #ifdef HAS_COLORMAP
            alpha *= texture(m_ColorMap, texCoord1).a;
        #endif
        #ifdef HAS_VERTEXCOLOR
            alpha *= vertColor.a;
        #endif
        #ifdef HAS_COLOR
            alpha *= m_Color.a;
        #endif
        if (alpha < m_AlphaDiscardThreshold) {
            discard;
        }
    #endif
    vfxWriteSurface(vfxUnlitSurface(vfxWorldFromView(viewNormal)));
}
