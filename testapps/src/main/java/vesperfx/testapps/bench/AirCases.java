package vesperfx.testapps.bench;

import static java.util.Objects.requireNonNull;

import com.jme3.effect.ParticleEmitter;
import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.post.Filter;
import com.jme3.post.filters.FogFilter;
import com.jme3.post.filters.TranslucentBucketFilter;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.control.Control;
import com.jme3.scene.shape.Box;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import jme3utilities.sky.SkyControl;
import jme3utilities.sky.StarsOption;
import vesperfx.fog.FogVolumeControl;
import vesperfx.fog.HeightFogFilter;
import vesperfx.fog.SoftParticlesFilter;
import vesperfx.sky.CloudControl;
import vesperfx.sky.CloudFilter;
import vesperfx.sky.CloudShadowFilter;
import vesperfx.sky.SkyState;
import vesperfx.testapps.scenes.Outdoors;
import vesperfx.testapps.scenes.Smoke;
import vesperfx.testapps.scenes.Valley;

/** The sky, the fog, and particles in them. */
final class AirCases {
    private static final Vector3f EYE = new Vector3f(1500, 190, 150);
    private static final Vector3f TARGET = EYE.add(-10, 1.1f, -0.6f);
    private static final float DAY_SECONDS = 600;

    private AirCases() {}

    static List<BenchCase> all() {
        return List.of(
                BenchCase.race("sky", false, arena -> sky(arena, 15)),
                BenchCase.race("sky-night", false, arena -> sky(arena, 23)),
                new BenchCase("sky-cpu", false, AirCases::skyCpu),
                BenchCase.race("height-fog", false, AirCases::fog),
                new BenchCase("air", false, AirCases::parts),
                BenchCase.race("soft-particles", false, AirCases::smoke));
    }

    /** Over a plain floor, so that the sky is most of the frame. Each drives a sun and an ambient light. */
    private static BenchCase.Field sky(Arena arena, float hour) {
        Contestant peer = plain(arena);
        SkyControl control =
                new SkyControl(arena.assets(), peer.viewPort().getCamera(), 0.9f, StarsOption.TopDome, true);
        peer.root().addControl(control);
        control.setCloudiness(0.8f);
        control.getUpdater()
                .setMainLight((DirectionalLight) peer.root().getLocalLightList().get(0));
        control.getUpdater()
                .setAmbientLight((AmbientLight) peer.root().getLocalLightList().get(1));
        control.getSunAndStars().setHour(hour);
        control.setEnabled(true);
        peer.eachFrame(() ->
                control.getSunAndStars().setHour((control.getSunAndStars().getHour() + 24 / DAY_SECONDS / 60) % 24));

        Contestant ours = plain(arena);
        SkyState sky = new SkyState(ours.viewPort());
        sky.setHour(hour);
        sky.setDayLength(DAY_SECONDS);
        sky.getCloudShadows().setEnabled(false);
        arena.attach(ours, sky);
        return new BenchCase.Field(plain(arena), peer, ours);
    }

    /** The same frames, without the time in the renderer. */
    private static Result skyCpu(Arena arena) {
        List<Double> medians = arena.timeOutsideRenderer("sky-cpu", timed -> {
            BenchCase.Field field = sky(timed, 17);
            return List.of(field.base(), field.peer(), field.ours());
        });
        return new Result("sky-cpu", medians.get(0), medians.get(1), medians.get(2));
    }

    private static BenchCase.Field fog(Arena arena) {
        return new BenchCase.Field(
                plain(arena),
                arena.with(plain(arena), new FogFilter()),
                arena.with(plain(arena), new HeightFogFilter()));
    }

    /** An application has one sky. It is shown apart, so that all these have its colours and none its cost. */
    private static Result parts(Arena arena) {
        Contestant apart = plain(arena);
        arena.attach(apart, new SkyState(apart.viewPort()));
        apart.frame();
        Map<String, Contestant> field = new LinkedHashMap<>();
        BiConsumer<String, Filter> add = (name, filter) -> field.put(name, arena.with(valley(arena), filter));
        field.put("base", valley(arena));
        add.accept("stock fog", new FogFilter());
        add.accept("fog in the sky's colour", new HeightFogFilter());
        HeightFogFilter fading = new HeightFogFilter();
        fading.setFadeDistance(3500);
        add.accept("the same, with a fade", fading);
        add.accept("the same, with 4 volumes", new HeightFogFilter());
        attach(
                field,
                "the same, with 4 volumes",
                four(() -> new FogVolumeControl(FogVolumeControl.Shape.ELLIPSOID, 300, 60, 300)));
        add.accept("the same, with smoke in view", new HeightFogFilter());
        attach(
                field,
                "the same, with smoke in view",
                Smoke.rising(arena.assets(), EYE.add(-100, 0, 0), 3, ColorRGBA.White));
        add.accept("cloud shadows", new CloudShadowFilter());
        add.accept("4 sprite clouds", new CloudFilter());
        attach(field, "4 sprite clouds", four(CloudControl::new));
        Result result = arena.parts("air", field);
        apart.close();
        return result;
    }

    /** The base has hard particles, and the peer the engine's soft ones. */
    private static BenchCase.Field smoke(Arena arena) {
        Contestant peer = arena.with(smoky(arena, Bucket.Translucent), new TranslucentBucketFilter(true));
        return new BenchCase.Field(
                smoky(arena, Bucket.Transparent),
                peer,
                arena.with(smoky(arena, Bucket.Transparent), new SoftParticlesFilter()));
    }

    private static Contestant smoky(Arena arena, Bucket bucket) {
        Contestant contestant = plain(arena);
        ParticleEmitter smoke = Smoke.rising(arena.assets(), new Vector3f(0, 1, -8), 2, ColorRGBA.White);
        smoke.setQueueBucket(bucket);
        contestant.root().attachChild(smoke);
        return contestant;
    }

    private static Node four(Supplier<Control> control) {
        Node all = new Node("four");
        for (int i = 0; i < 4; i++) {
            Node one = new Node("one");
            one.addControl(control.get());
            all.attachChild(one.move(EYE).move(-500 - 150 * i, 80, 200 * i - 300));
        }
        return all;
    }

    private static void attach(Map<String, Contestant> field, String name, Spatial more) {
        requireNonNull(field.get(name)).root().attachChild(more);
    }

    private static Contestant valley(Arena arena) {
        Contestant contestant = arena.contestant(Valley.build(arena.assets()), EYE, TARGET, 1, 6000);
        contestant.root().addLight(Outdoors.DAY.light());
        return contestant;
    }

    private static Contestant plain(Arena arena) {
        Geometry floor = new Geometry(
                "floor", new Box(500, 0.1f, 500), new Material(arena.assets(), "Common/MatDefs/Misc/Unshaded.j3md"));
        Contestant contestant =
                arena.contestant(floor, new Vector3f(0, 2, 0), new Vector3f(-0.6f, 3.1f, -10), 0.5f, 1000);
        contestant.root().addLight(new DirectionalLight());
        contestant.root().addLight(new AmbientLight());
        return contestant;
    }
}
