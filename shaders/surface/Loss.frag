// Takes the shares of a coarse picture from each pixel: blended onto the scene, or with IN_CHAIN applied to the picture that the chain hands over.
#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Hash.glsllib"
#import "VesperFX/Shaders/core/Scene.glsllib"
#import "VesperFX/Shaders/surface/Enlarge.glsllib"
#import "VesperFX/Shaders/surface/SurfaceInput.glsllib"

uniform sampler2D m_SurfaceEditGlow;
uniform float m_PackedFloats;

in vec2 screenUv;

vec3 lossAt(ivec2 pixel) {
    float depth = vfxDepthOf(pixel);
    bool spared = depth >= 1.0;
    #ifdef SPARES
        spared = spared || vfxShowsOwnLight(pixel);
    #endif
    #ifdef EDIT_GLOW
        spared = spared || any(greaterThan(texelFetch(m_SurfaceEditGlow, pixel, 0).rgb, vec3(VFX_LEAST_GLOW)));
    #endif
    return spared ? vec3(0.0) : vfxEnlarged(pixel, -vfxViewPosition(screenUv, depth).z, vec3(0.0));
}

void main() {
    ivec2 pixel = vfxSurfacePixel(screenUv);
    #if !defined(VFX_MULTISAMPLED)
        vec3 loss = lossAt(pixel);
    #elif __VERSION__ >= 400
        vfxSample = gl_SampleID;
        vec3 loss = lossAt(pixel);
    #else
        vec3 loss = vec3(0.0);
        for (vfxSample = 0; vfxSample < SURFACE_SAMPLES; vfxSample++) {
            loss += lossAt(pixel) / float(SURFACE_SAMPLES);
        }
    #endif
    // The processor's default format has steps of about 1 in 90, and 1 in 45 for blue, which would show as bands.
    loss -= vec3(1.0, 1.0, 2.0) * (vfxDither(vec2(pixel)) * m_PackedFloats / 90.0);
    gl_FragColor = vec4(1.0 - max(loss, 0.0), 1.0);
    #ifdef IN_CHAIN
        gl_FragColor *= vfxSceneColor(screenUv);
    #endif
}
