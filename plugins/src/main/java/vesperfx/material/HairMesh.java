package vesperfx.material;

import static java.util.Objects.requireNonNull;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.Matrix3f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.mesh.MorphTarget;
import com.jme3.util.BufferUtils;
import java.nio.Buffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import vesperfx.core.internal.Axes;
import vesperfx.core.internal.Meshes;
import vesperfx.core.internal.Noise;

/** Writes strands as {@code HairVertex.glsllib} reads them, with the bones and morphs of their roots. */
final class HairMesh {
    /** Each level of detail has half the strands of the one before. */
    static final int LEVELS = 7;

    private static final long MOST_MORPH_BYTES = 256L << 20;

    final Mesh mesh = new Mesh();

    /** For each of its morph targets, the number of the scalp's. */
    final int[] morphs;

    /** The joint that the most hair hangs from, or -1. */
    final int joint;

    private final List<Scalp.Root> roots;

    /** Of one strand. */
    private final int vertices;

    HairMesh(Geometry scalp, List<Scalp.Root> roots, Strands strands) {
        this.roots = roots;
        vertices = 2 * (strands.segments + 1);
        morphs = morph(scalp.getMesh());
        mesh.setBuffer(VertexBuffer.Type.Position, 3, perRoot(3, root -> root.point.toArray(null)));
        mesh.setBuffer(VertexBuffer.Type.Normal, 3, perRoot(3, root -> root.normal.toArray(null)));
        mesh.setBuffer(VertexBuffer.Type.Tangent, 4, perRoot(4, root -> {
            Vector3f tangent = tangentOf(root);
            return new float[] {tangent.x, tangent.y, tangent.z, 1};
        }));
        mesh.setBuffer(VertexBuffer.Type.TexCoord, 2, perRoot(2, root -> new float[] {root.uv(0), root.uv(1)}));
        shape(strands);
        index(strands.segments);
        joint = skin(scalp.getMesh());
        mesh.updateBound();
        BoundingBox box = (BoundingBox) mesh.getBound();
        float reach = 1.5f * strands.length;
        mesh.setBound(new BoundingBox(
                box.getCenter(), box.getXExtent() + reach, box.getYExtent() + reach, box.getZExtent() + reach));
    }

    private static Vector3f tangentOf(Scalp.Root root) {
        return Axes.across(root.normal, new Vector3f());
    }

    private FloatBuffer perRoot(int components, Function<Scalp.Root, float[]> value) {
        FloatBuffer buffer = BufferUtils.createFloatBuffer(components * vertices * roots.size());
        for (Scalp.Root root : roots) {
            float[] floats = value.apply(root);
            for (int i = 0; i < vertices; i++) {
                buffer.put(floats, 0, components);
            }
        }
        buffer.flip();
        return buffer;
    }

    private void shape(Strands strands) {
        FloatBuffer[] buffers = new FloatBuffer[3];
        Arrays.setAll(buffers, unused -> BufferUtils.createFloatBuffer(4 * vertices * roots.size()));
        for (int strand = 0; strand < roots.size(); strand++) {
            Vector3f normal = roots.get(strand).normal;
            Vector3f tangent = tangentOf(roots.get(strand));
            Matrix3f frame = new Matrix3f()
                    .setRow(0, tangent)
                    .setRow(1, normal.cross(tangent))
                    .setRow(2, normal);
            Vector3f[] offsets = strands.offsets[strand];
            float rank = 1 + (float) strand / roots.size();
            for (int vertex = 0; vertex < vertices; vertex++) {
                int i = vertex / 2;
                Vector3f way = offsets[Math.min(i + 1, strands.segments)].subtract(offsets[Math.max(i - 1, 0)]);
                put(buffers[0], frame.mult(offsets[i]), (float) i / strands.segments);
                put(buffers[1], frame.mult(way.normalizeLocal()), vertex % 2 == 0 ? -rank : rank);
                put(buffers[2], frame.mult(strands.normals[strand][i]), Noise.at(strand, 0, 3));
            }
        }
        Arrays.stream(buffers).forEach(Buffer::flip);
        mesh.setBuffer(VertexBuffer.Type.TexCoord3, 4, buffers[0]);
        mesh.setBuffer(VertexBuffer.Type.TexCoord4, 4, buffers[1]);
        mesh.setBuffer(VertexBuffer.Type.TexCoord5, 4, buffers[2]);
    }

    private static void put(FloatBuffer buffer, Vector3f vector, float last) {
        buffer.put(vector.x).put(vector.y).put(vector.z).put(last);
    }

    private void index(int segments) {
        VertexBuffer[] levels = new VertexBuffer[LEVELS];
        for (int level = 0; level < LEVELS; level++) {
            // The shader keeps a tenth more than its share, which are narrowing.
            int count = (int) Math.min(Math.ceil(1.1 * roots.size() / (1 << level)), roots.size());
            IntBuffer indices = BufferUtils.createIntBuffer(6 * segments * count);
            for (int piece = 0; piece < segments * count; piece++) {
                int first = piece / segments * vertices + 2 * (piece % segments);
                indices.put(first)
                        .put(first + 1)
                        .put(first + 2)
                        .put(first + 2)
                        .put(first + 1)
                        .put(first + 3);
            }
            indices.flip();
            levels[level] = new VertexBuffer(VertexBuffer.Type.Index);
            levels[level].setupData(VertexBuffer.Usage.Static, 3, VertexBuffer.Format.UnsignedInt, indices);
        }
        mesh.setBuffer(levels[0]);
        mesh.setLodLevels(levels);
    }

    private int skin(Mesh scalp) {
        VertexBuffer indices = scalp.getBuffer(VertexBuffer.Type.BoneIndex);
        VertexBuffer weights = scalp.getBuffer(VertexBuffer.Type.BoneWeight);
        if (indices == null || weights == null) {
            return -1;
        }
        float[] joints = Meshes.floats(indices);
        float[] shares = Meshes.floats(weights);
        Map<Integer, Integer> votes = new HashMap<>();
        ShortBuffer chosen = BufferUtils.createShortBuffer(4 * vertices * roots.size());
        mesh.setBuffer(VertexBuffer.Type.BoneWeight, 4, perRoot(4, root -> {
            float[] strongest = strongest(root, joints, shares, weights.getNumComponents());
            votes.merge((int) strongest[4], 1, Integer::sum);
            for (int i = 0; i < 4 * vertices; i++) {
                chosen.put((short) strongest[4 + i % 4]);
            }
            return strongest;
        }));
        chosen.flip();
        mesh.setBuffer(VertexBuffer.Type.BoneIndex, 4, chosen);
        mesh.setBuffer(new VertexBuffer(VertexBuffer.Type.HWBoneIndex));
        mesh.setBuffer(new VertexBuffer(VertexBuffer.Type.HWBoneWeight));
        mesh.setMaxNumWeights(4);
        mesh.generateBindPose();
        // A control that is already running readies no mesh for the GPU.
        mesh.prepareForAnim(false);
        return Collections.max(votes.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    /** The four largest weights among a root's corners, and then their joints. */
    private static float[] strongest(Scalp.Root root, float[] joints, float[] shares, int stride) {
        Map<Float, Float> sums = new TreeMap<>();
        for (int i = 0; i < 3 * stride; i++) {
            int at = root.vertex(i / stride) * stride + i % stride;
            sums.merge(joints[at], shares[at] * root.weights[i / stride], Float::sum);
        }
        float[] best = new float[8];
        for (int i = 0; i < 4 && !sums.isEmpty(); i++) {
            best[4 + i] = Collections.max(sums.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
            best[i] = requireNonNull(sums.remove(best[4 + i]));
        }
        float total = Math.max(best[0] + best[1] + best[2] + best[3], 1e-20f);
        for (int i = 0; i < 4; i++) {
            best[i] /= total;
        }
        return best;
    }

    /** Takes over the targets that move a root. */
    private int[] morph(Mesh scalp) {
        MorphTarget[] targets = scalp.hasMorphTargets() ? scalp.getMorphTargets() : new MorphTarget[0];
        int[] moving = IntStream.range(0, targets.length)
                .filter(i -> moves(targets[i]))
                .toArray();
        if (24L * vertices * roots.size() * moving.length > MOST_MORPH_BYTES) {
            throw new IllegalArgumentException(moving.length + " morph targets move these " + roots.size()
                    + " strands, which would take more than 256 MB");
        }
        for (int i : moving) {
            MorphTarget own = new MorphTarget(targets[i].getName());
            for (VertexBuffer.Type type : Arrays.asList(VertexBuffer.Type.Position, VertexBuffer.Type.Normal)) {
                if (targets[i].getBuffer(type) != null) {
                    Vector3f[] changes = BufferUtils.getVector3Array(
                            targets[i].getBuffer(type).duplicate());
                    own.setBuffer(type, perRoot(3, root -> root.blend(changes).toArray(null)));
                }
            }
            mesh.addMorphTarget(own);
        }
        return moving;
    }

    private boolean moves(MorphTarget target) {
        FloatBuffer positions = target.getBuffer(VertexBuffer.Type.Position);
        if (positions == null) {
            return false;
        }
        Vector3f[] changes = BufferUtils.getVector3Array(positions.duplicate());
        return roots.stream().anyMatch(root -> root.blend(changes).lengthSquared() > 0);
    }
}
