package vesperfx.shadow;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.material.Material;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Box;
import com.jme3.shadow.DirectionalLightShadowFilter;
import com.jme3.shadow.EdgeFilteringMode;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;

/** The edges of cascades, facets and stock's splits at equal memory. It prints the figures of the docs. */
class SunLayoutTest extends Ground {
    private final DirectionalLight sun =
            new DirectionalLight(new Vector3f(1, -1.3f, -0.6f).normalizeLocal(), Props.grey(0.8f));
    private final SunShadowFilter filter = Props.with(new SunShadowFilter(), made -> made.setResolution(512));

    SunLayoutTest() {
        super(240, 160);
        rig.root.addLight(sun);
        rig.root.addLight(new AmbientLight(Props.grey(0.15f)));
        floor();
    }

    /** A beam that shades the origin. */
    private void addBeam(float length, float width) {
        Props.add(rig.root, new Box(length, 0.1f, width), white, 0, 0, 0)
                .rotate(0, 0.4f, 0)
                .move(sun.getDirection().mult(-12));
    }

    @Test
    void aLongShadowCrossesTheFacetsUnbroken() {
        addBeam(30, 0.4f);
        filter.setLayout(SunLayout.FACETS);
        rig.exactFilters(filter);
        for (int turn = 0; turn < 4; turn++) {
            rig.look(sun.getDirection().mult(-6).add(0.7f * turn - 1, 0, turn % 2 - 0.5f), Vector3f.ZERO);
            filter.setEnabled(false);
            Pixels lit = rig.frame();
            Pixels due = Sunlit.traced(rig, lit);
            filter.setEnabled(true);
            assertThat(errorOf(rig.frame(), due, lit)).isLessThan(0.1);
        }
    }

    @Test
    void facetsAreNotDrawnAgainWhenTheCameraTurns() {
        addBeam(3, 0.4f);
        filter.setLayout(SunLayout.FACETS);
        rig.exactFilters(filter);
        rig.step(0);
        int still = draws();
        rig.camera.lookAt(new Vector3f(9, 0, 9), Vector3f.UNIT_Y);
        assertThat(draws()).isLessThanOrEqualTo(still);
        filter.setLayout(SunLayout.CASCADES);
        rig.step(0);
        rig.camera.lookAt(Vector3f.ZERO, Vector3f.UNIT_Y);
        assertThat(draws()).isGreaterThan(still);
    }

    @Test
    void facetsAreSharperCloseByAndCascadesFarAway() {
        ((Geometry) rig.root.getChild(0)).setMaterial(new Material(rig.assets, "MatDefs/SunReader.j3md"));
        filter.addReader(((Geometry) rig.root.getChild(0)).getMaterial());
        Geometry ball = Props.add(rig.root, Props.ball(1), white, 0, 0, 0);
        rig.root.setShadowMode(ShadowMode.Cast);
        rig.camera.setFrustumPerspective(60, 16 / 9f, 0.1f, 500);
        filter.setPenumbraWidth(0);
        Camera above = rig.camera.clone();
        rig.addView(above).setOutputFrameBuffer(rig.viewPort.getOutputFrameBuffer());
        rig.exactFilters(filter);
        Map<Float, Double> ratios = new HashMap<>();
        for (float range : new float[] {2, 8, 30, 100}) {
            float radius = 0.4f + 0.06f * range;
            ball.setLocalScale(radius);
            ball.setLocalTranslation(sun.getDirection().mult(-9 * radius));
            above.setFrustumPerspective(90, 1.5f, 0.1f, 100);
            above.setLocation(new Vector3f(0, 2 * radius, 0));
            above.lookAt(Vector3f.ZERO, Vector3f.UNIT_Z);
            double cascades = blurAt(SunLayout.CASCADES, range, radius);
            double facets = blurAt(SunLayout.FACETS, range, radius);
            System.out.printf("edge at %.0f: cascades %.3f, facets %.3f%n", range, cascades, facets);
            ratios.put(range, facets / cascades);
        }
        assertThat(ratios.get(2f)).isLessThan(0.8);
        assertThat(ratios.get(100f)).isGreaterThan(1);
    }

    /** The width of the edge of the ball's shadow, from 5% to 95%, for a viewer at a range and on any of four sides. */
    private double blurAt(SunLayout layout, float range, float radius) {
        filter.setLayout(layout);
        double area = 0;
        for (int side = 0; side < 4; side++) {
            Vector3f eye = new Vector3f(range * FastMath.cos(0.8f * side), 1.7f, range * FastMath.sin(0.8f * side));
            rig.look(eye, new Vector3f(0, 1.7f, 0));
            IntStream.range(0, 3).forEach(i -> rig.step(0));
            Pixels seen = rig.frame();
            area += (seen.shareAbove(0.05) - seen.shareAbove(0.95)) * 24 * radius * radius / 4;
        }
        return area / (Math.PI * radius * (1 - 1 / sun.getDirection().y));
    }

    @Test
    void edgesFlickerLessThanStocks() {
        addBeam(3, 0.4f);
        DirectionalLightShadowFilter stock = new DirectionalLightShadowFilter(rig.assets, 512, 4);
        stock.setLight(sun);
        stock.setShadowZExtend(filter.getDistance());
        stock.setEdgeFilteringMode(EdgeFilteringMode.PCF4);
        rig.exactFilters(stock, filter);
        filter.setEnabled(false);
        double theirs = flicker();
        stock.setEnabled(false);
        filter.setEnabled(true);
        double ours = flicker();
        filter.setLayout(SunLayout.FACETS);
        double facets = flicker();
        System.out.printf("flicker of an edge: cascades %.4f, facets %.4f, stock %.4f%n", ours, facets, theirs);
        assertThat(ours).isLessThan(facets).isLessThan(theirs / 2);
    }

    /** How much points on a shadow's edge change from frame to frame, as a share of its depth, on a walk around it. */
    private double flicker() {
        float[] last = new float[40];
        double change = 0;
        for (int frame = 0; frame < 40; frame++) {
            float angle = 0.05f * frame;
            rig.look(
                    new Vector3f(FastMath.sin(angle), 1, FastMath.cos(angle)).multLocal(2.2f),
                    new Vector3f(0.3f * FastMath.sin(0.3f * frame), 0, 0));
            Pixels seen = rig.frame();
            double depth = seenAt(seen, 0.6f, 0, 1.1f).x - seenAt(seen, 0, 0, 0).x;
            for (int i = 0; i < last.length; i++) {
                Vector3f point = new Quaternion().fromAngles(0, 0.4f, 0).mult(new Vector3f(i / 20f - 1, 0, 0.41f));
                Vector3f at = rig.camera.getScreenCoordinates(point).subtractLocal(0.5f, 0.5f, 0);
                float level = 0;
                for (int corner = 0; corner < 4; corner++) {
                    int x = (int) at.x + corner % 2;
                    int y = (int) at.y + corner / 2;
                    level += (1 - Math.abs(at.x - x)) * (1 - Math.abs(at.y - y)) * seen.at(x, y).x;
                }
                change += frame > 0 ? Math.abs(level - last[i]) / depth : 0;
                last[i] = level;
            }
        }
        return change / 39 / last.length;
    }
}
