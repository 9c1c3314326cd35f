package vesperfx.contract;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.export.binary.BinaryExporter;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.post.Filter;
import com.jme3.renderer.Camera;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.control.AbstractControl;
import com.jme3.scene.control.Control;
import com.jme3.scene.shape.Box;
import java.util.function.Supplier;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.testing.Gl;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;
import vesperfx.testing.SettingChecks;

/** Items 10, 16 and 17 for a Control that a filter draws. */
final class ControlChecks {
    /** Makes a control that changes the picture of a white floor at the origin of its spatial. */
    record Subject(
            Class<? extends Control> type, Supplier<Control> make, Supplier<Filter> drawer, boolean hasSettings) {}

    private ControlChecks() {}

    static void isClonedAndSaved(Subject subject) {
        Node original = carrier(subject);
        if (subject.hasSettings) {
            SettingChecks.checkSetters(original.getControl(0), SettingsAccess.of(original.getControl(0)));
            SettingChecks.changeAll(original.getControl(0), SettingsAccess.of(original.getControl(0)));
            original.move(0, 2, 0);
        }
        Pixels due = picture(subject, original, Transform.IDENTITY);
        Spatial clone = original.clone();
        Spatial loaded = BinaryExporter.saveAndLoad(Gl.assets(true), clone);
        ((AbstractControl) original.getControl(0)).setEnabled(false);
        assertThat(picture(subject, original, Transform.IDENTITY).minus(due).mean())
                .isGreaterThan(0.002);
        assertThat(picture(subject, clone, Transform.IDENTITY).minus(due).max()).isZero();
        assertThat(picture(subject, loaded, Transform.IDENTITY).minus(due).max())
                .isLessThan(1e-3);
    }

    static void followsItsParent(Subject subject) {
        Transform far = new Transform(
                new Vector3f(10_000, 30, -2000), new Quaternion().fromAngles(0, 2, 0), new Vector3f(3, 3, 3));
        Pixels error =
                picture(subject, carrier(subject), far).minus(picture(subject, carrier(subject), Transform.IDENTITY));
        assertThat(error.shareAbove(0.02)).isLessThan(0.003);
    }

    private static Node carrier(Subject subject) {
        Node node = new Node();
        Props.add(node, new Box(2, 0.2f, 1), Props.unshaded(Gl.assets(true), ColorRGBA.Blue), 0, 0.2f, 0);
        node.addControl(subject.make.get());
        return node;
    }

    /** The second of two cameras has the last word. */
    private static Pixels picture(Subject subject, Spatial carrier, Transform place) {
        Rig rig = Rig.window(96, 72, true);
        rig.root.setLocalTransform(place);
        Props.floor(rig.root, Props.unshaded(rig.assets, ColorRGBA.White), 30);
        rig.root.attachChild(carrier);
        rig.look(place.transformVector(new Vector3f(1, 5, 3), null), place.getTranslation());
        Camera second = rig.camera.clone();
        rig.look(place.transformVector(new Vector3f(-4, 2, 0), null), place.getTranslation());
        rig.filters(subject.drawer.get());
        rig.filters(rig.addView(second), subject.drawer.get());
        return rig.frame(0);
    }
}
