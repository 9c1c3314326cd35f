package vesperfx.wet;

import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.Growth;
import vesperfx.core.internal.Rects;
import vesperfx.core.internal.Target;
import vesperfx.core.internal.View;

/** A pane's drops as a texture, for {@code Drops.glsllib}. It is drawn again only when they have changed. */
final class DropPicture implements GpuResource {
    private final Target target = new Target(null, Format.RGBA8).mipmapped().repeating();
    private final Rects quads = new Rects();
    private final Vector3f size = new Vector3f();
    private @Nullable Material material;
    private float[] records = new float[0];
    private int version;

    /** Leaves another frame buffer bound if it draws. */
    Texture of(WetPane pane, int texelsPerUnit, View view) {
        if (target.isIntact() && version == pane.version()) {
            return target.color(0);
        }
        version = pane.version();
        if (material == null) {
            material = new Material(view.assetManager(), "VesperFX/MatDefs/wet/Drop.j3md");
        }
        Droplets droplets = pane.droplets();
        int count = gather(droplets);
        quads.upload(records, count * Droplets.FLOATS);
        quads.select(material, 0, count);
        material.setVector3(
                "Size", size.set((float) droplets.columns, (float) droplets.rows, 1f / (float) texelsPerUnit));
        view.bindCleared(target.sized(droplets.columns * texelsPerUnit, droplets.rows * texelsPerUnit));
        quads.draw(view.renderManager(), material);
        return target.color(0);
    }

    @Override
    public void release() {
        target.release();
        quads.release();
    }

    /** On a pane that wraps, a drop across an edge is drawn at both. */
    private int gather(Droplets droplets) {
        float[] drops = droplets.values();
        int count = 0;
        for (int at = 0; at < droplets.count() * Droplets.FLOATS; at += Droplets.FLOATS) {
            float reach = 2 * drops[at + Droplets.RADIUS]
                    + Math.abs(drops[at + Droplets.TAIL_X])
                    + Math.abs(drops[at + Droplets.TAIL_Y]);
            int shiftX = droplets.wraps ? shift(drops[at + Droplets.X], reach, droplets.columns) : 0;
            int shiftY = droplets.wraps ? shift(drops[at + Droplets.Y], reach, droplets.rows) : 0;
            for (int copy = 0; copy < 4; copy++) {
                if (((copy & 1) == 0 || shiftX != 0) && ((copy & 2) == 0 || shiftY != 0)) {
                    records = Growth.atLeast(records, (count + 1) * Droplets.FLOATS);
                    System.arraycopy(drops, at, records, count * Droplets.FLOATS, Droplets.FLOATS);
                    records[count * Droplets.FLOATS + Droplets.X] += (float) ((copy & 1) * shiftX);
                    records[count++ * Droplets.FLOATS + Droplets.Y] += (float) ((copy >> 1) * shiftY);
                }
            }
        }
        return count;
    }

    private static int shift(float place, float reach, int period) {
        return place < reach ? period : place > (float) period - reach ? -period : 0;
    }
}
