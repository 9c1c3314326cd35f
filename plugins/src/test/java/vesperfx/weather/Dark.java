package vesperfx.weather;

import com.jme3.light.AmbientLight;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Box;
import vesperfx.core.Environment;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;

/** A black world in still air, where drops are lit by a white of 1 and are all that shows. */
final class Dark {
    private Dark() {}

    static Rig rig(int width, int height) {
        Rig rig = Rig.offscreen(width, height, true).look(Vector3f.ZERO, new Vector3f(0, 0, -1));
        rig.root.addLight(new AmbientLight(ColorRGBA.White));
        environment(rig).setWind(Vector3f.ZERO);
        return rig;
    }

    static Environment environment(Rig rig) {
        return Environment.of(rig.renderManager);
    }

    static Shelter shelter(Rig rig) {
        return Shelter.of(rig.renderManager, rig.viewPort);
    }

    static Geometry block(Rig rig, Vector3f center, float halfX, float halfY, float halfZ) {
        return Props.add(
                rig.root,
                new Box(halfX, halfY, halfZ),
                Props.unshaded(rig.assets, ColorRGBA.Black),
                center.x,
                center.y,
                center.z);
    }

    /** Turns a block into clear glass that writes depth, as a glTF model's does. */
    static Geometry glass(Geometry block) {
        block.getMaterial().setColor("Color", ColorRGBA.BlackNoAlpha);
        block.getMaterial().getAdditionalRenderState().setBlendMode(BlendMode.Alpha);
        block.setQueueBucket(Bucket.Transparent);
        return block;
    }

    /** A wall across the view along -z, which hides rain and keeps none off. */
    static Geometry wall(Rig rig, float distance) {
        Geometry wall = block(rig, new Vector3f(0, 0, -distance - 0.5f), 300, 300, 0.5f);
        Shelter.setCover(wall, false);
        return wall;
    }

    static RainLayersFilter streaksOnly() {
        RainLayersFilter layers = new RainLayersFilter();
        layers.setHaze(0);
        layers.setGloom(0);
        return layers;
    }

    /** Where a point shows, worked out in doubles from the camera's axes. */
    static Vector2f project(Camera camera, double x, double y, double z) {
        Vector3f eye = camera.getLocation();
        Vector3f offset = new Vector3f((float) (x - eye.x), (float) (y - eye.y), (float) (z - eye.z));
        float scale = camera.isParallelProjection() ? 1 : camera.getFrustumNear() / offset.dot(camera.getDirection());
        return new Vector2f(
                (0.5f - 0.5f * offset.dot(camera.getLeft()) * scale / camera.getFrustumRight()) * camera.getWidth(),
                (0.5f + 0.5f * offset.dot(camera.getUp()) * scale / camera.getFrustumTop()) * camera.getHeight());
    }

    static Vector2f project(Camera camera, Vector3f point) {
        return project(camera, point.x, point.y, point.z);
    }

    static boolean isOnScreen(Camera camera, Vector2f place, float margin) {
        return place.x > margin
                && place.y > margin
                && place.x < camera.getWidth() - margin
                && place.y < camera.getHeight() - margin;
    }

    /** Pixels for a radian, at the middle of the picture. */
    static float focalLength(Camera camera) {
        return camera.getHeight() / 2f * camera.getFrustumNear() / camera.getFrustumTop();
    }

    /** The share of a ray's light that drops cover in one world unit: each is an ellipse that fades as 1 - r^2. */
    static double coverPerUnit(FallFilter fall, Vector3f wind) {
        double length = wind.add(0, -fall.getFallSpeed(), 0).length() * fall.getStreakTime() + fall.getDropSize();
        return fall.getDensity() * fall.getOpacity() * Math.PI / 8 * fall.getDropSize() * length;
    }

    static void run(Rig rig, double seconds, int framesPerSecond) {
        for (int i = 0; i < Math.round(seconds * framesPerSecond); i++) {
            rig.step(1f / framesPerSecond);
        }
    }
}
