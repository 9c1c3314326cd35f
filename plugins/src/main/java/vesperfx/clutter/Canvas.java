package vesperfx.clutter;

import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import java.nio.ByteBuffer;

/** A small picture to paint on, in coordinates from 0 to 1, with sRGB colours as 0xRRGGBB. */
final class Canvas {
    private final int size;
    private final ByteBuffer bytes;

    Canvas(int size) {
        this.size = size;
        this.bytes = BufferUtils.createByteBuffer(4 * size * size);
    }

    static int blend(int from, int to, float share) {
        int color = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            color |= Math.round(FastMath.interpolateLinear(
                            share, (float) (from >> shift & 255), (float) (to >> shift & 255)))
                    << shift;
        }
        return color;
    }

    void disc(float x, float y, float radius, int color) {
        fill(x - radius, y - radius, x + radius, y + radius, (u, v) -> Math.hypot(u - x, v - y) <= radius ? color : -1);
    }

    void box(float left, float bottom, float right, float top, int color) {
        fill(left, bottom, right, top, (u, v) -> color);
    }

    /** A row of discs from one point to another, bowed to the side, whose radius and colour change along it. */
    void stroke(Vector2f from, Vector2f to, float bow, Along radius, int firstColor, int lastColor) {
        for (int i = 0; i <= size; i++) {
            float t = i / (float) size;
            float x = from.x + (to.x - from.x) * t + bow * t * (t - 1);
            disc(x, from.y + (to.y - from.y) * t, radius.at(t), blend(firstColor, lastColor, t));
        }
    }

    /** Paints the pixels of a rectangle for which the paint gives a colour, and not -1. */
    void fill(float left, float bottom, float right, float top, Paint paint) {
        for (int row = Math.max(0, Math.round(bottom * size)); row < Math.min(size, Math.round(top * size)); row++) {
            for (int column = Math.max(0, Math.round(left * size));
                    column < Math.min(size, Math.round(right * size));
                    column++) {
                int color = paint.at((column + 0.5f) / size, (row + 0.5f) / size);
                for (int channel = 0; color >= 0 && channel < 4; channel++) {
                    bytes.put(4 * (row * size + column) + channel, (byte)
                            (channel == 3 ? 255 : color >> 16 - 8 * channel));
                }
            }
        }
    }

    /** Runs a change over what is painted: it gives each pixel's new colour, or -1 to tear the pixel out. */
    void weather(Wear wear) {
        for (int at = 0; at < bytes.capacity(); at += 4) {
            if (bytes.get(at + 3) != 0) {
                int row = at / 4 / size;
                int old = (bytes.get(at) & 255) << 16 | (bytes.get(at + 1) & 255) << 8 | bytes.get(at + 2) & 255;
                int color = wear.at((at / 4 % size + 0.5f) / size, (row + 0.5f) / size, old);
                for (int channel = 0; channel < 4; channel++) {
                    bytes.put(at + channel, (byte) (color < 0 ? 0 : channel == 3 ? 255 : color >> 16 - 8 * channel));
                }
            }
        }
    }

    Texture2D toTexture() {
        return new Texture2D(new Image(Format.RGBA8, size, size, bytes, ColorSpace.sRGB));
    }

    interface Paint {
        int at(float u, float v);
    }

    interface Wear {
        int at(float u, float v, int color);
    }

    interface Along {
        float at(float share);
    }
}
