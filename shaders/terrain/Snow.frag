// Changes the colour pass's picture to that of the surface with its snow.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/surface/Relit.glsllib"
#import "VesperFX/Shaders/terrain/Snowy.glsllib"

vec4 vfxShade(ivec2 pixel, float depth) {
    ivec3 place = vfxLikePixel(pixel);
    vec4 settled = texelFetch(m_Settled, place.xy, 0);
    VfxSurface bare = vfxReadBareSurface(pixel);
    VfxSurface snow = vfxSnowSurface(settled);
    VfxSurface covered = bare;
    // A sample on an edge that has no pixel like it must not show as a dark speck.
    float share = place.z > 0 || bare.worldNormal.y > 0.5 && bare.model != VFX_UNLIT ? settled.z : 0.0;
    covered.worldNormal = snow.worldNormal;
    covered.diffuse = mix(bare.diffuse, snow.diffuse, share);
    covered.specular = mix(bare.specular, snow.specular, share);
    covered.finish = mix(bare.finish, snow.finish, share);
    return share > 0.0 && depth < 1.0 ? min(vfxRelit(pixel, depth, bare, covered, share), VFX_HALF_MAX) : vec4(0.0);
}

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    #if defined(VFX_MULTISAMPLED) && __VERSION__ >= 400
        vfxSample = gl_SampleID;
        gl_FragColor = vfxShade(pixel, vfxDepthOf(pixel));
    #else
        gl_FragColor = vfxShadeSamples(pixel);
    #endif
}
