package vesperfx.testapps.scenes;

import static vesperfx.testapps.scenes.Textures.grey;

import com.jme3.asset.AssetManager;
import com.jme3.light.Light;
import com.jme3.light.PointLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;

/** A city of 20 by 20 blocks, with 3,000 street lamps. It is the same every time. */
public final class City {
    public static final Vector3f LOOKOUT = new Vector3f(-196, 52, 318);
    public static final Vector3f LOOKOUT_TARGET = new Vector3f(-166, 0, 205);

    static final int SIDE = 20;
    static final float PITCH = 44;
    static final float HALF_ROAD = 6;
    static final float LOT = 13;
    static final float HOUSE = 12;
    static final Vector3f SQUARE = new Vector3f(PITCH / 2, 0, PITCH / 2);

    private static final float STOREY = 3;
    private static final float LAMP_HEIGHT = 6;
    private static final float LAMP_RADIUS = 15;
    private static final float LAMP_LEVEL = 6;
    private static final ColorRGBA SODIUM = new ColorRGBA(1, 0.55f, 0.2f, 1);
    private static final ColorRGBA WHITE = new ColorRGBA(0.7f, 0.8f, 0.9f, 1);
    private static final List<ColorRGBA> PAINTS = List.of(
            new ColorRGBA(0.6f, 0.55f, 0.48f, 1),
            new ColorRGBA(0.5f, 0.26f, 0.2f, 1),
            new ColorRGBA(0.4f, 0.44f, 0.5f, 1),
            new ColorRGBA(0.62f, 0.5f, 0.33f, 1));

    private final MeshBuilder street = new MeshBuilder();
    private final MeshBuilder facades = new MeshBuilder();
    private final MeshBuilder plain = new MeshBuilder();
    private final MeshBuilder glow = new MeshBuilder();

    private final Map<Vector3f, MeshBuilder> walls = new LinkedHashMap<>();
    private final int side;

    private City(int side) {
        this.side = side;
    }

    /** The whole city in four meshes, one a material. */
    public static Node merged(AssetManager assets) {
        return merged(assets, SIDE);
    }

    /**
     * A city with more blocks on a side, merged in districts as large as the usual city. It grows away from {@link
     * #LOOKOUT}, and to both sides of it.
     */
    public static Node merged(AssetManager assets, int side) {
        Map<Integer, City> districts = new TreeMap<>();
        for (int block = 0; block < side * side; block++) {
            districts
                    .computeIfAbsent(block / side / SIDE * side + block % side / SIDE, unused -> new City(side))
                    .addBlock(block, true);
        }
        return join(assets, districts.values());
    }

    /** The same city, with meshes of its own for each block. */
    public static Node split(AssetManager assets) {
        List<City> parts = new ArrayList<>();
        for (int block = 0; block < SIDE * SIDE; block++) {
            City part = new City(SIDE);
            part.addBlock(block, true);
            parts.add(part);
        }
        return join(assets, parts);
    }

    /**
     * The middle of the city, an even number of blocks on a side, with no houses on the block of {@link #SQUARE}. A
     * node gets the same walls again, blank and apart, under a child for each district.
     */
    static Node downtown(AssetManager assets, int side, List<Light> lamps, Node houses) {
        Map<Integer, City> districts = new TreeMap<>();
        for (int block = 0; block < SIDE * SIDE; block++) {
            Vector3f center = new City(SIDE).centerOf(block);
            if (Math.max(Math.abs(center.x), Math.abs(center.z)) < side * PITCH / 2) {
                City district =
                        districts.computeIfAbsent(block / SIDE / 4 * SIDE + block % SIDE / 4, n -> new City(SIDE));
                district.addBlock(block, !center.equals(SQUARE));
                district.addLamps(block, lamps);
            }
        }
        Material plaster = CityMaterials.pbr(assets, 0.8f);
        plaster.setColor("BaseColor", grey(0.7f));
        for (City district : districts.values()) {
            Node group = new Node("houses");
            district.walls.forEach((foot, house) ->
                    group.attachChild(house.build("house", plaster).move(foot)));
            houses.attachChild(group);
        }
        return join(assets, districts.values());
    }

    /** A new light for each street lamp. */
    public static List<Light> lamps() {
        return lamps(SIDE);
    }

    /** The same for a city of another size, which has 7.5 a block. */
    public static List<Light> lamps(int side) {
        List<Light> lamps = new ArrayList<>();
        City city = new City(side);
        for (int block = 0; block < side * side; block++) {
            city.addLamps(block, lamps);
        }
        return lamps;
    }

    private void addLamps(int block, List<Light> lamps) {
        for (Post post : postsOf(block)) {
            lamps.add(new PointLight(
                    post.head().subtract(0, 0.4f, 0), post.color().mult(LAMP_LEVEL), LAMP_RADIUS));
        }
    }

    private static Node join(AssetManager assets, Collection<City> parts) {
        CityMaterials materials = CityMaterials.of(assets);
        Node node = new Node("city");
        parts.forEach(part -> node.attachChild(part.toNode(materials)));
        return node;
    }

    private record Post(Vector3f foot, Vector3f outward, ColorRGBA color) {
        Vector3f head() {
            return foot.add(outward.mult(1.4f)).addLocal(0, LAMP_HEIGHT, 0);
        }
    }

    /** Two on each side of a block; every other block has one fewer, which makes 3,000. */
    private List<Post> postsOf(int block) {
        List<Post> posts = new ArrayList<>();
        for (int i = block % 2; i < 8; i++) {
            Vector3f outward =
                    List.of(Vector3f.UNIT_X, Vector3f.UNIT_Z).get(i / 2 % 2).mult(i < 4 ? 1 : -1);
            Vector3f foot = centerOf(block)
                    .addLocal(outward.mult(PITCH / 2 - HALF_ROAD - 0.5f))
                    .addLocal(outward.cross(Vector3f.UNIT_Y).multLocal(i % 2 == 0 ? -12.5f : 5));
            Vector3f road = centerOf(block).addLocal(outward.mult(PITCH / 2));
            boolean avenue = Math.floorMod(Math.round((outward.x != 0 ? road.x : road.z) / PITCH), 4) == 1;
            posts.add(new Post(foot, outward, avenue ? WHITE : SODIUM));
        }
        return posts;
    }

    private Vector3f centerOf(int block) {
        int row = block / side + SIDE - side;
        int column = block % side + (SIDE - side) / 2;
        return new Vector3f((column - (SIDE - 1) / 2f) * PITCH, 0, (row - (SIDE - 1) / 2f) * PITCH);
    }

    private void addBlock(int block, boolean builtOn) {
        Vector3f center = centerOf(block);
        SplittableRandom random = new SplittableRandom(block);
        street.level(center, PITCH, PITCH, ColorRGBA.White);
        float downtown = FastMath.exp(-center.distanceSquared(new Vector3f(-40, 0, -90)) / (190 * 190));
        for (int lot = 0; lot < 4 && builtOn; lot++) {
            Vector3f foot = center.add(lot % 2 == 0 ? -LOT / 2 : LOT / 2, 0, lot < 2 ? -LOT / 2 : LOT / 2);
            int storeys = 2 + (int) (random.nextFloat() * random.nextFloat() * (5 + 38 * downtown));
            addBuilding(foot, storeys, random);
        }
        for (Post post : postsOf(block)) {
            plain.walls(post.foot(), new Vector3f(0.18f, LAMP_HEIGHT + 0.3f, 0.18f), Vector2f.ZERO, 1, grey(0.15f));
            Vector3f reach = new Vector3f(Math.abs(post.outward().x), 0, Math.abs(post.outward().z));
            Vector3f arm = post.head().subtract(post.outward().mult(0.7f)).addLocal(0, 0.2f, 0);
            plain.box(arm, reach.mult(1.3f).addLocal(0.12f, 0.1f, 0.12f), grey(0.15f));
            glow.box(
                    post.head(),
                    reach.mult(0.4f).addLocal(0.4f, 0.2f, 0.4f),
                    post.color().mult(2.5f));
        }
    }

    private void addBuilding(Vector3f foot, int storeys, SplittableRandom random) {
        Vector3f size = new Vector3f(HOUSE, storeys * STOREY, HOUSE);
        Vector2f firstWindow = new Vector2f(random.nextInt(64), random.nextInt(64)).divideLocal(CityMaterials.WINDOWS);
        ColorRGBA paint = PAINTS.get(random.nextInt(PAINTS.size()));
        facades.walls(foot, size, firstWindow, CityMaterials.WINDOWS * STOREY, paint);
        walls.computeIfAbsent(foot, unused -> new MeshBuilder()).walls(Vector3f.ZERO, size, Vector2f.ZERO, 1, paint);
        Vector3f roof = foot.add(0, size.y, 0);
        plain.box(roof, new Vector3f(size.x + 0.4f, 0.5f, size.z + 0.4f), grey(0.15f + 0.2f * random.nextFloat()));
        plain.box(roof.add(random.nextFloat(-3, 3), 0.5f, random.nextFloat(-3, 3)), new Vector3f(3, 1.8f, 2.4f), paint);
    }

    private Node toNode(CityMaterials materials) {
        Node node = new Node("city");
        node.attachChild(street.build("street", materials.street()));
        node.attachChild(facades.build("facades", materials.facade()));
        node.attachChild(plain.build("roofs and posts", materials.plain()));
        node.attachChild(glow.build("lamp heads", materials.glow()));
        return node;
    }
}
