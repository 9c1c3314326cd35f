package vesperfx.testapps.apps;

import com.jme3.math.ColorRGBA;
import com.jme3.scene.Spatial;
import java.nio.file.Path;
import java.util.List;
import vesperfx.occlusion.OcclusionFilter;
import vesperfx.testapps.scenes.Lamps;
import vesperfx.testapps.scenes.Outdoors;
import vesperfx.testapps.shell.Show;
import vesperfx.testapps.shell.TestApp;

/** A room or a model under ambient light, with stock's filter to hold against ours. */
final class OcclusionApp implements TestApp {
    @Override
    public Spatial load(Path file) {
        return ValleyScene.load(file);
    }

    @Override
    public void start(Show show) {
        OcclusionFilter filter = new OcclusionFilter();
        Spatial model = show.model();
        if (model == null) {
            Indoors.build(show, 0.75f).setColor(new ColorRGBA(0.9f, 0.75f, 0.55f, 1));
        } else {
            Lamps.takeFrom(model);
            Outdoors.OVERCAST.surround(show.assets(), show.root());
            filter.setRadius(Indoors.scaleOf(model));
        }
        show.present(filter);

        StockBeside stock = new StockBeside(filter);
        show.attach(stock);
        show.choose("Stock", List.of("hidden", "beside"), "hidden", name -> stock.setEnabled(name.equals("beside")));
    }
}
