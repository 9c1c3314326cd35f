package vesperfx.material;

import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.mesh.IndexBuffer;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.Texture3D;
import com.jme3.texture.TextureArray;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import vesperfx.core.internal.HalfTexture;
import vesperfx.core.internal.setting.Checks;
import vesperfx.core.internal.setting.Range;

/**
 * Bakes the maps that change how a {@link Reliefs} material searches. Each call reads the material's height map, sets
 * the new map on it, and returns that for other materials to share. They need no GPU, take up to a few seconds, and are
 * saved with the material. None depends on the depth; all are of the heights as they were, and repeat.
 */
public final class ReliefMaps {
    /** The most pixels on a side of a height map that is baked from. */
    public static final int MAX_SIDE = 2048;

    private static final int HORIZON_SIDE = 512;

    private ReliefMaps() {}

    /** Bakes {@code ConeMap}, with which the search passes no thin thing. It has the height map's size. */
    public static Texture bakeCones(Material relief) {
        Heights heights = heightsOf(relief);
        ByteBuffer bytes = BufferUtils.createByteBuffer(Cones.bake(heights));
        return set(
                relief,
                "ConeMap",
                new Texture2D(new Image(Format.RGBA8, heights.width, heights.height, bytes, ColorSpace.Linear)));
    }

    /** Bakes {@code HorizonMap}, which gives the shadows of any number of lights from one read, at up to 512 a side. */
    public static Texture bakeHorizons(Material relief) {
        Heights heights = heightsOf(relief).shrunk(HORIZON_SIDE, HORIZON_SIDE);
        float[] fits = Horizons.bake(heights);
        ByteBuffer leans = BufferUtils.createByteBuffer(8 * heights.values.length);
        ByteBuffer forms = BufferUtils.createByteBuffer(8 * heights.values.length);
        for (int at = 0; at < fits.length; at += Horizons.FLOATS) {
            HalfTexture.put(leans, fits[at], fits[at + 1], 0);
            HalfTexture.put(forms, fits[at + 2], fits[at + 3], fits[at + 4]);
        }
        leans.flip();
        forms.flip();
        Texture texture = new TextureArray();
        texture.setImage(new Image(
                Format.RGBA16F,
                heights.width,
                heights.height,
                2,
                new ArrayList<>(Arrays.asList(leans, forms)),
                ColorSpace.Linear));
        set(relief, "HorizonMap", texture).setMinFilter(Texture.MinFilter.Trilinear);
        return texture;
    }

    /** Bakes {@code DistanceMap} from the height map, with 8 to 512 cells on a side and 4 to 64 layers. */
    public static Texture bakeDistances(Material relief, int side, int layers) {
        Voxels voxels = voxels(relief, side, layers);
        voxels.fill(heightsOf(relief));
        return distances(relief, voxels);
    }

    /**
     * Bakes it from a model of one tile instead, which may overhang. Its bounds become the tile: x is u, -z is v, and y
     * is up. Clear the material's {@code ParallaxMap}, so that normals and shadows come from this map too.
     */
    public static Texture bakeDistances(Material relief, Spatial tile, int side, int layers) {
        Voxels voxels = voxels(relief, side, layers);
        List<Vector3f> corners = new ArrayList<>();
        Vector3f least = Vector3f.POSITIVE_INFINITY.clone();
        Vector3f span = Vector3f.NEGATIVE_INFINITY.clone();
        for (Geometry part :
                Models.partsOf(tile, each -> each.getMesh().getMode().name().startsWith("Triangle"))) {
            IndexBuffer indices = part.getMesh().getIndicesAsList();
            for (int i = 0; i < indices.size(); i++) {
                Vector3f corner = new Vector3f();
                BufferUtils.populateFromBuffer(
                        corner, part.getMesh().getFloatBuffer(VertexBuffer.Type.Position), indices.get(i));
                corners.add(part.localToWorld(corner, corner));
                least.minLocal(corner);
                span.maxLocal(corner);
            }
        }
        span.subtractLocal(least);
        if (!(Math.min(span.x, Math.min(span.y, span.z)) > 0) || !Vector3f.isValidVector(span)) {
            throw new IllegalArgumentException(
                    "'" + tile.getName() + "' must have triangles that reach along x, y and z");
        }
        float[] triangle = new float[9];
        for (int i = 0; i < corners.size(); i++) {
            Vector3f place = corners.get(i).subtractLocal(least).divideLocal(span);
            triangle[i % 3 * 3] = place.x;
            triangle[i % 3 * 3 + 1] = 1 - place.z;
            triangle[i % 3 * 3 + 2] = 1 - place.y;
            if (i % 3 == 2) {
                voxels.fill(triangle);
            }
        }
        return distances(relief, voxels);
    }

    private static Voxels voxels(Material relief, int side, int layers) {
        require(relief);
        Range.between(8, 512).check("side", side);
        Range.between(4, 64).check("layers", layers);
        return new Voxels(side, layers);
    }

    private static Texture distances(Material relief, Voxels voxels) {
        float[] distances = voxels.distances();
        ByteBuffer halves = BufferUtils.createByteBuffer(2 * distances.length);
        for (float distance : distances) {
            halves.putShort(HalfTexture.half(distance));
        }
        halves.flip();
        Texture texture = new Texture3D(new Image(
                Format.R16F,
                voxels.side,
                voxels.side,
                voxels.layers,
                new ArrayList<>(Collections.singleton(halves)),
                ColorSpace.Linear));
        set(relief, "DistanceMap", texture).setWrap(Texture.WrapAxis.R, Texture.WrapMode.EdgeClamp);
        return texture;
    }

    private static Texture set(Material relief, String parameter, Texture texture) {
        texture.setWrap(Texture.WrapMode.Repeat);
        texture.setMinFilter(Texture.MinFilter.BilinearNoMipMaps);
        texture.setAnisotropicFilter(1);
        relief.setTexture(parameter, texture);
        return texture;
    }

    private static void require(Material relief) {
        if (Checks.given("relief", relief).getMaterialDef().getMaterialParam("ConeMap") == null) {
            throw new IllegalArgumentException("relief must be a material of " + Reliefs.DEFINITION + ", but was "
                    + relief.getMaterialDef().getName());
        }
    }

    private static Heights heightsOf(Material relief) {
        require(relief);
        boolean packed = Boolean.TRUE.equals(relief.getParamValue("PackedNormalParallax"))
                && relief.getParam("NormalMap") != null;
        String name = packed ? "NormalMap" : "ParallaxMap";
        return Heights.of(
                name,
                relief.getParamValue(name),
                packed,
                Boolean.TRUE.equals(relief.getParamValue("DepthMap")),
                MAX_SIDE);
    }
}
