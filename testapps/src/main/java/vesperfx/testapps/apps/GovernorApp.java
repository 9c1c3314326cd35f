package vesperfx.testapps.apps;

import com.jme3.scene.Spatial;
import java.util.List;
import vesperfx.clutter.BuiltInKinds;
import vesperfx.clutter.ClutterNode;
import vesperfx.clutter.ClutterSprayer;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.progressive.ProgressiveInstancedNode;
import vesperfx.progressive.ProgressiveNode;
import vesperfx.quality.QualityGovernorState;
import vesperfx.testapps.scenes.Clockwork;
import vesperfx.testapps.scenes.Herd;
import vesperfx.testapps.scenes.Sculpture;
import vesperfx.testapps.shell.Models;
import vesperfx.testapps.shell.Plot;
import vesperfx.testapps.shell.Show;
import vesperfx.testapps.shell.TestApp;
import vesperfx.weather.WeatherPreset;
import vesperfx.weather.WeatherState;

/** A street with work for each of the governor's knobs: sculptures, litter, rain and lamps. */
final class GovernorApp implements TestApp {
    private static final int SCULPTURES = 24;

    @Override
    public void start(Show show) {
        Spatial model = show.model();
        WeatherScene.build(show);
        Spatial ground = model != null ? model : show.root().getChild(0);
        ClutterSprayer litter = new ClutterSprayer();
        litter.add(BuiltInKinds.leaves(), 8);
        litter.add(BuiltInKinds.pebbles(show.assets()), 1);
        litter.setDensity(model == null ? 16 : 4);
        litter.setWallDensity(0);
        litter.setMaxScale(1);
        ClutterNode clutter = litter.spray(show.assets(), ground);
        clutter.setThinningDistance(10);
        show.root().attachChild(clutter);
        if (model == null) {
            show.root().attachChild(sculptures(show));
        } else {
            model.removeFromParent();
            show.root().attachChild(Models.progressive(model));
        }
        WeatherState weather = new WeatherState(WeatherPreset.storm());
        weather.getLightning().setFlashing(false);
        show.attach(weather);

        QualityGovernorState governor = new QualityGovernorState();
        if (show.isScripted()) {
            // Twelve times as fast as the frames, so that a short run shows something.
            long[] now = {0};
            show.root().addControl(new Clockwork(time -> now[0] = (long) (time * 12e9)));
            governor.setClock(() -> now[0]);
        }
        show.present(governor);
        show.offer(SettingsAccess.of(governor).list(), () -> {});
        show.choose(
                "Target",
                List.of("120 fps", "60 fps", "30 fps", "10 fps"),
                "60 fps",
                rate -> governor.setTargetFrameTime(1000 / Float.parseFloat(rate.split(" ", -1)[0])));
        show.plot(
                new Plot("%.1f ms").line("Frame", governor::getFrameTime).line("Target", governor::getTargetFrameTime));
        Plot knobs = new Plot("%.2f");
        governor.getKnobs().forEach(knob -> knobs.line(knob.getName(), knob::getLevel));
        show.plot(knobs);
    }

    private static Spatial sculptures(Show show) {
        ProgressiveInstancedNode row =
                new ProgressiveInstancedNode(ProgressiveNode.of(Sculpture.build(show.assets(), 100_000)));
        for (int i = 0; i < SCULPTURES; i++) {
            row.addCopy()
                    .move(i % 2 == 0 ? 1.9f : -1.9f, 0, 16 - 1.4f * (float) i)
                    .rotate(0, Herd.headingOf(i) / 6 - 0.5f, 0)
                    .scale(0.65f);
        }
        return row;
    }
}
