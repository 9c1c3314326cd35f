package vesperfx.testapps.scenes;

import com.jme3.light.Light;
import com.jme3.light.PointLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import java.util.List;
import java.util.SplittableRandom;

/** Lit windows, awnings and neon signs for the ground floors of the {@link City}. */
final class Shops {
    private static final ColorRGBA FRAME = Textures.grey(0.03f);
    private static final List<ColorRGBA> NEON = List.of(
            new ColorRGBA(1, 0.06f, 0.25f, 1),
            new ColorRGBA(0.05f, 0.6f, 1, 1),
            new ColorRGBA(1, 0.35f, 0.03f, 1),
            new ColorRGBA(0.1f, 1, 0.45f, 1),
            new ColorRGBA(0.55f, 0.15f, 1, 1));

    private final MeshBuilder solid;
    private final MeshBuilder glow;
    private final List<Light> lamps;
    private final SplittableRandom random = new SplittableRandom(11);

    /** The middle of the foot of the wall that is being furnished, and its axes. */
    private Vector3f foot = new Vector3f();

    private Vector3f out = new Vector3f();
    private Vector3f right = new Vector3f();

    Shops(MeshBuilder solid, MeshBuilder glow, List<Light> lamps) {
        this.solid = solid;
        this.glow = glow;
        this.lamps = lamps;
    }

    /** Gives each house of a block a shop on both its streets. */
    void furnish(Vector3f center) {
        for (int i = 0; i < 8; i++) {
            out = (i / 2 % 2 == 0 ? Vector3f.UNIT_X : Vector3f.UNIT_Z).mult(i < 4 ? 1 : -1);
            right = Vector3f.UNIT_Y.cross(out);
            foot = center.add(out.mult((City.LOT + City.HOUSE) / 2)).addLocal(right.mult((i % 2 - 0.5f) * City.LOT));
            ColorRGBA neon = NEON.get(random.nextInt(NEON.size()));
            windows();
            if (random.nextBoolean()) {
                awning(neon);
            } else {
                letters(neon, false);
            }
            if (random.nextInt(3) > 0) {
                letters(NEON.get(random.nextInt(NEON.size())), true);
            }
        }
    }

    private void windows() {
        ColorRGBA light = random.nextInt(4) > 0 ? new ColorRGBA(1, 0.6f, 0.28f, 1) : new ColorRGBA(0.6f, 0.8f, 0.9f, 1);
        box(solid, 0, 0, 0, 10.4f, 3.5f, 0.2f, FRAME);
        for (int pane = 0; pane < 6; pane++) {
            float x = 1.6f * pane - 4;
            float level = random.nextFloat(0.5f, 1.1f);
            for (int shelf = 0; shelf < 3; shelf++) {
                box(glow, x, 0.6f + 0.66f * shelf, 0, 1.44f, 0.6f, 0.24f, light.mult(level * (0.35f + 0.4f * shelf)));
            }
        }
        lamps.add(new PointLight(at(0, 1.9f, 1.4f), light.mult(1.5f), 7));
    }

    private void awning(ColorRGBA color) {
        for (int stripe = 0; stripe < 16; stripe++) {
            ColorRGBA cloth = stripe % 2 == 0 ? color.mult(0.5f).setAlpha(1) : Textures.grey(0.7f);
            Vector3f corner = at(0.6f * stripe - 4.8f, 2.7f, 2);
            Vector3f along = right.mult(0.6f);
            Vector3f up = out.mult(-2).addLocal(0, 0.8f, 0);
            solid.quad(corner, along, up, Vector2f.ZERO, Vector2f.ZERO, cloth);
            solid.quad(corner, up, along, Vector2f.ZERO, Vector2f.ZERO, cloth);
            box(solid, 0.6f * stripe - 4.5f, 2.45f, 2, 0.6f, 0.25f, 0.02f, cloth);
        }
    }

    /** A sign in no known script: over the windows, or upright and standing out from the wall. */
    private void letters(ColorRGBA color, boolean upright) {
        int count = upright ? 4 : random.nextInt(5, 9);
        if (upright) {
            box(solid, 5.4f, 2.9f, 0.75f, 0.14f, 0.75f * count + 0.15f, 0.9f, FRAME);
        }
        for (int letter = 0; letter < count; letter++) {
            int strokes = random.nextInt(64) | 1 << random.nextInt(3) | 8 << random.nextInt(3);
            for (int stroke = 0; stroke < 6; stroke++) {
                boolean level = stroke < 3;
                float across = level ? 0 : 0.22f * (stroke - 4);
                float up = level ? 0.24f * stroke : 0;
                float width = level ? 0.51f : 0.07f;
                float height = level ? 0.07f : 0.55f;
                if ((strokes >> stroke & 1) == 0) {
                    continue;
                }
                if (upright) {
                    box(glow, 5.4f, 3.08f + 0.75f * letter + up, 0.75f + across, 0.2f, height, width, color.mult(4));
                } else {
                    box(
                            glow,
                            0.75f * (letter - count / 2f) + across,
                            2.75f + up,
                            0,
                            width,
                            height,
                            0.3f,
                            color.mult(4));
                }
            }
        }
        lamps.add(new PointLight(upright ? at(5.4f, 4.2f, 0.75f) : at(0, 3, 0.5f), color.mult(1.6f), 7));
    }

    private void box(MeshBuilder to, float x, float y, float z, float wide, float high, float deep, ColorRGBA color) {
        boolean alongX = out.x == 0;
        to.box(at(x, y, z), new Vector3f(alongX ? wide : deep, high, alongX ? deep : wide), color);
    }

    private Vector3f at(float x, float y, float z) {
        return foot.add(right.mult(x)).addLocal(out.mult(z)).addLocal(0, y, 0);
    }
}
