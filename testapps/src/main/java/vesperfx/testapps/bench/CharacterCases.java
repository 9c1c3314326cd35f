package vesperfx.testapps.bench;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.post.Filter;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import vesperfx.material.BrushedMetals;
import vesperfx.material.Brushing;
import vesperfx.material.Eyes;
import vesperfx.material.GooeyLayers;
import vesperfx.material.HairStyle;
import vesperfx.material.SkinFilter;
import vesperfx.material.Skins;
import vesperfx.material.Stylized;
import vesperfx.material.TranslucencyControl;
import vesperfx.material.TranslucencyFilter;
import vesperfx.testapps.scenes.Bust;
import vesperfx.testapps.scenes.Outdoors;
import vesperfx.testapps.scenes.Studio;
import vesperfx.testapps.shell.Models;

/** The materials for living things, on the built-in head or on {@code --model}, under a sun and a probe. */
final class CharacterCases {
    private CharacterCases() {}

    static List<BenchCase> all() {
        return List.of(
                BenchCase.race(
                        "skin",
                        false,
                        arena -> beside(arena, head -> Skins.apply(arena.assets(), head), new SkinFilter())),
                BenchCase.race("skin-crowd", false, CharacterCases::crowd),
                BenchCase.race(
                        "translucency",
                        false,
                        arena -> beside(
                                arena, head -> head.addControl(new TranslucencyControl()), new TranslucencyFilter())),
                BenchCase.race(
                        "gooey", false, arena -> beside(arena, head -> GooeyLayers.apply(arena.assets(), head, 0.02f))),
                BenchCase.race(
                        "eye",
                        false,
                        arena -> beside(arena, head -> Eyes.apply(arena.assets(), head, ColorRGBA.Brown))),
                BenchCase.race("hair", false, arena -> beside(arena, head -> grow(arena, head))),
                BenchCase.race(
                        "brushed-metal",
                        false,
                        arena -> beside(arena, head -> BrushedMetals.apply(arena.assets(), head, Brushing.STRAIGHT))),
                BenchCase.race(
                        "stylized", false, arena -> beside(arena, head -> Stylized.apply(arena.assets(), head))));
    }

    /** The base is an empty view, and the peer stock PBR with no processor. */
    private static BenchCase.Field beside(Arena arena, Consumer<Spatial> convert, Filter... filters) {
        Spatial head = head(arena);
        convert.accept(head);
        Contestant ours = before(arena, head, 0.27f);
        return new BenchCase.Field(
                before(arena, new Node(), 0.27f),
                before(arena, head(arena), 0.27f),
                filters.length > 0 ? arena.with(ours, filters) : ours);
    }

    /** The base is twenty heads with no filter, and the peer one head that covers as many pixels. */
    private static BenchCase.Field crowd(Arena arena) {
        Supplier<Spatial> twenty = () -> {
            Spatial head = head(arena);
            Skins.apply(arena.assets(), head);
            Node crowd = new Node("crowd");
            for (int i = 0; i < 20; i++) {
                int row = i / 5;
                crowd.attachChild(head.clone(false).move(0.5f * (float) (i % 5 - 2), 0.34f * ((float) row - 1.5f), 0));
            }
            return crowd;
        };
        Spatial one = head(arena);
        Skins.apply(arena.assets(), one);
        return new BenchCase.Field(
                before(arena, twenty.get(), 1.5f),
                arena.with(before(arena, one, 1.5f / FastMath.sqrt(20)), new SkinFilter()),
                arena.with(before(arena, twenty.get(), 1.5f), new SkinFilter()));
    }

    private static void grow(Arena arena, Spatial head) {
        List<Geometry> parts = new ArrayList<>();
        head.depthFirstTraversal(part -> {
            if (part instanceof Geometry geometry) {
                parts.add(geometry);
            }
        });
        HairStyle style = new HairStyle();
        style.setRegion(point -> point.y > 0.05f + point.z / 2 ? 1 : 0);
        style.grow(arena.assets(), parts.get(0));
    }

    /** With its top 0.13 above the origin, and as a real head's size. */
    private static Spatial head(Arena arena) {
        Spatial head =
                arena.hasModel() ? arena.model() : Bust.build(arena.assets()).scale(1.25f);
        Studio.addTangents(head);
        head.updateGeometricState();
        BoundingBox bounds = Models.bounds(head);
        Node holder = new Node("head");
        holder.attachChild(head.move(bounds.getCenter().negate()).move(0, 0.13f - bounds.getYExtent(), 0));
        return holder;
    }

    private static Contestant before(Arena arena, Spatial subject, float distance) {
        Contestant contestant = arena.contestant(subject, new Vector3f(0, 0, distance), Vector3f.ZERO, 0.02f, 20);
        contestant.root().addLight(Outdoors.DAY.light());
        contestant.root().addLight(Studio.probe());
        return contestant;
    }
}
