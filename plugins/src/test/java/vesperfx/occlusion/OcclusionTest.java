package vesperfx.occlusion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.light.Light;
import com.jme3.light.PointLight;
import com.jme3.material.Material;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.post.FilterPostProcessor;
import com.jme3.post.filters.ColorOverlayFilter;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Mesh;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.CenterQuad;
import com.jme3.texture.Texture2D;
import com.jme3.util.mikktspace.MikktspaceTangentGenerator;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.afterlight.AfterlightState;
import vesperfx.core.Quality;
import vesperfx.core.internal.Dial;
import vesperfx.core.internal.Dials;
import vesperfx.decal.Decal;
import vesperfx.decal.DecalFilter;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.RayTracer;
import vesperfx.testing.Rig;

/** What the depth buffer occludes, and which light is taken. */
class OcclusionTest {
    private final Rig rig = Rig.offscreen(320, 240, true);
    private final OcclusionFilter filter = new OcclusionFilter();
    private final Material white = Props.matte(rig.assets, ColorRGBA.White);

    @ParameterizedTest
    @EnumSource(Quality.class)
    void aLonePlaneIsLeftExactlyAsItWasUpToTheScreensEdge(Quality quality) {
        Props.floor(rig.root, white, 150);
        rig.root.addLight(new AmbientLight(Props.grey(0.5f)));
        rig.filters(filter);
        filter.setQuality(quality);
        for (float height : new float[] {40, 5, 1.7f, 0.3f}) {
            rig.look(new Vector3f(0.3f, height, 5), Vector3f.ZERO);
            filter.setStrength(0);
            Pixels bare = rig.frame();
            filter.setStrength(1);
            assertThat(rig.frame().minus(bare).shareAbove(0))
                    .as("from a height of " + height)
                    .isLessThan(0.001);
        }
    }

    @Test
    void aFarFloorShowsNoStepsOfTheDepthBuffer() {
        Props.floor(rig.root, white, 5000);
        rig.camera.setFrustumPerspective(10, 4 / 3f, 0.05f, 20_000);
        rig.look(new Vector3f(0, 700, 700), Vector3f.ZERO);
        assertThat(1 - alone().mean()).isLessThan(0.002);
    }

    /** With a fade of 1 - (r / R)^2, the cosine-weighted integral has no short form, so rays give it. */
    @ParameterizedTest
    @EnumSource(Quality.class)
    void aCornerFollowsTheIntegral(Quality quality) {
        corner();
        filter.setQuality(quality);
        Pixels open = alone();
        OpenSky.sampled(rig, 1, 641, 512)
                .forEach((pixel, due) -> assertThat(open.at(pixel).x).isCloseTo(due, within(0.06f)));
        assertThat(open.center().x).isBetween(0.45f, 0.62f);
    }

    @Test
    void theRadiusIsInWorldUnits() {
        corner();
        Pixels small = alone();
        rig.root.setLocalScale(10);
        rig.look(rig.camera.getLocation().mult(10), Vector3f.ZERO);
        filter.setRadius(10);
        assertThat(rig.frame().minus(small).mean()).isLessThan(0.002);
    }

    @Test
    void farCornersKeepSomeShade() {
        corner();
        rig.root.setLocalScale(30);
        rig.look(new Vector3f(0, 90, 90), Vector3f.ZERO);
        filter.setRadius(0.1f);
        assertThat(alone().center().x).isLessThan(0.85f);
        filter.setGrowth(0);
        assertThat(rig.frame().center().x).isGreaterThan(0.98f);
    }

    @ParameterizedTest
    @EnumSource(Quality.class)
    void aPlateBeyondTheRadiusLeavesNoHalo(Quality quality) {
        Props.add(rig.root, new Box(9, 9, 0.1f), white, 0, 0, -0.1f);
        Props.add(rig.root, new Box(0.6f, 0.6f, 0.01f), white, 0, 0, 1.12f);
        rig.look(new Vector3f(0, 0, 6), Vector3f.ZERO);
        filter.setQuality(quality);
        assertThat(leastOf(alone())).isGreaterThan(0.98);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void shadeStaysOffWhatStandsInFrontOfIt(int samples) {
        corner();
        Props.add(rig.root, new Box(0.2f, 0.3f, 0.001f), white, 0.02f, 1.5f, 1.5f)
                .rotate(-0.785f, 0, 0.3f);
        filter.setShowAlone(true);
        rig.exactFilters(filter).setNumSamples(samples);
        Pixels open = rig.frame();
        RayTracer tracer = new RayTracer(rig.root);
        BitSet interior = tracer.interior(rig.camera, 0.6f);
        int mixed = 0;
        for (int i = 320 * 118; i < 320 * 122; i++) {
            boolean onPlate =
                    tracer.see(rig.camera, i % 320 + 0.5f, i / 320 + 0.5f).position().y > 1;
            if (interior.get(i)) {
                // The corner's own value is 0.52. What the plate hides is a guess, good to 0.2.
                assertThat(open.at(i).x).isBetween(onPlate ? 0.99f : 0.32f, onPlate ? 1 : 0.72f);
            }
            mixed += open.at(i).x > 0.68f && open.at(i).x < 0.95f ? 1 : 0;
        }
        assertThat(mixed > 2).as("edges are mixed by their coverage").isEqualTo(samples > 1);
    }

    /** Points of the scene are followed across the screen while the camera slides by fractions of a pixel. */
    @Test
    void nothingCrawlsAsTheCameraMoves() {
        OpenSky.room(rig);
        RayTracer tracer = new RayTracer(rig.root);
        List<Vector3f> points = tracer.interior(rig.camera, 4).stream()
                .filter(i -> i % 7 == 0 && i % 320 > 15 && i % 320 < 305 && i / 320 > 5 && i / 320 < 235)
                .mapToObj(i -> tracer.see(rig.camera, i % 320 + 0.5f, i / 320 + 0.5f))
                .filter(Objects::nonNull)
                .map(RayTracer.Hit::position)
                .toList();
        alone();
        float[] before = null;
        for (int frame = 0; frame < 8; frame++) {
            rig.camera.setLocation(rig.camera.getLocation().add(0.007f, 0.002f, -0.003f));
            Pixels open = rig.frame();
            float[] now = new float[points.size()];
            for (int i = 0; i < now.length; i++) {
                Vector3f place = rig.camera.getScreenCoordinates(points.get(i));
                now[i] = between(open, place.x - 0.5f, place.y - 0.5f);
            }
            Pixels change = new Pixels(now.length / 3, 1, now)
                    .minus(new Pixels(now.length / 3, 1, before == null ? now : before));
            assertThat(change.mean()).isLessThan(1.0 / 255);
            before = now;
        }
    }

    @ParameterizedTest
    @EnumSource(Quality.class)
    void sunsAndLampsKeepTheirLight(Quality quality) {
        corner();
        rig.root.addLight(new DirectionalLight(new Vector3f(0.2f, -1, -1).normalizeLocal(), Props.rgb(1, 0.8f, 0.4f)));
        rig.root.addLight(new PointLight(new Vector3f(1, 1, 1), Props.rgb(0.2f, 2, 0.2f), 4));
        Pixels direct = rig.frame();
        rig.root.addLight(new AmbientLight(Props.rgb(0.2f, 0.3f, 0.5f)));
        Pixels ambient = rig.frame().minus(direct);
        filter.setQuality(quality);
        Pixels open = alone();
        filter.setShowAlone(false);
        Pixels left = rig.frame().minus(direct);
        assertThat(left.minus(product(ambient, open)).mean())
                .isLessThan(0.05 * left.minus(ambient).mean());

        filter.setDirect(1);
        assertThat(rig.frame()
                        .minus(product(ambient.minus(direct.times(-1)), open))
                        .max())
                .isLessThan(0.003);
    }

    @Test
    void afterlightsAndAdoptedLampsAreAddedWhole() {
        corner();
        rig.root.addLight(new AmbientLight(Props.grey(0.4f)));
        AfterlightState lamps = new AfterlightState();
        FilterPostProcessor filters = rig.exactFilters();
        rig.states.attach(lamps);
        Light lamp = new PointLight(new Vector3f(0, 1, 1), ColorRGBA.White, 5);
        Pixels[] pictures = new Pixels[4];
        for (int i = 0; i < 4; i++) {
            if (i == 1) {
                rig.root.addLight(lamp);
            } else if (i == 2) {
                filters.addFilter(filter);
            }
            lamp.setEnabled(i == 1 || i == 2);
            pictures[i] = rig.frame();
        }
        assertThat(pictures[3].center().x).isLessThan(0.26f);
        assertThat(pictures[2]
                        .minus(pictures[3])
                        .minus(pictures[1].minus(pictures[0]))
                        .max())
                .isLessThan(0.002);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void whatGlowsIsSpared(int samples) {
        corner();
        rig.root.addLight(new AmbientLight(Props.grey(0.4f)));
        Material emissive = Props.pbr(rig.assets, ColorRGBA.Black, 1, 0);
        emissive.setColor("Emissive", Props.grey(0.5f));
        Props.add(rig.root, new Box(0.3f, 0.01f, 0.3f), emissive, -1, 0, 0.3f);
        Props.add(rig.root, new Box(0.3f, 0.01f, 0.3f), Props.unshaded(rig.assets, ColorRGBA.White), 1, 0, 0.3f);
        rig.exactFilters(filter).setNumSamples(samples);
        for (boolean spares : new boolean[] {true, false}) {
            filter.setSparesGlow(spares);
            Pixels picture = rig.frame();
            assertThat(at(picture, 0, 0.1f)).isLessThan(0.3f);
            for (float x : new float[] {-1, 1}) {
                assertThat(at(picture, x, 0.1f)).isBetween(spares ? 0.999f : 0.5f, spares ? 1.001f : 0.75f);
            }
        }
    }

    @Test
    void soIsAGlowingDecal() {
        corner();
        rig.root.addLight(new AmbientLight(Props.grey(0.4f)));
        Material neon = new Material(rig.assets, "VesperFX/MatDefs/decal/Decal.j3md");
        neon.setColor("Emissive", ColorRGBA.White);
        DecalFilter decals = new DecalFilter();
        decals.addDecal(new Decal(neon, new Vector3f(0, 0, 0.3f), Vector3f.UNIT_Y, 0.6f));
        FilterPostProcessor filters = rig.exactFilters(decals);
        float bare = at(rig.frame(), 0, 0.15f);
        filters.addFilter(filter);
        assertThat(at(rig.frame(), 0, 0.15f)).isEqualTo(bare).isGreaterThan(0.9f);
    }

    @Test
    void aGovernorsDialLowersTheQuality() {
        corner();
        filter.setQuality(Quality.LOW);
        Pixels low = alone();
        filter.setQuality(Quality.HIGH);
        assertThat(rig.frame().minus(low).max()).isGreaterThan(0.02);
        Dials.of(rig.renderManager).set(Dial.OCCLUSION_QUALITY, 0);
        assertThat(rig.frame().minus(low).max()).isZero();
    }

    /** With nothing transparent in view the filter is a pass of the chain, and the processor changes its material. */
    @Test
    void theScenesDepthSurvivesGlassComingIntoView() {
        corner();
        rig.root.addLight(new AmbientLight(Props.grey(0.4f)));
        rig.exactFilters(filter, new ColorOverlayFilter());
        Pixels before = rig.frame();
        Material glass = Props.unshaded(rig.assets, new ColorRGBA(1, 0, 0, 0.5f));
        glass.getAdditionalRenderState().setBlendMode(BlendMode.Alpha);
        Props.add(rig.root, new Box(0.5f, 0.1f, 0.5f), glass, 0, -0.3f, 1).setQueueBucket(Bucket.Transparent);
        assertThat(rig.frame().minus(before).max()).as("it is under the floor").isLessThan(1e-3);
        rig.root.getChild(2).move(0, 1, 0);
        assertThat(rig.frame().minus(before).max()).as("it is over it").isGreaterThan(0.2);
    }

    @Test
    void theSkyAndGlassAreLeftAlone() {
        Props.add(rig.root, new Box(2, 0.1f, 1), white, 0, -0.1f, 1);
        Props.add(rig.root, new Box(2, 0.3f, 0.1f), white, 0, 0.3f, -0.1f);
        rig.viewPort.setBackgroundColor(ColorRGBA.White);
        rig.root.addLight(new AmbientLight(Props.grey(0.4f)));
        rig.look(new Vector3f(0, 3, 3), Vector3f.ZERO);
        Pixels bare = rig.frame();
        rig.exactFilters(filter);
        Pixels shaded = rig.frame();
        assertThat(shaded.minus(bare).only(i -> bare.magnitude(i) == 1).max()).isZero();
        Material glass = Props.unshaded(rig.assets, new ColorRGBA(1, 1, 1, 0.5f));
        glass.getAdditionalRenderState().setBlendMode(BlendMode.Alpha);
        Props.add(rig.root, new Box(0.5f, 0.01f, 0.5f), glass, 0, 0.8f, 0.8f).setQueueBucket(Bucket.Transparent);
        assertThat(rig.frame().center().x).isCloseTo(0.5f + shaded.center().x / 2, within(0.002f));
    }

    /** Beside a wall, a bump that leans towards it sees more of it. */
    @Test
    void theHighQualityFollowsNormalMaps() {
        Material bumpy = Props.matte(rig.assets, ColorRGBA.White);
        Mesh floor = new CenterQuad(8, 8);
        MikktspaceTangentGenerator.generate(floor);
        Props.add(rig.root, floor, bumpy, 0, 0.001f, 0).rotate(-FastMath.HALF_PI, 0, 0);
        corner();
        filter.setQuality(Quality.HIGH);
        float flat = at(alone(), 0, 0.25f);
        float[] leaning = new float[2];
        for (int i = 0; i < 2; i++) {
            ColorRGBA normal = Props.rgb(0.5f, 0.3f + 0.4f * i, 0.958f);
            bumpy.setTexture("NormalMap", Props.texture((u, v) -> normal));
            leaning[i] = at(rig.frame(), 0, 0.25f) - flat;
        }
        assertThat(leaning[0] * leaning[1]).isNegative();
        assertThat(Math.abs(leaning[0] - leaning[1])).isBetween(0.15f, 0.35f);
    }

    @Test
    void aGamesShaderCanReadTheTexture() {
        corner();
        Texture2D texture = filter.getTexture();
        Pixels open = alone();
        Rig reader = Rig.offscreen(320, 240, true);
        Material shown = Props.unshaded(reader.assets, ColorRGBA.White);
        shown.setTexture("ColorMap", texture);
        Props.add(reader.root, new CenterQuad(8 / 3f, 2), shown, 0, 0, 0);
        reader.look(Vector3f.UNIT_Z, Vector3f.ZERO).parallel(1);
        assertThat(reader.frame().minus(open).mean()).isLessThan(0.003);
        filter.setEnabled(false);
        assertThat(leastOf(reader.frame())).isEqualTo(1);
        filter.setEnabled(true);
        rig.step(0);
        assertThat(filter.getTexture()).isSameAs(texture);
        assertThat(reader.frame().minus(open).mean()).isLessThan(0.003);
    }

    @Test
    void withNothingGlowingTheSceneIsDrawnOnce() {
        OpenSky.room(rig);
        rig.root.addLight(new AmbientLight());
        rig.step(0);
        int meshes = rig.draws();
        rig.filters(filter);
        rig.step(0);
        assertThat(rig.draws()).isLessThan(meshes + 8);
        assertThat(meshes).isGreaterThan(15);
    }

    private void corner() {
        Props.floor(rig.root, white, 20);
        Props.add(rig.root, new Box(20, 20, 0.5f), white, 0, 0, -0.5f);
        rig.look(new Vector3f(0, 3, 3), Vector3f.ZERO);
    }

    private Pixels alone() {
        filter.setShowAlone(true);
        rig.exactFilters(filter);
        return rig.frame();
    }

    private float at(Pixels picture, float x, float z) {
        Vector3f place = rig.camera.getScreenCoordinates(new Vector3f(x, 0, z));
        return picture.at((int) place.x, (int) place.y).x;
    }

    private static float between(Pixels picture, float x, float y) {
        float sum = 0;
        for (int corner = 0; corner < 4; corner++) {
            int column = (int) x + corner % 2;
            int row = (int) y + corner / 2;
            sum += picture.at(column, row).x * (1 - Math.abs(x - column)) * (1 - Math.abs(y - row));
        }
        return sum;
    }

    private static double leastOf(Pixels picture) {
        return IntStream.range(0, picture.count())
                .mapToDouble(picture::magnitude)
                .min()
                .orElseThrow();
    }

    private static Pixels product(Pixels one, Pixels other) {
        float[] rgb = one.rgb().clone();
        IntStream.range(0, rgb.length).forEach(i -> rgb[i] *= other.rgb()[i]);
        return new Pixels(one.width(), one.height(), rgb);
    }
}
