// Screens its shade into the edits, so that shadows that overlap multiply. first: strength, softness, and the top.
#import "VesperFX/Shaders/core/Outputs.glsllib"
#import "VesperFX/Shaders/decal/Box.glsllib"

void main() {
    VfxInBox box = vfxInBox(ivec2(gl_FragCoord.xy), VFX_NO_DECALS | VFX_NO_BLOBS);
    float height = box.point.z < 0.0 ? 1.0 + box.point.z : clamp(2.0 - 2.0 * box.point.z / first.z, 0.0, 1.0);
    float shade = first.x * (1.0 - smoothstep(1.0 - first.y, 1.0, length(box.point.xy))) * height
        * smoothstep(0.05, 0.5, box.facing);
    outFragData[0] = vec4(0.0);
    outFragData[1] = vec4(0.0);
    outFragData[2] = vec4(0.0, 0.0, shade, 0.0);
    outFragData[3] = vec4(0.0);
}
