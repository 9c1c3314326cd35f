package vesperfx.shadow;

import com.jme3.light.DirectionalLight;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import vesperfx.testing.Pixels;
import vesperfx.testing.RayTracer;
import vesperfx.testing.Rig;

/** The sky's shadows by the ray tracer: a pixel keeps the share of the sky's light that reaches it. */
public final class Skylit {
    private Skylit() {}

    /** Under an even sky. What the picture has from directional lights is left. */
    public static Pixels traced(Rig rig, Pixels lit) {
        DirectionalLight sun = Sunlit.sunOf(rig);
        sun.setEnabled(false);
        Pixels ambient = rig.frame(0);
        sun.setEnabled(true);
        return lit.minus(ambient.minus(under(rig, ambient, 6, way -> Vector3f.UNIT_XYZ, List.of())));
    }

    /**
     * Traces twice the square of {@code rings} rays from each pixel, and one more to each sun.
     *
     * @param suns each as its direction and its irradiance
     */
    static Pixels under(Rig rig, Pixels lit, int rings, UnaryOperator<Vector3f> sky, List<Vector3f[]> suns) {
        RayTracer tracer = new RayTracer(rig.root);
        int rays = 2 * rings * rings;
        return RayTracer.paint(rig.camera, (sight, i) -> {
            RayTracer.Hit hit = tracer.see(rig.camera, i % lit.width() + 0.5f, i / lit.width() + 0.5f);
            if (hit == null) {
                return lit.at(i);
            }
            List<Vector3f[]> lights = new ArrayList<>();
            for (int ray = 0; ray < rays; ray++) {
                Vector3f way = RayTracer.diffuse(hit.normal(), (ray + 0.5) / rays, ray * 0.618034 % 1);
                lights.add(new Vector3f[] {way, sky.apply(way).mult(FastMath.PI / rays)});
            }
            suns.forEach(sun ->
                    lights.add(new Vector3f[] {sun[0], sun[1].mult(Math.max(sun[0].dot(hit.normal()), 0))}));
            Vector3f all = new Vector3f();
            Vector3f seen = new Vector3f();
            Vector3f from = hit.position().add(hit.normal().mult(2e-3f));
            for (Vector3f[] light : lights) {
                all.addLocal(light[1]);
                seen.addLocal(light[0].y < 0 || tracer.trace(from, light[0]) == null ? light[1] : Vector3f.ZERO);
            }
            return seen.divideLocal(all).multLocal(lit.at(i));
        });
    }
}
