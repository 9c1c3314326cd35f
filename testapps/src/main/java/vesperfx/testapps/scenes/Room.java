package vesperfx.testapps.scenes;

import com.jme3.asset.AssetManager;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Sphere;
import java.util.Random;

/** A furnished room with a red wall and a green one, and a doorway to a second room. It has no windows. */
public final class Room {
    public static final Vector3f EYE = new Vector3f(1.1f, 1.6f, 3.6f);
    public static final Vector3f TARGET = new Vector3f(-0.35f, 1.05f, -1);

    private static final float HEIGHT = 2.8f;
    private static final ColorRGBA PLASTER = Textures.grey(0.75f);
    private static final ColorRGBA WOOD = new ColorRGBA(0.5f, 0.3f, 0.14f, 1);

    private final MeshBuilder solid = new MeshBuilder();

    private Room() {}

    public static Node build(AssetManager assets) {
        Room room = new Room();
        room.box(0, 0, -6.1f, 6, HEIGHT, 0.2f, PLASTER);
        return build(room, assets);
    }

    /** With a second doorway behind the first, which leads out. */
    public static Node withBackDoor(AssetManager assets) {
        Room room = new Room();
        room.wallWithDoorway(-6.1f);
        return build(room, assets);
    }

    private static Node build(Room room, AssetManager assets) {
        room.walls();
        room.sofa();
        room.table();
        room.shelves();
        Node node = new Node("room");
        node.attachChild(room.solid.build("walls and furniture", assets));
        float[][] balls = {{1.5f, 0.32f, 0.4f, 0.32f}, {0.85f, 0.17f, 0.85f, 0.17f}, {-0.25f, 0.58f, -0.3f, 0.11f}};
        for (float[] ball : balls) {
            ColorRGBA color = ball == balls[1] ? new ColorRGBA(0.85f, 0.6f, 0.05f, 1) : Textures.grey(0.8f);
            node.attachChild(new Geometry("ball", new Sphere(32, 48, ball[3]), Car.paint(assets, color, 0.6f))
                    .move(ball[0], ball[1], ball[2]));
        }
        return node;
    }

    private void walls() {
        box(0, -0.2f, -1, 6.4f, 0.2f, 10.4f, Textures.grey(0.6f));
        box(0, HEIGHT, -1, 6.4f, 0.2f, 10.4f, PLASTER);
        box(-3.1f, 0, -1, 0.2f, HEIGHT, 10, new ColorRGBA(0.8f, 0.07f, 0.05f, 1));
        box(3.1f, 0, -1, 0.2f, HEIGHT, 10, new ColorRGBA(0.12f, 0.6f, 0.15f, 1));
        box(0, 0, 4.1f, 6, HEIGHT, 0.2f, PLASTER);
        wallWithDoorway(-2.6f);
        for (int i = 0; i < 3; i++) {
            box(0, HEIGHT - 0.16f, 1.5f * (float) i - 1.4f, 6, 0.16f, 0.16f, PLASTER);
        }
    }

    private void wallWithDoorway(float z) {
        box(-0.8f, 0, z, 4.4f, HEIGHT, 0.2f, PLASTER);
        box(2.7f, 0, z, 0.6f, HEIGHT, 0.2f, PLASTER);
        box(1.9f, 2.1f, z, 1, HEIGHT - 2.1f, 0.2f, PLASTER);
    }

    private void sofa() {
        ColorRGBA cloth = new ColorRGBA(0.15f, 0.3f, 0.65f, 1);
        box(-1.6f, 0.1f, -2, 2.2f, 0.22f, 0.85f, cloth);
        box(-1.6f, 0.32f, -2.32f, 2.2f, 0.6f, 0.21f, cloth);
        for (int side = -1; side <= 1; side += 2) {
            box(-1.6f + (float) side, 0.32f, -1.9f, 0.2f, 0.34f, 0.65f, cloth);
            box(-1.6f + 0.45f * (float) side, 0.32f, -1.88f, 0.86f, 0.15f, 0.66f, cloth);
            box(-1.6f + (float) side, 0, -1.66f, 0.08f, 0.1f, 0.08f, WOOD);
        }
    }

    private void table() {
        box(-0.6f, 0.42f, -0.3f, 1.3f, 0.05f, 0.75f, WOOD);
        box(-0.85f, 0.47f, -0.3f, 0.3f, 0.07f, 0.22f, PLASTER);
        for (int i = 0; i < 4; i++) {
            box(i % 2 == 0 ? -1.17f : -0.03f, 0, i < 2 ? -0.6f : 0, 0.06f, 0.42f, 0.06f, WOOD);
        }
    }

    private void shelves() {
        Random random = new Random(4);
        box(0.05f, 0, -2.33f, 0.04f, 2, 0.34f, PLASTER);
        box(1.15f, 0, -2.33f, 0.04f, 2, 0.34f, PLASTER);
        for (int shelf = 0; shelf < 5; shelf++) {
            float height = 0.08f + 0.47f * (float) shelf;
            box(0.6f, height, -2.33f, 1.06f, 0.04f, 0.34f, PLASTER);
            for (int book = 0; book < 4 + 3 * shelf % 7 && shelf < 4; book++) {
                ColorRGBA cover =
                        new ColorRGBA(random.nextFloat(0.8f), random.nextFloat(0.6f), random.nextFloat(0.6f), 1);
                box(
                        0.12f + 0.075f * (float) book,
                        height + 0.04f,
                        -2.35f,
                        0.065f,
                        random.nextFloat(0.22f, 0.34f),
                        0.22f,
                        cover);
            }
        }
    }

    /** It stands on the point, and has a bottom too. */
    private void box(float x, float y, float z, float width, float height, float depth, ColorRGBA color) {
        solid.block(new Vector3f(x, y, z), new Vector3f(width, height, depth), color);
    }
}
