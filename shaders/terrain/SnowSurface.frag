// Blends the snow into the surface buffer.

#import "VesperFX/Shaders/surface/SurfaceOutput.glsllib"
#import "VesperFX/Shaders/terrain/Snowy.glsllib"

void main() {
    vec4 settled = texelFetch(m_Settled, ivec2(gl_FragCoord.xy), 0);
    // A mere dusting leaves the finish as it was.
    if (settled.z < 0.1) {
        discard;
    }
    vfxPaintSurface(vfxSnowSurface(settled), settled.z);
}
