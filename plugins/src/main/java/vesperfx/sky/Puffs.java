package vesperfx.sky;

import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.List;
import vesperfx.core.internal.Growth;
import vesperfx.core.internal.Noise;
import vesperfx.core.internal.Ranking;
import vesperfx.core.internal.Scenes;
import vesperfx.core.internal.ScreenBounds;
import vesperfx.core.internal.View;
import vesperfx.core.internal.ViewBox;
import vesperfx.core.internal.ViewCamera;

/** Turns the clouds in a view into sprites, far to near, with records for {@code Puff.vert}. */
final class Puffs {
    /** The nearest clouds are drawn, up to so many sprites. */
    static final int MOST = 4096;

    private static final int FLOATS = 24;

    float[] records = new float[0];

    /** The part of the screen that they cover. */
    final float[] area = new float[4];

    private final List<CloudControl> clouds = new ArrayList<>();
    private final Ranking ranking = new Ranking();
    private final Ranking nearest = new Ranking();
    private final ViewBox box = new ViewBox();
    private final ScreenBounds bounds = new ScreenBounds();
    private final Vector3f[] cube = {new Vector3f(), new Vector3f(), new Vector3f(), new Vector3f()};
    private final Vector3f place = new Vector3f();
    private final Vector3f offset = new Vector3f();
    private final Vector3f home = new Vector3f();
    private float[] unsorted = new float[0];

    int count() {
        return ranking.size();
    }

    int length() {
        return FLOATS * count();
    }

    void gather(View view) {
        Scenes.find(view.viewPort(), CloudControl.class, clouds);
        nearest.clear();
        for (int i = 0; i < clouds.size(); i++) {
            if (clouds.get(i).getThickness() > 0 && place(clouds.get(i), view)) {
                nearest.add(box.center.length(), i);
            }
        }
        nearest.sort();
        ranking.clear();
        ScreenBounds.empty(area, 0);
        for (int i = 0; i < nearest.size(); i++) {
            CloudControl cloud = clouds.get(nearest.get(i));
            place(cloud, view);
            for (int puff = 0; puff < cloud.getPuffs() && count() < MOST; puff++) {
                add(cloud, puff, view.camera());
            }
        }
        clouds.clear();
        ranking.sort();
        records = Growth.atLeast(records, length());
        for (int i = 0; i < count(); i++) {
            System.arraycopy(unsorted, FLOATS * ranking.get(count() - 1 - i), records, FLOATS * i, FLOATS);
        }
    }

    private boolean place(CloudControl cloud, View view) {
        return box.place(cloud.getSpatial(), cloud.extent.peek(), view.camera());
    }

    private void add(CloudControl cloud, int puff, ViewCamera camera) {
        float least = Math.min(box.axes[0].length(), Math.min(box.axes[1].length(), box.axes[2].length()));
        float radius = least * shape(cloud, puff);
        offset.zero();
        for (int axis = 0; axis < 3; axis++) {
            float reach = box.axes[axis].length();
            home.set(axis, place.get(axis) * (reach - radius) / least);
            offset.scaleAdd(home.get(axis) * least / reach, box.axes[axis], offset);
            cube[axis + 1].zero().set(axis, radius);
        }
        camera.directionToView(place.set(offset).addLocal(box.center), cube[0]);
        int at = length();
        unsorted = Growth.atLeast(unsorted, at + FLOATS);
        if (!bounds.find(camera, cube, unsorted, at)) {
            return;
        }
        ScreenBounds.widen(area, unsorted, at);
        ColorRGBA color = cloud.color.peek();
        write(at + 4, place, radius);
        write(at + 8, home, least);
        ranking.add(camera.isParallel() ? Math.max(-cube[0].z, 0) : place.length(), count());
        write(at + 12, place.set(color.r, color.g, color.b), cloud.getThickness());
        write(
                at + 16,
                place.set(box.axes[0].length(), box.axes[1].length(), box.axes[2].length())
                        .divideLocal(least),
                cloud.getSeed() % 31);
        Quaternion turn = cloud.getSpatial().getWorldRotation();
        write(at + 20, place.set(turn.getX(), turn.getY(), turn.getZ()), -turn.getW());
    }

    /** Stores a puff's place within the unit ball, and returns its radius as a share of the cloud's least extent. */
    private float shape(CloudControl cloud, int puff) {
        if (cloud.getPuffs() == 1) {
            place.zero();
            return 1;
        }
        // A spiral from the middle out, where puffs are smaller and lower.
        int seed = cloud.getSeed();
        float out = FastMath.sqrt((puff + Noise.at(puff, 0, seed)) / cloud.getPuffs());
        float angle = 2.4f * puff + 1.5f * Noise.at(puff, 1, seed) + seed;
        float up = (1 - out * out) * 2 * Noise.at(puff, 2, seed) * Noise.at(puff, 2, seed) - 0.8f;
        place.set(out * FastMath.cos(angle), Math.min(up, 1), out * FastMath.sin(angle));
        return (0.78f - 0.36f * out) * (0.7f + 0.4f * Noise.at(puff, 3, seed));
    }

    private void write(int at, Vector3f vector, float last) {
        unsorted[at] = vector.x;
        unsorted[at + 1] = vector.y;
        unsorted[at + 2] = vector.z;
        unsorted[at + 3] = last;
    }
}
