package vesperfx.release;

import com.jme3.asset.AssetManager;
import com.jme3.effect.ParticleEmitter;
import com.jme3.effect.ParticleMesh;
import com.jme3.export.Savable;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.post.Filter;
import com.jme3.post.FilterPostProcessor;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.control.Control;
import com.jme3.scene.shape.Box;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vesperfx.afterlight.BulkLights;
import vesperfx.camera.OutlineFilter;
import vesperfx.clutter.ClutterKind;
import vesperfx.clutter.ClutterLibrary;
import vesperfx.clutter.ClutterNode;
import vesperfx.core.internal.FilterOrder;
import vesperfx.core.internal.SceneFilter;
import vesperfx.decal.Decal;
import vesperfx.decal.DecalControl;
import vesperfx.decal.DecalFilter;
import vesperfx.fog.SoftParticlesFilter;
import vesperfx.fog.VolumeParticleControl;
import vesperfx.material.HairStyle;
import vesperfx.material.TranslucencyControl;
import vesperfx.progressive.ProgressiveInstancedNode;
import vesperfx.progressive.ProgressiveNode;
import vesperfx.sky.SkySequence;
import vesperfx.terrain.ApertureBaker;
import vesperfx.terrain.DisplacementControl;
import vesperfx.terrain.Hills;
import vesperfx.terrain.SmoothTerrain;
import vesperfx.terrain.SnowFilter;
import vesperfx.testing.Props;
import vesperfx.weather.Shelter;
import vesperfx.wet.RainyGlassControl;
import vesperfx.wet.Skyline;
import vesperfx.wet.SprayFilter;
import vesperfx.wet.WetSurfaceFilter;

/** A scene with every savable class, and a processor with every filter. */
final class Everything {
    private static final Set<Class<?>> MADE_BELOW = Set.of(
            ClutterNode.class,
            ProgressiveNode.class,
            ProgressiveInstancedNode.class,
            SmoothTerrain.class,
            DecalControl.class,
            Skyline.class,
            RainyGlassControl.class,
            SkySequence.class,
            VolumeParticleControl.class);

    private Everything() {}

    static FilterPostProcessor filters(AssetManager assets) {
        FilterPostProcessor processor = new FilterPostProcessor(assets);
        FilterOrder.insert(
                processor,
                Library.plainObjects().filter(SceneFilter.class::isInstance).toArray(SceneFilter[]::new));
        return processor;
    }

    static Node scene(AssetManager assets) {
        Node scene = new Node("everything");
        Library.plainObjects()
                .filter(each ->
                        each instanceof Savable && !(each instanceof Filter) && !MADE_BELOW.contains(each.getClass()))
                .forEach(each -> {
                    if (each instanceof Control control) {
                        box(assets, scene, each.getClass().getSimpleName()).addControl(control);
                    } else {
                        scene.setUserData(each.getClass().getSimpleName(), each);
                    }
                });
        scene.<BulkLights>getUserData("BulkLights").add(Vector3f.UNIT_Y, ColorRGBA.Red, 3);
        Geometry marked = box(assets, scene, "marked");
        scene.setUserData("Skyline", Skyline.bake(marked, 16, part -> true));

        scene.setUserData("SkySequence", Props.with(new SkySequence(), sequence -> sequence.add(12, dot())));
        marked.addControl(new DecalControl(new Decal(new Material(assets, Decal.DEFINITION))));
        DecalFilter.setReceiver(marked, true);
        SnowFilter.setReceiver(marked, false);
        WetSurfaceFilter.setReceiver(marked, false);
        SprayFilter.setSprayed(marked, true);
        OutlineFilter.setOutlined(marked, false);
        TranslucencyControl.setBone(marked, true);
        Shelter.setCover(marked, false);
        SoftParticlesFilter.setRadius(marked, 1);
        scene.attachChild(Shelter.box(1, 1, 1));
        RainyGlassControl.apply(assets, box(assets, scene, "pane"));
        box(assets, scene, "displaced").addControl(new DisplacementControl(dot(), 0.1f));
        Props.with(new HairStyle(), style -> style.setStrands(5)).grow(assets, box(assets, scene, "scalp"));
        ParticleEmitter smoke = new ParticleEmitter("smoke", ParticleMesh.Type.Triangle, 1);
        smoke.setMaterial(new Material(assets, "Common/MatDefs/Misc/Particle.j3md"));
        smoke.addControl(new VolumeParticleControl());
        scene.attachChild(smoke);
        addSpatials(assets, scene);
        return scene;
    }

    /** The objects of ours in a scene or a processor, each by a name of its own. */
    static Map<String, Object> contentsOf(Savable stored) {
        Map<String, Object> found = new TreeMap<>();
        if (stored instanceof FilterPostProcessor processor) {
            processor.getFilterList().forEach(filter -> found.put(Library.nameOf(filter.getClass()), filter));
        } else {
            ((Spatial) stored)
                    .depthFirstTraversal(part -> Stream.of(
                                    Stream.of(part),
                                    IntStream.range(0, part.getNumControls()).mapToObj(part::getControl),
                                    part.getUserDataKeys().stream().map(part::getUserData))
                            .<Object>flatMap(each -> each)
                            .filter(each -> each.getClass().getName().startsWith("vesperfx.")
                                    && Modifier.isPublic(each.getClass().getModifiers()))
                            .forEach(each -> found.put(Library.nameOf(each.getClass()), each)));
        }
        return found;
    }

    private static void addSpatials(AssetManager assets, Node scene) {
        ClutterKind kind = ClutterKind.model("stone", box(assets, new Node(), "stone"));
        ClutterNode clutter = new ClutterNode("clutter", new ClutterLibrary(assets, List.of(kind)));
        clutter.add(kind, Vector3f.UNIT_X, new Quaternion(), 1);
        ProgressiveNode progressive = ProgressiveNode.of(box(assets, new Node(), "model"));
        ProgressiveInstancedNode copies = new ProgressiveInstancedNode(progressive);
        copies.addCopy().move(-1, 0, 0);
        SmoothTerrain terrain = Hills.smooth(4, 3, Math::hypot, Props.matte(assets, ColorRGBA.Green));
        terrain.addControl(new ApertureBaker(terrain).bake());
        Stream.of(clutter, progressive, copies, terrain).forEach(scene::attachChild);
    }

    private static Geometry box(AssetManager assets, Node parent, String name) {
        Geometry box = Props.add(
                parent,
                new Box(0.2f, 0.2f, 0.2f),
                Props.pbr(assets, ColorRGBA.White, 1, 0),
                parent.getQuantity() / 4f,
                0,
                0);
        box.setName(name);
        return box;
    }

    private static Texture2D dot() {
        return new Texture2D(new Image(Format.RGBA8, 2, 2, BufferUtils.createByteBuffer(16), ColorSpace.Linear));
    }
}
