package vesperfx.testapps.city;

import com.jme3.app.state.AppStateManager;
import com.jme3.asset.AssetManager;
import com.jme3.bounding.BoundingSphere;
import com.jme3.material.Material;
import com.jme3.post.FilterPostProcessor;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.List;
import jme3tools.optimize.GeometryBatchFactory;
import vesperfx.afterlight.AfterlightState;
import vesperfx.afterlight.BeamFilter;
import vesperfx.clutter.BuiltInKinds;
import vesperfx.clutter.ClutterNode;
import vesperfx.clutter.ClutterSprayer;
import vesperfx.decal.DecalState;
import vesperfx.look.LookState;
import vesperfx.material.Interiors;
import vesperfx.material.Reliefs;
import vesperfx.material.RoomLightsControl;
import vesperfx.progressive.ProgressiveNode;
import vesperfx.quality.QualityGovernorState;
import vesperfx.testapps.scenes.Cobbles;
import vesperfx.testapps.scenes.Town;
import vesperfx.weather.WeatherPreset;
import vesperfx.weather.WeatherState;
import vesperfx.wet.RainyGlassControl;
import vesperfx.wet.SprayFilter;
import vesperfx.wet.WetState;

/** All that a game writes to get the night city. The states may be attached in any order. */
final class StormyNight {
    static final float JOINT = 0.03f;

    final LookState look = new LookState();
    final AfterlightState afterlights = look.getAfterlights();
    final BeamFilter beams = new BeamFilter();
    final DecalState decals = new DecalState();
    final WeatherState weather = new WeatherState();
    final WetState wet = new WetState();
    final QualityGovernorState governor = new QualityGovernorState();
    final List<Material> cobbles;
    final ClutterNode litter;
    final ProgressiveNode statue;

    StormyNight(Town town, AssetManager assets, AppStateManager states, FilterPostProcessor filters, Node root) {
        states.attachAll(look, decals, weather, wet, governor);
        look.getSky().setHour(21);
        look.getSky().setDayLength(10 * 60);
        look.getSky().addLampListener(on -> afterlights.getFilter().setStrength(on ? 1 : 0));
        look.getShadows().getSun().setDistance(120);
        look.getOcclusion().getFilter().setRadius(1);
        look.getTone().setGlow(0.05f); // the mist glows already

        beams.setDensity(0.002f); // hundreds of lamps glow along one line of sight
        filters.addFilter(beams);
        WeatherPreset storm = WeatherPreset.storm();
        storm.setHaze(0.006f); // to see the city from above
        weather.setPreset(storm);

        town.lamps().forEach(afterlights.getFilter()::addLight);
        town.marks().forEach(decals.getFilter()::addDecal);
        town.panes().forEach(pane -> RainyGlassControl.apply(assets, pane));
        SprayFilter.setSprayed(town.cars(), true);

        for (Spatial district : town.houses().getChildren()) {
            if (((Node) district).getQuantity() > 0) {
                Interiors.apply(assets, district);
                ((Node) district)
                        .getChildren()
                        .forEach(house ->
                                Interiors.pin(house, house.getLocalTranslation().hashCode()));
                GeometryBatchFactory.optimize((Node) district);
            }
        }
        RoomLightsControl hours = new RoomLightsControl();
        hours.setEveningShare(0.3f);
        town.houses().addControl(hours);
        root.attachChild(town.houses());
        cobbles = town.ground().getName().equals("cobbles")
                ? Reliefs.apply(assets, town.ground(), Cobbles.heights(), JOINT)
                : List.of();
        for (Material stones : cobbles) {
            stones.setBoolean("WriteDepth", true);
            stones.setBoolean("SelfShadows", false); // so many lamps fill each other's shadows
        }

        ClutterSprayer sprayer = new ClutterSprayer();
        sprayer.add(BuiltInKinds.leaves(), 8);
        sprayer.add(BuiltInKinds.paper(), 0.5f);
        sprayer.add(BuiltInKinds.grass(), 1);
        sprayer.setDensity(20);
        sprayer.setMinScale(0.5f);
        sprayer.setMaxScale(1);
        sprayer.setMask(town.gutters());
        sprayer.setRegion(new BoundingSphere(150, town.ground().getWorldBound().getCenter()));
        litter = sprayer.spray(assets, town.ground());
        root.attachChild(litter);

        statue = ProgressiveNode.of(town.statue());
        root.attachChild(statue);
    }
}
