package vesperfx.sky;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.light.AmbientLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import java.util.stream.StreamSupport;
import vesperfx.core.internal.SceneFilter;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.RayTracer;
import vesperfx.testing.Rig;

/** Scenes and closed forms for the sky's tests. */
public final class SkyOracles {
    static final float LAYER_HEIGHT = 30;
    static final float LAYER_WIDTH = 16;

    private SkyOracles() {}

    /** A cloudless sky with no discs and no limit of brightness, whose sun stands still. */
    static SkyState plainSky(Rig rig, float elevation, float azimuth) {
        SkyKey key = new SkyKey();
        key.setSunElevation(elevation);
        key.setSunAzimuth(azimuth);
        SkyState sky = new SkyState();
        sky.setTrack(new SkyTrack(key));
        sky.setCloudCover(0);
        sky.setSunSize(0);
        sky.setMoonSize(0);
        sky.setHdr(true);
        sky.getCloudShadows().setEnabled(false);
        rig.states.attach(sky);
        return sky;
    }

    static Vector3f direction(double elevation, double azimuth) {
        double up = Math.toRadians(elevation);
        double round = Math.toRadians(azimuth);
        return new Vector3f((float) (Math.cos(up) * Math.sin(round)), (float) Math.sin(up), (float)
                (-Math.cos(up) * Math.cos(round)));
    }

    /** Thick cloud over the first half of each tile along x, and none over the second. */
    public static SkyState addBandedClouds(Rig rig) {
        SkyState sky = plainSky(rig, 45, 120);
        sky.setCloudMap(Props.texture((u, v) -> Props.grey(u < 0.5f ? 1 : 0)));
        sky.setCloudCover(0.55f);
        sky.setCloudHeight(LAYER_HEIGHT);
        sky.setCloudWidth(LAYER_WIDTH);
        sky.setHdr(false);
        return sky;
    }

    /** Under a band, a surface keeps its ambient light and a fifth of the sun's. */
    public static void shadows(Rig rig, SceneFilter filter) {
        Pixels bare = rig.frame(0);
        ColorRGBA ambient = ((AmbientLight)
                        StreamSupport.stream(rig.root.getLocalLightList().spliterator(), false)
                                .filter(AmbientLight.class::isInstance)
                                .findFirst()
                                .orElseThrow())
                .getColor();
        Vector3f sun = rig.states.getState(SkyState.class).getSun().getColor().toVector3f();
        Vector3f toSun = direction(45, 120);
        rig.exactFilters(filter);
        Pixels seen = rig.frame(0);
        RayTracer tracer = new RayTracer(rig.root);
        Pixels due = RayTracer.paint(rig.camera, (sight, pixel) -> {
            RayTracer.Hit hit = tracer.trace(sight.start(), sight.direction());
            if (hit == null) {
                return bare.at(pixel);
            }
            double place = (hit.position().x + toSun.x / toSun.y * (LAYER_HEIGHT - hit.position().y)) / LAYER_WIDTH;
            double inTile = place - Math.floor(place);
            Vector3f direct = sun.mult(Math.max(hit.normal().dot(toSun), 0));
            Vector3f kept = direct.mult(inTile < 0.5 ? 0.2f : 1)
                    .addLocal(ambient.toVector3f())
                    .divideLocal(direct.add(ambient.toVector3f()));
            // The map is filtered over its edges.
            return Math.abs(inTile % 0.5 - 0.25) > 0.24
                    ? seen.at(pixel)
                    : bare.at(pixel).multLocal(kept);
        });
        assertThat(seen.minus(due).mean()).isLessThan(0.02 * bare.minus(due).mean());
    }

    /** One ball. */
    public static CloudControl addCloud(Rig rig, Vector3f center, float radius, ColorRGBA color) {
        CloudControl cloud = new CloudControl();
        cloud.setExtent(new Vector3f(radius, radius, radius));
        cloud.setPuffs(1);
        cloud.setColor(color);
        Node node = new Node("cloud");
        node.addControl(cloud);
        rig.root.attachChild(node.move(center));
        return cloud;
    }

    /** A smooth black ball hides the scene by its profile, and by the share of its slab that is before that. */
    public static void sprites(Rig rig, SceneFilter filter) {
        rig.root.getChild("cloud").removeFromParent();
        Vector3f center = new Vector3f(0, 2, 3);
        addCloud(rig, center, 4, ColorRGBA.Black);
        Pixels bare = rig.frame(0);
        RayTracer tracer = new RayTracer(rig.root);
        Pixels due = RayTracer.paint(
                rig.camera,
                (sight, pixel) -> bare.at(pixel).multLocal(1 - opacity(sight, center, 4, tracer.range(sight))));
        ((CloudFilter) filter).setRoughness(0);
        ((CloudFilter) filter).setGlow(0);
        rig.exactFilters(filter);
        assertThat(rig.frame(0).minus(due).mean())
                .isLessThan(0.03 * bare.minus(due).mean());
    }

    static float opacity(RayTracer.Sight sight, Vector3f center, float radius, double range) {
        float middle = center.subtract(sight.start()).dot(sight.direction());
        float inside = Math.max(1 - sight.at(middle).distanceSquared(center) / (radius * radius), 0);
        double slab = Math.min(middle + radius, range) - Math.max(middle - radius, sight.near());
        return (float) ((1 - Math.exp(-5 * inside * inside)) * Math.max(slab, 0) / (2 * radius));
    }
}
