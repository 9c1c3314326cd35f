package vesperfx.terrain;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.terrain.geomipmap.TerrainQuad;
import com.jme3.util.BufferUtils;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import vesperfx.testing.Gl;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.RayTracer;
import vesperfx.testing.Rig;

/** Height maps for tests, and the same ground as a plain mesh. */
public final class Hills {
    private Hills() {}

    /** Takes the height by x and z from the middle. */
    public static float[] of(int columns, int rows, DoubleBinaryOperator height) {
        float[] heights = new float[columns * rows];
        for (int i = 0; i < heights.length; i++) {
            heights[i] =
                    (float) height.applyAsDouble(i % columns - (columns - 1) / 2.0, i / columns - (rows - 1) / 2.0);
        }
        return heights;
    }

    public static double rolling(double x, double z) {
        return 6 * Math.sin(x / 13 + 1) * Math.cos(z / 17) + 1.5 * Math.sin((x + 2 * z) / 9);
    }

    static double rough(double x, double z) {
        return rolling(x, z) + 0.4 * Math.sin(x / 1.3) * Math.sin(z / 1.7 + x / 5);
    }

    public static SmoothTerrain smooth(int columns, int rows, DoubleBinaryOperator height, Material material) {
        return new SmoothTerrain("hills", columns, rows, of(columns, rows, height), material);
    }

    public static TerrainQuad stock(int size, DoubleBinaryOperator height, Material material) {
        TerrainQuad terrain = new TerrainQuad("hills", Math.min(size / 2 + 1, 33), size, of(size, size, height));
        terrain.setMaterial(material);
        return terrain;
    }

    /** Has the triangles of the engine's terrain, and the normals of the function. */
    public static Geometry mesh(int columns, int rows, DoubleBinaryOperator height, Material material) {
        FloatBuffer positions = BufferUtils.createVector3Buffer(columns * rows);
        FloatBuffer normals = BufferUtils.createVector3Buffer(columns * rows);
        IntBuffer indices = BufferUtils.createIntBuffer(6 * (columns - 1) * (rows - 1));
        for (int i = 0; i < columns * rows; i++) {
            float x = i % columns - (columns - 1) / 2f;
            float z = i / columns - (rows - 1) / 2f;
            positions.put(x).put((float) height.applyAsDouble(x, z)).put(z);
            Vector3f normal =
                    new Vector3f((float) (height.applyAsDouble(x - 1, z) - height.applyAsDouble(x + 1, z)), 2, (float)
                            (height.applyAsDouble(x, z - 1) - height.applyAsDouble(x, z + 1)));
            normals.put(normal.normalizeLocal().toArray(null));
            if (i % columns < columns - 1 && i / columns < rows - 1) {
                indices.put(new int[] {i, i + columns, i + 1, i + 1, i + columns, i + columns + 1});
            }
        }
        Mesh mesh = new Mesh();
        mesh.setBuffer(VertexBuffer.Type.Position, 3, positions);
        mesh.setBuffer(VertexBuffer.Type.Normal, 3, normals);
        mesh.setBuffer(VertexBuffer.Type.Index, 3, indices);
        mesh.updateBound();
        Geometry geometry = new Geometry("hills", mesh);
        geometry.setMaterial(material);
        return geometry;
    }

    static Material white() {
        return Props.matte(Gl.assets(true), ColorRGBA.White);
    }

    /** The points that a rig with a depth probe sees, and null for the background. */
    static Vector3f[] seen(Rig rig) {
        Pixels ranges = rig.frame(0);
        Vector3f[] points = new Vector3f[ranges.count()];
        Arrays.setAll(
                points,
                i -> ranges.at(i).x == 0
                        ? null
                        : RayTracer.sight(rig.camera, i % ranges.width() + 0.5f, i / ranges.width() + 0.5f)
                                .at(ranges.at(i).x));
        return points;
    }
}
