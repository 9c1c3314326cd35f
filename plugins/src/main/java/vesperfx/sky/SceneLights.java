package vesperfx.sky;

import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.light.Light;
import com.jme3.light.LightList;
import com.jme3.light.LightProbe;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import org.jspecify.annotations.Nullable;

/**
 * The lights of a scene that a sky drives. It takes those of the root or else of a child, adds what is missing, and
 * puts all back. Lights further down belong to single models.
 */
final class SceneLights {
    final DirectionalLight sun;

    private final Node root;
    private final DirectionalLight ownSun = new DirectionalLight();
    private final AmbientLight ownAmbient = new AmbientLight();
    private final AmbientLight ambient;
    private final LightProbe probe;

    /** The probe is meant to be multiplied by the ambient light, so it goes where that is. */
    private final Spatial ambientHolder;

    private final ColorRGBA sunBefore;
    private final ColorRGBA ambientBefore;
    private final Vector3f directionBefore;
    private final Vector3f scratch = new Vector3f();
    private final ColorRGBA color = new ColorRGBA();

    /** The sun may be one that the game has chosen, wherever that is. */
    SceneLights(Node root, @Nullable DirectionalLight chosen, LightProbe probe) {
        this.root = root;
        this.probe = probe;
        sun = chosen != null ? chosen : find(DirectionalLight.class, ownSun);
        ambient = find(AmbientLight.class, ownAmbient);
        ambientHolder = holderOf(AmbientLight.class, ownAmbient);
        for (Light own : new Light[] {ownSun, ownAmbient}) {
            if (own == sun || own == ambient) {
                own.setName(probe.getName());
                root.addLight(own);
            }
        }
        ambientHolder.addLight(probe);
        sunBefore = sun.getColor().clone();
        ambientBefore = ambient.getColor().clone();
        directionBefore = sun.getDirection().clone();
    }

    /** Whether the game has since added or removed lights, so that others would be taken now. */
    boolean isStale(@Nullable DirectionalLight chosen) {
        return (chosen != null ? chosen : find(DirectionalLight.class, ownSun)) != sun
                || find(AmbientLight.class, ownAmbient) != ambient
                || first(ambientHolder, LightProbe.class, null) == null;
    }

    /** Without gamma correction the engine takes colours as the screen does, and these have to be made so. */
    void show(Vector3f toLight, Vector3f light, Vector3f around, boolean linear) {
        sun.setDirection(scratch.set(toLight).negateLocal());
        sun.setColor(colorOf(light, linear));
        ambient.setColor(colorOf(around, linear));
    }

    void setProbed(boolean probed) {
        probe.setEnabled(probed);
    }

    void restore() {
        root.removeLight(ownSun);
        root.removeLight(ownAmbient);
        ambientHolder.removeLight(probe);
        sun.setColor(sunBefore);
        sun.setDirection(directionBefore);
        ambient.setColor(ambientBefore);
    }

    private ColorRGBA colorOf(Vector3f value, boolean linear) {
        float power = linear ? 1 : 1 / 2.2f;
        return color.set(FastMath.pow(value.x, power), FastMath.pow(value.y, power), FastMath.pow(value.z, power), 1);
    }

    private <L extends Light> L find(Class<L> type, L own) {
        L found = first(holderOf(type, own), type, own);
        return found != null ? found : own;
    }

    /** The root, if none has one. */
    private Spatial holderOf(Class<? extends Light> type, Light own) {
        int children = first(root, type, own) == null ? root.getQuantity() : 0;
        for (int i = 0; i < children; i++) {
            if (first(root.getChild(i), type, own) != null) {
                return root.getChild(i);
            }
        }
        return root;
    }

    private static <L extends Light> @Nullable L first(Spatial holder, Class<L> type, @Nullable Light except) {
        LightList lights = holder.getLocalLightList();
        for (int i = 0; i < lights.size(); i++) {
            if (type.isInstance(lights.get(i)) && lights.get(i) != except) {
                return type.cast(lights.get(i));
            }
        }
        return null;
    }
}
