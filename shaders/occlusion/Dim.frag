// Ends the blur, and writes the share of the picture to take away, which is of its ambient light alone. The second
// target gets the share of the sky that is open.
#import "VesperFX/Shaders/core/Outputs.glsllib"
#import "VesperFX/Shaders/core/Basis.glsllib"
#import "VesperFX/Shaders/core/DirectLight.glsllib"
#import "VesperFX/Shaders/surface/GridPoint.glsllib"
#import "VesperFX/Shaders/surface/Smooth.glsllib"

uniform highp sampler2D m_Occluders;
uniform float m_Strength;

void main() {
    ivec2 texel = ivec2(gl_FragCoord.xy);
    VfxPoint point = vfxPointOf(texel);
    #ifdef BUMPS
        vec3 normal = vfxShadingNormal(point);
    #else
        vec3 normal = point.normal;
    #endif
    float open = 1.0;
    #ifdef HORIZONS
        vec3 hidden = vfxSmoothed(texel, ivec2(0, 1)).rgb;
        #ifdef BUMPS
            vec3 first;
            vec3 second;
            vfxBasis(point.normal, first, second);
            hidden.x = dot(hidden, normal * mat3(point.normal, first, second));
        #endif
        open = clamp(1.0 - hidden.x, 0.0, 1.0);
    #endif
    #ifdef OCCLUDERS
        // Both see what is on the screen, so a product would count it twice.
        open = min(open, texelFetch(m_Occluders, texel, 0).r);
    #endif
    open = open < 1.0 ? pow(max(open, 1e-4), m_Strength) : 1.0;
    #ifdef SHOWN_ALONE
        vec3 share = vec3(1.0);
    #else
        vec3 direct = vfxDirectLight(point.position, normal, point.normal);
        vec3 share = 1.0 - direct * (1.0 - m_Ambient.a) / (direct + m_Ambient.rgb + 1e-9);
    #endif
    outFragData[0] = vec4(share * (1.0 - open), point.z);
    outFragData[1] = vec4(vec3(open), 1.0);
    outFragData[2] = vec4(0.0);
    outFragData[3] = vec4(0.0);
}
