package vesperfx.testapps.apps;

import com.jme3.bounding.BoundingBox;
import com.jme3.effect.ParticleEmitter;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.List;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.fog.SoftParticlesFilter;
import vesperfx.fog.VolumeParticleControl;
import vesperfx.testapps.scenes.Car;
import vesperfx.testapps.scenes.Outdoors;
import vesperfx.testapps.scenes.Smoke;
import vesperfx.testapps.scenes.Street;
import vesperfx.testapps.shell.Models;
import vesperfx.testapps.shell.Show;
import vesperfx.testapps.shell.TestApp;

/** Stock smoke that cuts through the street, or through a model. */
final class SoftParticlesApp implements TestApp {
    @Override
    public void start(Show show) {
        Spatial model = show.model();
        List<ParticleEmitter> emitters = new ArrayList<>();
        ColorRGBA color = new ColorRGBA(0.85f, 0.85f, 0.85f, 0.8f);
        if (model == null) {
            show.root().attachChild(Street.build(show.assets()));
            show.root().attachChild(Car.build(show.assets(), ColorRGBA.Red).move(0.6f, 0, 15));
            show.view(Street.EYE.add(0, 0.3f, 0), new Vector3f(0.3f, 0.6f, 14));
            emitters.add(Smoke.rising(show.assets(), new Vector3f(0.4f, 0, 16.8f), 1.4f, color));
            emitters.add(Smoke.rising(
                    show.assets(),
                    new Vector3f(-2.4f, 0.1f, 14.5f),
                    1.6f,
                    color.mult(new ColorRGBA(1, 0.6f, 0.3f, 1))));
        } else {
            BoundingBox bounds = Models.bounds(model);
            emitters.add(Smoke.rising(
                    show.assets(),
                    bounds.getCenter().subtract(0, bounds.getYExtent(), 0),
                    0.7f * bounds.getExtent(null).length(),
                    color));
        }
        Outdoors.DAY.surround(show.assets(), show.root());
        emitters.forEach(show.root()::attachChild);
        show.present(new SoftParticlesFilter());

        VolumeParticleControl sliders = new VolumeParticleControl();
        emitters.forEach(emitter -> emitter.addControl(new VolumeParticleControl()));
        show.choose(
                "Particles",
                List.of("soft", "balls"),
                "soft",
                name -> emitters.forEach(emitter ->
                        emitter.getControl(VolumeParticleControl.class).setEnabled(name.equals("balls"))));
        show.offer(
                SettingsAccess.of(sliders).list(),
                () -> emitters.forEach(emitter ->
                        emitter.getControl(VolumeParticleControl.class).setThickness(sliders.getThickness())));
    }
}
