package vesperfx.testapps.city;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.effect.ParticleEmitter;
import com.jme3.light.DirectionalLight;
import com.jme3.light.PointLight;
import com.jme3.light.SpotLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.post.FilterPostProcessor;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Sphere;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordedFrame;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL30;
import vesperfx.bounce.AreaLightControl;
import vesperfx.bounce.ColorBleedState;
import vesperfx.bounce.RadiosityState;
import vesperfx.camera.ColorTable;
import vesperfx.camera.FocusFilter;
import vesperfx.camera.HighlightFilter;
import vesperfx.camera.MotionBlurFilter;
import vesperfx.camera.NearFadeControl;
import vesperfx.camera.NearFadeFilter;
import vesperfx.camera.OutlineFilter;
import vesperfx.camera.PaintFilter;
import vesperfx.camera.ToneFilter;
import vesperfx.camera.ToneZoneControl;
import vesperfx.core.internal.FilterOrder;
import vesperfx.core.internal.SceneFilter;
import vesperfx.decal.BlobShadowControl;
import vesperfx.fog.FogState;
import vesperfx.fog.FogVolumeControl;
import vesperfx.fog.SoftParticlesState;
import vesperfx.fog.VolumeParticleControl;
import vesperfx.material.EyeControl;
import vesperfx.material.Eyes;
import vesperfx.material.HairStyle;
import vesperfx.material.RoomLightsControl;
import vesperfx.material.Skins;
import vesperfx.material.SubsurfaceState;
import vesperfx.material.TranslucencyControl;
import vesperfx.occlusion.BoneOccluderControl;
import vesperfx.occlusion.OccluderControl;
import vesperfx.occlusion.OcclusionState;
import vesperfx.progressive.ProgressiveInstancedNode;
import vesperfx.progressive.ProgressiveNode;
import vesperfx.progressive.ProgressiveStreamingState;
import vesperfx.shadow.LampShadowFilter;
import vesperfx.shadow.LightShaftFilter;
import vesperfx.shadow.SkyShadowFilter;
import vesperfx.shadow.SunShadowFilter;
import vesperfx.sky.CloudControl;
import vesperfx.sky.CloudState;
import vesperfx.sky.SkyState;
import vesperfx.terrain.ApertureBaker;
import vesperfx.terrain.DisplacementControl;
import vesperfx.terrain.ErosionState;
import vesperfx.terrain.SmoothTerrain;
import vesperfx.terrain.SnowState;
import vesperfx.terrain.SpringControl;
import vesperfx.terrain.TerrainShadowState;
import vesperfx.testapps.scenes.Car;
import vesperfx.testapps.scenes.Clockwork;
import vesperfx.testapps.scenes.Cobbles;
import vesperfx.testapps.scenes.Downtown;
import vesperfx.testapps.scenes.Hall;
import vesperfx.testapps.scenes.Mountains;
import vesperfx.testapps.scenes.Sculpture;
import vesperfx.testapps.scenes.Smoke;
import vesperfx.testapps.scenes.Street;
import vesperfx.testapps.scenes.Walker;
import vesperfx.weather.WeatherState;
import vesperfx.wet.DrainControl;
import vesperfx.wet.SprayFilter;
import vesperfx.wet.WetState;

/** The flight recorder notes every allocation of frames with everything on, and the line that made it. */
class AllocationTest {
    /** The camera goes to and fro, and lightning strikes, once in so many frames. */
    private static final int ROUND = 24;

    private static final int WARM_UP = 3 * ROUND;

    private static final String NEW_MESH = "a mesh that is read for rays";

    /** What the engine allocates in these is beyond our reach. */
    private static final Set<String> ENGINE = Set.of(
            "render",
            "renderGeometry",
            "renderShadowQueue",
            "renderViewPort",
            "setCamera",
            "setMode",
            "filterLights",
            "addForcedMatParam",
            "removeForcedMatParam",
            "setFrameBuffer",
            "setTexture",
            "isTaskResultAvailable",
            "getProfilingTime");

    private final Recording[] rounds = {new Recording(), new Recording()};
    private Vector3f garbage;

    @Test
    void afterWarmUpTheLibraryAllocatesNothing(@TempDir Path folder) throws IOException {
        new Game().runToEnd(96, 54);
        Map<String, Integer> sites = sitesOf(rounds[0], folder);
        // What the JVM allocates once, as it links or compiles a method, is not in both.
        sites.keySet().retainAll(sitesOf(rounds[1], folder).keySet());

        assertThat(sites.entrySet())
                .as("the recorder misses nothing")
                .anyMatch(site -> site.getKey().contains(".litter:") && site.getValue() == ROUND);
        sites.keySet().removeIf(site -> site.startsWith("vesperfx.testapps"));
        // A flash is an event, like a new decal, and takes a few small arrays once.
        sites.entrySet().removeIf(site -> site.getKey().startsWith("vesperfx.weather.Flashes") && site.getValue() == 1);
        // So is a mesh that a path of light comes near for the first time. Each takes about as many as a round has
        // frames.
        assertThat(sites.getOrDefault(NEW_MESH, 0)).isLessThan(4 * ROUND);
        sites.remove(NEW_MESH);
        assertThat(sites).isEmpty();
        assertThat(garbage).isNotNull();
    }

    private void litter() {
        garbage = new Vector3f();
    }

    private static Map<String, Integer> sitesOf(Recording recording, Path folder) throws IOException {
        Path file = folder.resolve(recording.getId() + ".jfr");
        try (recording) {
            recording.dump(file);
        }
        Map<String, Integer> sites = new TreeMap<>();
        for (RecordedEvent event : RecordingFile.readAllEvents(file)) {
            String site = event.getStackTrace() == null
                    ? null
                    : siteOf(event.getStackTrace().getFrames());
            if (site != null) {
                sites.merge(site, 1, Integer::sum);
            }
        }
        return sites;
    }

    /** The innermost line of ours, with all that it called; or null. */
    private static String siteOf(List<RecordedFrame> stack) {
        if (stack.stream()
                .anyMatch(frame -> frame.getMethod().getType().getName().startsWith("vesperfx.bounce.")
                        && frame.getMethod().getName().matches("shapeOf|split"))) {
            return NEW_MESH;
        }
        String calls = "";
        boolean excused = false;
        for (RecordedFrame frame : stack) {
            String type = frame.getMethod().getType().getName();
            String method = frame.getMethod().getName();
            if (type.startsWith("vesperfx.")) {
                return excused ? null : type + "." + method + ":" + frame.getLineNumber() + calls;
            }
            excused = type.startsWith("com.jme3.")
                    && ENGINE.contains(method)
                    && !(method.equals("setTexture") && type.endsWith("Material"));
            calls = " > " + method + calls;
        }
        return null;
    }

    private final class Game extends SmallCity {
        private final PointLight torch = new PointLight(Vector3f.ZERO, ColorRGBA.White, 20);

        private final List<SceneFilter> camera = new ArrayList<>();

        Game() {
            super(0);
        }

        /** Adds what the city does without. */
        @Override
        public void simpleInitApp() {
            super.simpleInitApp();
            city().governor().setTargetFrameTime(10_000);
            // Smaller maps are added below.
            switchOff("Shadows");
            stateManager.getState(WetState.class).setLensDrops(true);
            stateManager.getState(WeatherState.class).getLightning().setFlashRate(0);
            stateManager.attach(new ProgressiveStreamingState());
            ProgressiveInstancedNode copies =
                    new ProgressiveInstancedNode(ProgressiveNode.of(Sculpture.build(assetManager, 2000)));
            Spatial copy = copies.addCopy();
            copy.addControl(new DrainControl());
            copies.addControl(new BlobShadowControl());
            SprayFilter.setSprayed(copies, true);
            rootNode.attachChild(copies.move(Downtown.TOUR.get(2)).move(0, -1.5f, -3));
            rootNode.addLight(new PointLight(Downtown.TOUR.get(2), ColorRGBA.White, 6));
            SkyState sky = new SkyState();
            sky.setHour(17.5f);
            sky.setDayLength(100);
            stateManager.attachAll(sky, new FogState(), new SoftParticlesState(), new CloudState());
            RadiosityState radiosity = new RadiosityState();
            radiosity.getFilter().setVirtualLights(48);
            radiosity.getFilter().addLight(torch);
            radiosity.getFilter().addLight(new DirectionalLight(new Vector3f(0.3f, -1, 0.2f).normalizeLocal()));
            stateManager.attachAll(new OcclusionState(), new ColorBleedState(), radiosity);
            Node walker = Walker.build(assetManager, ColorRGBA.White, 0);
            walker.addControl(new BoneOccluderControl());
            walker.addControl(new OccluderControl(OccluderControl.Shape.BOX));
            Geometry signs = Street.signs(assetManager);
            signs.addControl(new AreaLightControl());
            rootNode.attachChild(walker.move(Downtown.TOUR.get(2)));
            rootNode.attachChild(signs.move(Downtown.TOUR.get(2)));
            copies.addControl(new FogVolumeControl());
            copies.addControl(new CloudControl());
            ParticleEmitter smoke =
                    Smoke.rising(assetManager, Downtown.TOUR.get(2).add(0, 0, -2), 1, ColorRGBA.White);
            smoke.addControl(new VolumeParticleControl());
            rootNode.attachChild(smoke);
            rootNode.addControl(new RoomLightsControl());
            addCharacter();
            addTerrain();
            addCamera(walker, signs);
        }

        private void addTerrain() {
            SmoothTerrain ground = SmoothTerrain.of(Mountains.build(assetManager, 129));
            rootNode.attachChild(ground.scale(0.01f).move(Downtown.TOUR.get(2)).move(0, -3, -8));
            ground.addControl(new ApertureBaker(ground).bake());
            ground.addControl(new SpringControl());
            Geometry ball = new Geometry("ball", new Sphere(6, 6, 1), Car.paint(assetManager, ColorRGBA.Red, 1));
            ball.addControl(new DisplacementControl(Cobbles.heights(), 0.1f));
            rootNode.attachChild(ball.move(Downtown.TOUR.get(2)));
            ErosionState erosion = new ErosionState(ground);
            erosion.setSpeed(1);
            // A refresh is an event, which waits for the GPU and measures the ground again.
            erosion.setRefreshTime(3600);
            erosion.skip(1);
            SnowState snow = new SnowState();
            snow.getFilter().setSummitLine(0);
            stateManager.attachAll(erosion, snow, new TerrainShadowState());
        }

        private void addCharacter() {
            Node figure = Walker.build(assetManager, ColorRGBA.White, 0);
            Eyes.apply(assetManager, figure.getChild(2), ColorRGBA.Blue);
            Skins.apply(assetManager, figure).get(0).setFloat("Scatter", 200);
            HairStyle style = new HairStyle();
            style.setStrands(100);
            style.grow(assetManager, (Geometry) figure.getChild(1));
            figure.addControl(new EyeControl());
            figure.getControl(EyeControl.class).setTarget(Vector3f.UNIT_X);
            figure.addControl(TranslucencyControl.jade());
            rootNode.attachChild(figure.scale(3).move(Downtown.TOUR.get(2)).move(0, -3, -3));
            stateManager.attach(new SubsurfaceState());
        }

        private void addCamera(Spatial selected, Spatial faded) {
            ToneZoneControl zone = new ToneZoneControl();
            zone.setBlend(1000);
            zone.setCompensation(1);
            zone.setGrade(ColorTable.monochrome());
            selected.addControl(zone);
            selected.addControl(new Clockwork(seconds -> selected.rotate(0, 0.01f, 0)));
            faded.addControl(new NearFadeControl(1000, 0));
            FocusFilter focus = new FocusFilter();
            focus.setTarget(selected);
            HighlightFilter highlight = new HighlightFilter();
            highlight.select(rootNode);
            OutlineFilter.setOutlined(selected, false);
            SunShadowFilter shadows = new SunShadowFilter();
            shadows.setResolution(64);
            shadows.setDistance(20);
            selected.setShadowMode(ShadowMode.CastAndReceive);
            LampShadowFilter lamps = new LampShadowFilter();
            lamps.setAllLamps(true);
            lamps.setMaxLamps(2);
            lamps.setResolution(32);
            SpotLight projector = new SpotLight(Downtown.TOUR.get(2).add(0, 4, 0), new Vector3f(0, -1, 0), 500);
            rootNode.addLight(projector);
            lamps.setPicture(projector, Hall.roseWindow());
            SkyShadowFilter sky = new SkyShadowFilter();
            sky.setPatches(2);
            sky.setResolution(64);
            camera.addAll(List.of(shadows, lamps, sky, new LightShaftFilter()));
            camera.addAll(List.of(
                    new OutlineFilter(),
                    new NearFadeFilter(),
                    focus,
                    new MotionBlurFilter(),
                    new ToneFilter(),
                    new PaintFilter(),
                    highlight));
        }

        @Override
        void drawn(int count) {
            if (count == 4) {
                // From here on every call is made as before, and no pixel is filled.
                GL11.glEnable(GL30.GL_RASTERIZER_DISCARD);
            } else if (count == 2) {
                FilterOrder.insert(
                        (FilterPostProcessor) viewPort.getProcessors().stream()
                                .filter(FilterPostProcessor.class::isInstance)
                                .findFirst()
                                .orElseThrow(),
                        camera.toArray(SceneFilter[]::new));
            }
            int round = count < WARM_UP ? -1 : (count - WARM_UP) / ROUND;
            if (count % ROUND == 0) {
                if (round > 0) {
                    rounds[round - 1].stop();
                }
                if (round == rounds.length) {
                    stop();
                } else if (round >= 0) {
                    rounds[round].enable("jdk.ObjectAllocationOutsideTLAB").withStackTrace();
                    rounds[round].start();
                }
            } else if (count % ROUND == 1) {
                stateManager.getState(WeatherState.class).getLightning().strike(500);
            }
            cam.setLocation(Downtown.TOUR.get(2).add(0.1f * Math.abs(count % ROUND - ROUND / 2), 0, 4));
            cam.lookAt(Downtown.TOUR.get(3), Vector3f.UNIT_Y);
            torch.setPosition(cam.getLocation());
            litter();
        }
    }
}
