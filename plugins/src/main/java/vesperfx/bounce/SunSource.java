package vesperfx.bounce;

import com.jme3.light.DirectionalLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;

/**
 * A directional light. Its paths start on a square about the camera. Each has its place in a pattern that repeats
 * across the world, so as the camera moves they stay put, but for those that leave one edge and come in at the other.
 */
final class SunSource extends Source {
    /** It lights more than any lamp does. */
    private static final float CLAIM = 4;

    /** The square follows the camera in steps of this share of the range. */
    private static final float STEP = 1 / 32f;

    private final DirectionalLight light;
    private final Vector3f direction = new Vector3f();
    private final Vector3f center = new Vector3f();
    private final Vector3f point = new Vector3f();
    private float half;

    SunSource(DirectionalLight light) {
        this.light = light;
    }

    @Override
    Object owner() {
        return light;
    }

    @Override
    void follow(Snapshot scene, boolean sceneChanged, Vector3f eye, float range) {
        boolean usable = light.getDirection().lengthSquared() > 0.5f;
        color.set(usable && light.isEnabled() ? light.getColor() : ColorRGBA.Black);
        claim = usable ? CLAIM : 0;
        for (int axis = 0; axis < 3; axis++) {
            point.set(axis, (float) Math.rint(eye.get(axis) / (STEP * range)) * STEP * range);
        }
        if (usable
                && (sceneChanged
                        || half != range
                        || !point.equals(center)
                        || !direction.equals(light.getDirection()))) {
            half = range;
            center.set(point);
            direction.set(light.getDirection());
            revision++;
        }
    }

    @Override
    boolean start(int path, Snapshot scene, Photon photon) {
        float x = placeOf(Path.chance(path, 0), Photon.about(direction, 1, 0, 0, point));
        float y = placeOf(Path.chance(path, 1), Photon.about(direction, 0, 1, 0, point));
        Photon.about(direction, x * half, y * half, -scene.spanFrom(center), point)
                .addLocal(center);
        if (!scene.trace(point, direction, Float.POSITIVE_INFINITY, Snapshot.Start.SUN)) {
            return false;
        }
        float section = 4 * half * half;
        float fade = FastMath.saturate(4 - 4 * Math.max(Math.abs(x), Math.abs(y)));
        photon.power.set(ColorRGBA.White).multLocal(section * fade);
        photon.area = section / Math.max(-scene.normal.dot(direction), 0.3f);
        photon.land(scene);
        return true;
    }

    /** From -1 to 1 across the square. */
    private float placeOf(float chance, Vector3f axis) {
        double turns = chance - (double) center.dot(axis) / (2 * half);
        return (float) (2 * (turns - Math.rint(turns)));
    }
}
