package vesperfx.camera;

import com.jme3.math.FastMath;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import vesperfx.testing.Pixels;
import vesperfx.testing.RayTracer;
import vesperfx.testing.Rig;

/** What a real camera would record, from plain frames and formulas. */
public final class Optics {
    private Optics() {}

    public static double encode(double light) {
        return light <= 0.0031308 ? 12.92 * light : 1.055 * Math.pow(light, 1 / 2.4) - 0.055;
    }

    public static double decode(double shown) {
        return shown <= 0.04045 ? shown / 12.92 : Math.pow((shown + 0.055) / 1.055, 2.4);
    }

    public static double luminance(Vector3f light) {
        return 0.2126 * light.x + 0.7152 * light.y + 0.0722 * light.z;
    }

    public static Pixels map(Pixels picture, DoubleUnaryOperator change) {
        float[] rgb = picture.rgb().clone();
        for (int i = 0; i < rgb.length; i++) {
            rgb[i] = (float) change.applyAsDouble(rgb[i]);
        }
        return new Pixels(picture.width(), picture.height(), rgb);
    }

    /** The geometric mean of the luminances between two shares of the pixels that are not black. */
    public static double metered(Pixels light, double from, double to) {
        double[] sorted = IntStream.range(0, light.count())
                .mapToDouble(i -> luminance(light.at(i)))
                .filter(level -> level > 2e-5)
                .sorted()
                .toArray();
        return Math.exp(Arrays.stream(sorted, (int) (from * sorted.length), (int) (to * sorted.length))
                .map(Math::log)
                .average()
                .orElseThrow());
    }

    /** The mean of so many pictures. */
    public static Pixels mean(int count, IntFunction<Pixels> picture) {
        Pixels sum = picture.apply(0);
        for (int i = 1; i < count; i++) {
            sum = sum.minus(picture.apply(i).times(-1));
        }
        return sum.times(1f / count);
    }

    /** The mean of the views from all over an aperture, each sheared so that the plane of focus stays in place. */
    public static Pixels throughLens(Rig rig, float focus, float radius, int views) {
        Matrix4f projection = rig.camera.getProjectionMatrix().clone();
        Pixels mean = mean(views, i -> {
            float out = radius * FastMath.sqrt((i + 0.5f) / views);
            float x = out * FastMath.cos(2.3999632f * i);
            float y = out * FastMath.sin(2.3999632f * i);
            Matrix4f shear = new Matrix4f(1, 0, -x / focus, -x, 0, 1, -y / focus, -y, 0, 0, 1, 0, 0, 0, 0, 1);
            rig.camera.setProjectionMatrix(projection.mult(shear));
            return rig.frame(0);
        });
        rig.camera.setProjectionMatrix(null);
        return mean;
    }

    /** The mean of 64 frames, at times from -0.5 to 0.5 of a shutter's. It ends at time 0. */
    public static Pixels throughShutter(Rig rig, Consumer<Float> moveTo) {
        Pixels mean = mean(64, i -> {
            moveTo.accept((i + 0.5f) / 64 - 0.5f);
            return rig.frame(0);
        });
        moveTo.accept(0f);
        return mean;
    }

    /**
     * Inks a picture, so many pixels to each side of where the ray tracer finds that a name changes from one pixel to
     * the next; and only where a name is null, if {@code outside}.
     */
    public static Pixels inked(
            Rig rig, Pixels bare, Function<RayTracer.Hit, Object> name, float reach, boolean outside, Vector3f ink) {
        RayTracer tracer = new RayTracer(rig.root);
        int width = bare.width();
        Object[] names = new Object[bare.count()];
        Arrays.setAll(names, i -> {
            RayTracer.Hit hit = tracer.see(rig.camera, i % width + 0.5f, i / width + 0.5f);
            return hit == null ? null : name.apply(hit);
        });
        int around = (int) reach + 2;
        return Cards.paint(width, bare.height(), (x, y) -> {
            double nearest = around;
            for (int v = Math.max(0, y - around); v <= Math.min(bare.height() - 1, y + around); v++) {
                for (int u = Math.max(0, x - around); u <= Math.min(width - 1, x + around); u++) {
                    if (!Objects.equals(names[v * width + u], names[y * width + x])) {
                        nearest = Math.min(nearest, Math.hypot(u - x, v - y) - 0.5);
                    }
                }
            }
            float share =
                    outside && names[y * width + x] != null ? 0 : FastMath.saturate((float) (reach + 0.5 - nearest));
            return bare.at(x, y).interpolateLocal(ink, share);
        });
    }

    /** A name for each flat face of each geometry. */
    public static Object faceOf(RayTracer.Hit hit) {
        Vector3f normal = hit.normal().mult(20);
        return List.of(hit.geometry(), Math.round(normal.x), Math.round(normal.y), Math.round(normal.z));
    }
}
