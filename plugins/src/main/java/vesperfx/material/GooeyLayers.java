package vesperfx.material;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import java.util.List;
import vesperfx.core.internal.setting.Range;

/**
 * Puts layers under a surface that slide against each other with the view, with a light inside and a wet coat. The
 * material is {@link #DEFINITION}, whose parameters say the rest.
 */
public final class GooeyLayers {
    /** {@code PBRLighting} as the outermost of several layers. */
    public static final String DEFINITION = "VesperFX/MatDefs/material/Gooey.j3md";

    private static final Range DEPTH = Range.between(1e-6f, 1e6f).in("world units");

    private GooeyLayers() {}

    /**
     * Converts every {@code PBRLighting} and {@code Lighting} material of a model but its eyes and hair, and keeps
     * their maps.
     *
     * @param depth of the deepest layer, in world units. A tenth of the body's width looks right
     * @return the new materials
     * @throws IllegalArgumentException if the depth is not above 0, or the model has no such material
     */
    public static List<Material> apply(AssetManager assets, Spatial model, float depth) {
        DEPTH.check("depth", depth);
        List<Geometry> parts = Models.bodyOf(model);
        Models.ensureTangentsForBumps(parts);
        List<Material> materials = Models.convert(assets, parts, DEFINITION);
        materials.forEach(material -> material.setFloat("Depth", depth));
        return materials;
    }
}
