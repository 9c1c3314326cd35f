package vesperfx.material;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.texture.Texture;
import java.util.List;
import vesperfx.core.internal.Meshes;
import vesperfx.core.internal.setting.Checks;

/**
 * Makes eyes of plain spheres: an iris that lies behind a refracting cornea, under a wet layer. The material is {@link
 * #DEFINITION}, whose parameters say the rest, and an {@link EyeControl} aims them.
 */
public final class Eyes {
    /** {@code PBRLighting} as an eye that looks along its mesh's z. */
    public static final String DEFINITION = "VesperFX/MatDefs/material/Eye.j3md";

    private Eyes() {}

    /**
     * Converts every {@code PBRLighting} and {@code Lighting} material of some eyeballs, and generates an iris and
     * veins for them. Their own colour becomes the white of the eye. A mesh may hold several balls of one size, or
     * their fronts alone.
     *
     * @param iris its linear colour
     * @return the new materials
     * @throws IllegalArgumentException if there is no such material, or a mesh is flat or has no smooth normals
     */
    public static List<Material> apply(AssetManager assets, Spatial eyeballs, ColorRGBA iris) {
        if (!Float.isFinite(Checks.given("iris", iris).r + iris.g + iris.b)) {
            throw new IllegalArgumentException("iris must be finite, but was " + iris);
        }
        Texture irisMap = EyePainter.iris(iris);
        Texture scleraMap = EyePainter.sclera();
        return Models.convert(Models.convertible(eyeballs, part -> true, ""), Eyes::radiusOf, part -> {
            Material material = Models.converted(assets, part, DEFINITION);
            material.setFloat("EyeRadius", radiusOf(part));
            material.setTexture("IrisMap", irisMap);
            material.setTexture("ScleraMap", scleraMap);
            return material;
        });
    }

    /** On a sphere, the position changes by the radius for each unit that the normal does. */
    private static float radiusOf(Geometry part) {
        double moved = 0;
        double turned = 0;
        if (Meshes.hasTriangles(part.getMesh())) {
            Vector3f[] points = Models.vectors(part.getMesh(), VertexBuffer.Type.Position);
            Vector3f[] normals = Models.vectors(part.getMesh(), VertexBuffer.Type.Normal);
            int[] corners = Meshes.indices(part.getMesh(), false);
            for (int i = 0; i < corners.length && normals.length > 0; i += 3) {
                moved += points[corners[i]].distance(points[corners[i + 1]]);
                turned += normals[corners[i]].distance(normals[corners[i + 1]]);
            }
        }
        if (!(turned > 0.1)) {
            throw new IllegalArgumentException("'" + part.getName() + "' must be a sphere with smooth normals");
        }
        return (float) (moved / turned);
    }
}
