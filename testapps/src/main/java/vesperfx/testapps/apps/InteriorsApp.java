package vesperfx.testapps.apps;

import com.jme3.material.Material;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.post.filters.FXAAFilter;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.material.Interiors;
import vesperfx.material.RoomLightsControl;
import vesperfx.sky.SkyState;
import vesperfx.testapps.scenes.Lamps;
import vesperfx.testapps.scenes.Towers;
import vesperfx.testapps.shell.Models;
import vesperfx.testapps.shell.Show;
import vesperfx.testapps.shell.TestApp;
import vesperfx.testapps.shell.UsageException;

/** A skyline at dusk whose rooms follow the hour; or a model, with rooms behind its windows or walls. */
final class InteriorsApp implements TestApp {
    private static final Pattern PANE = Pattern.compile("(?i)window|interior|frosted|curtain");

    @Override
    public void start(Show show) {
        Spatial model = show.model();
        Spatial town = model == null ? Towers.skyline(show.assets()) : model;
        List<Material> materials =
                model == null ? Interiors.apply(show.assets(), town, Towers.ROOM) : furnish(show, model);
        if (model == null) {
            materials.forEach(material -> material.setBoolean("VariesByPlace", true));
            show.root().attachChild(town);
            show.root().attachChild(Towers.ground(show.assets()));
            show.view(new Vector3f(19, 26, 22), new Vector3f(14, 24, -30));
        } else {
            Lamps.takeFrom(model);
        }
        town.addControl(new RoomLightsControl());
        SkyState sky = new SkyState();
        sky.setHour(18.1f);
        sky.getCloudShadows().setEnabled(false);
        show.attach(sky);
        show.offer(
                SettingsAccess.of(sky).list().stream()
                        .filter(setting -> setting.name().equals("Hour"))
                        .toList(),
                () -> {});
        show.offer(SettingsAccess.of(town.getControl(RoomLightsControl.class)).list(), () -> {});
        new MaterialSliders(materials)
                .count("WindowsPerRoom", 1, 6)
                .number("Reflectance", 0, 1)
                .number("Variety", 0, 1)
                .number("Daylight", 0, 1)
                .number("RoomShading", 0, 1)
                .number("Blinds", 0, 1)
                .number("FurnitureDepth", 0, 1)
                .offer(show);
        show.filters().addFilter(new FXAAFilter());
        show.onSwitch(on -> materials.forEach(material -> material.setBoolean("Rooms", on)));
    }

    private static List<Material> furnish(Show show, Spatial model) {
        Vector3f room = Towers.ROOM.mult(
                Math.min(1, Models.bounds(model).getExtent(null).length() / 40));
        List<Geometry> panes = new ArrayList<>();
        model.depthFirstTraversal(part -> {
            if (part instanceof Geometry pane
                    && PANE.matcher(String.valueOf(pane.getMaterial().getName()))
                            .find()) {
                panes.add(pane);
            }
        });
        try {
            if (panes.isEmpty()) {
                return Interiors.apply(show.assets(), model, room);
            }
            List<Material> materials = new ArrayList<>();
            panes.forEach(pane -> materials.addAll(Interiors.apply(show.assets(), pane, room)));
            materials.forEach(material -> material.setVector2("WindowSize", new Vector2f(1, 1)));
            return materials;
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()), e);
        }
    }
}
