package vesperfx.testapps.apps;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.scene.Geometry;
import java.util.List;
import vesperfx.material.GooeyLayers;
import vesperfx.testapps.scenes.Car;
import vesperfx.testapps.scenes.Clockwork;
import vesperfx.testapps.scenes.Sculpture;
import vesperfx.testapps.shell.Show;
import vesperfx.testapps.shell.TestApp;

/** A knot or a model of goo, whose inner light beats. */
final class GooeyApp implements TestApp {
    private static final ColorRGBA FLESH = new ColorRGBA(0.5f, 0.14f, 0.12f, 1);

    @Override
    public void start(Show show) {
        Sitting sitting = new Sitting(show, assets -> {
            Geometry knot = Sculpture.build(assets, 30_000);
            knot.setMaterial(Car.paint(assets, FLESH, 0.5f));
            return knot;
        });
        sitting.light(30, 45);
        List<Material> materials = Sitting.converting(
                () -> GooeyLayers.apply(show.assets(), sitting.ours, sitting.size / (show.model() == null ? 12 : 28)));
        materials.stream()
                .filter(material -> material.getParam("BaseColorMap") == null)
                .forEach(material -> material.setColor("BaseColor", FLESH));
        new MaterialSliders(materials)
                .number("Opacity", 0, 1)
                .count("Layers", 0, 4)
                .number("Depth", 0, sitting.size / 4)
                .number("RefractiveIndex", 1, 2)
                .number("Blur", 0, 1)
                .number("VeinSpacing", 0.3f, 5)
                .number("Coat", 0, 1)
                .offer(show);
        ColorRGBA glow = materials.get(0).getParamValue("InnerGlow");
        ColorRGBA now = glow.clone();
        materials.forEach(material -> material.setColor("InnerGlow", now));
        show.root().addControl(new Clockwork(seconds -> now.set(glow).multLocal(1 + 0.6f * FastMath.sin(4 * seconds))));
    }
}
