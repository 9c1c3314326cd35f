package vesperfx.material;

import com.jme3.material.MatParamOverride;
import com.jme3.math.FastMath;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Spatial;
import com.jme3.shader.VarType;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vesperfx.core.Environment;
import vesperfx.core.internal.SettingsControl;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;

/**
 * Turns the lights of the {@link Interiors} under a spatial on and off by the hour of the {@link Environment}, which a
 * {@code SkyState} keeps. It overrides their {@code LitShare}, so rooms switch one at a time.
 */
public final class RoomLightsControl extends SettingsControl {
    private static final String PARAMETER = "LitShare";

    /** The shader tells no more rooms apart. */
    private static final float STEPS = 1024;

    /** Boxed once, so that dusk makes no garbage. */
    private static final Float[] SHARES = IntStream.rangeClosed(0, (int) STEPS)
            .mapToObj(step -> (float) step / STEPS)
            .toArray(Float[]::new);

    /** The hours at which the share is that of the night, the morning, the day, the day, the evening, and so on. */
    private static final float[] HOURS = {0, 2, 5, 6.5f, 8.5f, 16.5f, 19, 21.5f, 24};

    private final FloatSetting day = settings.number("DayShare", 0.08f, Range.between(0, 1));
    private final FloatSetting evening = settings.number("EveningShare", 0.6f, Range.between(0, 1));
    private final FloatSetting night = settings.number("NightShare", 0.06f, Range.between(0, 1));

    /** Makes one for a town that is brightest from 19 to 21:30. */
    public RoomLightsControl() {}

    /** Returns the share of rooms that are lit from 8:30 to 16:30. */
    public float getDayShare() {
        return day.peek();
    }

    /** Sets the share of rooms that are lit from 8:30 to 16:30 (0 to 1, default 0.08). */
    public void setDayShare(float value) {
        day.set(value);
    }

    /** Returns the share of rooms that are lit from 19 to 21:30. */
    public float getEveningShare() {
        return evening.peek();
    }

    /** Sets the share of rooms that are lit from 19 to 21:30 (0 to 1, default 0.6). */
    public void setEveningShare(float value) {
        evening.set(value);
    }

    /** Returns the share of rooms that are lit from 2 to 5. */
    public float getNightShare() {
        return night.peek();
    }

    /** Sets the share of rooms that are lit from 2 to 5 (0 to 1, default 0.06). */
    public void setNightShare(float value) {
        night.set(value);
    }

    @Override
    public void setSpatial(@Nullable Spatial holder) {
        LocalOverrides.withdraw(spatial, PARAMETER);
        super.setSpatial(holder);
    }

    @Override
    public void setEnabled(boolean on) {
        super.setEnabled(on);
        if (!on) {
            LocalOverrides.withdraw(spatial, PARAMETER);
        }
    }

    @Override
    protected void controlRender(RenderManager renderManager, ViewPort viewPort) {
        Float share =
                SHARES[Math.round(STEPS * shareAt(Environment.of(renderManager).getHour()))];
        MatParamOverride override = LocalOverrides.find(spatial, PARAMETER);
        if (override != null && !share.equals(override.getValue())) {
            override.setValue(share);
            override.setEnabled(true);
        }
    }

    /** The scene graph must not change while it is drawn, so the override is added here. */
    @Override
    protected void controlUpdate(float tpf) {
        LocalOverrides.ensure(spatial, PARAMETER, VarType.Float);
    }

    @Override
    protected SettingsControl another() {
        return new RoomLightsControl();
    }

    private float shareAt(float hour) {
        int next = 1;
        while (next < HOURS.length - 1 && HOURS[next] < hour) {
            next++;
        }
        return FastMath.interpolateLinear(
                (hour - HOURS[next - 1]) / (HOURS[next] - HOURS[next - 1]), key(next - 1), key(next));
    }

    private float key(int index) {
        switch (index) {
            case 1:
            case 2:
                return night.peek();
            case 4:
            case 5:
                return day.peek();
            case 6:
            case 7:
                return evening.peek();
            default:
                return 0.6f * night.peek() + 0.4f * evening.peek();
        }
    }
}
