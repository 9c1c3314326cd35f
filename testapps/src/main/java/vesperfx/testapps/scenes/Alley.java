package vesperfx.testapps.scenes;

import static vesperfx.testapps.scenes.Textures.grey;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import java.util.Random;

/** A bare back street along z, between two rows of brick walls. */
public final class Alley {
    /** From the middle of the road to the kerb, and to the walls. */
    public static final float KERB = 2.4f;

    public static final float WALL = 4;

    private static final float LENGTH = 70;

    private Alley() {}

    public static Node build(AssetManager assets) {
        MeshBuilder road = new MeshBuilder();
        MeshBuilder pavement = new MeshBuilder();
        MeshBuilder walls = new MeshBuilder();
        ground(road, -KERB, KERB, 0, 3);
        Random random = new Random(2);
        for (int side = -1; side <= 1; side += 2) {
            ground(pavement, side < 0 ? -WALL : KERB, side < 0 ? -KERB : WALL, 0.12f, 1.6f);
            pavement.walls(
                    new Vector3f(side * (KERB + WALL) / 2, 0, 0),
                    new Vector3f(WALL - KERB, 0.12f, LENGTH),
                    Vector2f.ZERO,
                    1.6f,
                    grey(0.8f));
            for (float z = 5 - LENGTH / 2; z < LENGTH / 2; z += 10) {
                Vector3f size = new Vector3f(6, side < 0 ? random.nextFloat(2.6f, 4.2f) : random.nextFloat(4, 8), 10);
                ColorRGBA tint = new ColorRGBA(random.nextFloat(0.7f, 1), random.nextFloat(0.7f, 1), 0.8f, 1);
                Vector3f foot = new Vector3f(side * (WALL + 3), 0, z);
                walls.walls(foot, size, Vector2f.ZERO, 1.8f, tint);
                pavement.box(foot.add(0, size.y, 0), new Vector3f(6, 0.2f, 10), grey(0.7f));
                walls.walls(
                        foot.add(-side * 3f, 0, 5),
                        new Vector3f(0.3f, size.y, 0.6f),
                        Vector2f.ZERO,
                        1.8f,
                        tint.mult(0.75f));
            }
        }
        walls.walls(new Vector3f(0, 0, -LENGTH / 2 - 3), new Vector3f(20, 9, 6), Vector2f.ZERO, 1.8f, grey(0.9f));
        Node alley = new Node("alley");
        alley.attachChild(road.build("road", painted(assets, (u, v) -> grey(0.27f + 0.06f * grain(u, v)))));
        alley.attachChild(pavement.build("pavement", painted(assets, Alley::paintSlabs)));
        alley.attachChild(walls.build("walls", painted(assets, Alley::paintBricks)));
        return alley;
    }

    private static void ground(MeshBuilder builder, float left, float right, float height, float tile) {
        builder.quad(
                new Vector3f(left, height, LENGTH / 2),
                new Vector3f(right - left, 0, 0),
                new Vector3f(0, 0, -LENGTH),
                Vector2f.ZERO,
                new Vector2f((right - left) / tile, LENGTH / tile),
                ColorRGBA.White);
    }

    private static Material painted(AssetManager assets, Textures.Painter painter) {
        Material material = CityMaterials.pbr(assets, 0.9f);
        material.setTexture("BaseColorMap", Textures.paint(256, 256, painter));
        return material;
    }

    private static ColorRGBA paintSlabs(float u, float v) {
        boolean joint = u * 2 % 1 < 0.02f || v * 2 % 1 < 0.02f;
        return grey(joint ? 0.3f : 0.46f + 0.04f * Textures.noise((int) (u * 2), (int) (v * 2)) + 0.04f * grain(u, v));
    }

    private static ColorRGBA paintBricks(float u, float v) {
        int course = (int) (v * 16);
        float along = (u * 6 + course % 2 * 0.5f) % 6;
        if (along % 1 < 0.05f || v * 16 % 1 < 0.13f) {
            return grey(0.5f);
        }
        float shade = 0.75f + 0.25f * Textures.noise((int) along, course) + 0.1f * grain(u, v);
        return new ColorRGBA(0.58f * shade, 0.35f * shade, 0.28f * shade, 1);
    }

    private static float grain(float u, float v) {
        return Textures.noise((int) (u * 256), (int) (v * 256));
    }
}
