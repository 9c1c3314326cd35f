package vesperfx.material;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import java.util.List;
import vesperfx.core.internal.setting.Checks;

/**
 * Gives highlights a direction, and surfaces a clear coat: brushed metal, satin and lacquer. The material is {@link
 * #DEFINITION}, whose parameters say the rest.
 */
public final class BrushedMetals {
    /** {@code PBRLighting} with anisotropy, a coat and a sheen. */
    public static final String DEFINITION = "VesperFX/MatDefs/material/Brushed.j3md";

    private BrushedMetals() {}

    /**
     * Converts every {@code PBRLighting} and {@code Lighting} material of a model, keeps their maps and their
     * metalness, and makes tangents for meshes that have none.
     *
     * @return the new materials
     * @throws IllegalArgumentException if the model has no such material
     */
    public static List<Material> apply(AssetManager assets, Spatial model, Brushing brushing) {
        Checks.given("brushing", brushing);
        List<Geometry> parts = Models.bodyOf(model);
        List<Material> materials = Models.convert(assets, parts, DEFINITION);
        materials.forEach(material -> material.setInt("Brushing", brushing.parameter));
        parts.forEach(Models::ensureTangents);
        return materials;
    }
}
