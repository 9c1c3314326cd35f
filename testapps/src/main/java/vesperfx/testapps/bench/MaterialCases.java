package vesperfx.testapps.bench;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import vesperfx.material.Interiors;
import vesperfx.material.ReliefMaps;
import vesperfx.testapps.scenes.Car;
import vesperfx.testapps.scenes.Hall;
import vesperfx.testapps.scenes.MeshBuilder;
import vesperfx.testapps.scenes.Outdoors;
import vesperfx.testapps.scenes.Paving;
import vesperfx.testapps.scenes.Textures;
import vesperfx.testapps.scenes.Towers;

/** Rooms and relief. The relief's street has the built-in setts, or the maps of a height map by {@code --model}. */
final class MaterialCases {
    private static final float DEPTH = 0.04f;

    /** The outer rooms of such a tower are 1,000. */
    private static final int ACROSS = 11;

    private static final int STOREYS = 25;
    private static final int TOWERS = 100;

    private MaterialCases() {}

    static List<BenchCase> all() {
        return List.of(
                BenchCase.race("interiors", false, MaterialCases::interiors),
                BenchCase.race("relief", false, arena -> relief(arena, false, material -> {})),
                BenchCase.race("relief-cones", false, arena -> relief(arena, false, ReliefMaps::bakeCones)),
                BenchCase.race(
                        "relief-distances",
                        false,
                        arena -> relief(arena, false, material -> ReliefMaps.bakeDistances(material, 256, 32))),
                BenchCase.race("relief-shadows", false, arena -> relief(arena, true, material -> {})),
                BenchCase.race("relief-horizons", false, arena -> relief(arena, true, ReliefMaps::bakeHorizons)));
    }

    private static BenchCase.Field relief(Arena arena, boolean shadows, Consumer<Material> baker) {
        Paving given = arena.hasModel() ? Paving.in(arena.model()) : null;
        Paving paving = given == null ? Paving.builtIn(arena.assets()) : given;
        Geometry ours = paving.ours(arena.assets(), DEPTH);
        ours.getMaterial().setBoolean("SelfShadows", shadows);
        baker.accept(ours.getMaterial());
        Function<Spatial, Contestant> street =
                road -> lit(arena.contestant(road, new Vector3f(0, 1.7f, 9), new Vector3f(0, 0, 5), 0.1f, 500));
        return new BenchCase.Field(street.apply(paving.road()), street.apply(paving.stock(DEPTH)), street.apply(ours));
    }

    /** The peer has the same facades with holes, and behind each a room of five quads and one of furniture. */
    private static BenchCase.Field interiors(Arena arena) {
        Geometry plain = Towers.tower(ACROSS, STOREYS, ACROSS, Car.paint(arena.assets(), ColorRGBA.Gray, 0.8f));
        Geometry ours = plain.clone(false);
        Interiors.apply(arena.assets(), ours, Towers.ROOM).get(0).setBoolean("VariesByPlace", true);
        return new BenchCase.Field(city(arena, plain), city(arena, built(arena, plain)), city(arena, ours));
    }

    private static Node built(Arena arena, Geometry plain) {
        Geometry facade = plain.clone(true);
        facade.setMesh(plain.getMesh().deepClone());
        facade.getMesh().scaleTextureCoordinates(new Vector2f(2 * ACROSS, STOREYS));
        facade.getMaterial()
                .setTexture(
                        "BaseColorMap",
                        Textures.paint(
                                32,
                                32,
                                (u, v) -> new ColorRGBA(
                                        1, 1, 1, Math.abs(u - 0.5f) < 0.4f && Math.abs(v - 0.55f) < 0.28f ? 0 : 1)));
        facade.getMaterial().setFloat("AlphaDiscardThreshold", 0.5f);
        MeshBuilder rooms = new MeshBuilder();
        for (int i = 0; i < ACROSS * ACROSS * STOREYS; i++) {
            int x = i % ACROSS;
            int z = i / ACROSS % ACROSS;
            int storey = i / (ACROSS * ACROSS);
            if (Math.min(x, z) == 0 || Math.max(x, z) == ACROSS - 1) {
                addRoom(
                        rooms,
                        new Vector3f(x - ACROSS / 2f, storey, z - ACROSS / 2f).multLocal(Towers.ROOM),
                        x == 0 || x == ACROSS - 1);
            }
        }
        Material painted = new Material(arena.assets(), "Common/MatDefs/Misc/Unshaded.j3md");
        painted.setTexture("ColorMap", Hall.roseWindow());
        painted.setBoolean("VertexColor", true);
        Node tower = new Node("tower");
        tower.attachChild(facade);
        tower.attachChild(rooms.build("rooms", painted));
        return tower;
    }

    private static void addRoom(MeshBuilder rooms, Vector3f corner, boolean opensAlongX) {
        Vector3f[] sides = {
            new Vector3f(Towers.ROOM.x, 0, 0), new Vector3f(0, Towers.ROOM.y, 0), new Vector3f(0, 0, Towers.ROOM.z)
        };
        int open = opensAlongX ? 0 : 2;
        for (int axis = 0; axis < 3; axis++) {
            boolean outwards = corner.get(axis) > 0;
            for (int end = 0; end < 2; end++) {
                // The furniture takes the place of the open side.
                boolean furniture = axis == open && (end == 1) == outwards;
                boolean facesOn = (end == 0) != furniture;
                rooms.quad(
                        corner.add(sides[axis].mult(furniture ? 0.5f : end)),
                        sides[(axis + (facesOn ? 1 : 2)) % 3],
                        sides[(axis + (facesOn ? 2 : 1)) % 3],
                        Vector2f.ZERO,
                        Vector2f.UNIT_XY,
                        ColorRGBA.White);
            }
        }
    }

    private static Contestant city(Arena arena, Spatial tower) {
        Node city = new Node("city");
        for (int i = 0; i < TOWERS; i++) {
            int row = i / 10;
            city.attachChild(tower.clone(false).move(70 * (i % 10 - 4.5f), 0, -70 * row));
        }
        return lit(arena.contestant(city, new Vector3f(0, 130, 150), new Vector3f(0, 20, -120), 1, 2000));
    }

    private static Contestant lit(Contestant contestant) {
        contestant.root().addLight(Outdoors.DAY.light());
        Outdoors.fill(contestant.root(), ColorRGBA.DarkGray);
        return contestant;
    }
}
