package vesperfx.material;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Quad;
import com.jme3.texture.Image.Format;
import java.util.stream.IntStream;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;

/** A rig with one flat tile, a unit wide, whose emission is the UV that it shows. */
abstract class Tile {
    static final Vector3f MIDDLE = new Vector3f(0.5f, 0, -0.5f);

    final Rig rig = Rig.offscreen(200, 150, true);
    final Material stock = Props.pbr(rig.assets, ColorRGBA.White, 1, 0);
    final Geometry tile = new Geometry("tile", new Quad(1, 1), stock);

    Tile() {
        stock.setTexture("EmissiveMap", Fields.picture(64, Format.RGBA32F, (u, v) -> Props.rgb(u, v, 0)));
        stock.setFloat("EmissiveIntensity", 1);
        tile.rotate(-FastMath.HALF_PI, 0, 0);
        rig.root.attachChild(tile);
        lookFrom(0);
    }

    /** At the middle, so many degrees from the normal, and askew to the map. */
    final void lookFrom(float degrees) {
        float angle = Math.max(degrees * FastMath.DEG_TO_RAD, 1e-4f);
        rig.camera.setFrustumPerspective(9 * Math.max(FastMath.cos(angle), 0.35f), 4 / 3f, 0.5f, 50);
        rig.look(
                new Vector3f(0.6f, 0, 0.8f)
                        .multLocal(FastMath.sin(angle))
                        .setY(FastMath.cos(angle))
                        .multLocal(2.5f)
                        .addLocal(MIDDLE),
                MIDDLE);
    }

    final Material relief(Fields field, float depth) {
        tile.setMaterial(stock);
        return Reliefs.apply(rig.assets, tile, field.texture(), depth).get(0);
    }

    /** The picture with another thing in the tile's place. */
    final Pixels withInstead(Spatial other) {
        tile.removeFromParent();
        rig.root.attachChild(other);
        Pixels picture = rig.frame();
        other.removeFromParent();
        rig.root.attachChild(tile);
        return picture;
    }

    /** The mean distance between the UVs of two pictures. */
    static double errorOf(Pixels seen, Pixels due) {
        return IntStream.range(0, seen.count())
                .mapToDouble(i -> seen.at(i).distance(due.at(i)))
                .average()
                .orElseThrow();
    }
}
