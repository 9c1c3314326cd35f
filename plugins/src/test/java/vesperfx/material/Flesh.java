package vesperfx.material;

import com.jme3.light.DirectionalLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.CenterQuad;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import java.util.stream.IntStream;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.RayTracer;
import vesperfx.testing.Rig;

/** Scenes for the two subsurface filters, and their oracles. */
public final class Flesh {
    private static final double[] VARIANCES = {0.0064, 0.0484, 0.187, 0.567, 1.99, 7.41};
    private static final double[][] WEIGHTS = {
        {0.233, 0.100, 0.118, 0.113, 0.358, 0.078},
        {0.455, 0.336, 0.198, 0.007, 0.004, 0},
        {0.649, 0.344, 0, 0.007, 0, 0}
    };

    /** The scatter at which the table's millimetres are real ones. */
    static final float REAL = 1.665f;

    private static final float MILLIMETRE = 0.12f;
    private static final float FAR = 4;

    private Flesh() {}

    /** The share of a channel's light that passes a line so many millimetres off, by summing the Gaussians' density. */
    static double past(double millimetres, int channel) {
        double sum = 0;
        for (int i = 0; i < VARIANCES.length; i++) {
            double end = Math.min(Math.abs(millimetres) / Math.sqrt(VARIANCES[i]), 6);
            double within = IntStream.range(0, 60)
                    .mapToDouble(step -> Math.exp(-0.5 * Math.pow(end * (step + 0.5) / 60, 2)))
                    .sum();
            sum += WEIGHTS[channel][i] * (0.5 - Math.signum(millimetres) * within * end / 60 / Math.sqrt(2 * Math.PI));
        }
        return sum;
    }

    /** Square to the camera, with upright stripes that face a sun or turn away from it. */
    public static void addStripes(Rig rig) {
        Material material = Props.pbr(rig.assets, Props.rgb(0.9f, 0.6f, 0.5f), 1, 0);
        Texture stripes = Fields.picture(
                16, Format.RGBA8, (u, v) -> Props.rgb((int) (16 * u) % 2 == 0 ? 0.9f : 0.1f, 0.5f, 0.8f));
        stripes.setMagFilter(Texture.MagFilter.Nearest);
        material.setTexture("NormalMap", stripes);
        Geometry panel = before(rig, new CenterQuad(14, 12), material);
        material = Skins.apply(rig.assets, panel).get(0);
        material.setFloat("Highlights", 0);
        material.setFloat("Scatter", REAL);
        material.setFloat("WorldUnit", 1 / MILLIMETRE);
        panel.addLight(new DirectionalLight(
                rig.camera.getRotation().mult(new Vector3f(1, 0, 0.6f)).normalizeLocal(), Props.grey(0.9f)));
    }

    /** Each row of the panel under the profile. Past its ends, a pixel has its own light. */
    public static Pixels diffused(Rig rig, Pixels bare) {
        RayTracer tracer = new RayTracer(rig.root);
        Pixels mask = tracer.render(
                rig.camera, hit -> hit.geometry().getName().equals("flesh") ? Vector3f.UNIT_XYZ : Vector3f.ZERO);
        double pixel = RayTracer.sight(rig.camera, 0, 0)
                .start()
                .distance(RayTracer.sight(rig.camera, 1, 0).start());
        double millimetres = (rig.camera.isParallelProjection()
                        ? pixel
                        : 2 * FAR * rig.camera.getFrustumTop() / rig.camera.getFrustumNear() / bare.height())
                / MILLIMETRE;
        float[] rgb = bare.rgb().clone();
        for (int offset = -50; offset <= 50; offset++) {
            for (int channel = 0; channel < 3; channel++) {
                double weight =
                        past((offset - 0.5) * millimetres, channel) - past((offset + 0.5) * millimetres, channel);
                for (int i = 0; i < bare.count(); i++) {
                    int x = i % bare.width() + offset;
                    if (x >= 0 && x < bare.width() && mask.rgb()[3 * i] * mask.rgb()[3 * (i + offset)] > 0) {
                        rgb[3 * i + channel] +=
                                (float) weight * (bare.rgb()[3 * (i + offset) + channel] - bare.rgb()[3 * i + channel]);
                    }
                }
            }
        }
        return new Pixels(bare.width(), bare.height(), rgb);
    }

    /** A slab of half a unit, with a sun behind it. */
    public static void addSlab(Rig rig) {
        Geometry slab = before(rig, new Box(1.5f, 1.2f, 0.25f), Props.pbr(rig.assets, ColorRGBA.White, 1, 0));
        slab.addControl(plain(0.5f));
        slab.addLight(new DirectionalLight(rig.camera.getDirection().negate(), ColorRGBA.White));
    }

    public static Pixels shoneThrough(Rig rig, Pixels bare) {
        return bare.minus(new RayTracer(rig.root)
                .render(
                        rig.camera,
                        hit -> hit.geometry().getName().equals("flesh")
                                ? new Vector3f(-0.6f, -0.3f, -0.1f)
                                : Vector3f.ZERO));
    }

    /** One that leaves 0.6, 0.3 and 0.1 after a distance, and has nothing but Beer's law. */
    static TranslucencyControl plain(float distance) {
        TranslucencyControl control = new TranslucencyControl(Props.rgb(0.6f, 0.3f, 0.1f), distance);
        control.setHalo(0);
        control.setWrap(0);
        control.setBlur(0);
        return control;
    }

    private static Geometry before(Rig rig, Mesh mesh, Material material) {
        Geometry geometry = new Geometry("flesh", mesh, material);
        geometry.setLocalRotation(rig.camera.getRotation().mult(new Quaternion().fromAngles(0, FastMath.PI, 0)));
        rig.root.attachChild(geometry.move(rig.camera.getDirection().mult(FAR).addLocal(rig.camera.getLocation())));
        return geometry;
    }
}
