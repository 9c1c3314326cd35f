package vesperfx.progressive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.light.DirectionalLight;
import com.jme3.light.PointLight;
import com.jme3.material.TechniqueDef.LightMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.afterlight.AfterlightFilter;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;

/** Mips that follow the geometry, and the normals that are baked for coarse levels. */
class TexturesTest {
    private static final int SIDE = 2048;

    private final Rig rig = Rig.offscreen(240, 240, true).look(new Vector3f(0, 0, 3), Vector3f.ZERO);
    private final ProgressiveStreamingState streaming = new ProgressiveStreamingState();

    @AfterEach
    void detach() {
        rig.states.cleanup();
    }

    @Test
    void mipsBlendWithTheWeightOfTheMorphAndOnlyThoseInUseAreOnTheGpu() {
        ProgressiveNode model = streamNumberedMips();
        // A narrow view of one place, so that the GPU itself would choose the largest mip.
        rig.camera.setFrustumPerspective(0.5f, 1, 1, 10);
        Camera chooser = new Camera(3840, 3840);
        chooser.setFrustumPerspective(50, 1, 1, 10);
        model.setDetailCamera(chooser);
        model.setPixelError(32);
        Disk.settle(rig);
        Bands bands = new Bands();
        Hierarchy hierarchy = model.meshes().hierarchy();
        bands.set(hierarchy, 1920 / FastMath.tan(25 * FastMath.DEG_TO_RAD) / 32, false);
        Set<Integer> widths = new HashSet<>();
        for (int level = 1; level < model.getLevelCount() - 1; level++) {
            for (float weight : new float[] {0, 0.3f, 0.7f, 1}) {
                float distance = bands.starts[level] + weight * (bands.ends[level] - bands.starts[level]);
                chooser.setLocation(new Vector3f(0, 0, 1 + distance));
                streaming.setEnabled(false);
                streaming.setEnabled(true);
                Disk.settle(rig);
                float error = (1 - weight) * model.getLevelError(level) + weight * model.getLevelError(level + 1);
                double mip = Math.max(0, Math.log(error / 2 / hierarchy.shapes[0].uvLength * SIDE) / Math.log(2));
                // A GPU may round its own measure of a pixel's footprint by a factor of up to the root of 2.
                assertThat(rig.frame().center().x * 255 / 20.0)
                        .as("level " + level + " at " + weight)
                        .isCloseTo(mip, within(0.25));
                int width = colorMap(model).getImage().getWidth();
                assertThat((double) width)
                        .isBetween(SIDE / Math.pow(2, mip), Math.max(64, 16 * SIDE / Math.pow(2, mip)));
                widths.add(width);
            }
        }
        assertThat(widths).hasSizeGreaterThanOrEqualTo(3);
    }

    @Test
    void aMipThatIsLateFadesInAndOneThatDoesNotFitStaysOut() {
        ProgressiveNode model = streamNumberedMips();
        model.setPixelError(0.05f);
        rig.camera.setFrustumPerspective(0.5f, 1, 1, 10);
        streaming.setVideoMemory(15);
        Disk.settle(rig);
        assertThat(colorMap(model).getImage().getWidth()).isEqualTo(SIDE / 2);
        assertThat(streaming.getMisses()).isOne();
        assertThat(rig.frame().center().x * 255 / 20.0).isCloseTo(1, within(0.25));

        streaming.setVideoMemory(100);
        Disk.until(() -> {
            rig.step(0);
            return colorMap(model).getImage().getWidth() == SIDE;
        });
        double[] mips = DoubleStream.generate(() -> rig.frame().center().x * 255 / 20.0)
                .limit(20)
                .toArray();
        assertThat(mips[0]).isGreaterThan(0.65);
        assertThat(mips[19]).isZero();
        IntStream.range(1, 20).forEach(i -> assertThat(mips[i - 1] - mips[i]).isBetween(0.0, 0.3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"single pass", "multi pass", "pbr", "afterlights", "copy"})
    void aCoarseSphereIsShadedWithinThreeDegreesOfATrueOne(String how) {
        Geometry ball = new Geometry("ball", Boulders.mesh(90, 0), Props.matte(rig.assets, ColorRGBA.White));
        if (how.equals("pbr")) {
            ball.setMaterial(Props.pbr(rig.assets, ColorRGBA.White, 1, 0));
        }
        // The normals ripple where the shape does not, so no coarse vertex can have them.
        FloatBuffer normals = ball.getMesh().getFloatBuffer(VertexBuffer.Type.Normal);
        Vector3f[] rippled = BufferUtils.getVector3Array(normals);
        for (int i = 0; i < rippled.length; i++) {
            Vector3f at = rippled[i];
            BufferUtils.setInBuffer(
                    at.add(0.35f * FastMath.sin(14 * at.y), 0.35f * FastMath.sin(14 * at.x), 0)
                            .normalizeLocal(),
                    normals,
                    i);
        }
        ProgressiveNode model = ProgressiveNode.of(ball);
        Spatial placed = model;
        if (how.equals("copy")) {
            model = new ProgressiveInstancedNode(model);
            placed = ((ProgressiveInstancedNode) model).addCopy();
        }
        Stream.of(ball, placed).forEach(each -> each.rotate(0.4f, 1, 0).scale(1.2f, 0.8f, 1));
        Camera far = rig.camera.clone();
        far.setLocation(new Vector3f(0, 0, 25));
        model.setDetailCamera(far);
        rig.renderManager.setPreferredLightMode(how.equals("multi pass") ? LightMode.MultiPass : LightMode.SinglePass);
        if (how.equals("afterlights")) {
            AfterlightFilter afterlights = new AfterlightFilter();
            afterlights.addLight(new PointLight(new Vector3f(6, 3, 7), Props.grey(1), 1e4f));
            rig.exactFilters(afterlights);
        } else {
            rig.root.addLight(new DirectionalLight(new Vector3f(-6, -3, -7).normalizeLocal()));
        }
        rig.look(new Vector3f(1, 1, 4), Vector3f.ZERO);
        double[] errors = Likeness.shadingErrors(rig, ball, model);
        assertThat(model.getDrawnTriangles()).isLessThan(model.getLevelTriangles(0) / 10);
        // A normal that is off by an angle changes the light by about half its sine, over a sphere. Most of what is
        // left
        // is the coarse surface itself, which this close view shows six pixels from the true one.
        assertThat(errors[0]).isLessThan(0.5 * Math.sin(Math.toRadians(3))).isLessThan(errors[1] / 2);
    }

    @Test
    void aTextureWithTheDefaultFilterStreamsButIsUnchangedInAWholeLoad() {
        Geometry ball = Boulders.lit(rig.assets, 20, true);
        Function<Spatial, Texture> map = part ->
                ((Geometry) part).getMaterial().getTextureParam("DiffuseMap").getTextureValue();
        map.apply(ball).setMinFilter(Texture.MinFilter.BilinearNoMipMaps);
        Disk disk = new Disk(rig.assets, Disk.bake(ProgressiveNode.of(ball)));
        Texture streamed = map.apply(disk.open().getChild(0));
        assertThat(streamed.getImage().getWidth()).isEqualTo(64);
        assertThat(streamed.getMinFilter()).isEqualTo(Texture.MinFilter.Trilinear);
        Texture whole = map.apply(disk.loadWhole().getChild(0));
        assertThat(whole.getMinFilter()).isEqualTo(Texture.MinFilter.BilinearNoMipMaps);
        assertThat(whole.getImage().getData(0))
                .isEqualTo(map.apply(ball).getImage().getData(0));
    }

    @Test
    void uvsThatOverlapOrHaveNoAreaGetNoMap() {
        Map<String, UnaryOperator<Float>> layouts = Map.of(
                "plain",
                u -> u,
                "tiled",
                u -> 9 * u - 4,
                "mirrored",
                u -> Math.abs(u - 0.5f),
                "palette",
                u -> 0.5f,
                "partly mirrored",
                u -> u < 0.15f ? 0.3f - u : u);
        layouts.forEach((name, layout) -> {
            Geometry ball = Boulders.lit(rig.assets, 40, false);
            FloatBuffer uvs = ball.getMesh().getFloatBuffer(VertexBuffer.Type.TexCoord);
            for (int i = 0; i < uvs.limit(); i += 2) {
                uvs.put(i, layout.apply(uvs.get(i)));
                uvs.put(i + 1, name.startsWith("partly") && i == 0 ? -0.5f : uvs.get(i + 1));
            }
            Part part = ProgressiveNode.of(ball).parts().get(0);
            assertThat(part.bakedNormals != null).as(name).isEqualTo(name.equals("plain") || name.equals("tiled"));
            assertThat(part.getUserDataKeys()).isEmpty();
        });
    }

    /** A sphere whose texture is flat, with a red of 20 times the number of the mip. */
    private ProgressiveNode streamNumberedMips() {
        int[] sizes = IntStream.range(0, 12)
                .map(mip -> 4 * (SIDE >> mip) * (SIDE >> mip))
                .toArray();
        ByteBuffer data =
                BufferUtils.createByteBuffer(IntStream.of(sizes).sum()).order(ByteOrder.LITTLE_ENDIAN);
        for (int mip = 0; mip < sizes.length; mip++) {
            for (int i = 0; i < sizes[mip]; i += 4) {
                data.putInt(0xFF000000 | 20 * mip);
            }
        }
        Texture2D texture = new Texture2D(new Image(Format.RGBA8, SIDE, SIDE, data.flip(), sizes, ColorSpace.Linear));
        texture.setMinFilter(Texture.MinFilter.Trilinear);
        Geometry ball = Boulders.white(rig.assets, Boulders.mesh(128, 0));
        ball.getMaterial().setTexture("ColorMap", texture);
        ProgressiveNode model = new Disk(rig.assets, Disk.bake(ProgressiveNode.of(ball))).open();
        rig.root.attachChild(model);
        rig.states.attach(streaming);
        return model;
    }

    private static Texture colorMap(ProgressiveNode model) {
        return ((Geometry) model.getChild(0))
                .getMaterial()
                .getTextureParam("ColorMap")
                .getTextureValue();
    }
}
