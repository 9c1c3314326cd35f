// What a bloom of objects spreads: the facade's emission, and a share of the lit rooms.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/surface/StockPbrSurface.glsllib"

uniform mat4 g_ProjectionMatrix;

#import "VesperFX/Shaders/material/Facade.glsllib"

void main() {
    float glass = vfxGlassShare();
    gl_FragColor = vec4(vfxReadStockPbr().emission * (1.0 - glass) + 0.3 * glass * vfxRoomLight(vec3(0.0)), 1.0);
}
