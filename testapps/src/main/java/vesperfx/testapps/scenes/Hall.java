package vesperfx.testapps.scenes;

import com.jme3.asset.AssetManager;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Node;
import com.jme3.texture.Texture2D;
import java.util.List;

/** A stone hall along z, with tall windows in its left wall and its end, two rows of columns, and benches. */
public final class Hall {
    public static final Vector3f EYE = new Vector3f(2.2f, 1.7f, 11);
    public static final Vector3f TARGET = new Vector3f(-1.2f, 3, 0);

    private static final float HALF_WIDTH = 6;
    private static final float HEIGHT = 8;
    private static final ColorRGBA STONE = new ColorRGBA(0.55f, 0.5f, 0.44f, 1);
    private static final ColorRGBA WOOD = new ColorRGBA(0.3f, 0.16f, 0.07f, 1);

    private final MeshBuilder solid = new MeshBuilder();

    private Hall() {}

    public static Node build(AssetManager assets) {
        Hall hall = new Hall();
        hall.box(0, HEIGHT, 0, 2 * HALF_WIDTH + 1, 0.4f, 25, STONE);
        hall.box(HALF_WIDTH, 0, 0, 0.4f, HEIGHT, 24, STONE);
        hall.box(0, 0, -12, 2 * HALF_WIDTH, HEIGHT, 0.4f, STONE);
        hall.box(0, 0, 12, 2 * HALF_WIDTH, HEIGHT, 0.4f, STONE);
        for (int bay = 0; bay < 6; bay++) {
            hall.bay(4 * (float) bay - 10);
        }
        for (int tile = 0; tile < 12 * 24; tile++) {
            int row = tile / 12;
            hall.solid.level(
                    new Vector3f(tile % 12 - 5.5f, 0, row - 11.5f), 1, 1, STONE.mult((tile + row) % 2 == 0 ? 1 : 0.7f));
        }
        Node node = new Node("hall");
        node.attachChild(hall.solid.build("stone", assets));
        node.setShadowMode(ShadowMode.CastAndReceive);
        return node;
    }

    /** A window of coloured glass, for a spot light to project. */
    public static Texture2D roseWindow() {
        List<ColorRGBA> glass = List.of(
                new ColorRGBA(1, 0.25f, 0.2f, 1),
                new ColorRGBA(0.25f, 0.5f, 1, 1),
                new ColorRGBA(1, 0.85f, 0.25f, 1),
                new ColorRGBA(0.3f, 0.9f, 0.45f, 1));
        return Textures.paint(256, 256, (u, v) -> {
            float rings = 7 * new Vector2f(u - 0.5f, v - 0.5f).length();
            float panes = (FastMath.atan2(v - 0.5f, u - 0.5f) / FastMath.TWO_PI + 1) * 4 * (float) (int) rings;
            boolean lead = rings > 3 || rings % 1 > 0.82f || (rings > 1 && panes % 1 < 0.16f);
            return lead ? ColorRGBA.Black : glass.get((2 + (int) rings + (int) panes) % glass.size());
        });
    }

    private void bay(float z) {
        box(-HALF_WIDTH, 0, z, 0.4f, 3, 4, STONE);
        box(-HALF_WIDTH, 7, z, 0.4f, 1, 4, STONE);
        box(-HALF_WIDTH, 3, z, 0.12f, 4, 0.14f, STONE);
        for (int side = -1; side <= 1; side += 2) {
            box(-HALF_WIDTH, 3, z + 1.45f * side, 0.4f, 4, 1.1f, STONE);
            box(-HALF_WIDTH, 5 + 0.7f * side, z, 0.12f, 0.14f, 1.8f, STONE);
            box(3.6f * side, 0, z + 2, 0.5f, HEIGHT, 0.5f, STONE);
            box(3.6f * side, 0, z + 2, 0.75f, 0.5f, 0.75f, STONE);
            box(1.1f * side - 0.9f, 0, z, 0.1f, 0.42f, 0.45f, WOOD);
        }
        box(-0.9f, 0.42f, z, 2.6f, 0.07f, 0.5f, WOOD);
    }

    private void box(float x, float y, float z, float width, float height, float depth, ColorRGBA color) {
        solid.block(new Vector3f(x, y, z), new Vector3f(width, height, depth), color);
    }
}
