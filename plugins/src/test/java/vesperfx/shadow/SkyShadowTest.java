package vesperfx.shadow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.offset;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.jme3.asset.TextureKey;
import com.jme3.asset.plugins.FileLocator;
import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.light.LightProbe;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Box;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.TextureCubeMap;
import com.jme3.texture.image.ColorSpace;
import com.jme3.texture.image.ImageRaster;
import com.jme3.util.SkyFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.core.Quality;
import vesperfx.testing.Folders;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.RayTracer;

/** The sky's shadows, against closed forms and the ray tracer. */
class SkyShadowTest extends Ground {
    private final SkyShadowFilter filter = Props.with(new SkyShadowFilter(), made -> {
        made.setStrength(1);
        made.setResolution(256);
        made.setDistance(30);
    });

    SkyShadowTest() {
        super(120, 90);
        rig.root.addLight(new AmbientLight(ColorRGBA.White));
        floor();
    }

    private Geometry ballAt(float height, float radius) {
        return Props.add(rig.root, Props.ball(radius), white, 0, height, 0);
    }

    @ParameterizedTest
    @CsvSource({"1, 0.7", "0.5, 0.35", "2, 0.8"})
    void underAnEvenSkyABallHidesItsSolidAngle(float height, float radius) {
        ballAt(height, radius);
        rig.camera.setFrustumPerspective(4, 4 / 3f, 0.2f, 200);
        rig.look(new Vector3f(0, 0.7f, 4), Vector3f.ZERO);
        rig.exactFilters(filter);
        assertThat(rig.frame().center().x).isCloseTo(1 - FastMath.sqr(radius / height), offset(0.08f));
    }

    @Test
    void openGroundIsLeftAlone() {
        rig.look(new Vector3f(0, 1.7f, 0), new Vector3f(3, 0, -12));
        Pixels lit = rig.frame();
        rig.exactFilters(filter);
        assertThat(rig.frame().minus(lit).max()).isLessThan(0.02);
    }

    /** The engine's own sky shows where each lobe is. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void eachColoursShadowFallsAwayFromItsLobeAndFollowsAtOnce(boolean cube) {
        Texture2D sphere = Props.texture((u, v) -> Math.abs(v - 0.72f) > 0.03f
                ? ColorRGBA.Black
                : Props.rgb(Math.abs(u - 0.15f) < 0.016f ? 1 : 0, 0, Math.abs(u - 0.55f) < 0.016f ? 1 : 0));
        Texture picture = cube ? cubeWithLobes() : sphere;
        Spatial sky = SkyFactory.createSky(
                rig.assets, picture, cube ? SkyFactory.EnvMapType.CubeMap : SkyFactory.EnvMapType.EquirectMap);
        rig.root.attachChild(sky);
        Vector3f[] lobes = {findInSky(0), findInSky(2)};
        Geometry ball = ballAt(1.5f, 0.6f);
        rig.look(new Vector3f(0, 7, 0.01f), Vector3f.ZERO);
        filter.setSky(picture);
        rig.exactFilters(filter);
        for (float x : new float[] {0, 0.1f, 0.2f, 0.3f, 0.4f, 1.4f}) {
            ball.setLocalTranslation(x, 1.5f, 0);
            Pixels seen = rig.frame();
            for (int lobe = 0; lobe < 2; lobe++) {
                Vector3f place = lobes[lobe].mult(-1.5f / lobes[lobe].y);
                Vector3f color = seenAt(seen, x + place.x, 0, place.z);
                assertThat(color.get(2 * lobe)).isLessThan(0.2f);
                assertThat(color.get(2 - 2 * lobe)).isGreaterThan(0.9f);
            }
        }
    }

    private static Texture cubeWithLobes() {
        Image faces = new Image(Format.RGBA8, 64, 64, null, ColorSpace.sRGB);
        for (int face = 0; face < 6; face++) {
            boolean top = face == 3;
            faces.addData(Props.texture((u, v) -> Props.rgb(
                            top && Math.hypot(u - 0.88, v - 0.7) < 0.1 ? 1 : 0,
                            0,
                            top && Math.hypot(u - 0.2, v - 0.15) < 0.1 ? 1 : 0))
                    .getImage()
                    .getData(0));
        }
        return new TextureCubeMap(faces);
    }

    private Vector3f findInSky(int channel) {
        rig.camera.setFrustumPerspective(130, 4 / 3f, 0.2f, 200);
        rig.look(Vector3f.UNIT_Y, new Vector3f(0, 2, 0.001f));
        Pixels seen = rig.frame();
        Vector3f sum = new Vector3f();
        for (int i = 0; i < seen.count(); i++) {
            Vector3f way =
                    RayTracer.sight(rig.camera, i % 120 + 0.5f, i / 120 + 0.5f).direction();
            sum.addLocal(way.mult(seen.at(i).get(channel)));
        }
        rig.camera.setFrustumPerspective(50, 4 / 3f, 0.2f, 200);
        return sum.normalizeLocal();
    }

    /** The tracer reads the picture by itself. Each texel of its sun is a light, and rays sample the rest. */
    @Test
    void aPhotographedSkyMatchesTheRayTracer() {
        rig.assets.registerLocator(Folders.assets().toString(), FileLocator.class);
        Texture picture = rig.assets.loadTexture(new TextureKey("sky/sky.hdr", true));
        rig.assets.unregisterLocator(Folders.assets().toString(), FileLocator.class);
        ImageRaster texels = ImageRaster.create(picture.getImage());
        List<Vector3f[]> suns = new ArrayList<>();
        for (int i = 0; i < 1024 * 512; i++) {
            Vector3f color = texels.getPixel(i % 1024, i / 1024).toVector3f();
            double around = 2 * Math.PI * (i % 1024 + 0.5) / 1024;
            double up = Math.PI * ((i / 1024 + 0.5) / 512 - 0.5);
            if (color.y > 100) {
                Vector3f way = new Vector3f((float) Math.cos(around), (float) Math.tan(up), (float) Math.sin(around));
                suns.add(new Vector3f[] {
                    way.normalizeLocal(), color.multLocal((float) (Math.cos(up) * Math.pow(Math.PI / 512, 2)))
                });
            }
        }
        UnaryOperator<Vector3f> sky = way -> {
            int x = Math.floorMod((int) Math.floor(1024 * Math.atan2(way.z, way.x) / (2 * Math.PI)), 1024);
            Vector3f color = texels.getPixel(x, Math.min(511, (int) (512 * (FastMath.asin(way.y) / Math.PI + 0.5))))
                    .toVector3f();
            return color.y > 100 ? Vector3f.ZERO : color;
        };
        ballAt(1.2f, 0.9f).move(-2, 0, 0);
        Props.add(rig.root, new Box(0.6f, 1, 0.6f), white, 1.5f, 1, -1);
        Props.add(rig.root, new Box(1, 0.05f, 0.7f), white, 1, 0.8f, 1.5f);
        Pixels lit = rig.frame();
        Pixels due = Skylit.under(rig, lit, 8, sky, suns).save("sky shadows traced");
        filter.setSky(picture);
        filter.setResolution(512);
        filter.setQuality(Quality.HIGH);
        rig.exactFilters(filter);
        Pixels seen = rig.frame().save("sky shadows");
        System.out.printf(
                "sky shadows: error %.4f of white, %.3f of the shadows%n",
                seen.minus(due).mean(), errorOf(seen, due, lit));
        // Most of the error is in the edge of the sun's shadow, which the maps blur over some five pixels.
        assertThat(errorOf(seen, due, lit)).isLessThan(0.25);
        IntPredicate even = i -> IntStream.of(-4, 4, -480, 480, -363, 363, -357, 357)
                .allMatch(step -> due.at(i).distance(due.at(Math.floorMod(i + step, due.count()))) < 0.3f);
        assertThat(seen.minus(due).only(even).mean()).isLessThan(0.008);
        assertThat(seen.mean()).isCloseTo(due.mean(), withinPercentage(2));
    }

    @Test
    void aProbesColoursAreFollowed() {
        LightProbe probe = Props.probe();
        probe.getShCoeffs()[3] = new Vector3f(0.6f, 0, -0.6f);
        rig.root.addLight(probe);
        Props.add(rig.root, new Box(0.05f, 3, 9), white, 0, 3, 0);
        rig.exactFilters(filter);
        Pixels seen = rig.frame();
        // The wall hides half of the sky, where the radiance is 1 - 0.9 x or 1 + 0.9 x.
        assertThat(seenAt(seen, -0.7f, 0, 0).z - seenAt(seen, -0.7f, 0, 0).x).isCloseTo(0.35f, offset(0.08f));
        assertThat(seenAt(seen, 0.7f, 0, 0).x - seenAt(seen, 0.7f, 0, 0).z).isCloseTo(0.35f, offset(0.08f));
    }

    @Test
    void whatStandsStillIsKeptAndWhatComesToRestKeepsItsShadow() {
        Geometry ball = ballAt(1, 0.7f);
        rig.look(new Vector3f(0, 0.7f, 4), Vector3f.ZERO);
        filter.setPatches(6);
        filter.setResolution(128);
        rig.exactFilters(filter);
        rig.step(0);
        int still = draws();
        assertThat(still).isLessThan(12);
        ball.move(0.01f, 0, 0);
        float shade = rig.frame().center().x;
        assertThat(shade).isLessThan(0.8f);
        for (int frame = 0; frame < 135; frame++) {
            assertThat(rig.frame().center().x).isCloseTo(shade, offset(0.03f));
        }
        assertThat(rig.draws()).isEqualTo(still);
        ball.removeFromParent();
        IntStream.range(0, 3).forEach(i -> rig.step(0));
        assertThat(rig.frame().center().x).isGreaterThan(0.99f);
    }

    /** A roof far overhead, which hides the sun and nothing of the sky; and a wall that hides half of the sky. */
    @Test
    void itTakesItsShareOfWhatTheSunsShadowHasLeft() {
        rig.root.addLight(new DirectionalLight(new Vector3f(0, -1, 0), Props.grey(2)));
        Props.add(rig.root, new Box(0.05f, 3, 9), white, 0, 3, 0);
        rig.exactFilters(filter, Props.with(new SunShadowFilter(), sun -> sun.setResolution(256)));
        float sunny = seenAt(rig.frame(), 0.7f, 0, 0).x;
        Props.add(rig.root, new Box(2, 0.1f, 2), white, 0, 200, 0);
        IntStream.range(0, 4).forEach(i -> rig.step(0));
        assertThat(sunny).isBetween(2.45f, 2.7f);
        assertThat(seenAt(rig.frame(), 0.7f, 0, 0).x).isCloseTo(sunny - 2, offset(0.02f));
    }

    @Test
    void aBlackSkyDoesNothingAndACompressedOneIsRefused() {
        ballAt(1, 0.7f);
        Pixels lit = rig.frame();
        filter.setSky(Props.texture((u, v) -> ColorRGBA.Black));
        rig.exactFilters(filter);
        assertThat(rig.frame().minus(lit).max()).isLessThan(0.002);
        Texture kept = filter.getSky();
        assertThatThrownBy(() -> filter.setSky(new Texture2D(8, 8, Format.DXT1)))
                .hasMessageContaining("Sky must be an uncompressed");
        assertThat(filter.getSky()).isSameAs(kept);
    }
}
