package vesperfx.testapps.apps;

import static java.util.Objects.requireNonNull;

import com.jme3.light.DirectionalLight;
import com.jme3.material.Material;
import com.jme3.math.Vector2f;
import com.jme3.post.filters.FXAAFilter;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.Spatial.CullHint;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import vesperfx.material.HeightField;
import vesperfx.material.ReliefMaps;
import vesperfx.material.Reliefs;
import vesperfx.testapps.scenes.Cobbles;
import vesperfx.testapps.scenes.Lamps;
import vesperfx.testapps.scenes.Outdoors;
import vesperfx.testapps.scenes.Paving;
import vesperfx.testapps.shell.Models;
import vesperfx.testapps.shell.Show;
import vesperfx.testapps.shell.TestApp;
import vesperfx.testapps.shell.UsageException;

/**
 * A cobbled street under a low sun: as our relief, as stock parallax, or as a real mesh. Any model gets the cobbles'
 * heights.
 */
final class ReliefApp implements TestApp {
    private static final float DEPTH = 0.06f;
    private static final List<String> WAYS = List.of("ours", "stock", "mesh");

    @Override
    public Spatial load(Path file) {
        return Paving.isPicture(file) ? Paving.load(file) : Models.load(file);
    }

    @Override
    public void start(Show show) {
        Spatial model = show.model();
        Paving paving = model == null ? Paving.builtIn(show.assets()) : Paving.in(model);
        List<Material> materials = paving == null ? cover(show, requireNonNull(model)) : pave(show, paving);
        new MaterialSliders(materials)
                .number("Depth", 0, 0.2f)
                .count("Steps", 1, 64)
                .number("FadePixels", 0, 10)
                .flag("WriteDepth")
                .flag("HeightNormals")
                .flag("SelfShadows")
                .number("ShadowSoftness", 0, 45)
                .count("ShadowSteps", 1, 32)
                .offer(show);
        show.choose(
                "Maps",
                List.of("none", "cones", "distances", "horizons"),
                "none",
                name -> materials.forEach(material -> bake(material, name)));
        DirectionalLight sun = Outdoors.DAY.surround(show.assets(), show.root());
        sun.setColor(sun.getColor().mult(paving == null ? 1 : 3));
        SunAngles.offer(show, sun, 20, 100);
        show.filters().addFilter(new FXAAFilter());
    }

    private static List<Material> cover(Show show, Spatial model) {
        Lamps.takeFrom(model);
        float depth = DEPTH * Indoors.scaleOf(model) / 2;
        try {
            List<Material> materials = Reliefs.apply(show.assets(), model, Cobbles.heights(), depth);
            materials.forEach(material -> material.setBoolean("HeightNormals", true));
            show.onSwitch(on -> materials.forEach(material -> material.setFloat("Depth", on ? depth : 0)));
            return materials;
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()), e);
        }
    }

    private static List<Material> pave(Show show, Paving paving) {
        show.root().detachAllChildren();
        show.view(Paving.EYE, Paving.TARGET);
        HeightField dents = new HeightField(paving.heights());
        Geometry ours = new Paving(
                        paving.road(),
                        paving.isDepthMap() ? paving.heights() : dents.getTexture(),
                        paving.isDepthMap(),
                        paving.tile())
                .ours(show.assets(), DEPTH);
        List<Supplier<Spatial>> makers = List.of(() -> ours, () -> paving.stock(DEPTH), () -> paving.displaced(DEPTH));
        Node shown = new Node("shown");
        show.root().attachChild(shown);
        show.root().attachChild(paving.road());
        Map<String, Spatial> made = new HashMap<>();
        Consumer<String> choose = name -> {
            shown.detachAllChildren();
            shown.attachChild(made.computeIfAbsent(
                    name, unused -> makers.get(WAYS.indexOf(name)).get()));
        };
        show.choose("Surface", WAYS, "ours", choose);
        show.setKey("ours, stock, the real mesh", () -> {
            int present = IntStream.range(0, WAYS.size())
                    .filter(i -> shown.hasChild(made.get(WAYS.get(i))))
                    .sum();
            choose.accept(WAYS.get((present + 1) % WAYS.size()));
        });
        show.onSwitch(on -> {
            shown.setCullHint(on ? CullHint.Inherit : CullHint.Always);
            paving.road().setCullHint(on ? CullHint.Always : CullHint.Inherit);
        });
        show.setBrush("dent", (point, erase) -> {
            if (!erase) {
                dents.press(new Vector2f(point.x, -point.z).divideLocal(paving.tile()), 0.03f, 1);
            }
        });
        return List.of(ours.getMaterial());
    }

    private static void bake(Material material, String maps) {
        List.of("ConeMap", "DistanceMap", "HorizonMap").forEach(material::clearParam);
        switch (maps) {
            case "cones" -> ReliefMaps.bakeCones(material);
            case "distances" -> ReliefMaps.bakeDistances(material, 256, 32);
            case "horizons" -> ReliefMaps.bakeHorizons(material);
            default -> {}
        }
    }
}
