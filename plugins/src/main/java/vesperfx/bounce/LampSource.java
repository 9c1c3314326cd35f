package vesperfx.bounce;

import com.jme3.light.Light;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import java.util.Arrays;
import vesperfx.core.internal.light.LampRecord;

/** A point or a spot light, with the falloff that the stock materials give it. */
final class LampSource extends Source {
    private final Light light;
    private final float[] read = new float[LampRecord.FLOATS];
    private final float[] lamp = new float[LampRecord.FLOATS];
    private final Vector3f place = new Vector3f();
    private final Vector3f axis = new Vector3f();
    private final Vector3f way = new Vector3f();

    LampSource(Light light) {
        this.light = light;
    }

    @Override
    Object owner() {
        return light;
    }

    @Override
    void follow(Snapshot scene, boolean sceneChanged, Vector3f eye, float range) {
        boolean usable = LampRecord.pack(light, read, 0);
        color.set(usable && light.isEnabled() ? light.getColor() : ColorRGBA.Black);
        Arrays.fill(read, LampRecord.COLOR, LampRecord.AXIS, 0);
        if (usable && (sceneChanged || !Arrays.equals(read, lamp))) {
            System.arraycopy(read, 0, lamp, 0, lamp.length);
            revision++;
        }
        place.set(lamp[0], lamp[1], lamp[2]);
        claim = usable ? claimAt(place.distance(eye), range) : 0;
    }

    @Override
    boolean start(int path, Snapshot scene, Photon photon) {
        float scale = LampRecord.coneScale(lamp, 0);
        float offset = lamp[LampRecord.CONE_OFFSET];
        // A spot's cone is whole within the inner cosine, and a power of a ramp outside it. Paths are as dense as that.
        float power = scene.hasGamma() ? 5 : 2;
        float inner = scale > 0 ? Math.min((1 - offset) / scale, 1) : -1;
        float rim = scale > 0 ? 1 / (scale * power) : 0;
        float all = 1 - inner + rim;
        float pick = Path.chance(path, 0) * all;
        float cone = pick < rim ? FastMath.pow(pick / rim, 1 / power) : 1;
        float cosine = pick < rim ? (cone - offset) / scale : inner + pick - rim;
        axis.set(lamp[LampRecord.AXIS], lamp[LampRecord.AXIS + 1], lamp[LampRecord.AXIS + 2]);
        Photon.around(
                scale > 0 ? axis.divideLocal(scale) : Vector3f.UNIT_Y, Math.min(cosine, 1), Path.chance(path, 1), way);
        float radius = lamp[LampRecord.RADIUS];
        if (!scene.trace(place, way, radius, Snapshot.Start.LAMP)) {
            return false;
        }
        float squared = scene.distance * scene.distance;
        float falloff = (1 - scene.distance / radius) / (scene.hasGamma() ? 1 + squared / radius : 1);
        // Stock light does not fall off by the square, so what a path carries depends on where it lands.
        float section = FastMath.TWO_PI * all * squared;
        photon.power.set(ColorRGBA.White).multLocal(falloff * section);
        photon.area = section / Math.max(-scene.normal.dot(way) * cone, 0.3f);
        photon.land(scene);
        return true;
    }
}
