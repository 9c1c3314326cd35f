package vesperfx.fog;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.texture.Texture;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.DataTexture;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.Ranking;
import vesperfx.core.internal.Scenes;
import vesperfx.core.internal.View;
import vesperfx.core.internal.ViewBox;

/** Finds the volumes of fog in a view, and writes their records for {@code Fog.glsllib}. */
final class Volumes implements GpuResource {
    /** Every pixel looks at each, so there is a limit. */
    static final int MOST = 32;

    private static final int FLOATS = 24;

    private final List<FogVolumeControl> found = new ArrayList<>();
    private final Ranking ranking = new Ranking();
    private final DataTexture texture = DataTexture.ofVectors();
    private final float[] records = new float[4 + FLOATS * MOST];
    private final ViewBox box = new ViewBox();
    private final Vector3f row = new Vector3f();

    /** Returns the records, or null if no volume is in view. */
    @Nullable
    Texture gather(View view) {
        Scenes.find(view.viewPort(), FogVolumeControl.class, found);
        ranking.clear();
        for (int i = 0; i < found.size(); i++) {
            FogVolumeControl volume = found.get(i);
            if (volume.getDensity() > 0 && box.place(volume.getSpatial(), volume.extent.peek(), view.camera())) {
                ranking.add(box.center.length(), i);
            }
        }
        ranking.sort();
        int count = Math.min(ranking.size(), MOST);
        records[0] = (float) count;
        for (int i = 0; i < count; i++) {
            FogVolumeControl volume = found.get(ranking.get(count - 1 - i));
            box.place(volume.getSpatial(), volume.extent.peek(), view.camera());
            write(volume, 4 + FLOATS * i);
        }
        found.clear();
        if (count == 0) {
            return null;
        }
        texture.upload(records, 4 + FLOATS * count);
        return texture.texture();
    }

    @Override
    public void release() {
        texture.release();
    }

    private void write(FogVolumeControl volume, int at) {
        for (int axis = 0; axis < 3; axis++) {
            writePlane(row.set(box.axes[axis]).divideLocal(box.axes[axis].lengthSquared()), at + 4 * axis);
        }
        ColorRGBA tint = volume.tint.peek();
        records[at + 12] = tint.r;
        records[at + 13] = tint.g;
        records[at + 14] = tint.b;
        records[at + 15] = volume.getDensity();
        writePlane(row.set(box.axes[1]).normalizeLocal().multLocal(volume.getFalloff()), at + 16);
        records[at + 20] = volume.getShape() == FogVolumeControl.Shape.BOX ? 1 : 0;
        records[at + 21] = volume.getSoftness();
    }

    /** A linear function that is 0 at the centre. */
    private void writePlane(Vector3f slope, int at) {
        records[at] = slope.x;
        records[at + 1] = slope.y;
        records[at + 2] = slope.z;
        records[at + 3] = -slope.dot(box.center);
    }
}
