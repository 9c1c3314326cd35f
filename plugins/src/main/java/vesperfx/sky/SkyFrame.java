package vesperfx.sky;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import java.util.Arrays;
import java.util.stream.IntStream;
import vesperfx.core.internal.light.Harmonics;
import vesperfx.core.internal.light.Luminance;

/**
 * One picture of a {@link SkySequence}: a smooth sky of nine harmonics, and in eight bits the root of each texel's
 * ratio to that. Its sun is cut out, and kept as a light.
 */
final class SkyFrame {
    /** The smooth sky is never under this share of its mean, or ratios would have no bound. Files depend on it. */
    private static final float LEAST_SMOOTH = 0.15f;

    private static final float GREATEST_RATIO = 16;

    /** What is brighter than the sky's median by this factor, and near the brightest texel, is sun. */
    private static final float SUN_CONTRAST = 40;

    private static final float SUN_COSINE = 0.99f;

    /** In segments of the dome. */
    private static final int BLUR = 5;

    final int width;
    final byte[] ratios;

    /** The ratio that a byte of 255 stands for. */
    final float headroom;

    final Harmonics harmonics;

    /** Zero where it has no sun. */
    final Vector3f toSun = new Vector3f();

    final Vector3f sunlight = new Vector3f();

    /** Whether it is brighter than a screen, over more than a speck. */
    final boolean bright;

    /** Whether the sun was cut out of the picture, and so has to be drawn. */
    boolean hadSun;

    /** The picture on the dome. */
    final float[] detailed = new float[3 * Dome.POINTS];

    /** The same, blurred along its rings. Unlike the harmonics, it keeps the colour that the horizon has. */
    final float[] smooth = new float[3 * Dome.POINTS];

    SkyFrame(int width, byte[] ratios, float headroom, Harmonics harmonics) {
        this.width = width;
        this.ratios = ratios;
        this.headroom = headroom;
        this.harmonics = harmonics;
        Vector3f direction = new Vector3f();
        Vector3f color = new Vector3f();
        for (int point = 0; point < Dome.POINTS; point++) {
            harmonics.at(Dome.directionOf(point, direction), LEAST_SMOOTH, color);
            for (int channel = 0; channel < 3; channel++) {
                detailed[3 * point + channel] = color.get(channel) * meanRatio(point, channel);
            }
        }
        bright = IntStream.range(0, detailed.length).anyMatch(i -> detailed[i] > 1.05f);
        for (int i = 0; i < smooth.length; i++) {
            int ring = i - i % (3 * Dome.SEGMENTS);
            for (int step = 1 - BLUR; step < BLUR; step++) {
                smooth[i] += detailed[ring + Math.floorMod(i + 3 * step, 3 * Dome.SEGMENTS)]
                        * (float) (BLUR - Math.abs(step))
                        / (BLUR * BLUR);
            }
        }
    }

    /** The canvas loses its sun. */
    static SkyFrame encode(Canvas canvas) {
        Vector3f toSun = new Vector3f();
        Vector3f sunlight = cutSun(canvas, toSun);
        Harmonics harmonics = new Harmonics();
        Vector3f direction = new Vector3f();
        float[] rgb = canvas.rgb;
        int texels = rgb.length / 3;
        Harmonics row = new Harmonics();
        for (int texel = 0; texel < texels; texel++) {
            // With its mirror image below, the smooth sky does not fall off towards the horizon.
            canvas.directionOf(texel, direction);
            row.add(direction, canvas.areaOf(texel), rgb[3 * texel], rgb[3 * texel + 1], rgb[3 * texel + 2]);
            row.add(
                    direction.setY(-direction.y),
                    canvas.areaOf(texel),
                    rgb[3 * texel],
                    rgb[3 * texel + 1],
                    rgb[3 * texel + 2]);
            if ((texel + 1) % canvas.width == 0) {
                harmonics.take(row);
            }
        }
        Vector3f smooth = new Vector3f();
        float headroom = 1e-3f;
        for (int texel = 0; texel < texels; texel++) {
            harmonics.at(canvas.directionOf(texel, direction), LEAST_SMOOTH, smooth);
            for (int channel = 0; channel < 3; channel++) {
                rgb[3 * texel + channel] = Math.min(
                        rgb[3 * texel + channel] / Math.max(smooth.get(channel), Float.MIN_NORMAL), GREATEST_RATIO);
                headroom = Math.max(headroom, rgb[3 * texel + channel]);
            }
        }
        byte[] ratios = new byte[rgb.length];
        for (int i = 0; i < ratios.length; i++) {
            ratios[i] = (byte) Math.round(255 * Math.sqrt(rgb[i] / headroom));
        }
        SkyFrame frame = new SkyFrame(canvas.width, ratios, headroom, harmonics);
        frame.toSun.set(toSun);
        frame.sunlight.set(sunlight);
        frame.hadSun = toSun.lengthSquared() > 0;
        return frame;
    }

    /** Makes a texture of its own for a user, who frees it. */
    Texture2D newTexture() {
        Texture2D texture = new Texture2D(
                new Image(Format.RGB8, width, width / 4, BufferUtils.createByteBuffer(ratios), ColorSpace.Linear));
        texture.setWrap(Texture.WrapAxis.S, Texture.WrapMode.Repeat);
        texture.setAnisotropicFilter(1);
        return texture;
    }

    /** Returns the sun's light as a {@code DirectionalLight}'s colour, and stores the way to it. Both may be zero. */
    private static Vector3f cutSun(Canvas canvas, Vector3f toSun) {
        int texels = canvas.rgb.length / 3;
        int brightest = 0;
        for (int texel = 0; texel < texels; texel++) {
            brightest = canvas.luminanceOf(texel) > canvas.luminanceOf(brightest) ? texel : brightest;
        }
        float[] some = new float[1001];
        for (int i = 0; i < some.length; i++) {
            some[i] = canvas.luminanceOf((int) ((long) i * (texels - 1) / (some.length - 1)));
        }
        Arrays.sort(some);
        float limit = Math.max(SUN_CONTRAST * some[some.length / 2], 1e-6f);
        Vector3f peak = canvas.directionOf(brightest, new Vector3f());
        Vector3f light = new Vector3f();
        Vector3f direction = new Vector3f();
        float[] rgb = canvas.rgb.clone();
        for (int texel = 0; texel < texels; texel++) {
            float luminance = canvas.luminanceOf(texel);
            if (luminance > limit && canvas.directionOf(texel, direction).dot(peak) > SUN_COSINE) {
                float cut = (1 - limit / luminance) * canvas.areaOf(texel) / FastMath.PI;
                toSun.scaleAdd(cut * luminance, direction, toSun);
                for (int channel = 0; channel < 3; channel++) {
                    light.set(channel, light.get(channel) + cut * rgb[3 * texel + channel]);
                    rgb[3 * texel + channel] *= limit / luminance;
                }
            }
        }
        // A star or a lamp gives next to none of the light.
        if (!(light.dot(Luminance.WEIGHTS) > 0.1f * limit / SUN_CONTRAST)) {
            toSun.zero();
            return light.zero();
        }
        System.arraycopy(rgb, 0, canvas.rgb, 0, rgb.length);
        toSun.divideLocal(Math.max(Math.abs(toSun.y), Math.max(Math.abs(toSun.x), Math.abs(toSun.z))))
                .normalizeLocal();
        return light;
    }

    /** Over the part of the picture that a point of the dome stands for. */
    private float meanRatio(int point, int channel) {
        int taps = 6;
        int ring = point / Dome.SEGMENTS;
        float sum = 0;
        for (int tap = 0; tap < taps * taps; tap++) {
            float segment = point % Dome.SEGMENTS + (tap % taps + 0.5f) / taps - 0.5f;
            float share = (ring + ((float) Math.floorDiv(tap, taps) + 0.5f) / taps - 0.5f) / (Dome.RINGS - 1);
            int x = (int) ((segment / Dome.SEGMENTS + 0.25f) * width) % width;
            int y = Math.min((int) (share * share * width / 4), width / 4 - 1);
            float root = (ratios[3 * (y * width + x) + channel] & 255) / 255f;
            sum += root * root;
        }
        return headroom * sum / (taps * taps);
    }
}
