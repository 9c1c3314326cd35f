package vesperfx.contract;

import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.light.Light;
import com.jme3.light.PointLight;
import com.jme3.light.SpotLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Box;
import java.util.List;
import java.util.Map;
import vesperfx.fog.Sprites;
import vesperfx.shadow.LampShadowFilter;
import vesperfx.shadow.Lamplit;
import vesperfx.shadow.LightShaftFilter;
import vesperfx.shadow.ShadowState;
import vesperfx.shadow.SkyShadowFilter;
import vesperfx.shadow.Skylit;
import vesperfx.shadow.SunShadowFilter;
import vesperfx.shadow.Sunbeams;
import vesperfx.shadow.Sunlit;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;

/** The part of {@link Subjects} for shadows. */
final class ShadowSubjects {
    /** Bright, and low among the boxes. */
    private static final List<Light> LAMPS = List.of(
            new PointLight(new Vector3f(0, 1.6f, 1), Props.rgb(1.2f, 0.8f, 0.4f), 0),
            new SpotLight(
                    new Vector3f(-9, 3, 8), new Vector3f(1, -0.3f, -1).normalizeLocal(), 0, Props.grey(1), 0.5f, 0.7f));

    static final List<FilterSubject> FILTERS = List.of(
            new FilterSubject(
                    SunShadowFilter.class,
                    () -> small(new SunShadowFilter()),
                    FilterPictures.within(0.25, Sunlit::traced),
                    0,
                    true,
                    Map.of(),
                    ShadowSubjects::addRoof),
            new FilterSubject(
                    LampShadowFilter.class,
                    () -> Props.with(new LampShadowFilter(), filter -> {
                        filter.setAllLamps(true);
                        filter.setMaxLamps(2);
                        filter.setResolution(256);
                    }),
                    FilterPictures.within(0.25, (rig, lit) -> Lamplit.traced(rig, lit, LAMPS)),
                    0,
                    true,
                    Map.of(),
                    rig -> {
                        rig.root.setShadowMode(ShadowMode.CastAndReceive);
                        LAMPS.forEach(rig.root::addLight);
                    }),
            new FilterSubject(
                    LightShaftFilter.class,
                    ShadowSubjects::haze,
                    FilterPictures.within(0.05, (rig, bare) -> Sunbeams.over(rig, bare, haze())),
                    0,
                    true,
                    Map.of(),
                    rig -> {
                        rig.root.addLight(
                                new DirectionalLight(new Vector3f(1, -1, 1).normalizeLocal(), Props.grey(0.6f)));
                        addRoof(rig);
                    }),
            new FilterSubject(
                    SkyShadowFilter.class,
                    () -> Props.with(new SkyShadowFilter(), filter -> {
                        filter.setPatches(12);
                        filter.setResolution(128);
                        filter.setDistance(32);
                        filter.setStrength(1);
                    }),
                    FilterPictures.within(0.5, Skylit::traced),
                    0,
                    true,
                    Map.of(),
                    rig -> {
                        rig.root.addLight(new AmbientLight(Props.grey(0.7f)));
                        rig.root.addLight(Props.probe());
                        addRoof(rig);
                    }));

    static final List<StateSubject> STATES = List.of(new StateSubject(
            ShadowState.class,
            viewPort -> Props.with(new ShadowState(viewPort), state -> small(state.getSun())),
            Map.of(
                    7, "each of its filters is held to its own oracle",
                    10, "its filters have the settings",
                    13, "each of its filters names what it lacks"),
            ShadowSubjects::addRoof));

    private ShadowSubjects() {}

    private static SunShadowFilter small(SunShadowFilter filter) {
        filter.setResolution(512);
        filter.setCascades(2);
        filter.setDistance(40);
        return filter;
    }

    private static LightShaftFilter haze() {
        return Props.with(new LightShaftFilter(), filter -> {
            filter.setDensity(0.05f);
            filter.setDistance(25);
        });
    }

    private static void addRoof(Rig rig) {
        rig.root.setShadowMode(ShadowMode.CastAndReceive);
        Props.add(rig.root, new Box(5, 0.1f, 4), ((Geometry) rig.root.getChild(0)).getMaterial(), -10, 20, 12);
        // With something transparent in view it always blends, and so rounds alike in any chain.
        Sprites.add(rig, Vector3f.ZERO, 0.01f, ColorRGBA.BlackNoAlpha).setShadowMode(ShadowMode.Off);
    }
}
