package vesperfx.wet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.jme3.light.AmbientLight;
import com.jme3.light.PointLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.CenterQuad;
import com.jme3.scene.shape.Sphere;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.SkyFactory;
import java.util.function.IntToDoubleFunction;
import vesperfx.core.internal.SceneFilter;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.RayTracer;
import vesperfx.testing.Rig;

/** Closed forms for the wet filters. Each takes a rig with any camera, and builds its own scene there if it must. */
public final class WetOracles {
    private WetOracles() {}

    /**
     * Soaked matte ground keeps 0.45 of its light, less what the water reflects; and a lamp shows at its mirror point.
     */
    public static void surfaces(Rig rig, SceneFilter made) {
        WetSurfaceFilter wet = (WetSurfaceFilter) made;
        empty(rig);
        Props.floor(rig.root, Props.matte(rig.assets, Props.grey(0.8f)), 40);
        rig.root.addLight(new AmbientLight(Props.grey(0.01f)));
        Pixels dry = rig.frame(0);
        wet.setPuddles(0);
        wet.setRainfall(0);
        wet.setReflections(0);
        rig.exactFilters(wet);
        double cosine = -rig.camera.getDirection().y;
        double due = 0.45 * (1 - (0.02 + 0.98 * Math.pow(1 - cosine - 0.08, 5)));
        assertThat(middle(rig.frame(0)).mean() / middle(dry).mean()).isCloseTo(due, withinPercentage(2));

        flood(wet);
        Vector3f lamp = new Vector3f(-2, 3, -5);
        rig.root.addLight(new PointLight(lamp, Props.grey(0.05f), 2));
        assertThat(brightest(rig.frame(0)).distance(onScreen(rig, lamp.mult(new Vector3f(1, -1, 1)))))
                .isLessThan(2);
    }

    public static void addWindow(Rig rig) {
        Geometry window = new Geometry("window", new CenterQuad(3, 2.4f));
        RainyGlassControl rain = RainyGlassControl.apply(rig.assets, window);
        rain.setDropSize(0.2f);
        rain.setOpenness(2);
        window.getMaterial().setFloat("Refraction", 0.5f);
        window.setLocalRotation(rig.camera.getRotation().mult(new Quaternion(0, 1, 0, 0)));
        rig.root.attachChild(window.move(
                rig.camera.getLocation().add(rig.camera.getDirection().mult(2.5f))));
        // A picture behind it, since the yard's edges would be refracted to where no test expects an edge.
        Material picture = Props.unshaded(rig.assets, ColorRGBA.White);
        picture.setTexture("ColorMap", Props.bumps());
        facing(rig, new CenterQuad(6, 4), 3).setMaterial(picture);
        rig.root.addLight(new AmbientLight(Props.grey(0.6f)));
    }

    /** Through a drop, a ramp is seen at a place that is off by the refraction times the offset from its middle. */
    public static void glass(Rig rig, SceneFilter made) {
        empty(rig);
        ramp(rig);
        float height = viewHeight(rig, 2);
        Geometry window = facing(rig, new CenterQuad(height, height), 2);
        RainyGlassControl rain = RainyGlassControl.apply(rig.assets, window);
        window.getMaterial().setColor("BaseColor", ColorRGBA.BlackNoAlpha);
        rain.setDropSize(height / 16);
        rain.setOpenness(0);
        Pixels plain = rig.frame(0);
        rig.exactFilters(made);
        assertThat(rig.frame(0).minus(plain).max()).as("dry glass").isLessThan(1e-6);

        rain.pane.droplets().land(8, 8, 512);
        rain.pane.changed();
        assertRefracts(rig.frame(0), plain, plain.height() / 4f, 0.15f);
    }

    public static void lookUp(Rig rig) {
        rig.root.attachChild(SkyFactory.createSky(
                rig.assets,
                Props.texture((u, v) -> Props.grey(0.5f + 0.5f * FastMath.sin(9 * FastMath.TWO_PI * (u + v)))),
                SkyFactory.EnvMapType.EquirectMap));
        rig.look(new Vector3f(1, 1, 9), new Vector3f(0, 9, 0));
    }

    /** The same for the lens, whose two reads are a tenth nearer in the mean. */
    public static void lens(Rig rig, SceneFilter made) {
        LensDropsFilter lens = (LensDropsFilter) made;
        empty(rig);
        ramp(rig);
        Pixels plain = rig.frame(0);
        lens.setRainfall(0);
        lens.setRefraction(0.15f);
        rig.exactFilters(lens);
        assertThat(rig.frame(0).minus(plain).max()).as("a dry lens").isLessThan(1e-5);

        lens.pane.droplets().land(5, 5, 27);
        lens.pane.changed();
        assertRefracts(rig.frame(0), plain, 0.15f * plain.width(), 0.135f);
    }

    /** The paper's formula, for every pixel. The yard's sun is 0.1, of which a haze shows 0.35. */
    public static void fog(Rig rig, SceneFilter made) {
        MistFilter mist = (MistFilter) made;
        Props.add(rig.root, new Box(1, 1, 1), Props.unshaded(rig.assets, Props.grey(1)), -3, 3, 1);
        Props.add(rig.root, new Box(1, 1, 1), Props.unshaded(rig.assets, Props.grey(3)), 3, 3, 1);
        Pixels bare = rig.frame(0);
        Pixels range = new RayTracer(rig.root).render(rig.camera, hit -> {
            Vector3f offset = hit.position().subtract(rig.camera.getLocation());
            return Vector3f.UNIT_XYZ.mult(
                    rig.camera.isParallelProjection() ? offset.dot(rig.camera.getDirection()) : offset.length());
        });
        float[] due = new float[bare.rgb().length];
        for (int i = 0; i < due.length; i++) {
            float depth = range.rgb()[i] == 0 ? 1 : 1 - FastMath.exp(-0.03f * range.rgb()[i]);
            float luminance =
                    bare.at(i / 3 % bare.width(), i / 3 / bare.width()).dot(new Vector3f(0.2126f, 0.7152f, 0.0722f));
            due[i] = FastMath.interpolateLinear(
                    FastMath.clamp(depth * (1 - luminance / 2), 0, 0.5f), bare.rgb()[i], 0.035f * 8);
        }
        mist.setGlow(0);
        rig.exactFilters(mist);
        assertThat(rig.frame(0)
                        .minus(new Pixels(bare.width(), bare.height(), due))
                        .shareAbove(0.003))
                .isLessThan(0.005);
    }

    /** Around a ball, the spray lies within its height of the outline, and next to none of it below the middle. */
    public static void spray(Rig rig, SceneFilter made) {
        empty(rig);
        rig.look(new Vector3f(0, 0, 15), Vector3f.ZERO);
        rig.root.addLight(new AmbientLight(Props.grey(0.1f)));
        Props.add(rig.root, new Sphere(48, 48, 2), Props.unshaded(rig.assets, ColorRGBA.Black), 0, 0, 0);
        rig.exactFilters(made);
        Pixels picture = rig.frame(0);
        float unit = picture.height() / viewHeight(rig, 14.87f);
        IntToDoubleFunction radius = i -> Math.hypot(
                i % picture.width() + 0.5 - picture.width() / 2.0, i / picture.width() + 0.5 - picture.height() / 2.0);
        assertThat(picture.only(i -> radius.applyAsDouble(i) > 3 * unit + 1).max())
                .isZero();
        Pixels halo = picture.only(i -> radius.applyAsDouble(i) > 2 * unit + 1);
        assertThat(halo.only(i -> radius.applyAsDouble(i) > 2.4 * unit).max()).isGreaterThan(0.02);
        assertThat(halo.only(i -> i < halo.count() / 2).mean()).isLessThan(0.05 * halo.mean());
    }

    static void flood(WetSurfaceFilter wet) {
        wet.setMask(level(1));
        wet.setPuddles(1);
        wet.setRainfall(0);
    }

    static Texture2D level(float value) {
        Texture2D mask = Props.texture((u, v) -> Props.grey(value));
        mask.getImage().setColorSpace(ColorSpace.Linear);
        return mask;
    }

    /** The middle of the pixels that are at least half as bright as the brightest. */
    static Vector2f brightest(Pixels picture) {
        double least = picture.max() / 2;
        Vector3f sum = new Vector3f();
        for (int i = 0; i < picture.count(); i++) {
            float weight = (float) Math.max(0, picture.magnitude(i) - least);
            sum.addLocal(weight * (i % picture.width() + 0.5f), weight * (i / picture.width() + 0.5f), weight);
        }
        return new Vector2f(sum.x / sum.z, sum.y / sum.z);
    }

    static Vector2f onScreen(Rig rig, Vector3f point) {
        Vector3f screen = rig.camera.getScreenCoordinates(point);
        return new Vector2f(screen.x, screen.y);
    }

    static Pixels around(Pixels picture, Vector2f place, int radius) {
        return picture.crop((int) place.x - radius, (int) place.y - radius, 2 * radius + 1, 2 * radius + 1);
    }

    static Geometry facing(Rig rig, Mesh mesh, float distance) {
        Geometry geometry = new Geometry("facing", mesh);
        geometry.setLocalRotation(rig.camera.getRotation().mult(new Quaternion(0, 1, 0, 0)));
        rig.root.attachChild(geometry.move(
                rig.camera.getLocation().add(rig.camera.getDirection().mult(distance))));
        return geometry;
    }

    /** Red rises from left to right, and green from bottom to top. Blue is 1, and so tells what else dims them. */
    static void ramp(Rig rig) {
        rig.look(new Vector3f(0, 0, 5), Vector3f.ZERO);
        float height = viewHeight(rig, 9);
        Mesh quad = new CenterQuad(height * rig.camera.getWidth() / rig.camera.getHeight(), height);
        quad.setBuffer(VertexBuffer.Type.Color, 4, new float[] {0, 0, 1, 1, 1, 0, 1, 1, 1, 1, 1, 1, 0, 1, 1, 1});
        Material material = new Material(rig.assets, Props.UNSHADED);
        material.setBoolean("VertexColor", true);
        facing(rig, quad, 9).setMaterial(material);
    }

    private static void assertRefracts(Pixels wet, Pixels plain, float radius, float refraction) {
        double worst = 0;
        for (int i = 0; i < wet.count(); i++) {
            int x = i % wet.width();
            int y = i / wet.width();
            Vector2f offset =
                    new Vector2f(x + 0.5f - wet.width() / 2f, y + 0.5f - wet.height() / 2f).divideLocal(radius);
            Vector3f seen = wet.at(x, y);
            if (offset.length() < 0.6f) {
                // An outline's three waves of 0.09, 0.09 and 0.063 can shorten its radius by 0.19, which is 1 / 1.235.
                Vector2f due = offset.mult(-refraction * wet.height()).addLocal(x + 0.5f, y + 0.5f);
                double error =
                        due.distance(new Vector2f(seen.x / seen.z * wet.width(), seen.y / seen.z * wet.height()));
                worst = Math.max(worst, error - 0.235 * offset.length() * refraction * wet.height());
            } else if (offset.length() > 1.5f) {
                assertThat(seen.distance(plain.at(x, y))).isLessThan(1e-4f);
            }
        }
        // Besides half a pixel, there is a step of the offset, which is stored in eight bits.
        assertThat(worst).as("pixels").isLessThan(0.5 + refraction * wet.height() / 127);
    }

    private static float viewHeight(Rig rig, float distance) {
        return 2
                * rig.camera.getFrustumTop()
                * (rig.camera.isParallelProjection() ? 1 : distance / rig.camera.getFrustumNear());
    }

    private static Pixels middle(Pixels picture) {
        return picture.crop(picture.width() / 2 - 12, picture.height() / 2 - 3, 24, 6);
    }

    private static void empty(Rig rig) {
        rig.root.detachAllChildren();
        rig.root.getLocalLightList().clone().forEach(rig.root::removeLight);
    }
}
