package vesperfx.terrain;

import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import java.nio.ByteBuffer;

/**
 * A basin's layers as the alpha map of a stock terrain material, in which each channel is laid over those before it.
 */
final class LayerMap {
    final Texture2D texture;
    private final Basin basin;

    LayerMap(Basin basin) {
        this.basin = basin;
        ByteBuffer bytes = BufferUtils.createByteBuffer(4 * basin.cells());
        texture = new Texture2D(new Image(Format.RGBA8, basin.columns, basin.rows, bytes, ColorSpace.Linear));
    }

    /** Takes the thickness, in world units, at which a layer hides what is under it. */
    void paint(float hiding) {
        ByteBuffer bytes = texture.getImage().getData(0);
        float gain = 255 * basin.cellSize / hiding;
        for (int cell = 0; cell < basin.cells(); cell++) {
            // A terrain's v runs against its rows.
            int at = 4 * ((basin.rows - 1 - cell / basin.columns) * basin.columns + cell % basin.columns);
            bytes.put(at, (byte) 255);
            bytes.put(at + 1, (byte) Math.min(gain * basin.ground[4 * cell + Basin.SOIL], 255));
            bytes.put(at + 2, (byte) Math.min(gain * basin.ground[4 * cell + Basin.SAND], 255));
        }
        texture.getImage().setUpdateNeeded();
    }
}
