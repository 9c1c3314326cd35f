// The motion of a geometry, where the scene's depth says that it shows. So its own material's holes are honoured.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/camera/Velocity.glsllib"

in vec3 now;
in vec3 before;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    float seen = vfxPixelPosition(pixel, vfxDepthOf(pixel)).z;
    // With multisampling, the scene's depth is that of a place up to half a pixel away.
    float slack = 0.002 * abs(now.z) + min(0.6 * fwidth(now.z), 0.02 * abs(now.z));
    if (abs(seen - now.z) > slack) {
        discard;
    }
    gl_FragColor = velocityOf(now, before);
}
