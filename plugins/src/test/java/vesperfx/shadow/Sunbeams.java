package vesperfx.shadow;

import com.jme3.light.DirectionalLight;
import com.jme3.math.Vector3f;
import vesperfx.testing.Pixels;
import vesperfx.testing.RayTracer;
import vesperfx.testing.Rig;

/** The sunlight that air scatters towards the camera, by marching along each ray and tracing from each step. */
public final class Sunbeams {
    private static final int STEPS = 80;

    private Sunbeams() {}

    /** Added to a picture. */
    public static Pixels over(Rig rig, Pixels bare, LightShaftFilter air) {
        RayTracer tracer = new RayTracer(rig.root);
        DirectionalLight sun = Sunlit.sunOf(rig);
        Vector3f toSun = sun.getDirection().negate();
        double g = air.getForwardScatter();
        return RayTracer.paint(rig.camera, (sight, i) -> {
            double step = Math.min(tracer.range(sight), air.getDistance()) / STEPS;
            double depth = 0;
            double sum = 0;
            for (int k = 0; k < STEPS; k++) {
                Vector3f point = sight.at((k + 0.5) * step);
                double own = step * air.getDensity() * Math.exp(air.getFalloff() * (air.getBaseHeight() - point.y));
                sum += tracer.trace(point, toSun) == null ? own * Math.exp(-depth - own / 2) : 0;
                depth += own;
            }
            double phase =
                    (1 - g * g) / Math.pow(1 + g * g - 2 * g * toSun.dot(sight.direction()), 1.5) / (4 * Math.PI);
            return sun.getColor()
                    .toVector3f()
                    .multLocal((float) (Math.PI * phase * sum))
                    .addLocal(bare.at(i));
        });
    }
}
