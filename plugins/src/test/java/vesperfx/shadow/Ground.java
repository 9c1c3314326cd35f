package vesperfx.shadow;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;

/** A small rig with a white floor, on which everything casts. */
abstract class Ground {
    final Rig rig;
    final Material white;

    Ground(int width, int height) {
        rig = Rig.offscreen(width, height, true);
        white = Props.matte(rig.assets, ColorRGBA.White);
        rig.root.setShadowMode(ShadowMode.CastAndReceive);
    }

    final Geometry floor() {
        rig.look(new Vector3f(0, 6, 5), Vector3f.ZERO);
        return Props.floor(rig.root, white, 300);
    }

    final Vector3f seenAt(Pixels picture, float x, float y, float z) {
        Vector3f place = rig.camera.getScreenCoordinates(new Vector3f(x, y, z));
        return picture.at((int) place.x, (int) place.y);
    }

    /** Those of the next frame. */
    final int draws() {
        rig.step(0);
        return rig.draws();
    }

    /** The mean error, as a share of the mean change that is due. */
    static double errorOf(Pixels seen, Pixels due, Pixels bare) {
        return seen.minus(due).mean() / bare.minus(due).mean();
    }
}
