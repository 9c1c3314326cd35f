package vesperfx.core.internal.light;

import com.jme3.light.DirectionalLight;
import com.jme3.light.Light;
import com.jme3.light.LightList;
import com.jme3.light.LightProbe;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.List;

/** Of each kind of light that has no position, those nearest the root. Those deeper down belong to single models. */
public final class Daylight {
    /** A wide lens or a haze shows about this share of a sun, through the sky and the ground that it lights. */
    public static final float SUN_SHARE = 0.35f;

    /** The colour of a full flash of lightning, where no filter gives another. Never change it. */
    public static final ColorRGBA PLAIN_FLASH = new ColorRGBA(0.75f, 0.82f, 1, 1);

    public final List<Light> suns = new ArrayList<>();
    public final List<Light> ambients = new ArrayList<>();
    /** Only those that are ready. */
    public final List<Light> probes = new ArrayList<>();

    private int sunDepth;
    private int ambientDepth;
    private int probeDepth;

    public Daylight() {}

    /** Becomes those of a list. */
    public void gather(LightList lights) {
        clear();
        for (int i = 0; i < lights.size(); i++) {
            Light light = lights.get(i);
            if (light.isEnabled() && light.getType() != Light.Type.Point && light.getType() != Light.Type.Spot) {
                add(light, 0);
            }
        }
    }

    public boolean isEmpty() {
        return suns.isEmpty() && ambients.isEmpty() && probes.isEmpty();
    }

    /** The light from all around, with a share of the suns'. */
    public Vector3f surroundings(float sunShare, Vector3f store) {
        add(ambients, 1, store.zero());
        if (!probes.isEmpty()) {
            // As in stock PBR, an ambient light is a factor on a probe.
            Vector3f probe = ((LightProbe) probes.get(0)).getShCoeffs()[0];
            (ambients.isEmpty() ? store.set(probe) : store.multLocal(probe)).maxLocal(Vector3f.ZERO);
        }
        return add(suns, sunShare, store);
    }

    /** The sum of the suns' colours. */
    public Vector3f sunlight(Vector3f store) {
        return add(suns, 1, store.zero());
    }

    private static Vector3f add(List<Light> lights, float factor, Vector3f sum) {
        for (int i = 0; i < lights.size(); i++) {
            ColorRGBA color = lights.get(i).getColor();
            sum.addLocal(factor * color.r, factor * color.g, factor * color.b);
        }
        return sum.maxLocal(Vector3f.ZERO);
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
