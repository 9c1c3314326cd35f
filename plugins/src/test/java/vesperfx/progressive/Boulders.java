package vesperfx.progressive;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.material.RenderState.FaceCullMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.VertexBuffer;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import vesperfx.testing.Gl;
import vesperfx.testing.Props;

/** Closed, bumpy test meshes. */
public final class Boulders {
    private static ProgressiveNode dense;

    private Boulders() {}

    /** A sphere of radius 1 with bumps of a height, a UV seam and poles of many degenerate triangles. */
    public static Mesh mesh(int rows, float bumps) {
        int row = 2 * rows + 1;
        Vector3f[] points = new Vector3f[(rows + 1) * row];
        Vector3f[] normals = new Vector3f[points.length];
        Vector2f[] uvs = new Vector2f[points.length];
        List<Integer> indices = new ArrayList<>();
        for (int i = 0; i < points.length; i++) {
            float down = FastMath.PI * (i / row) / rows;
            float round = FastMath.PI * (i % row % (2 * rows)) / rows;
            float ring = i / row % rows == 0 ? 0 : FastMath.sin(down);
            normals[i] = new Vector3f(ring * FastMath.cos(round), FastMath.cos(down), ring * FastMath.sin(round));
            Vector3f at = normals[i];
            points[i] = at.mult(
                    1 + bumps * FastMath.sin(7 * at.x + 1) * FastMath.sin(6 * at.y + 2) * FastMath.sin(8 * at.z + 3));
            uvs[i] = new Vector2f(i % row / (2f * rows), i / row / (float) rows);
            if (i % row < 2 * rows && i / row < rows) {
                indices.addAll(List.of(i, i + 1, i + row, i + 1, i + row + 1, i + row));
            }
        }
        Mesh mesh = new Mesh();
        mesh.setBuffer(VertexBuffer.Type.Position, 3, BufferUtils.createFloatBuffer(points));
        mesh.setBuffer(VertexBuffer.Type.Normal, 3, BufferUtils.createFloatBuffer(normals));
        mesh.setBuffer(VertexBuffer.Type.TexCoord, 2, BufferUtils.createFloatBuffer(uvs));
        mesh.setBuffer(
                VertexBuffer.Type.Index,
                3,
                indices.stream().mapToInt(Integer::intValue).toArray());
        mesh.updateBound();
        return mesh;
    }

    /** Two textured boulders on y = 0, Phong and PBR, the second under a mirrored node. */
    public static Node pair(AssetManager assets) {
        Node pair = new Node("pair");
        Material phong = Props.phong(assets, Props.grey(0.9f), Props.grey(0.3f), 20);
        phong.setTexture("DiffuseMap", Props.pattern(1, 0.3f, 1));
        Props.add(pair, mesh(40, 0.1f), phong, -1.4f, 1, 0);
        Material pbr = Props.pbr(assets, Props.grey(0.9f), 0.7f, 0);
        pbr.setTexture("BaseColorMap", Props.pattern(2, 0.3f, 1));
        // With no state of its own, a mirrored material would have stock jME flip the default one for good.
        pbr.getAdditionalRenderState().setFaceCullMode(FaceCullMode.Back);
        Props.add(pair, mesh(40, 0.1f), pbr, 1.4f, 1, 0).scale(-1.2f, 1, 1);
        return pair;
    }

    /** One Phong boulder, plain or with a texture of fine checks that has mips. */
    public static Geometry lit(AssetManager assets, int rows, boolean textured) {
        Material material = Props.matte(assets, Props.grey(0.9f));
        if (textured) {
            ByteBuffer checks = BufferUtils.createByteBuffer(3 * 512 * 512);
            for (int i = 0; i < checks.capacity(); i++) {
                checks.put(i, (byte) ((i / 3 % 512 / 4 + i / 3 / 512 / 4) % 2 == 0 ? 255 : 60 * (i % 3)));
            }
            Texture2D texture = new Texture2D(new Image(Format.RGB8, 512, 512, checks, ColorSpace.sRGB));
            texture.setMinFilter(Texture.MinFilter.Trilinear);
            material.setTexture("DiffuseMap", texture);
        }
        return new Geometry("boulder", mesh(rows, 0.1f), material);
    }

    /** Two small copies of the pair, as ours or of stock geometries. */
    public static Node twoPairs(AssetManager assets, boolean stock) {
        Node all = stock ? new Node() : new ProgressiveInstancedNode(ProgressiveNode.of(pair(assets)));
        for (int i = 0; i < 2; i++) {
            Node copy = all instanceof ProgressiveInstancedNode herd ? herd.addCopy() : pair(assets);
            all.attachChild(copy);
            copy.move(0, 0, 2.6f * i - 1.3f).rotate(0, 3 * i, 0).scale(0.9f);
        }
        return all;
    }

    /** A white one of 640,000 triangles, which the tests share. */
    static ProgressiveNode dense() {
        if (dense == null) {
            dense = ProgressiveNode.of(white(Gl.assets(true), mesh(400, 0.12f)));
        }
        return dense;
    }

    static Geometry white(AssetManager assets, Mesh mesh) {
        return new Geometry("boulder", mesh, Props.unshaded(assets, ColorRGBA.White));
    }
}
