// Writes the guide of a CoarseGrid: normals from depth, or with SHADING_NORMALS those of the surface buffer.
#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/surface/SurfaceInput.glsllib"
#import "VesperFX/Shaders/surface/Grid.glsllib"

void main() {
    ivec2 last = vfxDepthSize() - 1;
    ivec2 pixel = min(vfxGridPixel(ivec2(gl_FragCoord.xy)), last);
    float depth = vfxDepthOf(pixel);
    #ifdef SHADING_NORMALS
        // With its like neighbours, so that the grain of a normal map does not part one surface into many.
        vec3 own = vfxSurfaceNormal(pixel);
        vec3 normal = own;
        for (int i = 0; i < 4; i++) {
            ivec2 offset = i < 2 ? ivec2(2 * i - 1, 0) : ivec2(0, 2 * i - 5);
            vec3 other = vfxSurfaceNormal(clamp(pixel + offset, ivec2(0), last));
            normal += dot(other, own) > 0.5 ? other : vec3(0.0);
        }
        normal = m_ViewFromWorld * normal;
    #else
        vec3 normal = cross(vfxStepAlong(ivec2(1, 0), pixel, depth), vfxStepAlong(ivec2(0, 1), pixel, depth));
    #endif
    normal = normalize(normal);
    float z = clamp(-vfxPixelPosition(pixel, depth).z, -60000.0, 60000.0);
    // A picture of one pixel has no slope, and gives NaN.
    bool usable = depth < 1.0 && dot(normal, normal) < 2.0;
    gl_FragColor = usable ? vec4(normal, z) : vec4(0.0, 0.0, 1.0, VFX_NOWHERE);
}
