package vesperfx.progressive;

import com.jme3.anim.AnimComposer;
import com.jme3.material.Material;
import com.jme3.math.Transform;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.GeometryGroupNode;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.Spatial.CullHint;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.control.Control;
import com.jme3.scene.control.LightControl;
import com.jme3.scene.control.LodControl;
import com.jme3.scene.mesh.IndexBuffer;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Meshes;

/** Takes a copy of a model apart: into the triangles that can be converted, their looks, and all the rest. */
final class ModelReader {
    private static final List<String> STOCK = Arrays.asList(
            "Common/MatDefs/Light/PBRLighting.j3md",
            "Common/MatDefs/Light/Lighting.j3md",
            "Common/MatDefs/Misc/Unshaded.j3md");

    /** Squares of distances, and their squares, must stay finite. */
    private static final float FARTHEST = 1e8f;

    final Node rest;
    final List<String> skipped = new ArrayList<>();
    final Soup soup;

    private final boolean isTile;
    private final List<Geometry> sources = new ArrayList<>();
    private final List<Integer> partOfSource = new ArrayList<>();
    private final PartList parts;

    /** Adds to a list of parts. A tile is read where its root puts it, and any other model in its root's own space. */
    ModelReader(Spatial model, PartList parts, boolean isTile) {
        this.isTile = isTile;
        this.parts = parts;
        Spatial copy = model.clone(false);
        if (copy.getClass() == Node.class) {
            rest = (Node) copy;
        } else {
            rest = new Node(copy.getName());
            rest.setLocalTransform(copy.getLocalTransform());
            copy.setLocalTransform(Transform.IDENTITY);
            rest.attachChild(copy);
        }
        // While they are read, the root's space is the world's, and its modes do not pass for its children's own.
        Node modes = Looks.copyModes(rest, new Node());
        Looks.copyModes(isTile ? modes : new Node(), rest).updateGeometricState();
        rest.depthFirstTraversal(this::sort);
        checkSize();
        soup = new Soup(parts.masks());
        for (int i = 0; i < sources.size(); i++) {
            try {
                add(Meshes.transformed(sources.get(i), sources.get(i).getWorldMatrix()), partOfSource.get(i));
            } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
                throw new IllegalArgumentException(
                        "Cannot convert the geometry '" + sources.get(i).getName() + "'. " + e.getMessage(), e);
            }
        }
        sources.forEach(Spatial::removeFromParent);
        Looks.copyModes(modes, rest);
    }

    private void sort(Spatial spatial) {
        if (!(spatial instanceof Geometry)) {
            return;
        }
        Geometry geometry = (Geometry) spatial;
        String obstacle = obstacle(geometry);
        if (obstacle != null) {
            skipped.add(geometry.getName() + ": " + obstacle);
            return;
        }
        sources.add(geometry);
        partOfSource.add(parts.partFor(geometry));
    }

    private @Nullable String obstacle(Geometry geometry) {
        Mesh mesh = geometry.getMesh();
        Material material = geometry.getMaterial();
        if (geometry instanceof Part) {
            return "it is progressive already";
        } else if (geometry.getClass() != Geometry.class) {
            return "it is a " + geometry.getClass().getSimpleName() + ", which draws itself";
        } else if (!Meshes.hasTriangles(mesh)) {
            return mesh == null || mesh.getVertexCount() < 1
                    ? "it is empty"
                    : "it is made of " + mesh.getMode() + ", not triangles";
        } else if (mesh.isAnimated()) {
            return "it is skinned";
        } else if (mesh.hasMorphTargets()) {
            return "it has morph targets";
        } else if (material == null || !STOCK.contains(material.getMaterialDef().getAssetName())) {
            return "its material is not PBRLighting, Lighting or Unshaded";
        } else if (geometry.getCullHint() == CullHint.Always
                || geometry.getWorldMatrix().determinant() == 0) {
            return "it is hidden";
        } else if (geometry.getQueueBucket() == Bucket.Sky
                || geometry.getQueueBucket() == Bucket.Gui
                || geometry.isIgnoreTransform()) {
            return "it has no place in the world";
        }
        return obstacleAbove(geometry);
    }

    /** The converted triangles hang on the root, so nothing between may move them or light them. */
    private @Nullable String obstacleAbove(Geometry geometry) {
        for (Spatial at = geometry; at != null; at = at.getParent()) {
            if (at instanceof GeometryGroupNode) {
                return "it is batched or instanced";
            }
            if (at.getControl(AnimComposer.class) != null) {
                return "an AnimComposer may move it";
            }
            for (int i = 0; i < at.getNumControls() && at != rest; i++) {
                Control control = at.getControl(i);
                if (!(control instanceof LightControl || control instanceof LodControl)) {
                    return "the " + control.getClass().getSimpleName() + " of '" + at.getName() + "' may move it";
                }
            }
            if (at != rest && at.getLocalLightList().size() > 0) {
                return "'" + at.getName() + "' has lights of its own";
            }
            if ((at != rest || isTile) && !at.getLocalMatParamOverrides().isEmpty()) {
                return "'" + at.getName() + "' has material overrides of its own, as what hangs on a bone does";
            }
        }
        return null;
    }

    private void checkSize() {
        long triangles = sources.stream().mapToLong(Geometry::getTriangleCount).sum();
        long vertices = sources.stream().mapToLong(Geometry::getVertexCount).sum();
        if (Math.max(triangles, vertices) > ProgressiveBuilder.MAX_TRIANGLES) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "A progressive model takes at most %,d triangles and as many vertices, but '%s' has %,d and %,d",
                    ProgressiveBuilder.MAX_TRIANGLES,
                    rest.getName(),
                    triangles,
                    vertices));
        }
    }

    private void add(Mesh mesh, int part) {
        int first = soup.addVertices(mesh.getVertexCount(), part);
        copy(mesh.getBuffer(VertexBuffer.Type.Position), first, 0, 3);
        if (Attribute.NORMAL.isIn(soup.partMasks[part])) {
            Meshes.addMissingNormals(mesh);
        }
        for (Attribute attribute : Attribute.values()) {
            if (attribute.isIn(soup.partMasks[part])) {
                copy(
                        mesh.getBuffer(ChunkMeshes.typeOf(attribute)),
                        first,
                        attribute.offsetIn(soup.mask),
                        attribute.floats);
            }
        }
        IndexBuffer indices = mesh.getIndexBuffer();
        for (int i = 0; i < indices.size(); i += 3) {
            soup.addTriangle(first + indices.get(i), first + indices.get(i + 1), first + indices.get(i + 2));
        }
    }

    private void copy(VertexBuffer buffer, int first, int offset, int width) {
        FloatBuffer values = (FloatBuffer) buffer.getData();
        int components = buffer.getNumComponents();
        if (buffer.getNumElements() < soup.vertexCount - first) {
            throw new IllegalArgumentException(
                    "Its " + buffer.getBufferType() + " buffer is shorter than its positions");
        }
        for (int vertex = 0; vertex < soup.vertexCount - first; vertex++) {
            for (int i = 0; i < width; i++) {
                // As on a GPU, a missing fourth number is 1.
                float value = i < components ? values.get(vertex * components + i) : i == 3 ? 1 : 0;
                if (!(Math.abs(value) < FARTHEST)) {
                    throw new IllegalArgumentException("The " + buffer.getBufferType() + " of its vertex " + vertex
                            + " holds " + value + "; it must be finite and under 1e8");
                }
                soup.vertices[(first + vertex) * soup.stride + offset + i] = value;
            }
        }
    }
}
