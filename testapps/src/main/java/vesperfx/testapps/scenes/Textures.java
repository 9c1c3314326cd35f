package vesperfx.testapps.scenes;

import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import java.nio.ByteBuffer;
import java.util.SplittableRandom;

/** Textures painted in code. */
public final class Textures {
    private Textures() {}

    /** Gives the sRGB colour at a place from 0 to 1. */
    public interface Painter {
        ColorRGBA at(float u, float v);
    }

    public static Texture2D paint(int width, int height, Painter painter) {
        ByteBuffer bytes = BufferUtils.createByteBuffer(4 * width * height);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                for (float channel :
                        painter.at((x + 0.5f) / width, (y + 0.5f) / height).getColorArray()) {
                    bytes.put((byte) Math.round(255 * FastMath.saturate(channel)));
                }
            }
        }
        Texture2D texture = new Texture2D(new Image(Format.RGBA8, width, height, bytes.flip(), ColorSpace.sRGB));
        texture.setWrap(Texture.WrapMode.Repeat);
        texture.setMinFilter(Texture.MinFilter.Trilinear);
        return texture;
    }

    /** A number from 0 to 1 that depends only on the two integers. */
    static float noise(int x, int y) {
        return new SplittableRandom(x * 7919L + y * 104_729_003L).nextFloat();
    }

    static ColorRGBA grey(float level) {
        return new ColorRGBA(level, level, level, 1);
    }
}
