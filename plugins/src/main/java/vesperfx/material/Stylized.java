package vesperfx.material;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import java.util.List;

/**
 * A cheap material for characters, with soft shade and a rim of light. It is {@link #DEFINITION}, which has the
 * parameters of {@code Lighting}.
 */
public final class Stylized {
    /** {@code Lighting} with half-Lambert shading, a rim, an ambient cube and a normalised highlight. */
    public static final String DEFINITION = "VesperFX/MatDefs/material/Stylized.j3md";

    private Stylized() {}

    /**
     * Converts every {@code Lighting} and {@code PBRLighting} material of a model but its eyes and hair, keeps their
     * colour and normal maps, and gives them a white rim.
     *
     * @return the new materials
     * @throws IllegalArgumentException if the model has no such material
     */
    public static List<Material> apply(AssetManager assets, Spatial model) {
        List<Geometry> parts = Models.bodyOf(model);
        Models.ensureTangentsForBumps(parts);
        List<Material> materials = Models.convert(assets, parts, DEFINITION);
        materials.forEach(material -> material.setColor("Rim", new ColorRGBA(0.6f, 0.6f, 0.6f, 1)));
        return materials;
    }
}
