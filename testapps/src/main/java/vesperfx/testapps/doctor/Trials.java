package vesperfx.testapps.doctor;

import com.jme3.asset.plugins.FileLocator;
import com.jme3.effect.ParticleEmitter;
import com.jme3.light.DirectionalLight;
import com.jme3.light.PointLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.post.Filter;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.CenterQuad;
import com.jme3.scene.shape.Sphere;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import vesperfx.afterlight.AfterlightFilter;
import vesperfx.afterlight.BeamFilter;
import vesperfx.bounce.ColorBleedFilter;
import vesperfx.bounce.RadiosityFilter;
import vesperfx.camera.ColorTable;
import vesperfx.camera.FocusFilter;
import vesperfx.camera.HighlightFilter;
import vesperfx.camera.LineBuilder;
import vesperfx.camera.MotionBlurFilter;
import vesperfx.camera.NearFadeControl;
import vesperfx.camera.NearFadeFilter;
import vesperfx.camera.OutlineFilter;
import vesperfx.camera.PaintFilter;
import vesperfx.camera.ToneFilter;
import vesperfx.clutter.BuiltInKinds;
import vesperfx.clutter.ClutterSprayer;
import vesperfx.decal.Decal;
import vesperfx.decal.DecalFilter;
import vesperfx.fog.FogVolumeControl;
import vesperfx.fog.HeightFogFilter;
import vesperfx.fog.SoftParticlesFilter;
import vesperfx.fog.VolumeParticleControl;
import vesperfx.look.LookState;
import vesperfx.material.BrushedMetals;
import vesperfx.material.Brushing;
import vesperfx.material.Eyes;
import vesperfx.material.GooeyLayers;
import vesperfx.material.HairStyle;
import vesperfx.material.Interiors;
import vesperfx.material.Reliefs;
import vesperfx.material.SkinFilter;
import vesperfx.material.Skins;
import vesperfx.material.Stylized;
import vesperfx.material.TranslucencyControl;
import vesperfx.material.TranslucencyFilter;
import vesperfx.occlusion.OccluderControl;
import vesperfx.occlusion.OcclusionFilter;
import vesperfx.progressive.ProgressiveFile;
import vesperfx.progressive.ProgressiveInstancedNode;
import vesperfx.progressive.ProgressiveNode;
import vesperfx.progressive.ProgressiveStreamingState;
import vesperfx.shadow.LampShadowFilter;
import vesperfx.shadow.LightShaftFilter;
import vesperfx.shadow.SkyShadowFilter;
import vesperfx.shadow.SunShadowFilter;
import vesperfx.sky.CloudControl;
import vesperfx.sky.CloudFilter;
import vesperfx.sky.SkyState;
import vesperfx.testapps.scenes.Car;
import vesperfx.testapps.scenes.Clockwork;
import vesperfx.testapps.scenes.Cobbles;
import vesperfx.testapps.scenes.Marks;
import vesperfx.testapps.scenes.Outdoors;
import vesperfx.testapps.scenes.Sculpture;
import vesperfx.testapps.scenes.Smoke;
import vesperfx.testapps.scenes.Street;
import vesperfx.testapps.shell.Models;
import vesperfx.testapps.shell.Waiting;
import vesperfx.weather.DripEmitter;
import vesperfx.weather.DripFilter;
import vesperfx.weather.LightningFilter;
import vesperfx.weather.PrecipitationFilter;
import vesperfx.weather.RainLayersFilter;
import vesperfx.weather.SplashFilter;
import vesperfx.wet.LensDropsFilter;
import vesperfx.wet.MistFilter;
import vesperfx.wet.RainyGlassControl;
import vesperfx.wet.RainyGlassFilter;
import vesperfx.wet.Skyline;
import vesperfx.wet.SprayFilter;
import vesperfx.wet.WetSurfaceFilter;

/** Every technique that draws, apart from those of {@link TerrainTrials}. */
final class Trials {
    private static final Vector3f AHEAD = new Vector3f(-0.5f, 0, 17);

    static final List<Trial> ALL = List.of(
            new Trial("look", game -> game.getStateManager().attach(new LookState())),
            Trial.like("afterlights", Trials::afterlights, Trials::stockLamps),
            new Trial("beams", Trials::beams),
            new Trial("decals", Trials::decal),
            new Trial("clutter", Trials::clutter),
            plain("near drops", PrecipitationFilter::new),
            plain("rain layers", RainLayersFilter::new),
            new Trial("splashes", Trials::splashes),
            new Trial("drips", Trials::drips),
            new Trial("lightning", Trials::lightning),
            plain("wet surfaces", WetSurfaceFilter::new),
            new Trial("rainy glass", Trials::glass),
            plain("lens drops", LensDropsFilter::new),
            plain("mist", MistFilter::new),
            new Trial("spray", Trials::spray),
            new Trial("car paint", Trials::carPaint),
            Trial.like("progressive", game -> place(game, ProgressiveNode.of(statue(game))), Trials::stockStatue),
            Trial.like("copies", Trials::copy, Trials::stockStatue),
            Trial.like("streaming", Trials::streamed, Trials::stockStatue),
            new Trial("sky", game -> game.getStateManager().attach(new SkyState())),
            new Trial("sprite clouds", Trials::cloud),
            new Trial("fog", Trials::fog),
            new Trial("soft smoke", Trials::softSmoke),
            new Trial("occlusion", game -> occlusion(game, true)),
            new Trial("occluders", game -> occlusion(game, false)),
            new Trial("colour bleed", Trials::bleed),
            new Trial("radiosity", Trials::radiosity),
            new Trial("sun shadows", Trials::sunShadows),
            new Trial("lamp shadows", Trials::lampShadows),
            new Trial("sky shadows", Trials::skyShadows),
            new Trial("light shafts", game -> game.add(new LightShaftFilter())),
            new Trial(
                    "rooms",
                    game -> Interiors.apply(game.assets(), game.getRootNode().getChild("walls"))),
            new Trial("relief", Trials::relief),
            Trial.over("skin", Trials::skin, game -> Skins.apply(game.assets(), head(game))),
            Trial.over("translucency", Trials::translucency, Trials::head),
            Trial.over("goo", game -> GooeyLayers.apply(game.assets(), head(game), 0.2f), Trials::head),
            Trial.over("eyes", game -> Eyes.apply(game.assets(), head(game), ColorRGBA.Blue), Trials::head),
            Trial.over("hair", Trials::hair, Trials::head),
            Trial.over("brushed metal", Trials::brushed, Trials::head),
            Trial.over("stylized", game -> Stylized.apply(game.assets(), head(game)), Trials::head),
            new Trial("tone", Trials::tone),
            plain("focus", () -> new FocusFilter(0.5f, 0.5f)),
            new Trial("motion blur", Trials::motionBlur),
            new Trial("near fade", Trials::nearFade),
            plain("outlines", OutlineFilter::new),
            new Trial("highlight", Trials::highlight),
            plain("paint", PaintFilter::new),
            new Trial(
                    "lines",
                    game -> place(
                            game,
                            new LineBuilder()
                                    .width(9)
                                    .line(Vector3f.ZERO, Vector3f.UNIT_XYZ)
                                    .build(game.assets()))));

    private Trials() {}

    private static Trial plain(String name, Supplier<Filter> filter) {
        return new Trial(name, game -> game.add(filter.get()));
    }

    private static void stockLamps(Rehearsal game) {
        Street.lamps().forEach(game.getRootNode()::addLight);
    }

    private static void afterlights(Rehearsal game) {
        AfterlightFilter filter = new AfterlightFilter();
        Street.lamps().forEach(filter::addLight);
        game.add(filter);
    }

    private static void beams(Rehearsal game) {
        // Lamps with nothing to light, so that only their beams can change the picture.
        Spatial holder = new Node("holder");
        Street.lamps().forEach(holder::addLight);
        game.getRootNode().attachChild(holder);
        game.add(new BeamFilter());
    }

    private static void decal(Rehearsal game) {
        DecalFilter filter = new DecalFilter();
        filter.addDecal(new Decal(Marks.paint(game.assets()), AHEAD, Vector3f.UNIT_Y, 3));
        game.add(filter);
    }

    private static void occlusion(Rehearsal game, boolean screenSpace) {
        OcclusionFilter filter = new OcclusionFilter();
        filter.setScreenSpace(screenSpace);
        filter.setDirect(1);
        filter.setStrength(3);
        if (!screenSpace) {
            for (OccluderControl.Shape shape : List.of(OccluderControl.Shape.SPHERE, OccluderControl.Shape.BOX)) {
                Node holder = new Node("occluder");
                holder.addControl(new OccluderControl(shape, 0.7f, 0.7f, 0.7f));
                game.getRootNode().attachChild(holder.move(AHEAD).move(0, 1, 0));
            }
        }
        game.add(filter);
    }

    private static void bleed(Rehearsal game) {
        ColorBleedFilter filter = new ColorBleedFilter();
        filter.setStrength(10);
        game.add(filter);
    }

    private static void radiosity(Rehearsal game) {
        RadiosityFilter filter = new RadiosityFilter();
        filter.addLight(new PointLight(AHEAD.add(0, 2, 0), ColorRGBA.White.mult(100), 20));
        game.add(filter);
    }

    private static void sunShadows(Rehearsal game) {
        game.getRootNode().setShadowMode(ShadowMode.CastAndReceive);
        game.add(new SunShadowFilter(Outdoors.DAY.light()));
    }

    /** The lamp is the engine's own, and a wall hides it from most of the street. */
    private static void lampShadows(Rehearsal game) {
        LampShadowFilter filter = new LampShadowFilter();
        filter.setAllLamps(true);
        game.getRootNode().setShadowMode(ShadowMode.CastAndReceive);
        game.getRootNode().addLight(new PointLight(new Vector3f(5, 2, 16), ColorRGBA.White, 20));
        game.add(filter);
    }

    private static void skyShadows(Rehearsal game) {
        SkyShadowFilter filter = new SkyShadowFilter();
        filter.setResolution(128);
        game.getRootNode().setShadowMode(ShadowMode.CastAndReceive);
        game.add(filter);
    }

    private static void relief(Rehearsal game) {
        Reliefs.apply(game.assets(), game.getRootNode().getChild("road"), Cobbles.heights(), 0.2f);
    }

    static Geometry head(Rehearsal game) {
        Geometry ball = new Geometry("head", new Sphere(12, 16, 1), Car.paint(game.assets(), ColorRGBA.Gray, 0.4f));
        ball.addLight(new DirectionalLight(new Vector3f(-1, -0.2f, 0).normalizeLocal()));
        place(game, ball.move(0, 1, 0));
        return ball;
    }

    private static void skin(Rehearsal game) {
        Skins.apply(game.assets(), head(game)).get(0).setFloat("Scatter", 500);
        game.add(new SkinFilter());
    }

    private static void translucency(Rehearsal game) {
        head(game).addControl(new TranslucencyControl(ColorRGBA.Orange, 1));
        game.add(new TranslucencyFilter());
    }

    private static void hair(Rehearsal game) {
        HairStyle style = new HairStyle();
        style.setStrands(500);
        style.setLength(0.5f);
        style.grow(game.assets(), head(game));
    }

    private static void brushed(Rehearsal game) {
        BrushedMetals.apply(game.assets(), head(game), Brushing.STRAIGHT).get(0).setFloat("Metallic", 1);
    }

    private static void tone(Rehearsal game) {
        ToneFilter filter = new ToneFilter();
        filter.setGrade(ColorTable.monochrome());
        game.add(filter);
    }

    /** The street sways, by less than a pixel. */
    private static void motionBlur(Rehearsal game) {
        Spatial street = game.getRootNode().getChild(0);
        street.addControl(new Clockwork(
                seconds -> street.move(street.getLocalTranslation().x > 0 ? -0.001f : 0.001f, 0, 0)));
        game.add(new MotionBlurFilter(1));
    }

    private static void nearFade(Rehearsal game) {
        game.getRootNode().getChild("walls").addControl(new NearFadeControl(1, 0));
        game.add(new NearFadeFilter());
    }

    private static void highlight(Rehearsal game) {
        HighlightFilter filter = new HighlightFilter();
        filter.select(game.getRootNode().getChild("fittings"));
        game.add(filter);
    }

    private static void clutter(Rehearsal game) {
        Spatial road = game.getRootNode().getChild("road");
        game.getRootNode().attachChild(new ClutterSprayer(BuiltInKinds.grass()).spray(game.assets(), road));
    }

    private static void splashes(Rehearsal game) {
        SplashFilter filter = new SplashFilter();
        filter.setRate(200);
        filter.setSize(0.2f);
        game.add(filter);
    }

    private static void drips(Rehearsal game) {
        DripFilter filter = new DripFilter();
        filter.addEmitter(new DripEmitter(AHEAD.add(-1, 3, 2), AHEAD.add(1, 3, 2), 1000));
        game.add(filter);
    }

    private static void lightning(Rehearsal game) {
        LightningFilter filter = new LightningFilter();
        filter.setHeldFlash(0.5f);
        game.add(filter);
    }

    private static void glass(Rehearsal game) {
        Geometry pane = new Geometry("pane", new CenterQuad(2, 2));
        RainyGlassControl.apply(game.assets(), pane).setDropSize(0.06f);
        pane.getMaterial().setColor("BaseColor", ColorRGBA.BlackNoAlpha);
        game.getRootNode().attachChild(pane.move(Street.EYE).move(0, 0, -1));
        game.add(new RainyGlassFilter());
    }

    private static void spray(Rehearsal game) {
        SprayFilter.setSprayed(game.getRootNode().getChild("road"), true);
        game.add(new SprayFilter());
    }

    private static void carPaint(Rehearsal game) {
        Skyline skyline = Skyline.bake(game.getRootNode().getChild(0));
        Geometry body = (Geometry) Car.build(game.assets(), ColorRGBA.Red).getChild(0);
        body.setMaterial(skyline.paint(game.assets(), body.getMaterial()));
        place(game, body);
    }

    private static void copy(Rehearsal game) {
        ProgressiveInstancedNode copies = new ProgressiveInstancedNode(ProgressiveNode.of(statue(game)));
        copies.addCopy();
        place(game, copies);
    }

    private static void streamed(Rehearsal game) {
        try {
            Path file = Files.createTempFile("vesperfx", ".vpb");
            file.toFile().deleteOnExit();
            ProgressiveFile.write(ProgressiveNode.of(statue(game)), file);
            place(game, Models.stream(file, FileLocator.class));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        ProgressiveStreamingState streaming = new ProgressiveStreamingState();
        game.getStateManager().attachAll(streaming, new Waiting(streaming));
    }

    private static void cloud(Rehearsal game) {
        Node cloud = new Node("cloud");
        cloud.addControl(new CloudControl());
        place(game, cloud.scale(0.02f));
        game.add(new CloudFilter());
    }

    private static void fog(Rehearsal game) {
        Node bank = new Node("bank");
        bank.addControl(new FogVolumeControl());
        place(game, bank);
        game.add(new HeightFogFilter());
    }

    private static void softSmoke(Rehearsal game) {
        ParticleEmitter smoke = Smoke.rising(game.assets(), AHEAD, 1, ColorRGBA.White);
        smoke.addControl(new VolumeParticleControl());
        game.getRootNode().attachChild(smoke);
        game.add(new SoftParticlesFilter());
    }

    private static void stockStatue(Rehearsal game) {
        place(game, statue(game));
    }

    private static Spatial statue(Rehearsal game) {
        return Sculpture.build(game.assets(), 4000);
    }

    static void place(Rehearsal game, Spatial thing) {
        game.getRootNode().attachChild(thing.move(AHEAD));
    }
}
