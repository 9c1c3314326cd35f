#import "VesperFX/Shaders/material/StockVertex.glsllib"

// The vertex before it is posed, in world units; and the way from the world into that space.
out vec3 restPoint;
out mat3 restAxes;

void main() {
    vfxStockVertex();
    mat3 axes = vfxMeshAxes();
    vec3 scale = vec3(length(axes[0]), length(axes[1]), length(axes[2]));
    restAxes = mat3(axes[0] / scale.x, axes[1] / scale.y, axes[2] / scale.z);
    // Blended bones shrink the axes, so the scale is the geometry's alone.
    restPoint = inPosition * vec3(length(TransformWorld(vec4(1.0, 0.0, 0.0, 0.0)).xyz),
        length(TransformWorld(vec4(0.0, 1.0, 0.0, 0.0)).xyz), length(TransformWorld(vec4(0.0, 0.0, 1.0, 0.0)).xyz));
}
