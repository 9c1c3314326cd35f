package vesperfx.material;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.texture.image.ImageRaster;
import com.jme3.util.BufferUtils;
import java.nio.ByteBuffer;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import vesperfx.testing.RayTracer;

/** A height map by its formula, as a texture and as a real mesh. The tile lies from the origin along x and -z. */
public record Fields(int side, DoubleBinaryOperator height) {
    /** Domes with steep joints. */
    public static final Fields BUMPS =
            new Fields(128, (u, v) -> Math.pow(Math.abs(Math.sin(4 * Math.PI * u) * Math.sin(6 * Math.PI * v)), 0.6));

    /** The heights of a picture's red. */
    static Fields of(Texture picture, int side) {
        ImageRaster raster = ImageRaster.create(picture.getImage(), 0, 0, false);
        return new Fields(
                side, (u, v) -> raster.getPixel((int) (u * raster.getWidth()), (int) (v * raster.getHeight())).r);
    }

    /** Of eight bits, as a game's would be. */
    public Texture2D texture() {
        return texture(Format.RGBA8);
    }

    /** The same heights in any format. */
    Texture2D texture(Format format) {
        Texture2D texture = picture(side, format, (u, v) -> {
            float level = Math.round(255 * height.applyAsDouble(u, v)) / 255f;
            return new ColorRGBA(level, level, level, level);
        });
        texture.setWrap(Texture.WrapMode.Repeat);
        texture.setMinFilter(Texture.MinFilter.Trilinear);
        return texture;
    }

    /** One unit wide, with a vertex in each texel and one more row and column. */
    Mesh mesh(float depth) {
        int row = side + 1;
        Mesh mesh = new Mesh();
        float[] positions = new float[3 * row * row];
        float[] uvs = new float[2 * row * row];
        float[] normals = new float[3 * row * row];
        IntStream.Builder indices = IntStream.builder();
        for (int i = 0; i < row * row; i++) {
            positions[3 * i] = uvs[2 * i] = (i % row + 0.5f) / side;
            uvs[2 * i + 1] = (i / row + 0.5f) / side;
            positions[3 * i + 1] =
                    depth * (Math.round(255 * height.applyAsDouble(uvs[2 * i] % 1, uvs[2 * i + 1] % 1)) / 255f - 1);
            positions[3 * i + 2] = -uvs[2 * i + 1];
            normals[3 * i + 1] = 1;
            if (i % row < side && i / row < side) {
                IntStream.of(i, i + 1, i + row + 1, i, i + row + 1, i + row).forEach(indices);
            }
        }
        mesh.setBuffer(VertexBuffer.Type.Position, 3, positions);
        mesh.setBuffer(VertexBuffer.Type.TexCoord, 2, uvs);
        mesh.setBuffer(VertexBuffer.Type.Normal, 3, normals);
        mesh.setBuffer(VertexBuffer.Type.Index, 3, indices.build().toArray());
        mesh.updateBound();
        return mesh;
    }

    /** The UV at which a line of sight first lies under the heights, as they are between texels. */
    Vector3f march(RayTracer.Sight sight, float depth) {
        Vector3f top = sight.at(-sight.start().y / sight.direction().y);
        for (int step = 0; ; step++) {
            double range = depth * step / (-600.0 * sight.direction().y);
            double u = top.x + range * sight.direction().x;
            double v = -top.z - range * sight.direction().z;
            double ground = 0;
            for (int corner = 0; corner < 4; corner++) {
                double x = Math.floor(u * side - 0.5) + corner % 2 + 0.5;
                double y = Math.floor(v * side - 0.5) + corner / 2 + 0.5;
                ground += (1 - Math.abs(u * side - x))
                        * (1 - Math.abs(v * side - y))
                        * height.applyAsDouble(x / side, y / side);
            }
            if (1 - step / 600.0 <= ground) {
                return new Vector3f((float) u, (float) v, 0);
            }
        }
    }

    static Texture2D picture(int side, Format format, BiFunction<Float, Float, ColorRGBA> color) {
        ByteBuffer bytes = BufferUtils.createByteBuffer(format.getBitsPerPixel() / 8 * side * side);
        for (int i = 0; i < side * side; i++) {
            for (float channel : color.apply((i % side + 0.5f) / side, (i / side + 0.5f) / side)
                    .getColorArray()) {
                if (format == Format.RGBA8) {
                    bytes.put((byte) Math.round(255 * channel));
                } else {
                    bytes.putFloat(channel);
                }
            }
        }
        return new Texture2D(new Image(format, side, side, bytes.flip(), ColorSpace.Linear));
    }
}
