package vesperfx.decal;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import vesperfx.testing.Gl;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.RayTracer;
import vesperfx.testing.Rig;

/** Decals for tests, and their twins of stock geometry. */
public final class Stickers {
    private Stickers() {}

    public static Material look(AssetManager assets, ColorRGBA color) {
        Material material = new Material(assets, Decal.DEFINITION);
        material.setColor("BaseColor", color);
        return material;
    }

    /** A large, glowing decal on the floor of the yard. */
    public static Decal onTheYard() {
        Material material = look(Gl.assets(true), ColorRGBA.Black);
        material.setColor("Emissive", Props.rgb(0.8f, 0.5f, 0.2f));
        material.setFloat("FinishOpacity", 0);
        Decal decal = new Decal(material, new Vector3f(0, 0, 2), Vector3f.UNIT_Y, 13);
        decal.setSize(new Vector3f(13, 11, 0.2f));
        return decal;
    }

    /** The yard's picture with that decal, but for the floor's faint highlight. */
    public static Pixels yardWithIt(Rig rig, Pixels bare) {
        Pixels covered = new RayTracer(rig.root).render(rig.camera, hit -> {
            Vector3f at = hit.position();
            boolean inside = Math.abs(at.x) < 6.5f && Math.abs(at.z - 2) < 5.5f && at.y < 0.1f && hit.normal().y > 0.9f;
            return inside ? new Vector3f(0.8f, 0.5f, 0.2f) : Vector3f.ZERO;
        });
        return bare.only(i -> covered.magnitude(i) == 0).minus(covered.times(-1));
    }
}
