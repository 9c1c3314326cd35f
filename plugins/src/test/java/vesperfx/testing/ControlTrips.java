package vesperfx.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.export.binary.BinaryExporter;
import com.jme3.light.AmbientLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.post.Filter;
import com.jme3.renderer.Camera;
import com.jme3.scene.Spatial;
import com.jme3.scene.control.AbstractControl;
import com.jme3.scene.shape.Box;
import java.util.function.Consumer;
import java.util.function.Supplier;
import vesperfx.core.internal.SettingsAccess;

/** Items 10, 16 and 17 of the contract, for a control that needs a scene of its own. */
public final class ControlTrips {
    /** Virtual lights fade in over so many frames. */
    private static final int WARM_UP = 8;

    private ControlTrips() {}

    /**
     * Checks the setters of a spatial's last control, and that the spatial, its clone and its saved copy draw alike,
     * also turned and 10 km out, and for the second of two cameras. It is seen from 10 units along z, before a black
     * wall.
     */
    public static void check(Spatial carrier, Supplier<Filter> drawer, Consumer<Spatial> revive) {
        AbstractControl control = (AbstractControl) carrier.getControl(carrier.getNumControls() - 1);
        SettingChecks.checkSetters(control, SettingsAccess.of(control));
        Spatial clone = carrier.clone();
        Spatial loaded = BinaryExporter.saveAndLoad(Gl.assets(true), carrier);
        revive.accept(clone);
        revive.accept(loaded);
        Pixels due = picture(carrier, drawer, Transform.IDENTITY);
        control.setEnabled(false);
        assertThat(picture(carrier, drawer, Transform.IDENTITY).minus(due).mean())
                .isGreaterThan(0.005);
        assertThat(picture(clone, drawer, Transform.IDENTITY).minus(due).max()).isZero();
        assertThat(picture(loaded, drawer, Transform.IDENTITY).minus(due).max()).isLessThan(1e-3);
        Transform far = new Transform(new Vector3f(10_000, 0, -2000), new Quaternion().fromAngles(0, 2, 0));
        assertThat(picture(clone, drawer, far).minus(due).shareAbove(0.02)).isLessThan(0.003);
    }

    private static Pixels picture(Spatial carrier, Supplier<Filter> drawer, Transform place) {
        Rig rig = Rig.window(96, 72, true);
        rig.root.setLocalTransform(place);
        rig.root.addLight(new AmbientLight(Props.grey(0.5f)));
        Props.add(rig.root, new Box(30, 30, 1), Props.unshaded(rig.assets, ColorRGBA.Black), 0, 0, -2);
        rig.root.attachChild(carrier);
        rig.look(place.transformVector(new Vector3f(0, 0, 10), null), place.getTranslation());
        Camera second = rig.camera.clone();
        rig.look(place.transformVector(new Vector3f(-6, 2, 6), null), place.getTranslation());
        rig.filters(drawer.get());
        rig.filters(rig.addView(second), drawer.get());
        for (int frame = 0; frame < WARM_UP; frame++) {
            rig.step(0);
        }
        return rig.frame(0);
    }
}
