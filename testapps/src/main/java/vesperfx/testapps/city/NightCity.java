package vesperfx.testapps.city;

import com.jme3.app.state.AppState;
import com.jme3.app.state.AppStateManager;
import com.jme3.asset.AssetManager;
import com.jme3.post.FilterPostProcessor;
import com.jme3.post.filters.FXAAFilter;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.Spatial.CullHint;
import java.util.List;
import java.util.function.Predicate;
import vesperfx.afterlight.BeamFilter;
import vesperfx.quality.QualityGovernorState;
import vesperfx.sky.SkyState;
import vesperfx.testapps.scenes.Town;
import vesperfx.testapps.shell.Part;
import vesperfx.wet.RainyGlassControl;
import vesperfx.wet.RainyGlassFilter;

/** A town under a {@link StormyNight}, with a switch for each technique. */
public final class NightCity {
    private final StormyNight night;
    private final List<Part> parts;

    /** Attaches the town to a root, and turns everything on. */
    public NightCity(Town town, AssetManager assets, AppStateManager states, FilterPostProcessor filters, Node root) {
        root.attachChild(town.scene());
        night = new StormyNight(town, assets, states, filters, root);
        filters.addFilter(new FXAAFilter());

        showRooms(town, true);
        parts = List.of(
                new Part("Beams", night.beams::setEnabled, BeamFilter.class::isInstance),
                new Part("Afterlights", night.afterlights::setEnabled, inFeature("afterlight")),
                new Part("Decals", night.decals::setEnabled, inFeature("decal")),
                new Part("Rooms", on -> showRooms(town, on), inFeature("material")),
                new Part(
                        "Relief",
                        on -> night.cobbles.forEach(stones -> stones.setFloat("Depth", on ? StormyNight.JOINT : 0)),
                        inFeature("material")),
                new Part("Clutter", on -> show(night.litter, on), inFeature("clutter")),
                new Part("Progressive", on -> swap(night.statue, town.statue(), on, root), inFeature("progressive")),
                new Part("Weather", night.weather::setEnabled, inFeature("weather")),
                new Part("Windows", night.wet.getGlass()::setEnabled, NightCity::isGlass),
                new Part("Wet", this::setWet, inFeature("wet")),
                new Part("Sky", night.look.getSky()::setEnabled, inFeature("sky")),
                new Part("Fog", night.look.getFog()::setEnabled, inFeature("fog")),
                new Part("Shadows", night.look.getShadows()::setEnabled, inFeature("shadow")),
                new Part("Occlusion", night.look.getOcclusion()::setEnabled, inFeature("occlusion")),
                new Part("Exposure", night.look.getTone()::setEnabled, inFeature("camera")),
                new Part("Governor", night.governor::setEnabled, inFeature("quality")));
    }

    public List<Part> parts() {
        return parts;
    }

    public SkyState sky() {
        return night.look.getSky();
    }

    public QualityGovernorState governor() {
        return night.governor;
    }

    public List<AppState> states() {
        return List.of(night.look, night.decals, night.weather, night.wet, night.governor);
    }

    private void setWet(boolean on) {
        night.wet.getSurfaces().setEnabled(on);
        night.wet.getMist().setEnabled(on);
        night.wet.getSpray().setEnabled(on);
    }

    private static void showRooms(Town town, boolean on) {
        show(town.houses(), on);
        town.scene().depthFirstTraversal(part -> {
            if ("facades".equals(part.getName()) && town.houses().getQuantity() > 0) {
                show(part, !on);
            }
        });
    }

    private static void show(Spatial spatial, boolean shown) {
        spatial.setCullHint(shown ? CullHint.Inherit : CullHint.Always);
    }

    private static void swap(Spatial ours, Spatial stock, boolean on, Node root) {
        root.detachChild(on ? stock : ours);
        root.attachChild(on ? ours : stock);
    }

    private static Predicate<Object> inFeature(String name) {
        String prefix = "vesperfx." + name + ".";
        return worker -> worker.getClass().getName().startsWith(prefix);
    }

    private static boolean isGlass(Object worker) {
        return worker instanceof RainyGlassFilter
                || (worker instanceof Geometry pane && pane.getControl(RainyGlassControl.class) != null);
    }
}
