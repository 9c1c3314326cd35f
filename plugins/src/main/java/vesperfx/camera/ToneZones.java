package vesperfx.camera;

import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.List;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.Scenes;
import vesperfx.core.internal.View;

/** A filter's settings as the zones around the camera change them. */
final class ToneZones implements GpuResource {
    float compensation;
    float glow;
    float minExposure;
    float maxExposure;

    private final List<ToneZoneControl> zones = new ArrayList<>();

    /** Finds this frame's values, and gives the tables their weights. */
    void blend(View view, ToneFilter filter, Grades grades) {
        Scenes.find(view.viewPort(), ToneZoneControl.class, zones);
        Vector3f eye = view.camera().location();
        // A zone competes only for what it changes, so that one for exposure does not thin the grade of another.
        float shifting = 0;
        float glowing = 0;
        float limiting = 0;
        float grading = 0;
        for (int i = 0; i < zones.size(); i++) {
            ToneZoneControl zone = zones.get(i);
            float weight = zone.weightAt(eye);
            shifting += zone.getCompensation() != 0 ? weight : 0;
            glowing += zone.getGlow() != 1 ? weight : 0;
            limiting += zone.isLimiting() ? weight : 0;
            grading += zone.getGrade() != null ? weight : 0;
        }
        compensation = filter.getCompensation();
        glow = filter.getGlow();
        minExposure = filter.getMinExposure();
        maxExposure = filter.getMaxExposure();
        grades.add(filter.getGrade(), filter.getGradeStrength() * (1 - grading));
        for (int i = 0; i < zones.size(); i++) {
            ToneZoneControl zone = zones.get(i);
            float weight = zone.weightAt(eye);
            compensation += weight / Math.max(1, shifting) * zone.getCompensation();
            glow += weight / Math.max(1, glowing) * (zone.getGlow() - 1) * filter.getGlow();
            float share = zone.isLimiting() ? weight / Math.max(1, limiting) : 0;
            minExposure += share * (zone.getMinExposure() - filter.getMinExposure());
            maxExposure += share * (zone.getMaxExposure() - filter.getMaxExposure());
            grades.add(zone.getGrade(), filter.getGradeStrength() * weight / Math.max(1, grading));
        }
    }

    @Override
    public void release() {
        zones.clear();
    }
}
