package vesperfx.contract;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Box;
import com.jme3.util.mikktspace.MikktspaceTangentGenerator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import vesperfx.core.internal.PbrMaterials;
import vesperfx.material.BrushedMetals;
import vesperfx.material.Brushing;
import vesperfx.material.Eyes;
import vesperfx.material.Fields;
import vesperfx.material.GooeyLayers;
import vesperfx.material.Interiors;
import vesperfx.material.ReliefMaps;
import vesperfx.material.Reliefs;
import vesperfx.material.Skins;
import vesperfx.material.Stylized;
import vesperfx.testing.Props;

/**
 * A material that is {@code PBRLighting} plus one idea, as the contract meets it.
 *
 * @param convert gives a geometry in stock PBR the idea
 * @param turnOff takes the idea from such a material
 */
record MaterialSubject(String name, BiConsumer<AssetManager, Geometry> convert, Consumer<Material> turnOff) {
    static final List<MaterialSubject> ALL = List.of(
            new MaterialSubject(
                    "Interior",
                    (assets, box) -> Interiors.apply(assets, box, new Vector3f(1.3f, 1.3f, 1.3f))
                            .get(0)
                            .setFloat("LitShare", 0.7f),
                    material -> material.setBoolean("Rooms", false)),
            new MaterialSubject(
                    "Relief",
                    (assets, box) -> Reliefs.apply(assets, box, Fields.BUMPS.texture(), 0.25f),
                    material -> material.setFloat("Depth", 0)),
            new MaterialSubject(
                    "Relief with baked maps and its own depth",
                    (assets, box) -> {
                        Material material = Reliefs.apply(assets, box, Fields.BUMPS.texture(), 0.25f)
                                .get(0);
                        material.setBoolean("WriteDepth", true);
                        ReliefMaps.bakeCones(material);
                        ReliefMaps.bakeHorizons(material);
                    },
                    material -> material.setFloat("Depth", 0)),
            new MaterialSubject(
                    "Skin", (assets, box) -> Skins.apply(assets, box).get(0).setFloat("Highlights", 12), material -> {
                        material.setBoolean("SkinHighlights", false);
                        material.setFloat("Highlights", 1);
                    }),
            new MaterialSubject(
                    "Brushed",
                    (assets, box) -> {
                        Material material = BrushedMetals.apply(assets, box, Brushing.CIRCULAR)
                                .get(0);
                        material.setFloat("Coat", 1);
                        material.setFloat("CoatIndex", 2.5f);
                        material.setFloat("CoatRoughness", 0.5f);
                    },
                    material -> List.of("Coat", "Anisotropy").forEach(name -> material.setFloat(name, 0))),
            new MaterialSubject(
                    "Gooey",
                    (assets, box) -> GooeyLayers.apply(assets, box, 0.5f).get(0).setFloat("CoatRoughness", 0.5f),
                    material -> {
                        material.setFloat("Opacity", 1);
                        material.setFloat("Coat", 0);
                    }),
            new MaterialSubject(
                    "Eye",
                    (assets, box) -> box.setMaterial(PbrMaterials.convert(assets, box.getMaterial(), Eyes.DEFINITION)),
                    material -> {
                        material.setBoolean("Eye", false);
                        material.setFloat("Coat", 0);
                    }));

    /** It has Lighting's parameters, and StylizedTest compares it with that. */
    static final MaterialSubject STYLISED =
            new MaterialSubject("Stylized", Stylized::apply, material -> material.setBoolean("HalfLambert", false));

    /** A box with maps, within 3 units of the origin. */
    static Geometry stock(AssetManager assets) {
        Material material = Props.pbr(assets, Props.rgb(0.9f, 0.7f, 0.5f), 0.6f, 0.1f);
        material.setTexture(
                "BaseColorMap", Props.texture((u, v) -> Props.rgb(0.6f + 0.4f * FastMath.sin(25 * u), v, 0.7f)));
        material.setTexture("NormalMap", Props.bumps());
        Geometry box = new Geometry("box", new Box(2, 1.3f, 1.3f), material);
        MikktspaceTangentGenerator.generate(box);
        box.setLocalTranslation(0, 1.3f, 0);
        box.rotate(0, 0.5f, 0);
        return box;
    }

    Geometry on(AssetManager assets) {
        return Props.with(stock(assets), box -> convert.accept(assets, box));
    }

    /** With the idea off, its twin is the stock box. */
    SpatialSubject off() {
        return new SpatialSubject(
                name,
                Geometry.class,
                assets -> Props.with(on(assets), box -> turnOff.accept(box.getMaterial())),
                MaterialSubject::stock,
                assets -> new Node());
    }
}
