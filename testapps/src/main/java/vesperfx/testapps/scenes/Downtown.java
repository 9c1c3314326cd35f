package vesperfx.testapps.scenes;

import static vesperfx.testapps.scenes.Textures.grey;

import com.jme3.asset.AssetManager;
import com.jme3.bounding.BoundingBox;
import com.jme3.light.Light;
import com.jme3.light.PointLight;
import com.jme3.light.SpotLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.CenterQuad;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import vesperfx.decal.Decal;

/** The {@link City} from the street: shops and traffic around a square with a statue and a glass shelter. */
public final class Downtown {
    /** Places for a camera, each followed by what it looks at. */
    public static final List<Vector3f> TOUR = List.of(
            at(-7, 1.7f, 14), at(0, 3, 0),
            at(-1.5f, 1.6f, 14.4f), at(1, 3, 0),
            at(5.4f, 1.6f, 13.7f), at(1, 2.4f, 0),
            at(6.6f, 1.6f, 13.7f), at(3, 2.2f, 0),
            at(13, 1.7f, 14.2f), at(18, 2.5f, -8),
            at(17, 2, 2), at(22, 2.5f, -30),
            at(21, 12, -18), at(50, 4, -10),
            at(22, 55, -12), at(28, 0, 108),
            at(20, 95, 20), at(70, 0, 170),
            at(-8, 40, 22), at(0, 2, 0),
            at(-18, 3.5f, 19), at(0, 3, 0));

    private static final float HALF_SQUARE = City.PITCH / 2 - City.HALF_ROAD;
    private static final float KERB = 0.1f;
    private static final ColorRGBA IRON = grey(0.04f);
    private static final ColorRGBA BULB = new ColorRGBA(1, 0.68f, 0.35f, 1);

    private final AssetManager assets;
    private final Node scene = new Node("downtown");
    private final MeshBuilder solid = new MeshBuilder();
    private final MeshBuilder glow = new MeshBuilder();
    private final List<Light> lamps = new ArrayList<>();

    private Downtown(AssetManager assets) {
        this.assets = assets;
    }

    /** All of it, with 3,000 street lamps. */
    public static Town build(AssetManager assets) {
        return new Downtown(assets).town(City.SIDE, 200_000);
    }

    /** The square and a few blocks, with a plainer statue. */
    public static Town small(AssetManager assets) {
        return new Downtown(assets).town(2, 8000);
    }

    /** Ground for a model that may have none, a hair below it. */
    static Geometry floorUnder(AssetManager assets, BoundingBox bounds) {
        float radius = bounds.getExtent(null).length();
        return cobbles(
                assets,
                bounds.getCenter().subtract(0, bounds.getYExtent() + radius / 200, 0),
                Math.max(12 * radius, 150));
    }

    private static Geometry cobbles(AssetManager assets, Vector3f center, float side) {
        float tiles = Math.max(8, side / 4);
        MeshBuilder floor = new MeshBuilder();
        floor.quad(
                center.add(-side / 2, 0, side / 2),
                new Vector3f(side, 0, 0),
                new Vector3f(0, 0, -side),
                Vector2f.ZERO,
                new Vector2f(tiles, tiles),
                ColorRGBA.White);
        Geometry cobbles = floor.build("cobbles", CityMaterials.pbr(assets, 0.8f));
        Cobbles.pave(cobbles);
        // llvmpipe's anisotropic filter can take minutes over a pixel that lies on the horizon.
        cobbles.getMaterial().getTextureParam("NormalMap").getTextureValue().setAnisotropicFilter(1);
        return cobbles;
    }

    private Town town(int side, int statueTriangles) {
        Node houses = new Node("houses");
        scene.attachChild(City.downtown(assets, side, lamps, houses));
        Traffic traffic = new Traffic(assets, Math.min(side, 8), 0.6f);
        scene.attachChild(traffic.node());
        lamps.addAll(traffic.lights());
        Shops shops = new Shops(solid, glow, lamps);
        for (int block = 0; block < 25; block++) {
            int row = block / 5;
            Vector3f center = at(City.PITCH * (block % 5 - 2), 0, City.PITCH * (row - 2));
            if (block != 12 && Math.max(Math.abs(center.x), Math.abs(center.z)) < side * City.PITCH / 2) {
                shops.furnish(center);
            }
        }
        Spatial ground = pave();
        Spatial statue = monument(statueTriangles);
        lanterns();
        List<Geometry> panes = shelter();
        scene.attachChild(solid.build("fittings", CityMaterials.pbr(assets, 0.7f)));
        scene.attachChild(glow.build("lit glass", CityMaterials.glow(assets)));
        return new Town(scene, houses, lamps, ground, Downtown::litterAt, statue, panes, traffic.node(), marks(), TOUR);
    }

    /** Returns the square's floor. */
    private Spatial pave() {
        float side = 2 * HALF_SQUARE;
        solid.walls(at(0, 0, 0), new Vector3f(side, KERB, side), Vector2f.ZERO, 1, grey(0.4f));
        Geometry square = cobbles(assets, at(0, KERB, 0), side);
        scene.attachChild(square);
        return square;
    }

    private Spatial monument(int triangles) {
        solid.box(at(0, KERB, 0), new Vector3f(8, 0.25f, 8), grey(0.35f));
        solid.box(at(0, KERB, 0), new Vector3f(6.6f, 0.5f, 6.6f), grey(0.35f));
        solid.box(at(0, KERB, 0), new Vector3f(4.6f, 1.4f, 3), grey(0.45f));
        for (int corner = 0; corner < 4; corner++) {
            Vector3f place = at(corner % 2 == 0 ? -5 : 5, 0.5f, corner < 2 ? -5 : 5);
            ColorRGBA color = corner % 3 == 0 ? new ColorRGBA(6, 9, 14, 1) : new ColorRGBA(14, 8, 3.5f, 1);
            solid.box(place.subtract(0, 0.4f, 0), new Vector3f(0.35f, 0.3f, 0.35f), IRON);
            lamps.add(new SpotLight(place, at(0, 5, 0).subtractLocal(place).normalizeLocal(), 18, color, 0.2f, 0.5f));
        }
        return Sculpture.build(assets, triangles).scale(3.4f).move(at(0, 1.4f, 0));
    }

    /** A ring of posts, with strings of bulbs between them. */
    private void lanterns() {
        int posts = 8;
        for (int i = 0; i < posts; i++) {
            Vector3f foot = onRing((float) i / posts);
            solid.box(foot, new Vector3f(0.12f, 4, 0.12f), IRON);
            glow.box(foot.add(0, 4, 0), new Vector3f(0.28f, 0.36f, 0.28f), BULB.mult(2));
            solid.box(foot.add(0, 4.36f, 0), new Vector3f(0.4f, 0.07f, 0.4f), IRON);
            lamps.add(new PointLight(foot.add(0, 4.18f, 0), BULB.mult(2.4f), 10));
            Vector3f next = onRing((i + 1f) / posts);
            for (float along = 1 / 16f; along < 1; along += 1 / 16f) {
                Vector3f bulb = FastMath.interpolateLinear(along, foot, next);
                glow.box(bulb.setY(3.9f - 2.4f * along * (1 - along)), new Vector3f(0.06f, 0.07f, 0.06f), BULB.mult(3));
            }
        }
    }

    /** Returns its panes. */
    private List<Geometry> shelter() {
        List<Geometry> panes = new ArrayList<>();
        Material unglazed = CityMaterials.pbr(assets, 0.2f);
        for (int i = 0; i < 4; i++) {
            solid.box(at(3 + 2 * i, KERB, 12.6f), new Vector3f(0.08f, 2.5f, 0.08f), IRON);
            if (i < 3) {
                panes.add(new Geometry("pane", new CenterQuad(1.92f, 2.2f), unglazed));
                scene.attachChild(panes.get(i).move(at(4 + 2 * i, 1.5f, 12.6f)));
            }
        }
        solid.box(at(6, 0.3f, 12.6f), new Vector3f(6, 0.1f, 0.08f), IRON);
        solid.prism(at(6, 2.6f, 12.4f), new float[] {0, 0, 2.4f, 0, 2.4f, 0.1f, 0, 0.2f}, 6.6f, grey(0.25f));
        glow.box(at(6, 2.53f, 13.2f), new Vector3f(2, 0.07f, 0.1f), new ColorRGBA(1.4f, 1.8f, 2, 1));
        lamps.add(new PointLight(at(6, 2.3f, 13.2f), new ColorRGBA(0.5f, 0.7f, 0.8f, 1), 5));
        return panes;
    }

    private List<Decal> marks() {
        List<Decal> marks = new ArrayList<>();
        Material crater = Marks.crater(assets);
        Material paint = Marks.paint(assets);
        Random random = new Random(3);
        for (int i = 0; i < 60; i++) {
            Vector3f place = at(random.nextFloat(-27, 27), 0.05f, random.nextFloat(-27, 27));
            boolean onRoad = Math.max(Math.abs(place.x - City.SQUARE.x), Math.abs(place.z - City.SQUARE.z)) > 17;
            Decal mark = Marks.splash(onRoad ? crater : paint, place, random);
            mark.setTint(onRoad ? grey(0.4f) : mark.getTint());
            marks.add(mark);
        }
        marks.add(new Decal(Marks.rune(assets), at(-4.5f, KERB, 9), Vector3f.UNIT_Y, 2.6f));
        return marks;
    }

    /** Most lies along the steps and the kerb. */
    private static float litterAt(float x, float y, float z) {
        float out = Math.max(Math.abs(x - City.SQUARE.x), Math.abs(z - City.SQUARE.z));
        return out < 4 ? 0 : out < 4.7f || out > HALF_SQUARE - 0.6f ? 1 : 0.1f;
    }

    private static Vector3f onRing(float turns) {
        return at(11 * FastMath.cos(FastMath.TWO_PI * turns), KERB, 11 * FastMath.sin(FastMath.TWO_PI * turns));
    }

    /** From the middle of the square. */
    private static Vector3f at(float x, float y, float z) {
        return City.SQUARE.add(x, y, z);
    }
}
