package vesperfx.material;

import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import java.nio.ByteBuffer;
import java.util.function.BiFunction;
import vesperfx.core.internal.Noise;

/** Generates the pictures of an eye. */
final class EyePainter {
    private static final int SIDE = 256;

    /** The default of the material's {@code IrisMapPupil}. */
    private static final float PUPIL = 0.3f;

    private static final ColorRGBA AMBER = new ColorRGBA(0.32f, 0.15f, 0.03f, 1);
    private static final ColorRGBA WHITE = new ColorRGBA(0.84f, 0.81f, 0.78f, 1);
    private static final ColorRGBA BLOOD = new ColorRGBA(0.55f, 0.09f, 0.08f, 1);

    private EyePainter() {}

    /** Fibres run outwards, past a ragged collar and its hollows, to a dark ring. */
    static Texture iris(ColorRGBA color) {
        return paint((radius, turn) -> {
            float bent = turn + 0.006f * (around(turn, 5 * radius, 24, 1) - 0.5f);
            float fibres = 0.6f * around(bent, 3 * radius, 128, 2) + 0.4f * around(bent, 2 * radius, 48, 3);
            float collar = 0.5f + 0.12f * around(turn, 0, 20, 4);
            float hollows = ramp(around(bent, 7 * radius, 30, 5), 0.66f, 0.85f) * ramp(radius, collar, collar + 0.08f);
            float ridge = 1 - ramp(Math.abs(radius - collar), 0, 0.07f);
            float level = (0.2f + 2.8f * fibres * fibres + 0.35f * ridge)
                    * (1 - 0.65f * hollows)
                    * (1 - 0.88f * ramp(radius, 0.78f, 0.97f))
                    * ramp(radius, PUPIL - 0.005f, PUPIL + 0.04f);
            return color.clone()
                    .interpolateLocal(AMBER, 0.55f * (1 - ramp(radius, collar - 0.1f, collar + 0.1f)))
                    .multLocal(level);
        });
    }

    /** Veins come forward from the back, and thin out before the iris. */
    static Texture sclera() {
        return paint((radius, turn) -> {
            float wandering = turn + 0.02f * (around(turn, 22 * radius, 40, 6) - 0.5f);
            float line = Math.abs(around(wandering, 4 * radius, 26, 7) - 0.5f);
            float vein = (1 - ramp(line, 0, 0.07f)) * around(turn, 5 * radius, 12, 8) * ramp(radius, 0.28f, 0.7f);
            return WHITE.clone().interpolateLocal(BLOOD, Math.min(0.7f * vein + 0.4f * ramp(radius, 0.4f, 1), 1));
        });
    }

    private static float around(float turn, float outwards, int period, int seed) {
        return Noise.tiled((turn + 1) * (float) period, outwards, period, seed);
    }

    private static float ramp(float value, float from, float to) {
        float share = FastMath.saturate((value - from) / (to - from));
        return share * share * (3 - 2 * share);
    }

    /** The painter takes the radius and the share of a turn, and gives a linear colour. */
    private static Texture paint(BiFunction<Float, Float, ColorRGBA> painter) {
        ByteBuffer bytes = BufferUtils.createByteBuffer(4 * SIDE * SIDE);
        for (int i = 0; i < SIDE * SIDE; i++) {
            int row = i / SIDE;
            float x = (2 * (i % SIDE) + 1f) / SIDE - 1;
            float y = (2 * row + 1f) / SIDE - 1;
            ColorRGBA color = painter.apply((float) Math.hypot(x, y), FastMath.atan2(y, x) / FastMath.TWO_PI);
            color.clamp();
            bytes.put(color.setAlpha(1).getAsSrgb().asBytesRGBA());
        }
        bytes.flip();
        Texture texture = new Texture2D(new Image(Format.RGBA8, SIDE, SIDE, bytes, ColorSpace.sRGB));
        texture.setMinFilter(Texture.MinFilter.Trilinear);
        return texture;
    }
}
