package vesperfx.testapps.city;

import com.jme3.asset.AssetManager;
import com.jme3.bounding.BoundingBox;
import com.jme3.light.Light;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.testapps.scenes.Downtown;
import vesperfx.testapps.scenes.Lamps;
import vesperfx.testapps.scenes.Town;
import vesperfx.testapps.shell.Models;
import vesperfx.testapps.shell.Show;
import vesperfx.testapps.shell.TestApp;
import vesperfx.testapps.shell.UsageException;

/** A tour of the night city, or of a model with the same effects. */
public final class NightCityApp implements TestApp {
    private static final int STOPS = 8;

    @Override
    public void start(Show show) {
        Spatial model = show.model();
        show.tour(model == null ? Downtown.TOUR : around(Models.bounds(model)));
        Town town = model == null ? Downtown.build(show.assets()) : townOf(model, show.assets());
        NightCity city;
        try {
            city = new NightCity(town, show.assets(), show.states(), show.filters(), show.root());
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()), e); // a model past one of the library's limits
        }
        city.states().forEach(show::attach);
        city.parts().forEach(show::present);
        if (show.isScripted()) {
            city.governor().setClock(() -> 0);
        }
        show.offer(SettingsAccess.of(city.governor()).list().subList(0, 1), () -> {});
        show.report(() -> city.governor().getKnobs().stream()
                .map(knob -> String.format(Locale.ROOT, "%.2f", knob.getLevel()))
                .collect(Collectors.joining("  ", "The governor's knobs: ", "")));
    }

    /** The whole model is the statue, and takes the litter too. */
    private static Town townOf(Spatial model, AssetManager assets) {
        Spatial floor = Downtown.floorUnder(assets, Models.bounds(model));
        model.removeFromParent();
        Lamps.light(model);
        List<Light> lamps = Lamps.takeFrom(model);
        return new Town(floor, lamps, model, (x, y, z) -> 0.15f, model, List.of(), List.of());
    }

    private static List<Vector3f> around(BoundingBox bounds) {
        float radius = 2.2f * bounds.getExtent(null).length();
        List<Vector3f> tour = new ArrayList<>();
        for (int i = 0; i < STOPS; i++) {
            float angle = 0.5f + FastMath.TWO_PI * i / STOPS;
            tour.add(new Vector3f(FastMath.sin(angle), 0.4f, FastMath.cos(angle))
                    .multLocal(radius)
                    .addLocal(bounds.getCenter()));
            tour.add(bounds.getCenter());
        }
        return tour;
    }
}
