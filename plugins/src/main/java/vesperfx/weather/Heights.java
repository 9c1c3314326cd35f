package vesperfx.weather;

import com.jme3.material.Material;
import com.jme3.texture.Image.Format;
import com.jme3.util.BufferUtils;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.Target;
import vesperfx.core.internal.View;

/** An overhead map's heights, read back from the GPU at most once for each time that it is drawn. */
final class Heights {
    private static final int NOTHING = (1 << 23) - 1;

    private ByteBuffer texels = ByteBuffer.allocate(0);
    private boolean known;

    void forget() {
        known = false;
    }

    Heights of(View view, Target map, Column column) {
        if (known) {
            return this;
        }
        int size = column.texels;
        if (texels.capacity() == 0) {
            texels = BufferUtils.createByteBuffer(4 * size * size).order(ByteOrder.LITTLE_ENDIAN);
        }
        Material pack = new Material(view.assetManager(), "VesperFX/MatDefs/weather/Heights.j3md");
        pack.setTexture("CoverDepth", map.depth());
        pack.setTexture("CoverVisibility", map.color(0));
        Target packed = new Target(null, Format.RGBA8);
        Gpu.aside(view.renderManager(), () -> {
            view.draw(pack, packed.sized(size, size));
            view.renderManager().getRenderer().readFrameBuffer(packed.sized(size, size), texels);
        });
        packed.release();
        known = true;
        return this;
    }

    /** The height over the column's origin; minus infinity where there is no cover. */
    float at(int texel) {
        int depth = texels.getInt(4 * texel) & NOTHING;
        return depth == NOTHING ? Float.NEGATIVE_INFINITY : Column.TOP - Column.HEIGHT * (float) depth / NOTHING;
    }

    boolean isVisible(int texel) {
        return texels.get(4 * texel + 3) != 0;
    }
}
