package vesperfx.material;

import com.jme3.collision.CollisionResult;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Triangle;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.VertexBuffer;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import java.nio.ByteBuffer;
import java.util.Arrays;
import vesperfx.core.internal.HalfTexture;
import vesperfx.core.internal.Meshes;
import vesperfx.core.internal.Raster;
import vesperfx.core.internal.setting.Checks;
import vesperfx.core.internal.setting.Range;

/**
 * A height map that a game presses into while it runs, for footprints and bullet holes. Places are UVs, and heights go
 * from 0 on the relief's floor to 1 in its surface. It repeats, and so do its dents. Use it on the render thread.
 */
public final class HeightField {
    /** The most pixels on a side. In a frame with a change, all of them are uploaded. */
    public static final int MAX_SIDE = 2048;

    private static final Range SHARE = Range.between(0, 1);

    private final Heights heights;
    private final ByteBuffer halves;
    private final Texture2D texture;

    /** Makes a level one, with all at a height of 1. */
    public HeightField(int side) {
        this(level(side));
    }

    /** Makes one from a copy of a picture's red, such as a saved field's texture. */
    public HeightField(Texture picture) {
        this(Heights.of("picture", picture, false, false, MAX_SIDE));
    }

    private HeightField(Heights heights) {
        this.heights = heights;
        halves = BufferUtils.createByteBuffer(2 * heights.values.length);
        for (int i = 0; i < heights.values.length; i++) {
            halves.putShort(2 * i, HalfTexture.half(heights.values[i]));
        }
        texture = new Texture2D(new Image(Format.R16F, heights.width, heights.height, halves, ColorSpace.Linear));
        texture.setWrap(Texture.WrapMode.Repeat);
        texture.setMinFilter(Texture.MinFilter.Trilinear);
    }

    /** Returns the UVs at which a ray has met a mesh. */
    public static Vector2f uvOf(CollisionResult hit) {
        Geometry geometry = Checks.given("hit", hit).getGeometry();
        if (geometry.getMesh().getBuffer(VertexBuffer.Type.TexCoord) == null) {
            throw new IllegalArgumentException("'" + geometry.getName() + "' has no UVs");
        }
        int[] corners = new int[3];
        geometry.getMesh().getTriangle(hit.getTriangleIndex(), corners);
        Triangle triangle = new Triangle();
        geometry.getMesh().getTriangle(hit.getTriangleIndex(), triangle);
        Vector3f point = geometry.worldToLocal(hit.getContactPoint(), null);
        Vector3f area = triangle.get2()
                .subtract(triangle.get1())
                .crossLocal(triangle.get3().subtract(triangle.get1()));
        float[] uvs = Meshes.uvs(geometry.getMesh());
        Vector2f uv = new Vector2f();
        for (int i = 0; i < 3; i++) {
            float share = triangle.get((i + 1) % 3)
                            .subtract(point)
                            .crossLocal(triangle.get((i + 2) % 3).subtract(point))
                            .dot(area)
                    / area.lengthSquared();
            uv.addLocal(share * uvs[2 * corners[i]], share * uvs[2 * corners[i] + 1]);
        }
        return uv;
    }

    /**
     * Returns the texture, for a material's {@code ParallaxMap}. It follows the field, and is saved with the material.
     */
    public Texture getTexture() {
        return texture;
    }

    /** Returns the height at a place. */
    public float getHeight(Vector2f uv) {
        return heights.between(placeOf(uv).x * heights.width - 0.5f, placeOf(uv).y * heights.height - 0.5f);
    }

    /** Presses a round hollow, of a radius up to 0.5, whose middle reaches a depth of 0 to 1. What lies lower stays. */
    public void press(Vector2f uv, float radius, float depth) {
        Range.between(0, 0.5f).check("radius", radius);
        press(
                uv,
                2 * radius,
                0,
                depth,
                (u, v) -> FastMath.sqrt(Math.max(0, 1 - FastMath.sqr(2 * u - 1) - FastMath.sqr(2 * v - 1))));
    }

    /**
     * Presses a shape. The white of its red reaches the depth, and its black leaves the field alone.
     *
     * @param size the side of the shape's square, from 0 to 1
     * @param angle turns it anticlockwise, in radians
     */
    public void press(Vector2f uv, float size, float angle, float depth, Texture shape) {
        Raster raster = new Raster("shape", Raster.imageOf("shape", shape), 0, false);
        ColorRGBA color = new ColorRGBA();
        press(uv, size, angle, depth, (u, v) -> Math.min(raster.sample(u, v, false, false, color).r, 1));
    }

    /** Raises every height by an amount of 0 to 1, up to the surface, as falling snow fills tracks. */
    public void raise(float amount) {
        SHARE.check("amount", amount);
        for (int i = 0; i < heights.values.length; i++) {
            set(i, Math.min(heights.values[i] + amount, 1));
        }
    }

    private void press(Vector2f uv, float size, float angle, float depth, Shape shape) {
        Vector2f middle = placeOf(uv);
        SHARE.check("size", size);
        SHARE.check("depth", depth);
        Range.between(-1e6f, 1e6f).check("angle", angle);
        float cosine = FastMath.cos(angle) / size;
        float sine = FastMath.sin(angle) / size;
        float reach = 0.71f * size;
        for (int y = (int) Math.floor((middle.y - reach) * heights.height);
                y < (middle.y + reach) * heights.height;
                y++) {
            for (int x = (int) Math.floor((middle.x - reach) * heights.width);
                    x < (middle.x + reach) * heights.width;
                    x++) {
                float across = (x + 0.5f) / heights.width - middle.x;
                float up = (y + 0.5f) / heights.height - middle.y;
                float u = 0.5f + across * cosine + up * sine;
                float v = 0.5f + up * cosine - across * sine;
                if (u >= 0 && u <= 1 && v >= 0 && v <= 1) {
                    int texel = Math.floorMod(y, heights.height) * heights.width + Math.floorMod(x, heights.width);
                    set(texel, Math.min(heights.values[texel], 1 - depth * shape.at(u, v)));
                }
            }
        }
    }

    private void set(int texel, float height) {
        if (height != heights.values[texel]) {
            heights.values[texel] = height;
            halves.putShort(2 * texel, HalfTexture.half(height));
            texture.getImage().setUpdateNeeded();
        }
    }

    private static Vector2f placeOf(Vector2f uv) {
        if (!Vector2f.isValidVector(uv)) {
            throw new IllegalArgumentException("uv must be finite, but was " + uv);
        }
        return new Vector2f(uv.x - (float) Math.floor(uv.x), uv.y - (float) Math.floor(uv.y));
    }

    private static Heights level(int side) {
        Range.between(1, MAX_SIDE).check("side", side);
        Heights heights = new Heights(side, side);
        Arrays.fill(heights.values, 1);
        return heights;
    }

    private interface Shape {
        float at(float u, float v);
    }
}
