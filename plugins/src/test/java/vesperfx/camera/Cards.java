package vesperfx.camera;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.post.Filter;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Quad;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import vesperfx.core.internal.Target;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;

/** Flat, unlit things whose colours and places on the screen are known exactly. */
final class Cards {
    private Cards() {}

    /** A colour for each pixel. */
    interface Painter {
        Vector3f at(int x, int y);
    }

    static Vector3f grey(double level) {
        return Vector3f.UNIT_XYZ.mult((float) level);
    }

    static Pixels paint(int width, int height, Painter painter) {
        float[] rgb = new float[3 * width * height];
        for (int i = 0; i < width * height; i++) {
            System.arraycopy(painter.at(i % width, i / width).toArray(null), 0, rgb, 3 * i, 3);
        }
        return new Pixels(width, height, rgb);
    }

    /** A rig at the origin that looks along -z. */
    static Rig rig(int width, int height, boolean gamma) {
        return Rig.offscreen(width, height, gamma).look(Vector3f.ZERO, new Vector3f(0, 0, -1));
    }

    /** A picture as a filter changes it. */
    static Pixels through(Filter filter, Pixels picture, boolean gamma) {
        Rig rig = rig(picture.width(), picture.height(), gamma);
        show(rig, 5, picture);
        rig.exactFilters(filter);
        return rig.frame();
    }

    /** Fills the view with a picture, pixel for pixel, at a depth. */
    static Geometry show(Rig rig, float depth, Pixels picture) {
        ByteBuffer bytes = BufferUtils.createByteBuffer(Float.BYTES * picture.rgb().length);
        bytes.asFloatBuffer().put(picture.rgb());
        Texture2D texture =
                new Texture2D(new Image(Format.RGB32F, picture.width(), picture.height(), bytes, ColorSpace.Linear));
        Geometry card = add(rig, depth, 0, 0, picture.width(), picture.height(), ColorRGBA.White);
        card.getMaterial().setTexture("ColorMap", Target.unfiltered(texture));
        return card;
    }

    /** A plain rectangle, placed in pixels. */
    static Geometry add(Rig rig, float depth, float left, float bottom, float right, float top, ColorRGBA color) {
        float unit = 1 / pixelsAUnit(rig, depth);
        return Props.add(
                rig.root,
                new Quad((right - left) * unit, (top - bottom) * unit),
                Props.unshaded(rig.assets, color),
                (left - rig.camera.getWidth() / 2f) * unit,
                (bottom - rig.camera.getHeight() / 2f) * unit,
                -depth);
    }

    static float pixelsAUnit(Rig rig, float depth) {
        float near = rig.camera.isParallelProjection() ? depth : rig.camera.getFrustumNear();
        return rig.camera.getHeight() / (2 * rig.camera.getFrustumTop() * depth / near);
    }

    /** The sum of the red channel. */
    static double sum(Pixels picture) {
        return IntStream.range(0, picture.count())
                .mapToDouble(i -> picture.rgb()[3 * i])
                .sum();
    }

    /** The standard deviation of the red channel's mass along x (0) or y (1), in pixels. */
    static double spread(Pixels picture, int axis) {
        double[] moments = new double[3];
        for (int i = 0; i < picture.count(); i++) {
            double place = axis == 0 ? i % picture.width() : i / picture.width();
            for (int power = 0; power < 3; power++) {
                moments[power] += picture.rgb()[3 * i] * Math.pow(place, power);
            }
        }
        return Math.sqrt(moments[2] / moments[0] - Math.pow(moments[1] / moments[0], 2));
    }
}
