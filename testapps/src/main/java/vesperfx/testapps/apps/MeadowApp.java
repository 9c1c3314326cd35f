package vesperfx.testapps.apps;

import com.jme3.math.Vector3f;
import com.jme3.post.filters.FXAAFilter;
import com.jme3.scene.Spatial;
import vesperfx.clutter.BuiltInKinds;
import vesperfx.clutter.ClutterLibrary;
import vesperfx.clutter.ClutterNode;
import vesperfx.clutter.ClutterSprayer;
import vesperfx.testapps.scenes.Hills;
import vesperfx.testapps.scenes.Outdoors;
import vesperfx.testapps.shell.Show;
import vesperfx.testapps.shell.TestApp;

/** Grass, flowers and stones, made around the camera as it moves. */
final class MeadowApp implements TestApp {
    @Override
    public void start(Show show) {
        Spatial ground = show.model();
        if (ground == null) {
            ground = Hills.build(show.assets(), 256, 2);
            show.root().attachChild(ground);
            show.view(
                    new Vector3f(10, Hills.heightAt(10, 40) + 1.7f, 40),
                    new Vector3f(0, Hills.heightAt(10, 40) - 0.5f, 25));
        }

        ClutterSprayer sprayer = new ClutterSprayer();
        sprayer.add(BuiltInKinds.grass(), 30);
        sprayer.add(BuiltInKinds.pebbles(show.assets()), 0.6f);
        BuiltInKinds.flowers().forEach(flower -> sprayer.add(flower, 0.45f));
        sprayer.setDensity(16);
        sprayer.setClumping(0.7f);
        ClutterNode meadow = new ClutterNode("meadow", new ClutterLibrary(show.assets(), sprayer.getKinds()));
        meadow.stream(sprayer, ground, show.camera());
        show.present(meadow);

        Outdoors.DAY.surround(show.assets(), show.root());
        show.filters().addFilter(new FXAAFilter());
    }
}
