package vesperfx.shadow;

import com.jme3.light.Light;
import com.jme3.light.PointLight;
import com.jme3.light.SpotLight;
import com.jme3.math.Vector3f;
import java.util.List;
import vesperfx.testing.Pixels;
import vesperfx.testing.RayTracer;
import vesperfx.testing.Rig;

/** Lamps' shadows by the ray tracer: a pixel loses what the plain frame has from each lamp that it cannot see. */
public final class Lamplit {
    private Lamplit() {}

    public static Pixels traced(Rig rig, Pixels lit, List<? extends Light> lamps) {
        RayTracer tracer = new RayTracer(rig.root);
        Pixels left = lit;
        for (Light lamp : lamps) {
            lamp.setEnabled(false);
            Pixels own = lit.minus(rig.frame(0));
            lamp.setEnabled(true);
            Vector3f place = lamp instanceof SpotLight spot ? spot.getPosition() : ((PointLight) lamp).getPosition();
            left = left.minus(RayTracer.paint(rig.camera, (sight, i) -> {
                RayTracer.Hit hit = tracer.see(rig.camera, i % lit.width() + 0.5f, i / lit.width() + 0.5f);
                return hit != null && !sees(tracer, place, hit.position()) ? own.at(i) : Vector3f.ZERO;
            }));
        }
        return left;
    }

    static boolean sees(RayTracer tracer, Vector3f from, Vector3f to) {
        RayTracer.Hit hit = tracer.trace(from, to.subtract(from).normalizeLocal());
        return hit == null || hit.distance() > from.distance(to) - 0.01;
    }
}
