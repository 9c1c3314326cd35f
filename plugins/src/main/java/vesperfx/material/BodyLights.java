package vesperfx.material;

import com.jme3.light.DirectionalLight;
import com.jme3.light.Light;
import com.jme3.light.LightList;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import java.util.Arrays;
import vesperfx.core.internal.View;
import vesperfx.core.internal.light.LampRecord;
import vesperfx.core.internal.light.LampSink;
import vesperfx.core.internal.light.ViewShadows;

/** Finds the lights that are strongest on one body. Each is a {@link LampRecord}; a sun's place is its direction. */
final class BodyLights extends LampSink {
    static final int MOST = 8;

    /** Less light than this is not worth a map. */
    private static final float FAINT = 0.01f;

    private final View view;
    private final float[][] records = new float[MOST + 2][LampRecord.FLOATS];
    private final float[] strengths = new float[MOST + 2];
    private final float[] sun = new float[LampRecord.FLOATS];
    private final Vector3f center = new Vector3f();
    private float radius;
    private int wanted;
    private int slot;

    BodyLights(View view) {
        this.view = view;
    }

    /** Returns how many it has found, among some of the scene's and the afterlights. */
    int find(Vector3f middle, float size, LightList own, int most) {
        center.set(middle);
        radius = size;
        wanted = most;
        Arrays.fill(strengths, FAINT);
        for (int i = 0; i < own.size(); i++) {
            Light light = own.get(i);
            if (light.isEnabled() && LampRecord.isLamp(light)) {
                add(light, 1, 0);
            } else if (light.isEnabled() && light instanceof DirectionalLight) {
                addSun((DirectionalLight) light);
            }
        }
        view.lights().addPublishedTo(this);
        int count = 0;
        while (count < wanted && strengths[count] > FAINT) {
            count++;
        }
        return count;
    }

    /** A sun's radius is 0. In place of the keys it has its slot of shadows, or -1 for the sun's. */
    float[] record(int rank) {
        return records[rank];
    }

    /** A light fades as the first that was left out comes near to taking its place, unless they are equal suns. */
    float fade(int rank) {
        boolean suns = records[rank][LampRecord.RADIUS] == 0 && records[wanted][LampRecord.RADIUS] == 0;
        return suns ? 1 : Math.min(5 * (strengths[rank] / strengths[wanted] - 1), 1);
    }

    @Override
    public boolean add(Light light, float factor, float keys) {
        slot = ViewShadows.of(view).slotOf(light);
        boolean usable = super.add(light, factor, keys);
        slot = 0;
        return usable;
    }

    @Override
    protected void add(float[] lamps, int at, float factor, float keys) {
        float x = center.x - lamps[at];
        float y = center.y - lamps[at + 1];
        float z = center.z - lamps[at + 2];
        float far = (float) Math.sqrt(x * x + y * y + z * z);
        float near = Math.max(far - radius, 0);
        float range = lamps[at + LampRecord.RADIUS];
        int axis = at + LampRecord.AXIS;
        float facing =
                x * lamps[axis] + y * lamps[axis + 1] + z * lamps[axis + 2] + radius * LampRecord.coneScale(lamps, at);
        float cone = far > radius ? FastMath.saturate(lamps[at + LampRecord.CONE_OFFSET] + facing / far) : 1;
        offer(lamps, at, factor, cone * (1 - near / range) / (1 + near * near / range));
    }

    private void addSun(DirectionalLight light) {
        light.getDirection().toArray(sun);
        sun[LampRecord.COLOR] = light.getColor().r;
        sun[LampRecord.COLOR + 1] = light.getColor().g;
        sun[LampRecord.COLOR + 2] = light.getColor().b;
        sun[LampRecord.CONE_OFFSET] = 1;
        slot = light == ViewShadows.of(view).sun() ? -1 : 0;
        offer(sun, 0, 1, 1);
        slot = 0;
    }

    private void offer(float[] lamps, int at, float factor, float share) {
        int color = at + LampRecord.COLOR;
        float strength = share * factor * Math.max(lamps[color], Math.max(lamps[color + 1], lamps[color + 2]));
        if (!(share > 0 && strength > strengths[wanted])) {
            return;
        }
        int rank = wanted;
        float[] record = records[wanted];
        for (; rank > 0 && strengths[rank - 1] < strength; rank--) {
            strengths[rank] = strengths[rank - 1];
            records[rank] = records[rank - 1];
        }
        System.arraycopy(lamps, at, record, 0, LampRecord.FLOATS);
        for (int channel = 0; channel < 3; channel++) {
            record[LampRecord.COLOR + channel] *= factor;
        }
        record[LampRecord.KEYS] = (float) slot;
        records[rank] = record;
        strengths[rank] = strength;
    }
}
