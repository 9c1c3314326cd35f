package vesperfx.occlusion;

import com.jme3.anim.Joint;
import com.jme3.effect.ParticleEmitter;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Meshes;
import vesperfx.core.internal.Skinning;

/** Parts a model's triangles by the joint that moves them, and fills each part with spheres. */
final class Limbs {
    static final int MOST = 48;

    /** A sphere under this share of the largest one's radius hides too little to matter. */
    private static final float LEAST = 0.17f;

    /** By joint, or by the geometry that has none. */
    private final Map<Object, Limb> limbs = new LinkedHashMap<>();

    private Limbs() {}

    static List<Ball> fit(Spatial model) {
        Limbs found = new Limbs();
        model.depthFirstTraversal(spatial -> {
            if (spatial instanceof Geometry
                    && !(spatial instanceof ParticleEmitter)
                    && (spatial == model || spatial.getLocalCullHint() != Spatial.CullHint.Always)
                    && Meshes.hasOwnTriangles((Geometry) spatial)) {
                found.add((Geometry) spatial);
            }
        });
        List<Ball> balls = new ArrayList<>();
        for (Limb limb : found.limbs.values()) {
            for (float[] ball : limb.surface.spheres()) {
                balls.add(new Ball(limb.geometry, limb.joint, new Vector3f(ball[0], ball[1], ball[2]), ball[3]));
            }
        }
        balls.sort(Comparator.comparingDouble(Ball::worldRadius).reversed());
        int count = 0;
        while (count < Math.min(balls.size(), MOST)
                && balls.get(count).worldRadius() >= LEAST * balls.get(0).worldRadius()) {
            count++;
        }
        return new ArrayList<>(balls.subList(0, count));
    }

    private void add(Geometry geometry) {
        Mesh mesh = geometry.getMesh();
        Skinning skinning = Skinning.of(geometry);
        VertexBuffer drawn = mesh.getBuffer(VertexBuffer.Type.Position);
        float[] positions = Meshes.floats(skinning == null ? drawn : Skinning.unposed(mesh, drawn));
        int[] indices = Meshes.indices(mesh, false);
        Vector3f[] corners = {new Vector3f(), new Vector3f(), new Vector3f()};
        for (int first = 0; first < indices.length && drawn.getNumComponents() >= 3; first += 3) {
            Joint joint = skinning == null ? null : skinning.mainJointOf(indices[first]);
            for (int i = 0; i < 3; i++) {
                int at = indices[first + i] * drawn.getNumComponents();
                corners[i].set(positions[at], positions[at + 1], positions[at + 2]);
                if (joint != null) {
                    joint.getInverseModelBindMatrix().mult(corners[i], corners[i]);
                }
            }
            limbs.computeIfAbsent(joint == null ? geometry : joint, unused -> new Limb(geometry, joint))
                    .surface
                    .add(corners[0], corners[1], corners[2]);
        }
    }

    /** What moves as one. */
    private static final class Limb {
        final Geometry geometry;
        final @Nullable Joint joint;
        final Moments surface = new Moments();

        Limb(Geometry geometry, @Nullable Joint joint) {
            this.geometry = geometry;
            this.joint = joint;
        }
    }
}
