package vesperfx.sky;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static vesperfx.sky.SkyOracles.direction;

import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.asset.plugins.FileLocator;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.shape.CenterQuad;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.TextureCubeMap;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import com.jme3.util.SkyFactory;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.core.Environment;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.RayTracer;
import vesperfx.testing.Rig;
import vesperfx.testing.SettingChecks;

class SkySequenceTest {
    private final Rig rig = Rig.offscreen(64, 48, true);
    private final SkySequence sequence = new SkySequence();

    @ParameterizedTest
    @ValueSource(floats = {1, 1000})
    void aSkyOfFiftyToOneComesBackWithinTwoPercentAtAnyBrightness(float gain) {
        UnaryOperator<Vector3f> sky = way -> new Vector3f(1, 0.8f, 0.5f + 0.4f * way.y)
                .multLocal(gain
                        * 4
                        * FastMath.exp(2 * way.x)
                        * (1 + 0.4f * FastMath.sin(9 * way.z) * FastMath.sin(7 * way.y)));
        sequence.add(12, sphere(sky));
        show();
        for (int azimuth = 0; azimuth < 360; azimuth += 90) {
            Pixels seen = rig.look(Vector3f.ZERO, direction(azimuth == 0 ? 70 : 32, azimuth))
                    .frame(0);
            Pixels due = RayTracer.paint(rig.camera, (sight, pixel) -> sky.apply(sight.direction()));
            Pixels error = RayTracer.paint(
                    rig.camera,
                    (sight, pixel) -> seen.at(pixel)
                            .subtractLocal(due.at(pixel))
                            .divideLocal(due.at(pixel).length()));
            assertThat(error.shareAbove(0.02)).isLessThan(0.02);
            // Where the sky is darkest a step of the ratio is 2.5%, and llvmpipe's filter loses one on top of the
            // rounding.
            assertThat(error.max()).isLessThan(0.04);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPictureLiesAsTheEnginesOwnSkyHasIt(boolean cube) {
        Texture picture;
        if (cube) {
            ArrayList<ByteBuffer> faces = new ArrayList<>();
            IntStream.range(0, 6)
                    .forEach(face -> faces.add(
                            Props.texture((u, v) -> Props.rgb(0.4f + 0.6f * u, 0.4f + 0.6f * v, 0.4f + 0.1f * face))
                                    .getImage()
                                    .getData(0)));
            picture = new TextureCubeMap(new Image(Format.RGBA8, 64, 64, 0, faces, ColorSpace.sRGB));
        } else {
            picture = Props.texture((u, v) -> Props.rgb(
                    0.7f + 0.3f * FastMath.sin(FastMath.TWO_PI * u),
                    0.7f + 0.3f * FastMath.cos(FastMath.TWO_PI * u),
                    v));
        }
        Rig stock = Rig.offscreen(64, 48, true);
        stock.root.attachChild(SkyFactory.createSky(
                stock.assets, picture, cube ? SkyFactory.EnvMapType.CubeMap : SkyFactory.EnvMapType.EquirectMap));
        sequence.add(0, picture);
        show().setHdr(false);
        for (int azimuth = 0; azimuth < 360; azimuth += 120) {
            Pixels due = stock.look(Vector3f.ZERO, direction(40, azimuth)).frame(0);
            assertThat(rig.look(Vector3f.ZERO, direction(40, azimuth))
                            .frame(0)
                            .minus(due)
                            .mean())
                    .isLessThan(0.015);
        }
    }

    @Test
    void layersOfThreeProjectionsLieOverEachOtherAlsoAtTheSeam() {
        Texture gradient = floats(1, 64, (u, v) -> Props.rgb(0.2f, 0.2f, 0.3f + v));
        Texture panorama = floats(
                256,
                64,
                (u, v) -> new ColorRGBA(1, 0.5f + 0.4f * FastMath.sin(FastMath.TWO_PI * u), v, 0.6f * (1 - v)));
        Texture ceiling = floats(
                64,
                64,
                (u, v) -> new ColorRGBA(
                        0, 1, 0, 0.25f + 0.2f * FastMath.sin(FastMath.TWO_PI * u) * FastMath.cos(FastMath.TWO_PI * v)));
        sequence.add(
                0,
                2,
                new SkySequence.Layer(gradient, SkyProjection.DOME),
                new SkySequence.Layer(panorama, SkyProjection.CYLINDER),
                new SkySequence.Layer(ceiling, SkyProjection.PLANE));
        show();
        rig.camera.setFrustumPerspective(25, 4 / 3f, 1, 10);
        for (int azimuth : new int[] {0, 90}) {
            Pixels seen = rig.look(Vector3f.ZERO, direction(35, azimuth)).frame(0);
            Pixels due = RayTracer.paint(rig.camera, (sight, pixel) -> {
                Vector3f d = sight.direction();
                float up = d.y / FastMath.sqrt(1 - d.y * d.y) / FastMath.HALF_PI;
                return new Vector3f(0.2f, 0.2f, 0.3f + FastMath.asin(d.y) / FastMath.HALF_PI)
                        .interpolateLocal(
                                new Vector3f(1, 0.5f + 0.4f * FastMath.sin(FastMath.atan2(d.z, d.x)), up),
                                0.6f * (1 - up))
                        .interpolateLocal(
                                Vector3f.UNIT_Y,
                                0.25f
                                        + 0.2f
                                                * FastMath.sin(FastMath.PI * d.x / d.y)
                                                * FastMath.cos(FastMath.PI * d.z / d.y))
                        .multLocal(2);
            });
            assertThat(seen.minus(due).max()).isLessThan(0.03);
        }
    }

    @Test
    void picturesAndTheirLightBlendAcrossMidnightAndTheHorizonIsSmooth() {
        sequence.add(
                22,
                sphere(way ->
                        new Vector3f(2, 0, 0).multLocal(1 + 0.8f * FastMath.sin(30 * FastMath.atan2(way.z, way.x)))));
        sequence.add(2, sphere(way -> new Vector3f(0, 0, 1)));
        sequence.setSun(22, new Vector3f(1, -1, 0), ColorRGBA.Black);
        sequence.setSun(2, new Vector3f(-1, -1, 0), ColorRGBA.Black);
        SkyState sky = show();
        sky.setHour(0);
        sky.setGroundColor(ColorRGBA.White);
        Pixels below = rig.look(Vector3f.ZERO, direction(0, 0)).frame(0).crop(0, 22, 64, 2);
        assertThat(IntStream.range(0, below.count()))
                .allMatch(i -> below.at(i).distance(new Vector3f(1, 0, 0.5f)) < 0.02f);
        assertThat(sky.getSun().getDirection().distance(new Vector3f(0, -1, 0))).isLessThan(1e-3f);
        Props.add(rig.root, new CenterQuad(9, 9), Props.matte(rig.assets, ColorRGBA.White), 0, 0, -1);
        assertThat(rig.frame(0).center().distance(new Vector3f(1, 0, 0.5f))).isLessThan(0.02f);
        sequence.remove(22);
        assertThat(rig.frame(0).center().distance(Vector3f.UNIT_Z)).isLessThan(0.02f);
    }

    @Test
    void aCapturedSunIsCutOutAndBecomesTheLight() {
        Vector3f toSun = direction(35, 230);
        sequence.add(
                12,
                sphere(way -> Vector3f.UNIT_XYZ
                        .mult(0.3f)
                        .addLocal(new Vector3f(4, 3, 2).multLocal(500 * FastMath.exp(2000 * (way.dot(toSun) - 1))))));
        SkyState sky = show();
        rig.step(0);
        assertThat(sky.getSun().getDirection().dot(toSun)).isLessThan(-0.9999f);
        // The lobe's solid angle is 2 pi / 2000, and a light's colour is its irradiance over pi.
        assertThat(sky.getSun().getColor().toVector3f().distance(new Vector3f(2, 1.5f, 1)))
                .isLessThan(0.15f);
        assertThat(Environment.of(rig.renderManager).getSkyColor().r)
                .as("it is not counted twice")
                .isLessThan(0.4f);
    }

    @Test
    void aRealPanoramaHasItsSunWhereItsNameSays() {
        Path file = Path.of(System.getProperty("vesperfx.assets"), "sky");
        Assumptions.assumeTrue(Files.exists(file), "the folder of test models is absent");
        AssetManager assets = new DesktopAssetManager(true);
        assets.registerLocator(file.toString(), FileLocator.class);
        sequence.add(12, assets.loadTexture("sky.hdr"));
        sequence.add(0, 0.05f, new SkySequence.Layer(assets.loadTexture("night.hdr"), SkyProjection.SPHERE));
        SkyState sky = show();
        sky.setHour(12);
        assertThat(rig.look(Vector3f.ZERO, direction(30, 0)).frame(0).mean()).isBetween(0.1, 3.0);
        assertThat(Math.toDegrees(Math.asin(-sky.getSun().getDirection().y))).isCloseTo(48, within(1.5));
        sky.setHour(0);
        assertThat(rig.frame(0).mean()).isBetween(1e-4, 0.1);
    }

    @Test
    void badPicturesAreRefusedAndLeaveItAsItWas() {
        sequence.add(3, floats(4, 2, (u, v) -> Props.rgb(Float.NaN, -1, Float.POSITIVE_INFINITY)));
        assertThatThrownBy(() -> sequence.add(3, new Texture2D(8, 8, Format.DXT1)))
                .hasMessageContaining("uncompressed");
        assertThatThrownBy(() -> sequence.add(3, new Texture2D(20_000, 8, Format.RGB8)))
                .hasMessageContaining("16384");
        assertThatThrownBy(() -> sequence.add(3, null)).hasMessageContaining("Picture must not be null");
        assertThatThrownBy(() -> sequence.add(3, 1)).hasMessageContaining("Layers must not be empty");
        assertThatThrownBy(() -> sequence.setSun(4, Vector3f.UNIT_X, ColorRGBA.White))
                .hasMessageContaining("has a picture");
        assertThatThrownBy(() -> sequence.setSun(3, Vector3f.ZERO, ColorRGBA.White))
                .hasMessageContaining("Direction must be");
        SettingChecks.checkSetters(sequence, SettingsAccess.of(sequence));
        assertThat(sequence.getHours()).containsExactly(3);
        show();
        assertThat(rig.frame(0).mean()).isFinite();
    }

    @Test
    void savedItDrawsTheSameAndAStoredOneOfVersionOneOpens() {
        sequence.add(7, sphere(way -> new Vector3f(1 + way.x, 1, 1 + way.y)));
        sequence.setSun(7, new Vector3f(0, -1, 1), ColorRGBA.Orange);
        SkyState sky = show();
        Pixels due = rig.look(Vector3f.ZERO, direction(30, 70)).frame(0);
        sky.setSequence(BinaryExporter.saveAndLoad(rig.assets, sequence));
        assertThat(rig.frame(0).minus(due).max()).isZero();
        sky.setSequence((SkySequence) rig.assets.loadAsset("stored/sky-sequence-1.j3o"));
        assertThat(rig.frame(0).minus(due).max()).isLessThan(0.03);
        assertThat(sky.getSun().getColor().g).isEqualTo(ColorRGBA.Orange.g);
    }

    @Test
    void aFrameThatIsCutOrChangedAnywhereIsRefused() throws IOException {
        sequence.add(0, floats(4, 2, (u, v) -> ColorRGBA.Gray));
        byte[] packed = FrameCodec.pack(sequence.frames.get(0));
        assertThat(FrameCodec.pack(FrameCodec.unpack(packed))).isEqualTo(packed);
        Random random = new Random(1);
        for (int i = 0; i < 200; i++) {
            byte[] changed = packed.clone();
            changed[random.nextInt(i < 100 ? 150 : packed.length)] ^= (byte) (1 << random.nextInt(8));
            assertThatThrownBy(() -> FrameCodec.unpack(changed)).hasMessageContaining("damaged");
            assertThatThrownBy(() -> FrameCodec.unpack(Arrays.copyOf(packed, random.nextInt(packed.length))))
                    .hasMessageContaining("damaged");
        }
    }

    private SkyState show() {
        SkyState sky = SkyOracles.plainSky(rig, 45, 180);
        sky.setSequence(sequence);
        return sky;
    }

    private static Texture sphere(UnaryOperator<Vector3f> sky) {
        return floats(512, 256, (u, v) -> new ColorRGBA(sky.apply(direction(180 * v - 90, 360 * u + 90))));
    }

    private static Texture floats(int width, int height, BiFunction<Float, Float, ColorRGBA> color) {
        ByteBuffer bytes = BufferUtils.createByteBuffer(16 * width * height);
        FloatBuffer floats = bytes.asFloatBuffer();
        for (int i = 0; i < width * height; i++) {
            floats.put(color.apply((i % width + 0.5f) / width, (i / width + 0.5f) / height)
                    .getColorArray());
        }
        return new Texture2D(new Image(Format.RGBA32F, width, height, bytes, ColorSpace.Linear));
    }
}
