package vesperfx.material;

import com.jme3.math.ColorRGBA;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Paints the built-in rooms, as rectangles and ovals on plain grounds. Sizes are shares of a room. */
final class RoomPainter implements Rooms.Painter {
    static final int SIDE = 128;
    static final int COUNT = 8;

    private static final int[] WALLS = {0xD9CDB4, 0xC9D2D4, 0xD8B98F, 0xAFC0A4, 0xE2DED4, 0xC79C8A, 0xB4BFD2, 0xDDD2A8};
    private static final int[] CLOTHS = {0x7A3030, 0x2F4A6E, 0x3F5E3C, 0xB08A3A, 0x54406A, 0x2F6A6A, 0xC9C2B0, 0x3A3A40
    };
    private static final int WOOD = 0x6A452A;
    private static final int DARK = 0x26262C;
    private static final int WHITE = 0xEDEBE4;

    private final List<float[]> shapes = new ArrayList<>();
    private final Random random;

    private RoomPainter(int seed) {
        random = new Random(seed * 7919L + 3);
    }

    /** Every third is an office. */
    static Rooms.Painter[] room(int index) {
        boolean office = index % 3 == 1;
        RoomPainter[] layers = new RoomPainter[Rooms.LAYERS];
        Arrays.setAll(layers, layer -> new RoomPainter(index * Rooms.LAYERS + layer));
        layers[0].wall(WALLS[index], index, office);
        layers[1].wall(WALLS[index], index + 1, office);
        layers[2].floor(office);
        layers[3].ceiling(office);
        layers[4].furniture(index, office);
        return layers;
    }

    @Override
    public ColorRGBA at(float u, float v, ColorRGBA store) {
        for (int i = shapes.size() - 1; i >= 0; i--) {
            float[] shape = shapes.get(i);
            float x = 2 * (u - shape[0]) / shape[2] - 1;
            float y = 2 * (v - shape[1]) / shape[3] - 1;
            if (shape[4] > 0 ? x * x + y * y < 1 : Math.max(Math.abs(x), Math.abs(y)) <= 1) {
                return store.set(shape[5], shape[6], shape[7], 1);
            }
        }
        return store.set(0, 0, 0, 0);
    }

    private void wall(int paint, int kind, boolean office) {
        box(0, 0, 1, 1, paint);
        box(0, 0, 1, 0.04f, WHITE);
        float door = kind % 2 == 0 ? 0.08f : 0.68f;
        float rest = kind % 2 == 0 ? 0.42f : 0.08f;
        if (kind % 4 != 3) {
            box(door - 0.015f, 0, 0.25f, 0.72f, WHITE);
            box(door, 0, 0.22f, 0.7f, kind % 4 == 2 ? DARK : WOOD);
            oval(door + 0.18f, 0.33f, 0.02f, 0.025f, WHITE);
        }
        if (kind % 3 == 0) {
            shelves(rest);
        } else if (office) {
            box(rest, 0.38f, 0.46f, 0.36f, DARK);
            box(rest + 0.01f, 0.395f, 0.44f, 0.33f, WHITE);
            for (int bar = 0; bar < 5; bar++) {
                box(rest + 0.05f + 0.075f * bar, 0.43f, 0.045f, 0.06f + 0.2f * random.nextFloat(), cloth());
            }
        } else {
            for (int frame = 0; frame < 2; frame++) {
                box(rest + 0.26f * frame, 0.47f, 0.21f, 0.27f, DARK);
                box(rest + 0.26f * frame + 0.012f, 0.485f, 0.186f, 0.24f, cloth());
                oval(rest + 0.26f * frame + 0.05f, 0.53f, 0.1f, 0.13f, WALLS[random.nextInt(COUNT)]);
            }
            box(rest, 0, 0.47f, 0.26f, WOOD);
            box(rest + 0.23f, 0.03f, 0.01f, 0.2f, DARK);
        }
    }

    private void shelves(float left) {
        box(left, 0, 0.46f, 0.76f, WOOD);
        for (int shelf = 0; shelf < 5; shelf++) {
            box(left + 0.015f, 0.03f + 0.145f * shelf, 0.43f, 0.125f, DARK);
            for (int book = random.nextInt(4); book < 14 - random.nextInt(3); book++) {
                box(
                        left + 0.018f + 0.03f * book,
                        0.03f + 0.145f * shelf,
                        0.026f,
                        0.07f + 0.045f * random.nextFloat(),
                        cloth());
            }
        }
    }

    private void floor(boolean office) {
        box(0, 0, 1, 1, office ? 0x5C636E : 0x94683E);
        for (int plank = 0; plank < 8 && !office; plank++) {
            box(plank / 8f, 0, 1 / 16f, 1, 0x855A34);
        }
        if (!office) {
            box(0.22f, 0.22f, 0.56f, 0.56f, cloth());
            box(0.29f, 0.29f, 0.42f, 0.42f, cloth());
        }
    }

    /** The ceiling is dull, so that its lamps stand out. */
    private void ceiling(boolean office) {
        box(0, 0, 1, 1, 0xA09C94);
        for (int panel = 0; panel < 4 && office; panel++) {
            box(panel % 2 == 0 ? 0.16f : 0.6f, panel < 2 ? 0.24f : 0.68f, 0.24f, 0.08f, 0xFFFFFF);
        }
        if (!office) {
            oval(0.42f, 0.42f, 0.16f, 0.16f, 0xFFFFFF);
        }
    }

    private void furniture(int kind, boolean office) {
        if (office) {
            for (int desk = 0; desk < 2; desk++) {
                float left = 0.06f + 0.48f * desk;
                if (desk == kind % 2) {
                    person(left + 0.25f, 0.47f);
                }
                table(left, 0.4f, WHITE);
                box(left + 0.06f, 0.29f, 0.16f, 0.13f, DARK);
                box(left + 0.13f, 0.25f, 0.02f, 0.05f, DARK);
            }
        } else if (kind % 2 == 0) {
            int cloth = cloth();
            box(0.14f, 0.03f, 0.5f, 0.27f, cloth);
            oval(0.2f, 0.24f, 0.12f, 0.12f, cloth());
            box(0.11f, 0.03f, 0.56f, 0.18f, cloth);
            box(0.8f, 0, 0.012f, 0.5f, DARK);
            box(0.755f, 0.48f, 0.1f, 0.11f, 0xFFF4D8);
        } else {
            table(0.3f, 0.42f, WOOD);
            box(0.08f, 0, 0.08f, 0.14f, 0x9A5636);
            for (int leaf = 0; leaf < 14; leaf++) {
                oval(
                        0.03f + 0.13f * random.nextFloat(),
                        0.12f + 0.03f * leaf,
                        0.06f,
                        0.08f,
                        leaf % 2 == 0 ? 0x2E5A2A : 0x44763A);
            }
        }
        if (kind % 4 < 2 || kind == 7) {
            person(kind == 0 ? 0.66f : kind == 1 ? 0.45f : 0.78f, 0.59f);
        }
    }

    private void table(float left, float width, int top) {
        box(left, 0.23f, width, 0.025f, top);
        box(left + 0.02f, 0, 0.015f, 0.23f, DARK);
        box(left + width - 0.035f, 0, 0.015f, 0.23f, DARK);
    }

    private void person(float left, float height) {
        int shirt = cloth();
        box(left + 0.018f, 0, 0.032f, height - 0.28f, DARK);
        box(left + 0.06f, 0, 0.032f, height - 0.28f, DARK);
        box(left + 0.012f, height - 0.3f, 0.086f, 0.17f, shirt);
        oval(left - 0.005f, height - 0.28f, 0.12f, 0.19f, shirt);
        oval(left + 0.029f, height - 0.075f, 0.052f, 0.075f, DARK);
        oval(left + 0.032f, height - 0.092f, 0.046f, 0.07f, random.nextBoolean() ? 0xC49474 : 0x7A5038);
    }

    private int cloth() {
        return CLOTHS[random.nextInt(CLOTHS.length)];
    }

    private void box(float left, float bottom, float width, float height, int srgb) {
        ColorRGBA color =
                new ColorRGBA().setAsSrgb((srgb >> 16) / 255f, (srgb >> 8 & 255) / 255f, (srgb & 255) / 255f, 1);
        shapes.add(new float[] {left, bottom, width, height, 0, color.r, color.g, color.b});
    }

    private void oval(float left, float bottom, float width, float height, int srgb) {
        box(left, bottom, width, height, srgb);
        shapes.get(shapes.size() - 1)[4] = 1;
    }
}
