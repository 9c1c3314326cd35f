package vesperfx.shadow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.offset;

import com.jme3.light.AmbientLight;
import com.jme3.light.Light;
import com.jme3.light.PointLight;
import com.jme3.light.SpotLight;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.material.TechniqueDef.LightMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.post.FilterPostProcessor;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Box;
import com.jme3.texture.Texture2D;
import com.jme3.texture.TextureCubeMap;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.afterlight.AfterlightFilter;
import vesperfx.afterlight.AfterlightState;
import vesperfx.core.Environment;
import vesperfx.core.Quality;
import vesperfx.testing.Logs;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.RayTracer;

/** Lamps' shadows and pictures on surfaces, against the ray tracer and closed forms. */
class LampShadowTest extends Ground {
    /** The pixels of the empty room that are far from its edges, by the corner looked at. */
    private static final Map<Integer, BitSet> WALLS = new HashMap<>();

    private final LampShadowFilter filter = new LampShadowFilter();
    private final AfterlightFilter afterlights = new AfterlightFilter();

    LampShadowTest() {
        super(200, 150);
    }

    private <L extends Light> L marked(L lamp) {
        afterlights.addLight(lamp);
        filter.addLamp(lamp);
        return lamp;
    }

    private PointLight lampAt(float x, float y, float z, float radius) {
        return marked(new PointLight(new Vector3f(x, y, z), ColorRGBA.White, radius));
    }

    /** What is left of the light at a point of the floor. */
    private float shareAt(float x, float z, float tpf) {
        float shadowed = seenAt(rig.frame(tpf), x, 0, z).x;
        float strength = filter.getStrength();
        filter.setStrength(1e-9f);
        float plain = seenAt(rig.frame(0), x, 0, z).x;
        filter.setStrength(strength);
        return shadowed / plain;
    }

    @ParameterizedTest
    @CsvSource({
        "afterlights, 1, 0.05",
        "adopted, 1, 0.05",
        "stock, 1, 0.15",
        "afterlights, 4, 0.25",
        "half size, 1, 0.2"
    })
    void shadowsLieWhereRaysAreBlocked(String way, int samples, double share) {
        Props.yard(rig);
        rig.root.addLight(new AmbientLight(Props.grey(0.05f)));
        rig.root.addLight(Props.probe());
        List<Light> lamps = List.of(
                new PointLight(new Vector3f(0, 1.2f, 1), Props.rgb(2, 1, 0.5f), 14),
                new PointLight(new Vector3f(4, 4, -3), Props.rgb(0.3f, 1, 2), 0),
                new SpotLight(
                        new Vector3f(-8, 3, 7),
                        new Vector3f(1, -0.4f, -1).normalizeLocal(),
                        30,
                        Props.grey(3),
                        0.4f,
                        0.7f));
        lamps.forEach(way.equals("stock") || way.equals("adopted") ? rig.root::addLight : afterlights::addLight);
        afterlights.setQuality(way.equals("half size") ? Quality.MEDIUM : Quality.HIGH);
        rig.exactFilters(afterlights, filter).setNumSamples(samples);
        if (way.equals("adopted")) {
            rig.states.attach(new AfterlightState());
        }
        Pixels lit = rig.frame();
        Pixels due = Lamplit.traced(rig, lit, lamps.subList(0, 3));
        lamps.forEach(filter::addLamp);
        filter.setPenumbraAngle(0);
        assertThat(errorOf(rig.frame().save("lamp shadows " + way), due, lit)).isLessThan(share);
    }

    /**
     * The room is turned, so the cube's edges cross its walls. In its own corners a soft edge takes in the next wall.
     */
    @ParameterizedTest
    @CsvSource({"128, 0", "512, 1", "512, 5"})
    void anEmptyRoomHasNoShadow(int resolution, float softness) {
        for (int wall = 0; wall < 6; wall++) {
            Vector3f size = new Vector3f(5, 5, 5);
            Vector3f place = new Vector3f();
            size.set(wall % 3, 0.1f);
            place.set(wall % 3, wall < 3 ? 4 : -4);
            Props.add(rig.root, new Box(size.x, size.y, size.z), white, place.x, place.y, place.z);
        }
        rig.root.rotate(0.5f, 0.4f, 0.3f);
        lampAt(0.3f, 0.2f, -0.4f, 0);
        filter.setResolution(resolution);
        filter.setPenumbraAngle(softness);
        rig.exactFilters(afterlights, filter);
        for (int corner = 0; corner < 8; corner++) {
            rig.look(Vector3f.ZERO, new Vector3f((corner & 1) - 0.5f, (corner >> 1 & 1) - 0.5f, (corner >> 2) - 0.5f));
            filter.setStrength(0);
            Pixels lit = rig.frame();
            filter.setStrength(1);
            BitSet walls = WALLS.computeIfAbsent(corner, unused -> new RayTracer(rig.root).interior(rig.camera, 14));
            assertThat(rig.frame().minus(lit).only(walls::get).max()).isLessThan(0.01);
        }
    }

    /** A ball right under the lamp. */
    @ParameterizedTest
    @ValueSource(floats = {4, 8})
    void anEdgeHasItsAngleAndWidensWithTheDistance(float height) {
        floor();
        lampAt(0, height, 0, 0);
        Props.add(rig.root, Props.ball(0.5f), white, 0, height - 2, 0);
        float edge = height * FastMath.tan(FastMath.asin(0.25f));
        rig.look(new Vector3f(edge, 0.3f * height, 0.001f), new Vector3f(edge, 0, 0));
        filter.setPenumbraAngle(4);
        rig.exactFilters(afterlights, filter);
        float width = height * 4 * FastMath.DEG_TO_RAD;
        assertThat(shareAt(edge, 0, 0)).as("within 0.6 degrees").isCloseTo(0.5f, offset(0.15f));
        assertThat(shareAt(edge + 0.3f * width, 0, 0) - shareAt(edge - 0.3f * width, 0, 0))
                .isCloseTo(0.6f, offset(0.08f));
    }

    @Test
    void onlyTheFacesThatChangeAreDrawnAgain() {
        floor();
        PointLight lamp = lampAt(0, 2, 0, 8);
        Geometry crate = Props.add(rig.root, new Box(0.2f, 0.2f, 0.2f), white, 0, 1, 0);
        Geometry afar = Props.add(rig.root, new Box(0.2f, 0.2f, 0.2f), white, 50, 1, 0);
        rig.exactFilters(afterlights, filter);
        filter.removeLamp(lamp);
        rig.step(0);
        int plain = rig.draws();
        filter.addLamp(lamp);
        assertThat(shareAt(0, 0, 0)).isZero();
        afar.move(1, 0, 0);
        assertThat(draws()).isEqualTo(plain);
        crate.move(0.5f, 0, 0);
        assertThat(draws()).as("the crate and the floor, in the lower face").isEqualTo(plain + 2);
        assertThat(List.of(shareAt(0, 0, 0), shareAt(1, 0, 0))).containsExactly(1f, 0f);
        lamp.setPosition(new Vector3f(1, 2, 0));
        assertThat(List.of(shareAt(0, 0, 0), shareAt(1, 0, 0))).containsExactly(0f, 1f);
    }

    @Test
    void theBudgetGoesToWhatMattersAndShadowsFade() {
        floor();
        PointLight left = lampAt(-2.5f, 2, 0, 3);
        PointLight right = lampAt(2.5f, 2, 0, 3);
        left.setColor(Props.grey(2));
        Stream.of(-2.5f, 2.5f).forEach(x -> Props.add(rig.root, new Box(0.2f, 0.05f, 0.2f), white, x, 1.4f, 0));
        filter.setMaxLamps(1);
        filter.setFadeTime(1);
        rig.exactFilters(afterlights, filter);
        assertThat(List.of(shareAt(-2.5f, 0, 0), shareAt(2.5f, 0, 0))).containsExactly(0f, 1f);
        right.setColor(Props.grey(2.5f));
        assertThat(shareAt(-2.5f, 0, 0.25f))
                .as("a small lead takes nothing away")
                .isZero();
        right.setColor(Props.grey(4));
        for (int step = 1; step <= 7; step++) {
            assertThat(shareAt(-2.5f, 0, 0.25f)).isCloseTo(Math.min(step / 4f, 1), offset(0.01f));
            assertThat(shareAt(2.5f, 0, 0)).isCloseTo(Math.min((7 - step) / 4f, 1), offset(0.01f));
        }
        assertThat(List.of(filter.isShadowing(left), filter.isShadowing(right))).containsExactly(false, true);
        right.setEnabled(false);
        assertThat(shareAt(-2.5f, 0, 0.25f)).as("it has been seen without").isCloseTo(0.75f, offset(0.01f));
        Environment.of(rig.renderManager).setTimeScale(0);
        assertThat(shareAt(-2.5f, 0, 0.25f)).as("in a pause").isBetween(0.6f, 0.745f);
    }

    @Test
    void multiPassLightingGetsAWarning() {
        floor();
        rig.renderManager.setPreferredLightMode(LightMode.MultiPass);
        rig.root.addLight(new PointLight(Vector3f.UNIT_Y, 5));
        filter.setAllLamps(true);
        rig.exactFilters(filter);
        try (Logs logs = new Logs()) {
            rig.step(0);
            assertThat(logs.lines()).singleElement().asString().contains("AfterlightState");
        }
    }

    @Test
    void aHousingCastsNothing() {
        floor();
        lampAt(0, 2, 0, 8);
        Props.add(rig.root, new Box(0.2f, 0.2f, 0.2f), white, 0, 2, 0);
        rig.exactFilters(afterlights, filter);
        assertThat(shareAt(1, 1, 0)).isEqualTo(1);
        filter.setClearance(0.1f);
        assertThat(shareAt(1, 1, 0)).isZero();
    }

    @Test
    void transparentThingsReceive() {
        Geometry pane = floor();
        pane.setMaterial(Props.matte(rig.assets, new ColorRGBA(1, 1, 1, 0.5f)));
        pane.getMaterial().getAdditionalRenderState().setBlendMode(BlendMode.Alpha);
        pane.setQueueBucket(Bucket.Transparent);
        lampAt(0, 2, 0, 8);
        Props.add(rig.root, new Box(0.2f, 0.05f, 0.2f), white, 0, 1.4f, 0);
        rig.exactFilters(afterlights, filter);
        assertThat(List.of(shareAt(0, 0, 0), shareAt(2, 0, 0))).containsExactly(0f, 1f);
    }

    /** Seen along the beam, the picture's top is up and its right is right. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aSpotLightProjectsItsPicture(boolean afterlight) {
        Props.add(rig.root, new Box(9, 9, 0.1f), white, 0, 0, -0.1f);
        rig.look(new Vector3f(0, 0, 4), Vector3f.ZERO);
        SpotLight spot = new SpotLight(new Vector3f(0, 0, 5), new Vector3f(0, 0, -1), 0, ColorRGBA.White, 0.35f, 0.4f);
        (afterlight ? (Consumer<Light>) afterlights::addLight : (Consumer<Light>) rig.root::addLight).accept(spot);
        rig.exactFilters(afterlights, filter);
        Pixels plain = rig.frame();
        Texture2D picture = Props.texture((u, v) -> Props.rgb(u, v, 0.5f).getAsSrgb());
        filter.setPicture(spot, picture);
        float side = 10 * FastMath.tan(0.4f);
        assertThat(letThrough(plain, 1, -0.5f).distance(new Vector3f(0.5f + 1 / side, 0.5f - 0.5f / side, 0.5f)))
                .isLessThan(0.02f);
        filter.setPicture(spot, picture, Vector3f.UNIT_X);
        assertThat(letThrough(plain, 1, -0.5f).distance(new Vector3f(0.5f + 0.5f / side, 0.5f + 1 / side, 0.5f)))
                .isLessThan(0.02f);
        picture.getImage()
                .setData(Props.texture((u, v) -> ColorRGBA.Red).getImage().getData(0));
        assertThat(letThrough(plain, 1, -0.5f).distance(Vector3f.UNIT_X)).isLessThan(0.01f);
        filter.setPicture(spot, null);
        assertThat(rig.frame().minus(plain).max()).isZero();
    }

    private Vector3f letThrough(Pixels plain, float x, float y) {
        return seenAt(rig.frame(), x, y, 0).divide(seenAt(plain, x, y, 0));
    }

    @Test
    void whatIsNoLampOrNoPictureIsRefused() {
        assertThatThrownBy(() -> filter.addLamp(new AmbientLight()))
                .hasMessageContaining("takes a PointLight or a SpotLight");
        assertThatThrownBy(() -> filter.setPicture(new SpotLight(), new TextureCubeMap()))
                .hasMessageContaining("Texture2D");
        assertThatThrownBy(() -> filter.setPicture(new SpotLight(), Props.leaves(), Vector3f.ZERO))
                .hasMessageContaining("top");
    }

    @Test
    void storedFiltersOpen() {
        FilterPostProcessor stored = rig.assets.loadFilter("stored/shadow-more-0.j3f");
        LampShadowFilter lamps = stored.getFilter(LampShadowFilter.class);
        assertThat(lamps.getMaxLamps()).isEqualTo(3);
        assertThat(lamps.getLamps())
                .isEqualTo(stored.getFilter(AfterlightFilter.class).getLights());
        assertThat(lamps.getPicture((SpotLight) lamps.getLamps().get(0))
                        .getImage()
                        .getWidth())
                .isEqualTo(4);
        assertThat(stored.getFilter(SkyShadowFilter.class).getSky().getImage().getWidth())
                .isEqualTo(4);
        assertThat(stored.getFilter(LightShaftFilter.class).getDensity()).isEqualTo(0.02f);
        assertThat(stored.getFilter(SunShadowFilter.class).getLayout()).isEqualTo(SunLayout.FACETS);
    }
}
