package vesperfx.shadow;

import com.jme3.light.DirectionalLight;
import com.jme3.light.Light;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import vesperfx.testing.Pixels;
import vesperfx.testing.RayTracer;
import vesperfx.testing.Rig;

/** Shadows by the ray tracer: each pixel is that of the plain frame with the sun, or of the one without. */
public final class Sunlit {
    private Sunlit() {}

    public static DirectionalLight sunOf(Rig rig) {
        for (Light light : rig.root.getLocalLightList()) {
            if (light instanceof DirectionalLight sun) {
                return sun;
            }
        }
        throw new AssertionError("no sun");
    }

    public static Pixels traced(Rig rig, Pixels lit) {
        DirectionalLight sun = sunOf(rig);
        ColorRGBA color = sun.getColor().clone();
        sun.setColor(ColorRGBA.Black);
        Pixels shaded = rig.frame(0);
        sun.setColor(color);
        RayTracer tracer = new RayTracer(rig.root);
        Vector3f toSun = sun.getDirection().negate();
        return RayTracer.paint(rig.camera, (sight, i) -> {
            RayTracer.Hit hit = tracer.see(rig.camera, i % lit.width() + 0.5f, i / lit.width() + 0.5f);
            boolean hidden = hit != null
                    && tracer.trace(
                                    hit.position()
                                            .add(toSun.mult(1e-3f))
                                            .add(hit.normal().mult(1e-3f)),
                                    toSun)
                            != null;
            return (hidden ? shaded : lit).at(i);
        });
    }
}
