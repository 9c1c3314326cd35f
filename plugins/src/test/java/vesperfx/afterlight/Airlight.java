package vesperfx.afterlight;

import com.jme3.light.Light;
import com.jme3.light.PointLight;
import com.jme3.light.SpotLight;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import vesperfx.testing.CpuLighting;
import vesperfx.testing.Pixels;
import vesperfx.testing.RayTracer;
import vesperfx.testing.Rig;

/** The light that air scatters towards the camera, by marching along each ray. */
public final class Airlight {
    private static final int STEPS = 600;

    private Airlight() {}

    /** For a filter with no mist. */
    public static Pixels march(Rig rig, List<? extends Light> lamps, BeamFilter air) {
        return march(rig, lamps, air, way -> Vector3f.UNIT_XYZ);
    }

    /** Good enough for the mean of a whole picture, and faster. */
    public static Pixels marchRoughly(Rig rig, List<? extends Light> lamps, BeamFilter air) {
        return march(rig, lamps, air, way -> Vector3f.UNIT_XYZ, STEPS / 6);
    }

    /** The same, with the share that gets to each point, by its vector from the lamp. */
    public static Pixels march(Rig rig, List<? extends Light> lamps, BeamFilter air, UnaryOperator<Vector3f> lets) {
        return march(rig, lamps, air, lets, STEPS);
    }

    private static Pixels march(
            Rig rig, List<? extends Light> lamps, BeamFilter air, UnaryOperator<Vector3f> lets, int steps) {
        Camera camera = rig.camera;
        RayTracer tracer = new RayTracer(rig.root);
        float[] rgb = new float[3 * camera.getWidth() * camera.getHeight()];
        IntStream.range(0, rgb.length / 3).forEach(i -> {
            Vector2f pixel = new Vector2f(i % camera.getWidth() + 0.5f, i / camera.getWidth() + 0.5f);
            Vector3f near = camera.getWorldCoordinates(pixel, 0);
            Vector3f direction =
                    camera.getWorldCoordinates(pixel, 0.99f).subtractLocal(near).normalizeLocal();
            Vector3f start = camera.isParallelProjection()
                    ? near.subtract(direction.mult(camera.getFrustumNear()))
                    : camera.getLocation();
            RayTracer.Hit hit = tracer.see(camera, pixel.x, pixel.y);
            for (Light lamp : lamps) {
                Vector3f sum = along(
                        start,
                        direction,
                        hit == null ? 1e9 : hit.position().distance(start),
                        lamp,
                        air,
                        rig.gamma,
                        lets,
                        steps);
                for (int channel = 0; channel < 3; channel++) {
                    rgb[3 * i + channel] +=
                            sum.get(channel) * lamp.getColor().toVector3f().get(channel);
                }
            }
        });
        return new Pixels(camera.getWidth(), camera.getHeight(), rgb);
    }

    private static Vector3f along(
            Vector3f start,
            Vector3f direction,
            double open,
            Light lamp,
            BeamFilter air,
            boolean gamma,
            UnaryOperator<Vector3f> lets,
            int steps) {
        Vector3f center = lamp instanceof SpotLight spot ? spot.getPosition() : ((PointLight) lamp).getPosition();
        double radius = lamp instanceof SpotLight spot ? spot.getSpotRange() : ((PointLight) lamp).getRadius();
        radius = radius == 0 ? air.getReach() : Math.min(radius, air.getReach());
        double middle = center.subtract(start).dot(direction);
        double from = Math.max(0, middle - radius);
        double step = (Math.min(open, middle + radius) - from) / steps;
        if (step <= 0 || center.subtract(start).cross(direction).length() > radius) {
            return Vector3f.ZERO;
        }
        double g = air.getForwardScatter();
        double source = air.getSourceRadius();
        Vector3f sum = new Vector3f();
        for (int i = 0; i < steps; i++) {
            double t = from + (i + 0.5) * step;
            Vector3f offset = direction.mult((float) t).addLocal(start).subtractLocal(center);
            double d = offset.length();
            double irradiance = Math.PI * radius * Math.max(0, 1 - d / radius) / (d * d + source * source);
            double lobe = 1 + g * g + 2 * g * offset.dot(direction) / d;
            double phase = (1 - g * g) / (lobe * Math.sqrt(lobe)) / (4 * Math.PI);
            double share = air.getDensity()
                    * phase
                    * irradiance
                    * CpuLighting.cone(lamp, offset, gamma)
                    * Math.exp(-air.getDensity() * (t + d))
                    * step;
            sum.scaleAdd((float) share, lets.apply(offset), sum);
        }
        return sum;
    }
}
