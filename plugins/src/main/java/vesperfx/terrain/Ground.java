package vesperfx.terrain;

import com.jme3.math.Vector3f;
import com.jme3.renderer.Limits;
import com.jme3.renderer.Renderer;
import com.jme3.renderer.TextureUnitException;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import java.nio.ByteBuffer;
import java.util.BitSet;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.Target;

/** A field with all that follows from it: its tiles, its slopes and the two textures. */
final class Ground implements GpuResource {
    final Field field;
    final TileTree tree;
    final Texture2D heightTexture;
    final Texture2D slopeTexture;
    private final Slopes slopes;
    private final BitSet staleHeights = new BitSet();
    private final BitSet staleSlopes = new BitSet();
    private int revision = 1;

    Ground(Field field) {
        this.field = field;
        tree = new TileTree(field);
        slopes = new Slopes(field, tree.rootLevel + 2);
        heightTexture = Target.unfiltered(
                new Texture2D(new Image(Format.R32F, field.columns, field.rows, field.bytes, ColorSpace.Linear)));
        slopeTexture =
                new Texture2D(new Image(Format.RG16F, slopes.width, slopes.height, slopes.bytes, ColorSpace.Linear));
    }

    /** Changes with the heights, and is never 0. */
    int revision() {
        return revision;
    }

    /** As {@code Slopes.glsllib} reads it. */
    Vector3f size() {
        return new Vector3f((float) field.columns, (float) field.rows, (float) slopes.lastLevel);
    }

    void set(Area area, float[] values) {
        field.set(area, values);
        tree.refresh(area);
        staleHeights.set(area.top, area.bottom + 1);
        slopes.refresh(area, (first, last) -> staleSlopes.set(first, last + 1));
        revision = Math.max(1, revision + 1);
    }

    /** Sends the GPU the rows that have changed. */
    void upload(Renderer renderer) {
        Integer most = renderer.getLimits().get(Limits.TextureSize);
        if (most != null && Math.max(slopes.width, slopes.height) > most) {
            throw new UnsupportedOperationException(
                    "A SmoothTerrain of " + field.columns + " by " + field.rows + " needs textures of " + slopes.width
                            + " by " + slopes.height + ", and this GPU's end at " + most);
        }
        upload(renderer, heightTexture, staleHeights, slopeTexture);
        upload(renderer, slopeTexture, staleSlopes, heightTexture);
    }

    @Override
    public void release() {
        Gpu.free(heightTexture);
        Gpu.free(slopeTexture);
    }

    private static void upload(Renderer renderer, Texture2D texture, BitSet stale, Texture2D other) {
        Image image = texture.getImage();
        int first = image.isUpdateNeeded() ? -1 : stale.nextSetBit(0);
        while (first >= 0) {
            int end = stale.nextClearBit(first);
            int rowBytes = image.getData(0).capacity() / image.getHeight();
            ByteBuffer rows = image.getData(0).duplicate();
            rows.limit(end * rowBytes).position(first * rowBytes);
            try {
                // The renderer writes to the active unit, and makes the first one active only to change its texture.
                renderer.setTexture(0, other);
            } catch (TextureUnitException e) {
                throw new IllegalStateException("The renderer has no texture unit", e);
            }
            renderer.modifyTexture(
                    texture,
                    new Image(image.getFormat(), image.getWidth(), end - first, rows.slice(), ColorSpace.Linear),
                    0,
                    first);
            first = stale.nextSetBit(end);
        }
        stale.clear();
    }
}
