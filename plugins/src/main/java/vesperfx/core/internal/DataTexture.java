package vesperfx.core.internal;

import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;

/**
 * An array of floats for shaders to read with {@code vfxFetch} of {@code Data.glsllib}. Only the rows in use are
 * uploaded. The values are floats because jME offers no integer textures on OpenGL ES.
 */
public final class DataTexture implements GpuResource {
    /** The side that every GL ES 3.0 device allows. {@code Data.glsllib} has the same number. */
    private static final int WIDTH = 2048;

    private final int channels;
    private Image image;
    private final Texture2D texture;
    private FloatBuffer floats = FloatBuffer.allocate(0);

    private DataTexture(Format format, int channels) {
        this.channels = channels;
        image = new Image(format, WIDTH, 1, null, ColorSpace.Linear);
        texture = Target.unfiltered(new Texture2D(image));
        upload(new float[0], 0);
    }

    /** One float a texel. */
    public static DataTexture ofScalars() {
        return new DataTexture(Format.R32F, 1);
    }

    /** Four floats a texel. */
    public static DataTexture ofVectors() {
        return new DataTexture(Format.RGBA32F, 4);
    }

    public Texture2D texture() {
        return texture;
    }

    /** Replaces the contents with the first {@code length} values. */
    public void upload(float[] values, int length) {
        int rowLength = WIDTH * channels;
        int rows = Math.max(1, (length + rowLength - 1) / rowLength);
        if (floats.capacity() < rows * rowLength) {
            ByteBuffer bytes = BufferUtils.createByteBuffer((rows + rows / 2) * rowLength * Float.BYTES);
            floats = bytes.asFloatBuffer();
            image.setData(bytes);
        }
        floats.clear();
        floats.put(values, 0, length);
        image.setHeight(rows);
        image.setUpdateNeeded();
    }

    @Override
    public void release() {
        Gpu.free(texture);
        image = texture.getImage();
    }
}
