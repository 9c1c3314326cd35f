package vesperfx.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.jme3.math.ColorRGBA;
import com.jme3.post.FilterPostProcessor;
import com.jme3.scene.Spatial;
import org.junit.jupiter.api.Test;
import vesperfx.testing.Gl;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;

/** Files that hold the camera's filters, controls and lines. */
class StoredCameraTest {
    /** The stored table halves its inputs with curves, and then swaps red and green. */
    private static void assertIsTheTable(ColorTable table) {
        assertThat(table.getTitle()).isEqualTo("swap");
        assertThat(table.apply(Props.rgb(1, 0.5f, 0.25f))).isEqualTo(Props.rgb(0.25f, 0.5f, 0.125f));
    }

    @Test
    void storedFiltersOpen() {
        FilterPostProcessor filters = Gl.assets(true).loadFilter("stored/camera-0.j3f");
        ToneFilter tone = filters.getFilter(ToneFilter.class);
        assertThat(tone.getCurve()).isEqualTo(ToneCurve.SPLINE);
        assertThat(tone.getSpline()).containsExactly(0, 0, 2, 1);
        assertThat(tone.getMaxExposure()).isEqualTo(4);
        assertIsTheTable(tone.getGrade());
        assertThat(filters.getFilter(OutlineFilter.class).getWidth()).isEqualTo(5);
        assertThat(filters.getFilter(NearFadeFilter.class).isEnabled()).isTrue();
        assertThat(filters.getFilter(FocusFilter.class).getFNumber()).isEqualTo(4);
        assertThat(filters.getFilter(MotionBlurFilter.class).getShutterTime()).isEqualTo(0.02f);
        assertThat(filters.getFilter(PaintFilter.class).getSaturation()).isZero();
        assertThat(filters.getFilter(HighlightFilter.class).getColor()).isEqualTo(ColorRGBA.Cyan);
    }

    /** The lines are two red arms of one unit, 10 pixels wide, with square caps and a miter. */
    @Test
    void storedControlsAndLinesOpen() {
        Rig rig = Cards.rig(128, 128, true);
        Spatial lines = rig.assets.loadModel("stored/camera-0.j3o");
        assertThat(lines.getControl(ToneZoneControl.class).getMaxExposure()).isEqualTo(5);
        assertIsTheTable(lines.getControl(ToneZoneControl.class).getGrade());
        assertThat(lines.getControl(NearFadeControl.class).getFadeStart()).isEqualTo(4);
        assertThat(lines.<Boolean>getUserData("VesperOutlined")).isFalse();
        rig.root.attachChild(lines);
        assertThat(Cards.sum(rig.frame())).isCloseTo(10 * (2 * Cards.pixelsAUnit(rig, 5) + 10), withinPercentage(1));
    }
}
