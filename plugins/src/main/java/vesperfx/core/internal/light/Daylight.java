package vesperfx.core.internal.light;

import com.jme3.light.DirectionalLight;
import com.jme3.light.Light;
import com.jme3.light.LightProbe;
import com.jme3.math.ColorRGBA;
import java.util.ArrayList;
import java.util.List;

/** Of each kind of light that has no position, those nearest the root. Those deeper down belong to single models. */
public final class Daylight {
    public final List<Light> suns = new ArrayList<>();
    public final List<Light> ambients = new ArrayList<>();
    /** Only those that are ready. */
    public final List<Light> probes = new ArrayList<>();

    private int sunDepth;
    private int ambientDepth;
    private int probeDepth;

    Daylight() {}

    public boolean isEmpty() {
        return suns.isEmpty() && ambients.isEmpty() && probes.isEmpty();
    }

    void clear() {
        suns.clear();
        ambients.clear();
        probes.clear();
    }

    void add(Light light, int depth) {
        ColorRGBA color = light.getColor();
        if (light instanceof LightProbe) {
            if (((LightProbe) light).isReady() && ((LightProbe) light).getShCoeffs() != null) {
                probeDepth = add(probes, probeDepth, light, depth);
            }
        } else if (Float.isFinite(color.r + color.g + color.b)) {
            if (light instanceof DirectionalLight) {
                sunDepth = add(suns, sunDepth, light, depth);
            } else {
                ambientDepth = add(ambients, ambientDepth, light, depth);
            }
        }
    }

    /** Returns the depth of the lights that are then in the list. */
    private static int add(List<Light> lights, int theirDepth, Light light, int depth) {
        if (depth < theirDepth) {
            lights.clear();
        } else if (depth > theirDepth && !lights.isEmpty()) {
            return theirDepth;
        }
        lights.add(light);
        return depth;
    }
}
