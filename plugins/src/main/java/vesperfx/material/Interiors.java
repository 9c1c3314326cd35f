package vesperfx.material;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import java.util.List;

/**
 * Puts rooms behind a building's windows, with no added geometry. The material is {@link #DEFINITION}, whose
 * parameters say the rest.
 */
public final class Interiors {
    /** {@code PBRLighting} with rooms behind it. */
    public static final String DEFINITION = "VesperFX/MatDefs/material/Interior.j3md";

    private Interiors() {}

    /** Converts a building, with the built-in rooms, each about 4 by 3 by 4 world units. */
    public static List<Material> apply(AssetManager assets, Spatial building) {
        return apply(assets, building, new Vector3f(4, 3, 4));
    }

    /**
     * Converts every {@code PBRLighting} and {@code Lighting} material of a building, and keeps their maps. Each mesh
     * gets as many whole rooms as fit its bounds best. Do this before the building is batched or instanced.
     *
     * @param roomSize along the mesh's x, y and z, in world units
     * @return the new materials
     * @throws IllegalArgumentException if a size is not above 0, or the building has no such material
     */
    public static List<Material> apply(AssetManager assets, Spatial building, Vector3f roomSize) {
        if (!Vector3f.isValidVector(roomSize) || Math.min(roomSize.x, Math.min(roomSize.y, roomSize.z)) <= 0) {
            throw new IllegalArgumentException("roomSize must be finite and above 0, but was " + roomSize);
        }
        List<Geometry> parts = Models.convertible(building, part -> true, "");
        return Models.convert(parts, part -> RoomPins.boundsOf(part, Matrix4f.IDENTITY), part -> {
            Material material = Models.converted(assets, part, DEFINITION);
            List<Vector3f> bounds = RoomPins.boundsOf(part, Matrix4f.IDENTITY);
            material.setVector3("RoomSize", roomSize.clone());
            material.setVector3("RoomOrigin", bounds.get(0));
            material.setVector3("RoomSpan", bounds.get(1).subtract(bounds.get(0)));
            Rooms.builtIn(assets).applyTo(material);
            return material;
        });
    }

    /**
     * Fixes a converted building's rooms to its vertices, along its own axes and at its present scale. Its meshes then
     * share one grid of rooms, and keep it through batching and skinning. They are replaced by copies. Pin every
     * building that has the same material, or none.
     *
     * @param seed makes its rooms differ from those of other buildings that have the same material
     * @throws IllegalArgumentException if it has no such material, or a mesh of that has no normals
     */
    public static void pin(Spatial building, int seed) {
        List<Geometry> parts = Models.convertible(
                building, part -> Models.has(part, DEFINITION), " that Interiors.apply has converted");
        RoomPins.write(building, parts, seed);
        for (Geometry part : parts) {
            Material material = part.getMaterial();
            material.setBoolean("Pinned", true);
            // A batch takes materials whose contents are equal.
            material.setVector3("RoomOrigin", new Vector3f());
            material.setVector3("RoomSpan", new Vector3f());
        }
    }
}
