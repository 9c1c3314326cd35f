package vesperfx.weather;

import static java.util.Objects.requireNonNull;

import com.jme3.light.DirectionalLight;
import com.jme3.light.Light;
import com.jme3.light.LightProbe;
import com.jme3.light.PointLight;
import com.jme3.light.SpotLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.shader.VarType;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import vesperfx.core.Environment;
import vesperfx.core.internal.LampRecord;
import vesperfx.core.internal.View;
import vesperfx.core.internal.ViewLights;

/** The light that falls on drops: the scene's daylight, and the few lamps that matter most to the camera. */
final class DropLight implements ViewLights.Visitor {
    /** {@code DropLight.glsllib} has the same number. */
    static final int LAMPS = 8;

    /** A drop is a wide lens, and shows about this share of a sun, through the sky and the ground that it lights. */
    private static final float SUN_SHARE = 0.35f;

    /** Lamps are ranked by their light at a point this far ahead, as if none were nearer to it than this. */
    private static final float FOCUS = 5;

    /** A lamp that reaches farther than this ranks no higher for it. */
    private static final float USEFUL_RADIUS = 20;

    /** The light from all around, without lightning. */
    final Vector3f ambient = new Vector3f();

    /** From 0 at night to 1 under a full sun. */
    float daylight;

    private final View view;
    private final LampRecord record = new LampRecord();
    private final Vector4f[] lamps = new Vector4f[3 * LAMPS];
    private final Sum ambientLights = new Sum();
    private final Sum suns = new Sum();
    private final Sum probe = new Sum();

    /** The best first, and one more than are used: a lamp fades as its rank nears that one's, and so never pops. */
    private final @Nullable Light[] best = new Light[LAMPS + 1];

    private final float[] scores = new float[LAMPS + 1];
    private final float[] factors = new float[LAMPS + 1];
    private final Vector3f position = new Vector3f();
    private final ColorRGBA sky = new ColorRGBA();
    private boolean anyLight;
    private int count;

    DropLight(View view) {
        this.view = view;
        Arrays.setAll(lamps, i -> new Vector4f());
    }

    void update() {
        ambientLights.clear();
        suns.clear();
        probe.clear();
        Arrays.fill(scores, 0);
        anyLight = false;
        view.lights().forEach(view.viewPort(), this);

        // As in stock PBR, an ambient light is a factor on a probe.
        ambient.set(ambientLights.isEmpty() ? probe.value : ambientLights.value);
        if (!ambientLights.isEmpty() && !probe.isEmpty()) {
            ambient.multLocal(probe.value);
        }
        ambient.addLocal(position.set(suns.value).multLocal(SUN_SHARE));
        daylight = FastMath.saturate((suns.value.x + suns.value.y + suns.value.z) / 3);
        if (!anyLight) {
            Environment.of(view.renderManager()).getSkyColor(sky);
            // An unlit game shows its colours in full, as by day under the default sky.
            daylight = FastMath.saturate(0.8f * (sky.r + sky.g + sky.b));
            ambient.set(daylight, daylight, daylight);
        }
        packLamps();
    }

    void applyTo(Material material) {
        material.setParam("Lamps", VarType.Vector4Array, lamps);
        material.setInt("LampCount", count);
    }

    @Override
    public void visit(Light light, float factor, int depth) {
        anyLight = true;
        ColorRGBA color = light.getColor();
        if (light instanceof PointLight) {
            rank(light, factor, ((PointLight) light).getPosition(), ((PointLight) light).getRadius());
        } else if (light instanceof SpotLight) {
            rank(light, factor, ((SpotLight) light).getPosition(), ((SpotLight) light).getSpotRange());
        } else if (light instanceof LightProbe) {
            Vector3f[] harmonics = ((LightProbe) light).getShCoeffs();
            if (((LightProbe) light).isReady() && harmonics != null && probe.isEmpty()) {
                probe.add(harmonics[0], depth);
            }
        } else {
            (light instanceof DirectionalLight ? suns : ambientLights)
                    .add(position.set(color.r, color.g, color.b), depth);
        }
    }

    private void rank(Light light, float factor, Vector3f world, float radius) {
        view.camera().pointToView(world, position).addLocal(0, 0, FOCUS);
        float reach = radius > 0 ? Math.min(radius, USEFUL_RADIUS) : USEFUL_RADIUS;
        float ahead = FastMath.saturate(1 - (position.z - FOCUS) / reach);
        ColorRGBA color = light.getColor();
        float score =
                factor * (color.r + color.g + color.b) * reach * ahead / (position.lengthSquared() + FOCUS * FOCUS);
        if (!(score > scores[LAMPS]) || !Float.isFinite(score)) {
            return;
        }
        int place = LAMPS;
        for (; place > 0 && scores[place - 1] < score; place--) {
            best[place] = best[place - 1];
            scores[place] = scores[place - 1];
            factors[place] = factors[place - 1];
        }
        best[place] = light;
        scores[place] = score;
        factors[place] = factor;
    }

    private void packLamps() {
        count = 0;
        float[] values = record.values();
        for (int i = 0; i < LAMPS && scores[i] > 0; i++) {
            if (record.encode(requireNonNull(best[i]), view.camera())) {
                float weight = factors[i] * Math.min(1, 3 * (1 - scores[LAMPS] / scores[i]));
                lamps[3 * count].set(values[0], values[1], values[2], values[3]);
                lamps[3 * count + 1].set(values[4] * weight, values[5] * weight, values[6] * weight, values[7]);
                lamps[3 * count + 2].set(values[8], values[9], values[10], 0);
                count++;
            }
        }
        Arrays.fill(best, null);
    }

    /** Adds the lights nearest the root. Those deeper down belong to single models, or to rooms. */
    private static final class Sum {
        final Vector3f value = new Vector3f();
        private int depth;

        void clear() {
            value.zero();
            depth = Integer.MAX_VALUE;
        }

        boolean isEmpty() {
            return depth == Integer.MAX_VALUE;
        }

        void add(Vector3f color, int colorDepth) {
            if (colorDepth <= depth && Vector3f.isValidVector(color)) {
                value.multLocal(colorDepth == depth ? 1 : 0).addLocal(color).maxLocal(Vector3f.ZERO);
                depth = colorDepth;
            }
        }
    }
}
