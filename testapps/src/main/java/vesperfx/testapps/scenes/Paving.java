package vesperfx.testapps.scenes;

import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import com.jme3.util.mikktspace.MikktspaceTangentGenerator;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Raster;
import vesperfx.material.Reliefs;
import vesperfx.testapps.shell.Models;

/**
 * A flat street with a height map, in stock PBR: the built-in setts, or the maps of a folder.
 *
 * @param tile the side that the maps take, in world units
 */
public record Paving(Geometry road, Texture heights, boolean isDepthMap, float tile) {
    public static final Vector3f EYE = new Vector3f(0.3f, 0.9f, 1.3f);
    public static final Vector3f TARGET = new Vector3f(0, 0, 0);

    private static final int TILES = 12;

    /** The mesh has a vertex for so many texels of a tile on a side. */
    private static final int MESH_SIDE = 256;

    public static Paving builtIn(AssetManager assets) {
        Geometry road = road(assets, 2.5f);
        Cobbles.pave(road);
        road.getMaterial().getTextureParam("NormalMap").getTextureValue().setAnisotropicFilter(1);
        return new Paving(road, Cobbles.heights(), false, 2.5f);
    }

    public static boolean isPicture(Path file) {
        return file.toString().matches("(?i).*\\.(png|jpe?g)");
    }

    /** Takes a picture whose name ends in "height" or "depth", and the "color" and "normal" ones beside it. */
    public static Node load(Path file) {
        Node holder = new Node("paving");
        holder.attachChild(road(new DesktopAssetManager(true), 2));
        Material material = ((Geometry) holder.getChild(0)).getMaterial();
        material.setTexture("ParallaxMap", tiled(file));
        String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
        holder.getChild(0).setUserData("depth map", name.contains("depth"));
        for (String kind : List.of("color", "normal")) {
            for (String ending : List.of(".jpg", ".png")) {
                Path beside = file.resolveSibling(name.replaceFirst("(height|depth)\\.\\w+$", kind + ending));
                if (!beside.endsWith(name) && Files.isRegularFile(beside)) {
                    material.setTexture(kind.equals("color") ? "BaseColorMap" : "NormalMap", tiled(beside));
                }
            }
        }
        MikktspaceTangentGenerator.generate(holder);
        return holder;
    }

    /** That of a model that {@link #load} has made; or null for any other. */
    public static @Nullable Paving in(Spatial model) {
        if (!(model instanceof Node node
                && node.getQuantity() == 1
                && node.getChild(0) instanceof Geometry road
                && road.getUserData("depth map") instanceof Boolean isDepthMap)) {
            return null;
        }
        Texture heights = road.getMaterial().getParamValue("ParallaxMap");
        road.getMaterial().clearParam("ParallaxMap");
        return new Paving(road, heights, isDepthMap, 2);
    }

    /** A copy with our relief. */
    public Geometry ours(AssetManager assets, float depth) {
        Geometry copy = road.clone(false);
        Reliefs.apply(assets, copy, heights, depth).get(0).setBoolean("DepthMap", isDepthMap);
        return copy;
    }

    /** A copy with stock's steep parallax, which takes three tenths of its height as the depth in UVs. */
    public Geometry stock(float depth) {
        Geometry copy = road.clone(true);
        // With generated tangents it would shift the wrong way along v.
        copy.setMesh(road.getMesh().deepClone());
        FloatBuffer tangents = copy.getMesh().getFloatBuffer(VertexBuffer.Type.Tangent);
        for (int i = 3; i < tangents.limit(); i += 4) {
            tangents.put(i, -tangents.get(i));
        }
        copy.getMaterial().setFloat("NormalType", -copy.getMaterial().<Float>getParamValue("NormalType"));
        Raster raster = raster();
        Image image = heights.getImage();
        Texture2D upright =
                Textures.paint(image.getWidth(), image.getHeight(), (u, v) -> Textures.grey(heightAt(raster, u, v)));
        upright.getImage().setColorSpace(ColorSpace.Linear);
        copy.getMaterial().setTexture("ParallaxMap", isDepthMap ? upright : heights);
        copy.getMaterial().setBoolean("SteepParallax", true);
        copy.getMaterial().setFloat("ParallaxHeight", depth / tile / 0.3f);
        return copy;
    }

    /** The tiles about the origin as a real mesh. Its normals are flat, so that the normal map shades it alike. */
    public Node displaced(float depth) {
        int side = MESH_SIDE + 1;
        Raster raster = raster();
        FloatBuffer positions = BufferUtils.createFloatBuffer(3 * side * side);
        FloatBuffer normals = BufferUtils.createFloatBuffer(3 * side * side);
        FloatBuffer tangents = BufferUtils.createFloatBuffer(4 * side * side);
        FloatBuffer uvs = BufferUtils.createFloatBuffer(2 * side * side);
        IntBuffer indices = BufferUtils.createIntBuffer(6 * MESH_SIDE * MESH_SIDE);
        FloatBuffer flat = road.getMesh().getFloatBuffer(VertexBuffer.Type.Tangent);
        for (int i = 0; i < side * side; i++) {
            int row = i / side;
            float u = (float) (i % side) / MESH_SIDE;
            float v = (float) row / MESH_SIDE;
            positions.put(tile * u).put(depth * (heightAt(raster, u, v) - 1)).put(-tile * v);
            normals.put(0).put(1).put(0);
            tangents.put(flat.get(0)).put(flat.get(1)).put(flat.get(2)).put(flat.get(3));
            uvs.put(u).put(v);
            if (u < 1 && v < 1) {
                indices.put(new int[] {i, i + 1, i + side + 1, i, i + side + 1, i + side});
            }
        }
        Mesh mesh = MeshBuilder.of(positions, normals, uvs, indices);
        mesh.setBuffer(VertexBuffer.Type.Tangent, 4, tangents.flip());
        Material material = road.getMaterial().clone();
        material.setBoolean("UseVertexColor", false);
        Node tiles = new Node("real mesh");
        for (int i = 0; i < 16; i++) {
            int row = i / 4;
            tiles.attachChild(new Geometry("tile", mesh, material).move(tile * (i % 4 - 2), 0, tile * (1 - row)));
        }
        return tiles;
    }

    private Raster raster() {
        return new Raster("The height map", heights.getImage(), 0, false);
    }

    private float heightAt(Raster raster, float u, float v) {
        float value = raster.sample(u, v, true, true, new ColorRGBA()).r;
        return isDepthMap ? 1 - value : value;
    }

    private static Texture tiled(Path file) {
        Texture picture = Models.picture(file);
        picture.setWrap(Texture.WrapMode.Repeat);
        picture.setMinFilter(Texture.MinFilter.Trilinear);
        return picture;
    }

    private static Geometry road(AssetManager assets, float tile) {
        MeshBuilder road = new MeshBuilder();
        float side = TILES * tile;
        road.quad(
                new Vector3f(-side / 2, 0, side / 2),
                new Vector3f(side, 0, 0),
                new Vector3f(0, 0, -side),
                Vector2f.ZERO,
                new Vector2f(TILES, TILES),
                ColorRGBA.White);
        return road.build("road", assets);
    }
}
