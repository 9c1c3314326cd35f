package vesperfx.testapps.apps;

import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.post.filters.FXAAFilter;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.List;
import vesperfx.camera.MotionBlurFilter;
import vesperfx.testapps.scenes.Clockwork;
import vesperfx.testapps.scenes.Fair;
import vesperfx.testapps.shell.Models;
import vesperfx.testapps.shell.Show;
import vesperfx.testapps.shell.TestApp;

/** A camera that travels with a car, past a pinwheel; or a model that turns. */
final class MotionBlurApp implements TestApp {
    private static final float SPEED = 14;
    private static final float ROAD = 44;

    private boolean following;

    @Override
    public void start(Show show) {
        Spatial scene = CameraScene.byDay(show);
        if (show.model() == null) {
            animate(show, (Node) scene);
        } else {
            Vector3f center = Models.bounds(scene).getCenter();
            Vector3f origin = scene.getLocalTranslation().subtract(center);
            Quaternion rest = scene.getLocalRotation().clone();
            scene.addControl(new Clockwork(seconds -> {
                Quaternion turn = new Quaternion().fromAngles(0, 0.5f * FastMath.sin(4 * seconds), 0);
                scene.setLocalRotation(turn.mult(rest));
                scene.setLocalTranslation(turn.mult(origin).addLocal(center));
            }));
        }
        CameraScene.addTone(show);
        show.filters().addFilter(new FXAAFilter());
        show.present(new MotionBlurFilter(1 / 48f));
    }

    /** At the road's end the car jumps back, which is a cut. */
    private void animate(Show show, Node fair) {
        show.choose("Camera", List.of("following", "free"), "following", name -> following = name.equals("following"));
        Spatial pinwheel = fair.getChild(Fair.PINWHEEL).move(1.5f, 0, 0);
        fair.getChild("stick").move(1.5f, 0, 0);
        Spatial car = fair.getChild(Fair.CAR).rotate(0, FastMath.PI, 0);
        fair.addControl(new Clockwork(seconds -> {
            pinwheel.setLocalRotation(new Quaternion().fromAngles(0, 0, 14 * seconds));
            car.setLocalTranslation(1.2f, 0, 20 - SPEED * seconds % ROAD);
            if (following) {
                Vector3f place = car.getLocalTranslation();
                show.camera().setLocation(place.add(-2.2f, 2, 4.6f));
                show.camera().lookAt(place.add(0.2f, 0.9f, 0), Vector3f.UNIT_Y);
            }
        }));
    }
}
