package vesperfx.testapps.apps;

import com.jme3.light.DirectionalLight;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.core.internal.setting.Settings;
import vesperfx.testapps.shell.Show;

/** Sliders that aim a sun. */
final class SunAngles {
    private SunAngles() {}

    /** Takes the degrees to start from. */
    static void offer(Show show, DirectionalLight sun, float firstElevation, float firstBearing) {
        Settings settings = new Settings();
        FloatSetting elevation = settings.number(
                "Elevation", firstElevation, Range.between(1, 90).in("degrees"));
        FloatSetting bearing =
                settings.number("Bearing", firstBearing, Range.between(0, 360).in("degrees"));
        Runnable aim = () -> sun.setDirection(new Quaternion()
                .fromAngles(-elevation.peek() * FastMath.DEG_TO_RAD, -bearing.peek() * FastMath.DEG_TO_RAD, 0)
                .mult(new Vector3f(0, 0, -1)));
        aim.run();
        show.offer(settings.list(), aim);
    }
}
