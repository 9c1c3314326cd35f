package vesperfx.shadow;

import com.jme3.material.MatParam;
import com.jme3.material.MatParamOverride;
import com.jme3.material.Material;
import com.jme3.math.Matrix4f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Spatial.CullHint;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.instancing.InstancedGeometry;
import com.jme3.util.NativeObject;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.DerivedDefinition;
import vesperfx.core.internal.PieceGeometry;
import vesperfx.core.internal.ShadowTechnique;
import vesperfx.core.internal.SharedState;
import vesperfx.core.internal.View;

/** Tells by a number whether a geometry's shadow may have changed. */
final class Signatures {
    /** Drawing a mesh takes the mark of its change, so the first to see that keeps it here for the other maps. */
    private final Map<Mesh, int[]> revisions = new WeakHashMap<>();

    private long hash;

    private Signatures() {}

    static Signatures of(View view) {
        return SharedState.of(view.renderManager()).get(Signatures.class, unused -> new Signatures());
    }

    /** Whether it can change its shape unseen. */
    static boolean isRestless(Geometry geometry) {
        return geometry instanceof PieceGeometry
                || geometry.getMaterial().getMaterialDef() instanceof DerivedDefinition
                || (geometry instanceof InstancedGeometry
                        && ((InstancedGeometry) geometry).getGlobalUserInstanceData() != null)
                || ShadowTechnique.isCustom(geometry.getMaterial());
    }

    /** The matrices with which the GPU skins it, or null. */
    static Matrix4f @Nullable [] bonesOf(Geometry geometry) {
        Object bones = geometry.getMaterial().getParamValue("BoneMatrices");
        for (MatParamOverride override : geometry.getWorldMatParamOverrides().getArray()) {
            bones = override.isEnabled() && override.getName().equals("BoneMatrices") ? override.getValue() : bones;
        }
        return bones instanceof Matrix4f[] ? (Matrix4f[]) bones : null;
    }

    long of(Geometry geometry) {
        hash = 1;
        mixMesh(geometry.getMesh());
        mixMaterial(geometry.getMaterial());
        mix(geometry.getLodLevel());
        mix(geometry.getWorldMatrix());
        mixPose(geometry);
        if (geometry instanceof InstancedGeometry) {
            for (Geometry instance : ((InstancedGeometry) geometry).getGeometries()) {
                if (instance != null) {
                    mix(instance.getWorldMatrix());
                    mix(instance.getCullHint() == CullHint.Always ? 1 : 2);
                }
            }
        }
        return hash;
    }

    private void mixMesh(Mesh mesh) {
        int[] revision = revisions.get(mesh);
        if (hasChanged(mesh.getBuffer(VertexBuffer.Type.Position))
                || (mesh.getNumLodLevels() == 0 && hasChanged(mesh.getBuffer(VertexBuffer.Type.Index)))) {
            if (revision == null) {
                revision = new int[1];
                revisions.put(mesh, revision);
            }
            revision[0]++;
        }
        mix(System.identityHashCode(mesh.getBuffer(VertexBuffer.Type.Position)));
        mix(System.identityHashCode(mesh.getBuffer(VertexBuffer.Type.Index)));
        mix(revision == null ? 0 : revision[0]);
    }

    private void mixMaterial(Material material) {
        mix(System.identityHashCode(material));
        for (int i = 0; i < material.getParamsMap().size(); i++) {
            MatParam parameter = material.getParamsMap().getValue(i);
            if (parameter.getVarType().isTextureType()) {
                mix(System.identityHashCode(parameter.getValue()));
            } else if (parameter.getName().equals("AlphaDiscardThreshold")) {
                mix(Objects.hashCode(parameter.getValue()));
            }
        }
    }

    private void mixPose(Geometry geometry) {
        Matrix4f[] bones = bonesOf(geometry);
        for (int i = 0; bones != null && i < bones.length; i++) {
            mix(bones[i]);
        }
        if (geometry.getMesh().hasMorphTargets()) {
            mix(Arrays.hashCode(geometry.getMorphState()));
        }
    }

    /** One that has never been drawn is in no map yet. */
    private static boolean hasChanged(@Nullable VertexBuffer buffer) {
        return buffer != null && buffer.isUpdateNeeded() && buffer.getId() != NativeObject.INVALID_ID;
    }

    private void mix(Matrix4f matrix) {
        for (int i = 0; i < 12; i++) {
            mix(Float.floatToRawIntBits(matrix.get(i / 4, i % 4)));
        }
    }

    private void mix(int value) {
        hash = (Long.rotateLeft(hash, 23) ^ value) * 0x9E3779B97F4A7C15L;
    }
}
