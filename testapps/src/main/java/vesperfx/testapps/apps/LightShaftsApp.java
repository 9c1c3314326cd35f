package vesperfx.testapps.apps;

import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.light.Light;
import com.jme3.light.PointLight;
import com.jme3.light.SpotLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.post.filters.FXAAFilter;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Spatial;
import java.util.List;
import vesperfx.afterlight.AfterlightFilter;
import vesperfx.afterlight.BeamFilter;
import vesperfx.shadow.LampShadowFilter;
import vesperfx.shadow.LightShaftFilter;
import vesperfx.shadow.SunShadowFilter;
import vesperfx.testapps.scenes.Hall;
import vesperfx.testapps.scenes.Lamps;
import vesperfx.testapps.scenes.Outdoors;
import vesperfx.testapps.scenes.Walker;
import vesperfx.testapps.shell.Show;
import vesperfx.testapps.shell.TestApp;

/** A hall with the sun in its windows and a spot light that projects a picture; or a model in a hazy sun. */
final class LightShaftsApp implements TestApp {
    @Override
    public void start(Show show) {
        LightShaftFilter shafts = new LightShaftFilter();
        SunShadowFilter shadows = new SunShadowFilter();
        shadows.setFollowsMaterials(true);
        Spatial model = show.model();
        if (model == null) {
            show.root().attachChild(Hall.build(show.assets()));
            show.root().attachChild(Walker.circling(show.assets(), new Vector3f(1.6f, 0, 3.6f), 1));
            show.view(Hall.EYE, Hall.TARGET);
            shadows.setDistance(40);
            shafts.setDensity(0.04f);
            shafts.setDistance(30);
            addProjector(show);
        } else {
            Lamps.takeFrom(model);
            model.setShadowMode(ShadowMode.CastAndReceive);
            float scale = Indoors.scaleOf(model);
            shadows.setDistance(shadows.getDistance() * scale);
            shadows.setPenumbraWidth(shadows.getPenumbraWidth() * scale);
            shafts.setDistance(shafts.getDistance() * scale);
            shafts.setDensity(Math.min(2 * shafts.getDensity() / scale, 100));
        }
        DirectionalLight sun = Outdoors.DAY.surround(show.assets(), show.root());
        SunAngles.offer(show, sun, 33, model == null ? 105 : 150);
        if (model == null) {
            sun.setColor(sun.getColor().mult(2));
            for (Light light : show.root().getLocalLightList()) {
                light.setColor(light.getColor().mult(light instanceof AmbientLight ? 0.1f : 1));
            }
        }
        show.filters().addFilter(shadows);
        show.filters().addFilter(new FXAAFilter());
        show.present(shafts);
    }

    private static void addProjector(Show show) {
        Vector3f place = new Vector3f(3, 7, -3);
        SpotLight spot = new SpotLight(
                place,
                new Vector3f(1.6f, 0, 4).subtractLocal(place).normalizeLocal(),
                18,
                new ColorRGBA(22, 22, 22, 1),
                0.2f,
                0.24f);
        AfterlightFilter afterlights = new AfterlightFilter();
        afterlights.addLight(spot);
        // What the sunlit floor gives back.
        for (int i = 0; i < 3; i++) {
            afterlights.addLight(
                    new PointLight(new Vector3f(0.8f, 1.4f, 7 - 7f * i), new ColorRGBA(0.3f, 0.22f, 0.13f, 1), 14));
        }
        LampShadowFilter lamps = new LampShadowFilter();
        lamps.addLamp(spot);
        lamps.setPicture(spot, Hall.roseWindow());
        BeamFilter beams = new BeamFilter();
        beams.setDensity(0.03f);
        beams.setChosen(spot::equals);
        beams.setGlare(0.05f);
        List.of(afterlights, lamps, beams).forEach(show.filters()::addFilter);
        show.onSwitch(beams::setEnabled);
    }
}
