package vesperfx.clutter;

import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import com.jme3.texture.Texture2D;
import java.util.Random;
import vesperfx.core.internal.Noise;

/** The pictures of the built-in kinds. */
final class Artwork {
    private static final int ROOT_GREEN = 0x2C4016;
    private static final int[] TIP_GREENS = {0x688830, 0x5C8028, 0x7C8C3A};
    private static final int[] PETALS = {0xF2F0E6, 0xF5CC28, 0xD83426, 0x7078E0};
    private static final int[] AUTUMN = {0xB8782A, 0x9A4420, 0xC09A34, 0x70502A};
    private static final int[][] INKS = {
        {0xE6D8B4, 0xB8322A, 0x20242C}, {0x1F4468, 0xE8B432, 0xE8E4D8},
        {0xB03A2C, 0xF0E2C0, 0xF0E2C0}, {0xD8B83C, 0x1E5A4A, 0x22201C}
    };

    private Artwork() {}

    static Texture2D grass(int variant) {
        Canvas canvas = new Canvas(256);
        Random random = new Random(100 + variant);
        for (int blade = 0; blade < 46; blade++) {
            float foot = between(random, -0.3f, 0.3f);
            float lean = foot * 0.3f + between(random, -0.1f, 0.1f);
            float width = between(random, 0.006f, 0.011f);
            Vector2f tip = new Vector2f(0.5f + foot + lean, between(random, 0.45f, 0.98f) * (1 - foot * foot * 3));
            int color = Canvas.blend(
                    TIP_GREENS[variant], random.nextBoolean() ? 0x9C9C4C : 0x3C6018, between(random, 0, 0.5f));
            canvas.stroke(
                    new Vector2f(0.5f + foot, 0), tip, 2 * lean, t -> 0.002f + width * (1 - t * t), ROOT_GREEN, color);
        }
        return canvas.toTexture();
    }

    static Texture2D flowers(int variant) {
        Canvas canvas = new Canvas(192);
        Random random = new Random(200 + variant);
        for (int stem = 0; stem < 5; stem++) {
            Vector2f head = new Vector2f(0.14f + 0.18f * stem, between(random, 0.58f, 0.92f));
            Vector2f foot = new Vector2f(0.5f + (head.x - 0.5f) * 0.4f, 0);
            canvas.stroke(foot, head, head.x - foot.x, t -> 0.007f, ROOT_GREEN, TIP_GREENS[1]);
            Vector2f leaf = new Vector2f(foot.x + between(random, -0.2f, 0.2f), between(random, 0.25f, 0.45f));
            canvas.stroke(
                    foot,
                    leaf,
                    leaf.x - foot.x,
                    t -> 0.018f * FastMath.sin(FastMath.PI * t),
                    ROOT_GREEN,
                    TIP_GREENS[0]);
            for (int petal = 0; petal < 8; petal++) {
                float angle = FastMath.TWO_PI * petal / 8;
                int color = Canvas.blend(PETALS[variant], 0, between(random, 0, 0.15f));
                canvas.disc(
                        head.x + 0.048f * FastMath.cos(angle), head.y + 0.028f * FastMath.sin(angle), 0.021f, color);
            }
            canvas.disc(head.x, head.y + 0.004f, 0.02f, variant == 2 ? 0x241812 : 0xD89A1C);
        }
        return canvas.toTexture();
    }

    static Texture2D leaves(int variant) {
        Canvas canvas = new Canvas(128);
        Random random = new Random(300 + variant);
        for (int leaf = 0; leaf < 2 + variant % 2; leaf++) {
            Vector2f middle = new Vector2f(between(random, 0.27f, 0.73f), between(random, 0.27f, 0.73f));
            Vector2f half = new Vector2f(between(random, 0.16f, 0.22f), 0);
            half.rotateAroundOrigin(between(random, 0, FastMath.TWO_PI), false);
            int color = AUTUMN[(variant + leaf) % AUTUMN.length];
            int dark = Canvas.blend(color, 0x281808, 0.45f);
            Canvas.Along outline = t -> 0.15f * FastMath.sqrt(t) * (1 - t) * (1.25f + 0.12f * FastMath.sin(40 * t));
            canvas.stroke(
                    middle.subtract(half.mult(0.8f)),
                    middle.add(half),
                    0.08f,
                    outline,
                    Canvas.blend(color, dark, 0.6f),
                    color);
            canvas.stroke(
                    middle.subtract(half.mult(1.2f)), middle.add(half.mult(0.8f)), 0.06f, t -> 0.007f, dark, dark);
        }
        return canvas.toTexture();
    }

    static Texture2D paper(int variant) {
        Canvas canvas = new Canvas(128);
        canvas.box(0, 0, 1, 1, variant == 2 ? 0xD8C890 : 0xD4D2C8);
        canvas.box(0.12f, 0.78f, 0.88f, 0.88f, variant == 1 ? 0xA03830 : 0x484848);
        print(canvas, 0.12f, 0.72f, 0.03f, 0x787878, variant);
        wear(canvas, variant, 0.06f + 0.07f * variant, 0.4f);
        return canvas.toTexture();
    }

    static Texture2D poster(int variant) {
        Canvas canvas = new Canvas(192);
        int[] inks = INKS[variant];
        canvas.box(0, 0, 1, 1, 0xDCD6C4);
        canvas.box(0.04f, 0.03f, 0.96f, 0.97f, inks[0]);
        canvas.fill(0.1f, 0.38f, 0.9f, 0.93f, (u, v) -> {
            float x = u - 0.5f;
            float y = (v - 0.65f) * 1.42f;
            double radius = Math.hypot(x, y);
            boolean[] inked = {
                radius < 0.33 && (y > 0 || (int) (y * -22) % 2 == 1),
                radius < 0.15 || (radius < 0.38 && Math.sin(12 * Math.atan2(y, x)) > 0.2),
                Math.abs(x) + Math.abs(y) < 0.38 && (int) ((Math.abs(x) + Math.abs(y)) * 14) % 2 == 0,
                y < 0.34f - 1.9f * Math.abs(x + 0.1f) || y < 0.05f - 1.9f * Math.abs(x - 0.2f)
            };
            return inked[variant] ? inks[1] : -1;
        });
        print(canvas, 0.26f, 0.34f, 0.075f, inks[2], variant);
        print(canvas, 0.09f, 0.22f, 0.02f, inks[2], variant + 9);
        wear(canvas, variant + 5, 0.035f, 0.25f);
        return canvas.toTexture();
    }

    /** Lines of marks that read as print from a step away. */
    private static void print(Canvas canvas, float bottom, float top, float height, int color, int seed) {
        canvas.fill(0.12f, bottom, 0.88f, top, (u, v) -> {
            float line = (v - bottom) / (2 * height);
            float letter = u / height;
            boolean ink = line % 1 < 0.5f && letter % 1 < 0.75f && Noise.at((int) letter, (int) line, seed) > 0.18f;
            return ink ? color : -1;
        });
    }

    private static void wear(Canvas canvas, int seed, float tear, float dirt) {
        canvas.weather((u, v, color) -> {
            float fromEdge = Math.min(Math.min(u, 1 - u), Math.min(v, 1 - v));
            float ragged = Noise.smooth(4 * u, 4 * v, seed) + 0.3f * Noise.smooth(23 * u, 23 * v, seed);
            return fromEdge < tear * (2 * ragged - 1.1f)
                    ? -1
                    : Canvas.blend(color, 0x50463A, dirt * Noise.smooth(3 * u + 2 * v, 5 * v, seed + 1));
        });
    }

    private static float between(Random random, float low, float high) {
        return low + (high - low) * random.nextFloat();
    }
}
