package vesperfx.material;

import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.texture.Texture;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Meshes;
import vesperfx.core.internal.PieceGeometry;
import vesperfx.core.internal.Raster;
import vesperfx.core.internal.Skinning;

/** A mesh in its bind pose and its own space, as hair grows from it and lies on it. */
final class Scalp {
    /** So many places are tried for each root that is wanted, and some more. */
    private static final int TRIES = 100;

    /** World units for one of the mesh's, and the world's up. */
    final float scale;

    final Vector3f up;

    private final Geometry geometry;
    private final Vector3f[] points;
    private final Vector3f[] normals;
    private final float[] uvs;
    private final int[] corners;

    /** The area up to the end of each triangle. */
    private final double[] areas;

    private final Random random = new Random(1);
    private float taken;

    Scalp(Geometry geometry, boolean needsUvs) {
        this.geometry = geometry;
        Mesh mesh = geometry.getMesh();
        require(geometry.getParent() != null, "must have a parent, which the hair is attached to");
        require(
                !geometry.isGrouped() && !(geometry instanceof PieceGeometry),
                "is batched, instanced, clutter or progressive");
        require(Meshes.hasTriangles(mesh) && mesh.getTriangleCount() > 0, "has no triangles");
        require(mesh.getBuffer(VertexBuffer.Type.Normal) != null, "has no normals");
        VertexBuffer places = mesh.getBuffer(VertexBuffer.Type.TexCoord);
        require(places != null || !needsUvs, "has no UVs for the maps");
        points = Models.vectors(Skinning.unposed(mesh, mesh.getBuffer(VertexBuffer.Type.Position)));
        normals = Models.vectors(Skinning.unposed(mesh, mesh.getBuffer(VertexBuffer.Type.Normal)));
        uvs = Meshes.uvs(mesh);
        corners = Meshes.indices(mesh, false);
        areas = new double[corners.length / 3];
        for (int i = 0; i < areas.length; i++) {
            areas[i] = (i == 0 ? 0 : areas[i - 1])
                    + edge(3 * i, 1).crossLocal(edge(3 * i, 2)).length() / 2;
        }
        scale = Math.abs(geometry.getWorldScale().x);
        require(area() * scale > 0 && Float.isFinite(area() * scale), "has no area, or a position that is not finite");
        up = geometry.getWorldRotation().inverse().mult(Vector3f.UNIT_Y);
    }

    float area() {
        return (float) areas[areas.length - 1];
    }

    /** The area that the last roots were scattered on, by its density. */
    float areaOfLast() {
        return taken;
    }

    /** Places up to so many roots, each with the chance that a density from 0 to 1 gives, and in no order. */
    List<Root> scatter(int count, ToDoubleFunction<Root> density) {
        List<Root> roots = new ArrayList<>();
        long tries = 0;
        for (; roots.size() < count && tries < Math.min((long) TRIES * count + 10_000, 20_000_000); tries++) {
            int found = Arrays.binarySearch(areas, random.nextDouble() * areas[areas.length - 1]);
            Root root = new Root(
                    3 * (found < 0 ? -found - 1 : found), FastMath.sqrt(random.nextFloat()), random.nextFloat());
            if (random.nextFloat() < density.applyAsDouble(root) && root.normal.isUnitVector()) {
                roots.add(root);
            }
        }
        require(!roots.isEmpty(), "has no place where the density is above 0");
        taken = area() * (float) roots.size() / (float) tries;
        return roots;
    }

    /** Reads a map's red at a root; with none, 1. */
    ToDoubleFunction<Root> red(String name, @Nullable Texture map) {
        Function<Root, ColorRGBA> reader = map == null ? root -> ColorRGBA.White : reader(name, map);
        return root -> Math.min(reader.apply(root).r, 1);
    }

    /** Gives the way to lean at a root, which need not lie in the surface or have any length. */
    Function<Root, Vector3f> leaning(@Nullable Texture map, Vector3f comb) {
        if (map == null) {
            Vector3f way = geometry.getWorldRotation().inverse().mult(comb).normalizeLocal();
            return root -> way;
        }
        Function<Root, ColorRGBA> reader = reader("DirectionMap", map);
        return root -> {
            ColorRGBA texel = reader.apply(root);
            float u = 2 * texel.r - 1;
            float v = 2 * texel.g - 1;
            float[] steps = new float[4];
            for (int i = 0; i < steps.length; i++) {
                steps[i] = uvs[2 * root.vertex(1 + i / 2) + i % 2] - uvs[2 * root.vertex(0) + i % 2];
            }
            return edge(root.first, 1)
                    .multLocal(u * steps[3] - v * steps[2])
                    .addLocal(edge(root.first, 2).multLocal(v * steps[0] - u * steps[1]))
                    .normalizeLocal()
                    .multLocal(Math.signum(steps[0] * steps[3] - steps[1] * steps[2])
                            * Math.min((float) Math.hypot(u, v), 1));
        };
    }

    private static Function<Root, ColorRGBA> reader(String name, Texture map) {
        Raster raster = new Raster(name, map.getImage(), 0, false);
        boolean across = map.getWrap(Texture.WrapAxis.S) == Texture.WrapMode.Repeat;
        boolean up = map.getWrap(Texture.WrapAxis.T) == Texture.WrapMode.Repeat;
        ColorRGBA store = new ColorRGBA();
        return root -> raster.sample(root.uv(0), root.uv(1), across, up, store);
    }

    private Vector3f edge(int first, int corner) {
        return points[corners[first + corner]].subtract(points[corners[first]]);
    }

    private void require(boolean holds, String complaint) {
        if (!holds) {
            throw new IllegalArgumentException("'" + geometry.getName() + "' " + complaint);
        }
    }

    /** A point of a triangle. */
    final class Root {
        final Vector3f point;
        final Vector3f normal;
        final float[] weights;
        private final int first;

        Root(int first, float outwards, float across) {
            this.first = first;
            weights = new float[] {1 - outwards, outwards * (1 - across), outwards * across};
            point = blend(points);
            normal = blend(normals).normalizeLocal();
        }

        int vertex(int corner) {
            return corners[first + corner];
        }

        float uv(int axis) {
            return weights[0] * uvs[2 * vertex(0) + axis]
                    + weights[1] * uvs[2 * vertex(1) + axis]
                    + weights[2] * uvs[2 * vertex(2) + axis];
        }

        Vector3f blend(Vector3f[] values) {
            Vector3f sum = new Vector3f();
            for (int corner = 0; corner < 3; corner++) {
                sum.scaleAdd(weights[corner], values[vertex(corner)], sum);
            }
            return sum;
        }
    }
}
