package vesperfx.sky;

import com.jme3.app.Application;
import com.jme3.light.DirectionalLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Caps;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Node;
import org.jspecify.annotations.Nullable;
import vesperfx.core.Environment;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.SharedState;
import vesperfx.core.internal.air.SharedSky;
import vesperfx.core.internal.light.Luminance;

/** What exists only while a {@link SkyState} is the one that an application shows. */
final class ShownSky {
    /** From this share of all the light on, the sun's shadows are as the game has set them. */
    private static final float SUNNY_SHARE = 0.8f;

    SceneLights lights;
    final SkyPicture picture = new SkyPicture();

    private final Scenery scenery = new Scenery();
    private final Changes changes = new Changes();
    private final CloudLayer clouds;
    private final SkyDome dome;
    private final Node root;
    private final RenderManager renderManager;
    private final PhysicalSky physical = new PhysicalSky();
    private final PaintedSky painted = new PaintedSky();
    private final StockShadows shadows = new StockShadows();
    private final SkyProbe probe = new SkyProbe();
    private final HazeMap haze;
    private final SharedSky shared;
    private final Environment environment;
    private final Vector3f directionBefore;
    private final ColorRGBA sunBefore;
    private final ColorRGBA skyBefore;
    private final ColorRGBA fogBefore;
    private final Vector3f wind = new Vector3f();
    private final Vector3f ambient = new Vector3f();
    private final ColorRGBA color = new ColorRGBA();

    ShownSky(Application application, Node root, @Nullable DirectionalLight sun) {
        this.root = root;
        renderManager = application.getRenderManager();
        Gpu.require(renderManager.getRenderer(), "SkyState", Caps.FloatTexture);
        shared = SharedSky.of(renderManager);
        environment = Environment.of(renderManager);
        clouds = CloudLayer.of(renderManager);
        dome = new SkyDome(application.getAssetManager(), picture, shared);
        root.attachChild(dome.node);
        lights = new SceneLights(root, sun, probe.probe);
        haze = new HazeMap(shared);
        directionBefore = environment.getSunDirection();
        sunBefore = environment.getSunColor();
        skyBefore = environment.getSkyColor();
        fogBefore = environment.getFogColor();
    }

    /** Follows a game that has changed its lights, or cleared its scene for a new level. */
    void keepInScene(@Nullable DirectionalLight sun) {
        if (dome.node.getParent() != root) {
            root.attachChild(dome.node);
        }
        if (lights.isStale(sun)) {
            lights.restore();
            lights = new SceneLights(root, sun, probe.probe);
        }
    }

    void update(SkyState sky, @Nullable CloudMap map, ViewPort viewPort) {
        scenery.read(sky, environment.getOvercast());
        double way = sky.getCloudSpeed() * SharedState.of(renderManager).clock().step();
        environment.getWind(wind);
        clouds.reshape(map, sky.getCloudHeight(), sky.getCloudWidth(), scenery.cover);
        clouds.drift(wind.x * way, wind.z * way);
        light(sky.getSequence(), sky.isProbe());
        float direct = picture.light.dot(Luminance.WEIGHTS) * SkyPicture.ramp(0, 0.08f, picture.toLight.y);
        float share = direct / Math.max(direct + ambient.dot(Luminance.WEIGHTS), 1e-9f);
        shadows.fade(viewPort, sky.isFadesShadows() ? lights.sun : null, Math.min(share / SUNNY_SHARE, 1));
        float radians = FastMath.DEG_TO_RAD / 2;
        dome.update(
                scenery,
                picture,
                clouds,
                sky.getSunSize() * radians,
                sky.getMoonSize() * radians,
                Gpu.packsFloats(viewPort));
    }

    /** Works the sky out again if anything has changed, and lights the scene by it. */
    private void light(@Nullable SkySequence sequence, boolean probed) {
        scenery.noteIn(changes);
        changes.note(probed ? 1 : 0);
        painted.choose(sequence, scenery.hour, changes, dome.skyMaterial());
        if (changes.take()) {
            if (painted.needsPhysicalLight()) {
                physical.paint(scenery, picture);
            }
            painted.paint(scenery, picture);
            picture.finish(scenery);
            haze.paint(picture);
            dome.paint(picture);
            probe.paint(picture, scenery.groundAlbedo, probed);
            publish();
        }
        lights.show(
                picture.toLight,
                picture.light,
                ambient,
                renderManager.getRenderer().isLinearizeSrgbImages());
        lights.setProbed(probed);
    }

    void close() {
        lights.restore();
        shadows.restore();
        dome.release();
        painted.release();
        probe.release();
        haze.release();
        clouds.release();
        environment.setSunDirection(directionBefore);
        environment.setSunColor(sunBefore);
        environment.setSkyColor(skyBefore);
        environment.setFogColor(fogBefore);
    }

    private void publish() {
        clouds.toLight.set(picture.toLight);
        // Low light comes through too much of the layer to make shapes, and under a closed sky it is dimmed as a whole.
        clouds.shadow = SkyPicture.ramp(0.03f, 0.2f, picture.toLight.y) * (1 - scenery.gloom);
        environment.setSunDirection(ambient.set(picture.toLight).negateLocal());
        environment.setSunColor(colorOf(picture.light));
        environment.setSkyColor(colorOf(Dome.lightUnder(picture.radiance, ambient)));
        environment.setFogColor(colorOf(picture.diffuse));
        ambient.set(probe.ambient).multLocal(scenery.moment.ambientTint);
    }

    private ColorRGBA colorOf(Vector3f value) {
        return color.set(sane(value.x), sane(value.y), sane(value.z), 1);
    }

    private static float sane(float value) {
        return value > 0 ? Math.min(value, Float.MAX_VALUE) : 0;
    }
}
