package vesperfx.testapps.scenes;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Gathers flat, coloured quads into one mesh. */
public final class MeshBuilder {
    private final List<Vector3f> positions = new ArrayList<>();
    private final List<Vector3f> normals = new ArrayList<>();
    private final List<Vector2f> uvs = new ArrayList<>();
    private final List<ColorRGBA> colors = new ArrayList<>();

    /** A smooth mesh of buffers that have just been filled. */
    static Mesh of(FloatBuffer positions, FloatBuffer normals, FloatBuffer uvs, IntBuffer indices) {
        Mesh mesh = new Mesh();
        mesh.setBuffer(VertexBuffer.Type.Position, 3, positions.flip());
        mesh.setBuffer(VertexBuffer.Type.Normal, 3, normals.flip());
        mesh.setBuffer(VertexBuffer.Type.TexCoord, 2, uvs.flip());
        mesh.setBuffer(VertexBuffer.Type.Index, 3, indices.flip());
        mesh.updateBound();
        mesh.setStatic();
        return mesh;
    }

    /** Adds a quad that faces along {@code right} x {@code up}, with UVs from {@code uv} to {@code uv + span}. */
    public void quad(Vector3f corner, Vector3f right, Vector3f up, Vector2f uv, Vector2f span, ColorRGBA color) {
        for (int i = 0; i < 4; i++) {
            int across = i == 1 || i == 2 ? 1 : 0;
            int along = i / 2;
            positions.add(corner.add(right.mult(across)).addLocal(up.mult(along)));
            normals.add(right.cross(up).normalizeLocal());
            uvs.add(new Vector2f(uv.x + across * span.x, uv.y + along * span.y));
            colors.add(color);
        }
    }

    /** Adds the four sides of a box that stands on {@code foot}. The texture repeats every {@code tile} units. */
    void walls(Vector3f foot, Vector3f size, Vector2f uv, float tile, ColorRGBA color) {
        Vector3f corner = foot.add(-size.x / 2, 0, size.z / 2);
        Vector3f[] sides = {
            new Vector3f(size.x, 0, 0),
            new Vector3f(0, 0, -size.z),
            new Vector3f(-size.x, 0, 0),
            new Vector3f(0, 0, size.z)
        };
        Vector2f start = uv.clone();
        for (Vector3f side : sides) {
            Vector2f span = new Vector2f(side.length() / tile, size.y / tile);
            quad(corner, side, new Vector3f(0, size.y, 0), start, span, color);
            corner.addLocal(side);
            start.x += span.x;
        }
    }

    /** Adds a level quad around {@code center} that shows the whole texture. */
    public void level(Vector3f center, float width, float depth, ColorRGBA color) {
        Vector3f corner = center.add(-width / 2, 0, depth / 2);
        quad(corner, new Vector3f(width, 0, 0), new Vector3f(0, 0, -depth), Vector2f.ZERO, Vector2f.UNIT_XY, color);
    }

    /** Adds a level quad around {@code center} that faces down. */
    void underside(Vector3f center, float width, float depth, ColorRGBA color) {
        Vector3f corner = center.add(-width / 2, 0, -depth / 2);
        quad(corner, new Vector3f(width, 0, 0), new Vector3f(0, 0, depth), Vector2f.ZERO, Vector2f.ZERO, color);
    }

    /** Adds a box with no bottom. */
    void box(Vector3f foot, Vector3f size, ColorRGBA color) {
        walls(foot, size, Vector2f.ZERO, 1, color);
        level(foot.add(0, size.y, 0), size.x, size.z, color);
    }

    /** Adds a convex outline, given as z and y in turn and anticlockwise, drawn out along x to a width. */
    void prism(Vector3f origin, float[] outline, float width, ColorRGBA color) {
        Vector3f across = new Vector3f(width, 0, 0);
        Vector3f first = origin.add(-width / 2, outline[1], outline[0]);
        for (int i = 0; i < outline.length; i += 2) {
            int next = (i + 2) % outline.length;
            Vector3f from = origin.add(-width / 2, outline[i + 1], outline[i]);
            Vector3f to = origin.add(-width / 2, outline[next + 1], outline[next]);
            quad(from, across, to.subtract(from), Vector2f.ZERO, Vector2f.ZERO, color);
            if (i > 0 && next > 0) {
                triangle(first, from, to, color);
                triangle(first.add(across), to.add(across), from.add(across), color);
            }
        }
    }

    /** A quad whose last corner lies on the one before. */
    private void triangle(Vector3f first, Vector3f second, Vector3f third, ColorRGBA color) {
        quad(first, second.subtract(first), third.subtract(first), Vector2f.ZERO, Vector2f.ZERO, color);
        positions.set(positions.size() - 2, third);
    }

    /** Adds a box that has a bottom too. */
    void block(Vector3f foot, Vector3f size, ColorRGBA color) {
        box(foot, size, color);
        underside(foot, size.x, size.z, color);
    }

    /** Builds it in a matte material that shows the quads' colours. */
    public Geometry build(String name, AssetManager assets) {
        return build(name, CityMaterials.pbr(assets, 0.85f));
    }

    public Geometry build(String name, Material material) {
        int[] corners = {0, 1, 2, 0, 2, 3};
        int[] indices = new int[positions.size() / 4 * corners.length];
        Arrays.setAll(indices, i -> i / corners.length * 4 + corners[i % corners.length]);
        Mesh mesh = new Mesh();
        mesh.setBuffer(
                VertexBuffer.Type.Position, 3, BufferUtils.createFloatBuffer(positions.toArray(Vector3f[]::new)));
        mesh.setBuffer(VertexBuffer.Type.Normal, 3, BufferUtils.createFloatBuffer(normals.toArray(Vector3f[]::new)));
        mesh.setBuffer(VertexBuffer.Type.TexCoord, 2, BufferUtils.createFloatBuffer(uvs.toArray(Vector2f[]::new)));
        mesh.setBuffer(VertexBuffer.Type.Color, 4, BufferUtils.createFloatBuffer(colors.toArray(ColorRGBA[]::new)));
        mesh.setBuffer(VertexBuffer.Type.Index, 3, indices);
        mesh.updateBound();
        return new Geometry(name, mesh, material);
    }
}
