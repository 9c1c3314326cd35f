package vesperfx.camera;

import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.SettingsControl;
import vesperfx.core.internal.setting.BooleanSetting;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.core.internal.setting.VectorSetting;

/**
 * A box about its spatial's origin within which a {@link ToneFilter} exposes or grades differently. It moves, turns and
 * scales with the spatial, which may be an empty node. It counts in full while the camera is inside, and fades linearly
 * with the distance outside. Zones that together would count for more than 1 share that.
 */
public final class ToneZoneControl extends SettingsControl {
    private final VectorSetting extent = settings.vector("Extent", Vector3f.UNIT_XYZ, "the spatial's units");
    private final FloatSetting blend =
            settings.number("Blend", 2, Range.atLeast(0, 10).in("world units"));
    private final FloatSetting compensation = settings.number("Compensation", 0, ToneFilter.STOPS);
    private final FloatSetting glow =
            settings.number("Glow", 1, Range.between(0, 100).slidingTo(4));
    private final BooleanSetting limiting = settings.flag("Limiting", false);
    private final FloatSetting minExposure = settings.number("MinExposure", -10, ToneFilter.STOPS);
    private final FloatSetting maxExposure = settings.number("MaxExposure", 2, ToneFilter.STOPS);

    private final Vector3f offset = new Vector3f();
    private final Vector3f axis = new Vector3f();
    private @Nullable ColorTable grade;

    /** Makes a zone that reaches 1 from the origin, and changes nothing yet. */
    public ToneZoneControl() {}

    /** Makes a zone that reaches so far from the origin along each of the spatial's axes. */
    public ToneZoneControl(float x, float y, float z) {
        setExtent(new Vector3f(x, y, z));
    }

    /** Returns how far it reaches from the origin along each axis. */
    public Vector3f getExtent() {
        return extent.get();
    }

    /** Sets how far it reaches from the origin along each axis (in the spatial's units, default 1, 1, 1). */
    public void setExtent(Vector3f value) {
        extent.set(value);
    }

    /** Returns the distance outside the box over which it fades. */
    public float getBlend() {
        return blend.peek();
    }

    /** Sets the distance outside the box over which it fades (at least 0 world units, default 2). */
    public void setBlend(float value) {
        blend.set(value);
    }

    /** Returns the stops that it adds to the filter's. */
    public float getCompensation() {
        return compensation.peek();
    }

    /** Sets the stops that it adds to the filter's (-24 to 24, default 0). */
    public void setCompensation(float value) {
        compensation.set(value);
    }

    /** Returns the factor on the filter's glow. */
    public float getGlow() {
        return glow.peek();
    }

    /** Sets the factor on the filter's glow (0 to 100, default 1). */
    public void setGlow(float value) {
        glow.set(value);
    }

    /** Returns whether its limits of exposure replace the filter's. */
    public boolean isLimiting() {
        return limiting.peek();
    }

    /** Sets whether its limits of exposure replace the filter's (default false). */
    public void setLimiting(boolean value) {
        limiting.set(value);
    }

    /** Returns the least automatic exposure while it is limiting. */
    public float getMinExposure() {
        return minExposure.peek();
    }

    /** Sets the least automatic exposure while it is limiting (-24 to 24 stops, default -10). */
    public void setMinExposure(float value) {
        minExposure.set(value);
    }

    /** Returns the greatest automatic exposure while it is limiting. */
    public float getMaxExposure() {
        return maxExposure.peek();
    }

    /** Sets the greatest automatic exposure while it is limiting (-24 to 24 stops, default 2). */
    public void setMaxExposure(float value) {
        maxExposure.set(value);
    }

    /** Sets both limits, in stops, and has them replace the filter's. */
    public void limitExposure(float min, float max) {
        ToneFilter.STOPS.check("MaxExposure", max);
        setMinExposure(min);
        setMaxExposure(max);
        setLimiting(true);
    }

    /** Returns the table that replaces the filter's, or null. */
    public @Nullable ColorTable getGrade() {
        return grade;
    }

    /** Sets the table that replaces the filter's. With null, the default, the filter's stays. */
    public void setGrade(@Nullable ColorTable table) {
        grade = table;
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        super.write(exporter);
        exporter.getCapsule(this).write(grade, "Grade", null);
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        super.read(importer);
        grade = ColorTable.savedIn(importer.getCapsule(this));
    }

    @Override
    protected SettingsControl another() {
        ToneZoneControl clone = new ToneZoneControl();
        clone.grade = grade;
        return clone;
    }

    /** How much it counts at a place in the world. */
    float weightAt(Vector3f place) {
        place.subtract(spatial.getWorldTranslation(), offset);
        float squared = 0;
        for (int i = 0; i < 3; i++) {
            float along = spatial.getWorldRotation().getRotationColumn(i, axis).dot(offset);
            float reach = extent.peek().get(i) * spatial.getWorldScale().get(i);
            squared += FastMath.sqr(Math.max(0, Math.abs(along) - Math.abs(reach)));
        }
        float distance = FastMath.sqrt(squared);
        return distance < blend.peek() ? 1 - distance / blend.peek() : distance == 0 ? 1 : 0;
    }
}
