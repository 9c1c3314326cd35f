package vesperfx.material;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import java.util.List;

/**
 * Gives a model the highlights of skin, and has a {@link SkinFilter} diffuse its light. The material is {@link
 * #DEFINITION}, whose parameters say the rest.
 */
public final class Skins {
    /** {@code PBRLighting} as skin. */
    public static final String DEFINITION = "VesperFX/MatDefs/material/Skin.j3md";

    private Skins() {}

    /**
     * Converts every {@code PBRLighting} and {@code Lighting} material of a model but its eyes and hair, and keeps
     * their maps. It takes a world unit to be a metre.
     *
     * @return the new materials
     * @throws IllegalArgumentException if the model has no such material
     */
    public static List<Material> apply(AssetManager assets, Spatial head) {
        List<Geometry> parts = Models.bodyOf(head);
        Models.ensureTangentsForBumps(parts);
        return Models.convert(assets, parts, DEFINITION);
    }
}
