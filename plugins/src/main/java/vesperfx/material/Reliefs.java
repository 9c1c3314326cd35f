package vesperfx.material;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.texture.Texture;
import java.util.List;
import java.util.stream.Stream;
import vesperfx.core.internal.Raster;
import vesperfx.core.internal.setting.Range;

/**
 * Gives flat surfaces the depth of their height maps. The material is {@link #DEFINITION}, whose parameters say the
 * rest. A relief sinks into its surface, and leaves the silhouette flat.
 */
public final class Reliefs {
    /** {@code PBRLighting} with parallax occlusion and self-shadows. */
    public static final String DEFINITION = "VesperFX/MatDefs/material/Relief.j3md";

    private static final Range DEPTH = Range.between(0, 1e6f).in("world units");

    private Reliefs() {}

    /**
     * Converts those {@code PBRLighting} and {@code Lighting} materials of a model that have stock parallax, and keeps
     * their maps. Do this before the model is batched or instanced.
     *
     * @param depth from the highest point to the lowest, in world units
     * @return the new materials
     * @throws IllegalArgumentException if the depth is below 0, or the model has no such material
     */
    public static List<Material> apply(AssetManager assets, Spatial model, float depth) {
        return convert(
                assets,
                Models.convertible(
                        model, Reliefs::hasHeights, " that has a ParallaxMap or PackedNormalParallax, and UVs"),
                depth);
    }

    /** Converts every such material, with stock parallax or not, and gives it a height map in which white is high. */
    public static List<Material> apply(AssetManager assets, Spatial model, Texture heights, float depth) {
        Raster.imageOf("heights", heights);
        List<Material> materials = convert(assets, Models.convertible(model, Reliefs::hasUvs, ", and UVs"), depth);
        for (Material material : materials) {
            Stream.of("PackedNormalParallax", "DepthMap", "ConeMap", "DistanceMap", "HorizonMap")
                    .forEach(material::clearParam);
            material.setTexture("ParallaxMap", heights);
        }
        return materials;
    }

    private static List<Material> convert(AssetManager assets, List<Geometry> parts, float depth) {
        DEPTH.check("depth", depth);
        List<Material> materials = Models.convert(assets, parts, DEFINITION);
        materials.forEach(material -> material.setFloat("Depth", depth));
        parts.forEach(Models::ensureTangents);
        return materials;
    }

    private static boolean hasUvs(Geometry part) {
        return part.getMesh().getBuffer(VertexBuffer.Type.TexCoord) != null;
    }

    private static boolean hasHeights(Geometry part) {
        Material material = part.getMaterial();
        return hasUvs(part)
                && (material.getParam("ParallaxMap") != null
                        || (Boolean.TRUE.equals(material.getParamValue("PackedNormalParallax"))
                                && material.getParam("NormalMap") != null));
    }
}
