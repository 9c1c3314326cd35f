package vesperfx.testapps.apps;

import com.jme3.light.AmbientLight;
import com.jme3.light.LightProbe;
import com.jme3.light.PointLight;
import com.jme3.light.SpotLight;
import com.jme3.math.ColorRGBA;
import com.jme3.post.filters.FXAAFilter;
import com.jme3.scene.Spatial;
import com.jme3.terrain.geomipmap.TerrainQuad;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.look.LookState;
import vesperfx.terrain.ApertureBaker;
import vesperfx.terrain.SmoothTerrain;
import vesperfx.testapps.scenes.Fair;
import vesperfx.testapps.scenes.Outdoors;
import vesperfx.testapps.shell.Show;

/** A scene with no lights, shadows or sky of its own, under the one-line look. Off, it has a plain sun. */
final class LookApp extends MountainScene {
    @Override
    public void start(Show show) {
        Spatial scene = show.model();
        if (scene == null) {
            show.root().attachChild(Fair.build(show.assets()));
            show.view(Fair.EYE.add(0, 1, 2), Fair.TARGET);
        } else if (scene instanceof TerrainQuad) {
            SmoothTerrain terrain = smoothed(show, terrain(show));
            terrain.addControl(new ApertureBaker(terrain).bake());
        }
        show.root().addLight(Outdoors.DAY.light());
        LightProbe plain = Outdoors.whiteProbe();
        show.root().addLight(new AmbientLight(ColorRGBA.DarkGray));
        show.root().addLight(plain);
        show.onSwitch(on -> plain.setEnabled(!on));
        show.filters().addFilter(new FXAAFilter());

        LookState look = new LookState();
        show.present(look);
        look.getSky()
                .addLampListener(on -> show.root()
                        .depthFirstTraversal(part -> part.getLocalLightList().forEach(light -> {
                            if (light instanceof PointLight || light instanceof SpotLight) {
                                light.setEnabled(on);
                            }
                        })));
        show.offer(SettingsAccess.of(look).list(), () -> look.setQuality(look.getQuality()));
        show.offer(SettingsAccess.of(look.getSky()).list().subList(0, 3), () -> {});
    }
}
