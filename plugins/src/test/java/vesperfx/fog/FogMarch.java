package vesperfx.fog;

import com.jme3.math.Vector3f;
import java.util.function.DoubleUnaryOperator;
import vesperfx.testing.Pixels;
import vesperfx.testing.RayTracer;
import vesperfx.testing.Rig;

/** Fog by small steps along each line of sight. */
public final class FogMarch {
    private static final int STEPS = 150;

    private FogMarch() {}

    /** The picture of a rig's opaque scene in a plain height fog. */
    public static Pixels over(Pixels bare, Rig rig, HeightFogFilter fog) {
        RayTracer tracer = new RayTracer(rig.root);
        return RayTracer.paint(
                rig.camera, (sight, pixel) -> mix(bare.at(pixel), fog, through(sight, tracer.range(sight), fog)));
    }

    static Vector3f mix(Vector3f color, HeightFogFilter fog, double through) {
        return fog.getColor().toVector3f().interpolateLocal(color, (float) through);
    }

    static double through(RayTracer.Sight sight, double range, HeightFogFilter fog) {
        double rise = sight.direction().y * fog.getFalloff();
        if (Double.isInfinite(range) && rise < 1e-5) {
            return 0;
        }
        double length = Math.min(range, rise > 0 ? 14 / rise : range);
        double start = sight.start().y - fog.getBaseHeight();
        return Math.exp(-integral(
                t -> fog.getDensity() * Math.exp(-fog.getFalloff() * start - rise * t), length, STEPS));
    }

    static double integral(DoubleUnaryOperator density, double length, int steps) {
        double sum = 0;
        for (int i = 0; i < steps; i++) {
            sum += density.applyAsDouble((i + 0.5) * length / steps);
        }
        return sum * length / steps;
    }
}
