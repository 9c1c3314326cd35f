// Changes the colour pass's picture to that of the edited surface.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#define SURFACE_EDITS
#import "VesperFX/Shaders/surface/Relit.glsllib"

uniform sampler2D m_Glow;

// What to add, and the share of the picture to take away.
vec4 vfxShade(ivec2 pixel, float depth) {
    ivec3 place = vfxLikePixel(pixel);
    VfxEdit edit = vfxReadEdit(place);
    vec3 added = vec3(0.0);
    float kept = 1.0;
    vec3 glow = vec3(0.0);
    #ifdef DECALS
        VfxSurface bare = vfxReadBareSurface(pixel);
        bool touched = edit.color.a + edit.normal.a + edit.finish.a > 0.0;
        vec4 change = touched ? vfxRelit(pixel, depth, bare, vfxEdited(bare, edit), edit.color.a) : vec4(0.0);
        added = change.rgb;
        kept -= change.a;
        #ifdef GLOW
            float clear = bare.model == VFX_UNLIT ? 1.0 : min(bare.transmittance, 1.0);
            glow = texelFetch(m_Glow, place.xy, 0).rgb * (clear * float(place.z));
        #endif
    #endif
    float unshadowed = 1.0 - edit.finish.z;
    return depth < 1.0 ? vec4(min(added * unshadowed + glow, VFX_HALF_MAX), 1.0 - kept * unshadowed) : vec4(0.0);
}

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    #if defined(VFX_MULTISAMPLED) && __VERSION__ >= 400
        // Unlike a sum, a factor is wrong if all of an edge's samples get its mean.
        vfxSample = gl_SampleID;
        gl_FragColor = vfxShade(pixel, vfxDepthOf(pixel));
    #else
        gl_FragColor = vfxShadeSamples(pixel);
    #endif
    if (gl_FragColor == vec4(0.0)) {
        discard;
    }
}
