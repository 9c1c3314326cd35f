package vesperfx.testapps.scenes;

import com.jme3.asset.AssetManager;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import java.util.List;

/** What a camera likes to find in the {@link Street}: figures, a car, a pinwheel and strings of small, bright bulbs. */
public final class Fair {
    public static final Vector3f EYE = new Vector3f(-0.9f, 1.45f, 21);
    public static final Vector3f TARGET = new Vector3f(0.3f, 1.6f, 12);

    /** The names of some of its parts. */
    public static final String HERO = "hero";

    public static final String CAR = "parked car";
    public static final String PINWHEEL = "pinwheel";

    private static final List<ColorRGBA> COLORS = List.of(
            new ColorRGBA(1, 0.45f, 0.08f, 1),
            new ColorRGBA(0.1f, 0.4f, 1, 1),
            new ColorRGBA(1, 0.08f, 0.1f, 1),
            new ColorRGBA(0.15f, 0.8f, 0.2f, 1));

    private Fair() {}

    public static Node build(AssetManager assets) {
        Node fair = new Node("fair");
        fair.attachChild(Street.build(assets));
        fair.attachChild(Street.signs(assets));
        fair.attachChild(bulbs(assets));
        float[][] places = {{-0.35f, 17.6f, -0.5f}, {-1.9f, 13.5f, 0.4f}, {-0.4f, 8, 2.8f}};
        for (int i = 0; i < places.length; i++) {
            Node walker = Walker.build(assets, COLORS.get(i).mult(0.8f).setAlpha(1), 1 + 2f * (float) i);
            walker.setName(i == 0 ? HERO : "walker");
            fair.attachChild(walker.rotate(0, places[i][2], 0).move(places[i][0], 0, places[i][1]));
        }
        Node car = Car.build(assets, new ColorRGBA(0.05f, 0.3f, 0.35f, 1));
        car.setName(CAR);
        fair.attachChild(car.move(1.35f, 0, 13));
        fair.attachChild(pinwheel(assets).move(1.3f, 1.5f, 17));
        MeshBuilder stick = new MeshBuilder();
        stick.box(new Vector3f(1.3f, 0, 16.96f), new Vector3f(0.04f, 1.5f, 0.04f), Textures.grey(0.6f));
        fair.attachChild(stick.build("stick", assets));
        fair.setShadowMode(ShadowMode.CastAndReceive);
        return fair;
    }

    private static Geometry bulbs(AssetManager assets) {
        MeshBuilder bulbs = new MeshBuilder();
        for (int i = 0; i < 4 * 11; i++) {
            float across = i % 11 / 5f - 1;
            int string = i / 11;
            Vector3f place = new Vector3f(3.8f * across, 2.9f + across * across, 10 - 4.5f * (float) string + across);
            Vector3f size = new Vector3f(0.06f, 0.06f, 0.06f);
            ColorRGBA color = COLORS.get(i % 2 == 0 ? 0 : i % 7 % 4).mult(20);
            bulbs.box(place, size, color);
        }
        Geometry geometry = bulbs.build("bulbs", CityMaterials.glow(assets));
        geometry.setShadowMode(ShadowMode.Off);
        return geometry;
    }

    private static Geometry pinwheel(AssetManager assets) {
        MeshBuilder vanes = new MeshBuilder();
        for (int i = 0; i < 8; i++) {
            Vector3f out =
                    new Vector3f(FastMath.cos(i * FastMath.QUARTER_PI), FastMath.sin(i * FastMath.QUARTER_PI), 0);
            Vector3f side = new Vector3f(-0.11f * out.y, 0.11f * out.x, 0.03f);
            vanes.quad(Vector3f.ZERO, out.mult(0.45f), side, Vector2f.ZERO, Vector2f.ZERO, COLORS.get(i % 4));
            vanes.quad(Vector3f.ZERO, side, out.mult(0.45f), Vector2f.ZERO, Vector2f.ZERO, COLORS.get(i % 4));
        }
        return vanes.build(PINWHEEL, assets);
    }
}
