package vesperfx.testapps.scenes;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Matrix4f;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Cylinder;
import java.util.List;
import java.util.Random;
import vesperfx.core.internal.Meshes;

/** Plain towers on a grid of streets, for rooms to go into. Each is a box that stands on its own origin. */
public final class Towers {
    public static final Vector3f ROOM = new Vector3f(4, 3, 4);

    private static final List<ColorRGBA> STONES = List.of(
            new ColorRGBA(0.5f, 0.46f, 0.4f, 1),
            new ColorRGBA(0.36f, 0.17f, 0.12f, 1),
            new ColorRGBA(0.16f, 0.19f, 0.24f, 1),
            new ColorRGBA(0.55f, 0.55f, 0.55f, 1));

    private Towers() {}

    /** A box of so many rooms along each axis. */
    public static Geometry tower(int across, int storeys, int deep, Material material) {
        Vector3f half = new Vector3f(across, storeys, deep).multLocal(ROOM).multLocal(0.5f);
        return new Geometry(
                "tower",
                new Box(new Vector3f(0, half.y, 0).subtractLocal(half), new Vector3f(0, half.y, 0).addLocal(half)),
                material);
    }

    /** Towers of all sizes that reach away along -z, with a round one among them. */
    public static Node skyline(AssetManager assets) {
        Node skyline = new Node("skyline");
        Random random = new Random(5);
        for (int lot = 0; lot < 9 * 8; lot++) {
            int row = lot / 9;
            Material stone = Car.paint(assets, STONES.get(random.nextInt(STONES.size())), 0.8f);
            int storeys = 5 + random.nextInt(6 + 3 * row);
            Geometry tower = tower(3 + random.nextInt(4), storeys, 3 + random.nextInt(4), stone);
            if (lot == 4) {
                tower = tower(5, 14, 5, stone);
            } else if (lot == 14) {
                Mesh drum = new Cylinder(2, 48, 12, 54, true);
                tower = new Geometry("round tower", Meshes.transformed(new Geometry("", drum), upright(27)), stone);
            }
            skyline.attachChild(tower.rotate(0, lot % 7 == 3 ? 0.4f : 0, 0).move(38 * (lot % 9 - 4), 0, -42 * row));
        }
        return skyline;
    }

    public static Geometry ground(AssetManager assets) {
        MeshBuilder ground = new MeshBuilder();
        ground.level(Vector3f.ZERO, 1500, 1500, Textures.grey(0.06f));
        return ground.build("ground", assets);
    }

    private static Matrix4f upright(float height) {
        return new Transform(new Vector3f(0, height, 0), new Quaternion().fromAngles(FastMath.HALF_PI, 0, 0))
                .toTransformMatrix();
    }
}
