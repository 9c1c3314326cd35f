// Lights every second pixel of every second row. The targets are: the light that falls, and the depth along the view
// axis; the normal and the key; and the highlights.
#import "VesperFX/Shaders/core/Outputs.glsllib"
#import "VesperFX/Shaders/afterlight/Lamplight.glsllib"

void main() {
    ivec2 pixel = min(2 * ivec2(gl_FragCoord.xy), vfxDepthSize() - 1);
    float depth = vfxDepthOf(pixel);
    VfxSurface surface = vfxReadSurface(pixel);
    float key = vfxKeyAt(pixel, depth, surface);
    VfxLampSum sum = vfxLampsAt(pixel, depth, surface, key);
    outFragData[0] = min(vec4(sum.falling, key < 0.0 ? 0.0 : -vfxPixelPosition(pixel, depth).z), VFX_HALF_MAX);
    outFragData[1] = vec4(surface.worldNormal, key);
    outFragData[2] = vec4(min(sum.highlights, VFX_HALF_MAX), 0.0);
    outFragData[3] = vec4(0.0);
}
