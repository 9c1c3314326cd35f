// Multiplies by the share of the sky that one sphere leaves open, or with FACES one box. A quad is a flat box.
#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "VesperFX/Shaders/core/Basis.glsllib"
#import "VesperFX/Shaders/occlusion/Shapes.glsllib"
#import "VesperFX/Shaders/surface/GridPoint.glsllib"

flat in vec4 place;
flat in vec4 firstAxis;
flat in vec4 secondAxis;
flat in vec3 extent;

// Within a shape, its own model faces away from the middle or lies near it, while the ground that it stands on faces the
// middle from the rim. Takes the way to the middle, in units of the shape's extent.
float groundedness(vec3 toCenter, vec3 normal) {
    return smoothstep(0.75, 0.95, dot(toCenter, normal));
}

float sphereShare(vec3 toCenter, vec3 normal) {
    toCenter /= extent.x;
    float radii = length(toCenter) + 1e-10;
    float cosine = dot(toCenter, normal) / radii;
    // Where a sphere just comes through a skin, it would draw a ring.
    float share = vfxSphereShare(radii, cosine) * max(smoothstep(-0.5, 0.0, cosine), clamp(2.0 * radii - 2.2, 0.0, 1.0));
    return mix(share, groundedness(toCenter, normal), clamp(4.0 - 4.0 * radii, 0.0, 1.0));
}

float boxShare(vec3 toCenter, vec3 normal) {
    mat3 axes = mat3(firstAxis.xyz, secondAxis.xyz, cross(firstAxis.xyz, secondAxis.xyz));
    vec3 local = toCenter * axes / max(extent, 1e-12);
    mat3 frame;
    vfxBasis(normal, frame[0], frame[1]);
    frame[2] = normal;
    mat3 edges = transpose(frame) * mat3(axes[0] * extent.x, axes[1] * extent.y, axes[2] * extent.z);
    vec3 center = toCenter * frame;
    float share = 0.0;
    for (int i = 0; i < 3; i++) {
        float face = vfxQuadShare(center - edges[0] * sign(local.x), edges[1], edges[2]);
        share += abs(local.x) > 1.0 ? face : 0.0;
        edges = mat3(edges[1], edges[2], edges[0]);
        local = local.yzx;
    }
    // From the half that a wall hides at its foot, the ground under a box darkens inwards.
    vec3 facing = normal * axes;
    vec3 inwards = clamp(2.5 - 2.0 * abs(local) * (1.0 - facing * facing), 0.5, 1.0);
    bool within = all(lessThanEqual(abs(local), vec3(1.0)));
    return within ? groundedness(local, facing) * inwards.x * inwards.y * inwards.z : share;
}

void main() {
    VfxPoint point = vfxPointOf(ivec2(gl_FragCoord.xy));
    // Lifted, so that a shape does not shade the face that it was fitted to.
    float lift = 4.0 * vfxDepthStep(point) + 0.002 * max(extent.x, max(extent.y, extent.z));
    vec3 toCenter = place.xyz - point.position - point.normal * min(lift, vfxTexelWidth(point.z) + 0.001 * point.z);
    float outwards = dot(toCenter, toCenter) / (place.w * place.w);
    if (outwards >= 1.0 || point.depth >= 1.0) {
        discard;
    }
    #ifdef BUMPS
        vec3 normal = vfxShadingNormal(point);
    #else
        vec3 normal = point.normal;
    #endif
    #ifdef FACES
        float share = boxShare(toCenter, normal);
    #else
        float share = sphereShare(toCenter, normal);
    #endif
    gl_FragColor = vec4(1.0 - clamp(share, 0.0, 1.0) * (1.0 - outwards * outwards) * firstAxis.w);
}
