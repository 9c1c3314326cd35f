package vesperfx.core.internal;

import com.jme3.anim.Armature;
import com.jme3.anim.Joint;
import com.jme3.anim.SkinningControl;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import org.jspecify.annotations.Nullable;

/** The pose that a skinned geometry is in. Its buffers alone may lie on their side, or be of another size. */
public final class Skinning {
    private final Armature armature;
    private final Matrix4f[] joints;
    private final float[] indices;
    private final float[] weights;
    private final int stride;

    private Skinning(Armature armature, VertexBuffer indexBuffer, VertexBuffer weightBuffer) {
        this.armature = armature;
        armature.update();
        joints = armature.computeSkinningMatrices();
        indices = Meshes.floats(indexBuffer);
        weights = Meshes.floats(weightBuffer);
        stride = weightBuffer.getNumComponents();
    }

    /** Returns null for a geometry that no {@link SkinningControl} moves. */
    public static @Nullable Skinning of(Geometry geometry) {
        VertexBuffer indices = geometry.getMesh().getBuffer(VertexBuffer.Type.BoneIndex);
        VertexBuffer weights = geometry.getMesh().getBuffer(VertexBuffer.Type.BoneWeight);
        for (Spatial at = geometry; at != null && indices != null && weights != null; at = at.getParent()) {
            SkinningControl control = at.getControl(SkinningControl.class);
            if (control != null) {
                return new Skinning(control.getArmature(), indices, weights);
            }
        }
        return null;
    }

    /** The buffer to skin. Software skinning overwrites the drawn one. */
    public static VertexBuffer unposed(Mesh mesh, VertexBuffer drawn) {
        VertexBuffer.Type type = drawn.getBufferType();
        VertexBuffer kept = mesh.getBuffer(
                type == VertexBuffer.Type.Position
                        ? VertexBuffer.Type.BindPosePosition
                        : type == VertexBuffer.Type.Normal
                                ? VertexBuffer.Type.BindPoseNormal
                                : VertexBuffer.Type.BindPoseTangent);
        return kept == null ? drawn : kept;
    }

    /** The joint that has the most weight on a vertex, or null if the armature has none of that number. */
    public @Nullable Joint mainJointOf(int vertex) {
        int best = vertex * stride;
        for (int i = best + 1; i < (vertex + 1) * stride; i++) {
            best = weights[i] > weights[best] ? i : best;
        }
        return indices[best] >= 0 && indices[best] < joints.length ? armature.getJoint((int) indices[best]) : null;
    }

    /** Moves a vertex's position, or turns one of its directions. */
    void apply(int vertex, Vector3f value, boolean isPoint) {
        Vector3f sum = new Vector3f();
        Vector3f moved = new Vector3f();
        float total = 0;
        for (int i = vertex * stride; i < (vertex + 1) * stride; i++) {
            if (weights[i] > 0) {
                Matrix4f joint = joints[(int) indices[i]];
                sum.addLocal(
                        (isPoint ? joint.mult(value, moved) : joint.multNormal(value, moved)).multLocal(weights[i]));
                total += weights[i];
            }
        }
        if (total > 0) {
            value.set(sum);
        }
    }
}
