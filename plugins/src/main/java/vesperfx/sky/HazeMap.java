package vesperfx.sky;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import java.nio.ByteBuffer;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.HalfTexture;
import vesperfx.core.internal.air.SharedSky;

/** Keeps the {@link SharedSky}'s picture of the sky, from which fog takes its colour. */
final class HazeMap implements GpuResource {
    private static final int SIDE = 64;

    /** The horizon is a circle of so many texels' radius. {@code Fog.glsllib} has the same layout. */
    private static final float HORIZON = 30;

    private static final DomeSampler SAMPLER = new DomeSampler(SIDE * SIDE, HazeMap::directionOf);

    private final ByteBuffer texels = BufferUtils.createByteBuffer(8 * SIDE * SIDE);
    private final SharedSky shared;
    private final Texture2D texture = new Texture2D(new Image(Format.RGBA16F, SIDE, SIDE, texels, ColorSpace.Linear));

    HazeMap(SharedSky shared) {
        this.shared = shared;
        texture.setAnisotropicFilter(1);
        shared.haze = texture;
    }

    void paint(SkyPicture picture) {
        float[] colors = picture.backdrop;
        texels.clear();
        for (int i = 0; i < SIDE * SIDE; i++) {
            HalfTexture.put(texels, SAMPLER.read(colors, i, 0), SAMPLER.read(colors, i, 1), SAMPLER.read(colors, i, 2));
        }
        texture.getImage().setUpdateNeeded();
        shared.diffuse.set(picture.diffuse);
    }

    @Override
    public void release() {
        Gpu.free(texture.getImage());
        shared.haze = null;
    }

    /** A direction lies at cos(e) / (1 + sqrt(sin(e))) from the middle, for its elevation e. */
    private static Vector3f directionOf(int texel) {
        int row = texel / SIDE;
        Vector3f place = new Vector3f(texel % SIDE + 0.5f - SIDE / 2f, 0, row + 0.5f - SIDE / 2f).divideLocal(HORIZON);
        double low = 0;
        double high = 1;
        for (int i = 0; i < 20; i++) {
            double root = (low + high) / 2;
            boolean tooLow = Math.sqrt(1 - root * root * root * root) / (1 + root) > place.length();
            low = tooLow ? root : low;
            high = tooLow ? high : root;
        }
        float sine = (float) (low * low);
        return place.normalizeLocal().multLocal(FastMath.sqrt(1 - sine * sine)).setY(sine);
    }
}
