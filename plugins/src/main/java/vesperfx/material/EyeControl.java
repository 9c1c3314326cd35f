package vesperfx.material;

import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.material.MatParamOverride;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Spatial;
import com.jme3.shader.VarType;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import vesperfx.core.Environment;
import vesperfx.core.internal.SavedLists;
import vesperfx.core.internal.SettingsControl;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;

/**
 * Aims the {@link Eyes} under a spatial at one point, and widens their pupils. The meshes do not turn, so it may sit on
 * a whole skinned character. It overrides the material's {@code Gaze} and {@code Pupil}.
 */
public final class EyeControl extends SettingsControl {
    /** A pupil takes so many times as long as a glance. */
    private static final float SLOWER = 6;

    /** It moves in such steps, and so comes to rest. */
    private static final float STEPS = 512;

    private final FloatSetting pupil = settings.number("Pupil", 0.35f, Range.between(0.05f, 0.9f));
    private final FloatSetting glanceTime = settings.number(
            "GlanceTime", 0.05f, Range.between(0, 10).slidingTo(1).in("seconds"));

    private final Vector4f gaze = new Vector4f();
    private final Vector3f aim = new Vector3f();
    private @Nullable Vector3f target;
    private float timeScale = 1;
    private float opening = Float.NaN;

    /** Makes one whose eyes look ahead. */
    public EyeControl() {}

    /** Returns a copy of the point that the eyes look at, or null. */
    public @Nullable Vector3f getTarget() {
        return target == null ? null : target.clone();
    }

    /** Has the eyes look at a point in the world, which is copied; or with null, the default, ahead. */
    public void setTarget(@Nullable Vector3f point) {
        if (point != null && !Vector3f.isValidVector(point)) {
            throw new IllegalArgumentException("Target must be finite, but was " + point);
        }
        target = point == null ? null : aim.set(point);
    }

    /** Returns the pupil's radius as a share of the iris's. */
    public float getPupil() {
        return pupil.peek();
    }

    /**
     * Sets the pupil's radius as a share of the iris's (0.05 to 0.9, default 0.35). It follows within about a third of
     * a second.
     */
    public void setPupil(float value) {
        pupil.set(value);
    }

    /** Returns the time in which a glance goes two thirds of its way. */
    public float getGlanceTime() {
        return glanceTime.peek();
    }

    /** Sets the time in which a glance goes two thirds of its way (0 to 10 seconds, default 0.05). */
    public void setGlanceTime(float value) {
        glanceTime.set(value);
    }

    @Override
    public void setSpatial(@Nullable Spatial holder) {
        withdraw();
        super.setSpatial(holder);
    }

    @Override
    public void setEnabled(boolean on) {
        super.setEnabled(on);
        if (!on) {
            withdraw();
        }
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        super.write(exporter);
        SavedLists.writeOne(exporter.getCapsule(this), "Target", target);
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        super.read(importer);
        setTarget(SavedLists.readOne(importer.getCapsule(this), "Target", Vector3f.class, "EyeControl"));
    }

    @Override
    protected void controlRender(RenderManager renderManager, ViewPort viewPort) {
        timeScale = Environment.of(renderManager).getTimeScale();
    }

    @Override
    protected void controlUpdate(float tpf) {
        boolean atOnce = Float.isNaN(opening) || glanceTime.peek() == 0;
        float share = atOnce ? 1 : 1 - FastMath.exp(-tpf * timeScale / glanceTime.peek());
        // From rest, the point is the target's at once, and the share of the turn does the easing.
        float moved = gaze.w < 0.01f ? 1 : share;
        gaze.addLocal(
                (aim.x - gaze.x) * moved,
                (aim.y - gaze.y) * moved,
                (aim.z - gaze.z) * moved,
                ((target == null ? 0 : 1) - gaze.w) * share);
        LocalOverrides.bind(spatial, "Gaze", gaze);

        opening =
                atOnce ? pupil.peek() : opening + (pupil.peek() - opening) * (1 - FastMath.pow(1 - share, 1 / SLOWER));
        float shown = Math.round(STEPS * opening) / STEPS;
        MatParamOverride override = LocalOverrides.ensure(spatial, "Pupil", VarType.Float);
        if (override.getValue() == null || (Float) override.getValue() != shown) {
            override.setValue(shown);
            override.setEnabled(true);
        }
    }

    @Override
    protected SettingsControl another() {
        EyeControl copy = new EyeControl();
        copy.setTarget(target);
        return copy;
    }

    private void withdraw() {
        LocalOverrides.withdraw(spatial, "Gaze");
        LocalOverrides.withdraw(spatial, "Pupil");
    }
}
