package vesperfx.occlusion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.anim.AnimComposer;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Box;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import vesperfx.core.Quality;
import vesperfx.core.internal.Meshes;
import vesperfx.testing.ControlTrips;
import vesperfx.testing.Folders;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.RayTracer;
import vesperfx.testing.Rig;

/** Spheres, boxes, quads and bones, against closed forms and rays. The floor is y = 0. */
class OccluderTest {
    /** The card's 0.01, and the 0.01 at which an occluder's reach ends. */
    private static final Offset<Float> CLOSE = within(0.02f);

    private final Rig rig = Rig.offscreen(240, 240, true);
    private final OcclusionFilter filter = new OcclusionFilter();
    private final Material white = Props.matte(rig.assets, ColorRGBA.White);
    private final Geometry floor = Props.floor(rig.root, white, 50);

    @BeforeEach
    void lookDown() {
        filter.setScreenSpace(false);
        filter.setShowAlone(true);
        rig.exactFilters(filter);
        rig.look(new Vector3f(0, 6, 4), Vector3f.ZERO);
    }

    @ParameterizedTest
    @EnumSource(Quality.class)
    void aRestingSphereFollowsTheClosedForm(Quality quality) {
        filter.setQuality(quality);
        add(OccluderControl.Shape.SPHERE, 1, 1, 1).move(0, 1, 0);
        assertEverywhere(point -> (float) Math.pow(point.lengthSquared() + 1, -1.5));
    }

    @Test
    void aSphereCutByTheHorizonHasTheCardsValues() {
        Spatial sphere = add(OccluderControl.Shape.SPHERE, 1, 1, 1);
        float[][] cases = {{75, 0.0704f}, {90, 0.0288f}, {105, 0.0057f}};
        for (float[] each : cases) {
            float angle = each[0] * FastMath.DEG_TO_RAD;
            sphere.setLocalTranslation(2 * FastMath.sin(angle), 2 * FastMath.cos(angle), 0);
            assertThat(1 - rig.frame().center().x).isCloseTo(each[1], within(0.003f));
        }
    }

    @Test
    void spheresBehindTheCameraCountAndMultiply() {
        List<Vector3f> centers = List.of(new Vector3f(2, 9, 7), new Vector3f(-5, 8, 9));
        centers.forEach(center -> add(OccluderControl.Shape.SPHERE, 3, 3, 3).move(center));
        assertEverywhere(point -> 1
                - centers.stream()
                        .map(center -> 1 - 9 * center.y / FastMath.pow(center.distance(point), 3))
                        .reduce(1f, (one, other) -> one * other));
        assertThat(rig.frame().center().x).isLessThan(0.93f);
    }

    @Test
    void aSquareOverheadAndAWallBesideHaveTheirFormFactors() {
        Spatial square = add(OccluderControl.Shape.QUAD, 1, 0.2f, 1).move(0, 1, 0);
        assertThat(1 - rig.frame().center().x).isCloseTo(0.5541f, within(0.005f));
        square.getControl(OccluderControl.class).setStrength(0.5f);
        assertThat(1 - rig.frame().center().x).isCloseTo(0.277f, within(0.005f));
        square.removeFromParent();
        add(OccluderControl.Shape.QUAD, 0, 200, 200).move(0.3f, 0, 0);
        assertThat(1 - rig.frame().center().x).isCloseTo(0.5f, within(0.01f));
    }

    @Test
    void aTiltedHalfBuriedBoxMatchesRaysAndLeavesItselfAlone() {
        Node holder = new Node();
        Geometry box = Props.add(holder, new Box(1, 0.5f, 0.7f), white, 0.3f, 0.1f, 0);
        holder.addControl(new OccluderControl(OccluderControl.Shape.BOX));
        rig.root.attachChild(holder.rotate(0.4f, 0.7f, 0.3f).scale(1.2f, 1.5f, 0.8f));
        filter.setQuality(Quality.HIGH);
        Pixels open = rig.frame();
        RayTracer tracer = new RayTracer(rig.root);
        BitSet interior = tracer.interior(rig.camera, 2);
        assertThat(open.mean()).isBetween(0.9, 0.995);
        interior.stream().filter(i -> i % 53 == 0).forEach(i -> {
            RayTracer.Hit hit = tracer.see(rig.camera, i % 240 + 0.5f, i / 240 + 0.5f);
            float due = hit.geometry() == box ? 1 : OpenSky.at(tracer, hit, Float.POSITIVE_INFINITY, 1024);
            assertThat(open.at(i).x).as("at " + hit.position()).isCloseTo(due, CLOSE);
        });
    }

    @Test
    void theGroundInsideABoxIsDarkButItsModelIsNot() {
        add(OccluderControl.Shape.BOX, 2, 1, 2).move(0, 1, 0);
        assertThat(rig.frame().center().x).isLessThan(0.01f);
        Props.add(rig.root, new Box(1.5f, 0.2f, 1.5f), white, 0, 0.8f, 0);
        assertThat(rig.frame().center().x).isGreaterThan(0.99f);
    }

    @Test
    void whatBothSeeIsNotCountedTwice() {
        Geometry ball = Props.add(rig.root, Props.ball(0.5f), white, 0, 0.5f, 0);
        ball.addControl(new OccluderControl());
        Pixels analytic = rig.frame();
        filter.setScreenSpace(true);
        Pixels both = rig.frame();
        ball.getControl(OccluderControl.class).setEnabled(false);
        Pixels screen = rig.frame();
        for (int i = 0; i < both.count(); i += 7) {
            assertThat(both.at(i).x).isCloseTo(Math.min(analytic.at(i).x, screen.at(i).x), within(0.03f));
        }
    }

    @Test
    void emptyAndBrokenShapesDoNothing() {
        for (OccluderControl.Shape shape : OccluderControl.Shape.values()) {
            add(shape, 0, 0, 0).move(0, 1, 0);
            add(shape, 1, 1, 1).scale(0);
            add(shape, 1e18f, 1e18f, 1e18f).scale(1e18f);
        }
        rig.root.getChild(1).addControl(new BoneOccluderControl());
        Props.add(rig.root, new Box(0.5f, 0.1f, 0.5f), Props.unshaded(rig.assets, Props.grey(0.25f)), 0, 0, 0);
        assertThat(rig.frame().center().x).as("the filter had no work").isEqualTo(0.25f);
    }

    @Test
    void spheresFollowAnAnimatedCharacterInTheSameFrame() {
        Spatial model = Folders.loadModel(rig.assets, Folders.assets().resolve("characters/mannequiny.glb"));
        BoneOccluderControl control = new BoneOccluderControl();
        model.addControl(control);
        rig.root.attachChild(model.rotate(0, 0.6f, 0));
        rig.look(new Vector3f(0, 2.2f, 2), Vector3f.ZERO);
        rig.step(0);
        assertThat(control.balls()).hasSizeBetween(12, Limbs.MOST);
        model.depthFirstTraversal(part -> {
            if (part.getControl(AnimComposer.class) != null) {
                part.getControl(AnimComposer.class).setCurrentAction("run_root.001");
            }
        });
        for (int pose = 0; pose < 3; pose++) {
            Pixels open = rig.frame(0.45f);
            Node posed = new Node();
            posed.attachChild(floor.clone());
            model.depthFirstTraversal(part -> {
                if (part instanceof Geometry skin) {
                    posed.attachChild(new Geometry("posed", Meshes.transformed(skin, skin.getWorldMatrix()), white));
                }
            });
            RayTracer tracer = new RayTracer(posed);
            double error = 0;
            double hidden = 0;
            for (int i = 0; i < open.count(); i += 131) {
                RayTracer.Hit hit = tracer.see(rig.camera, i % 240 + 0.5f, i / 240 + 0.5f);
                if (hit.position().y < 1e-3f && hit.position().length() < 0.7f) {
                    float due = OpenSky.at(tracer, hit, Float.POSITIVE_INFINITY, 512);
                    error += Math.abs(open.at(i).x - due);
                    hidden += 1 - due;
                }
            }
            System.out.printf("bones, pose %d: error %.2f of the occlusion%n", pose, error / hidden);
            assertThat(error).isLessThan(0.3 * hidden);
        }
    }

    @Test
    void theControlIsClonedSavedAndMoved() {
        Node holder = new Node();
        Props.add(holder, new Box(4, 4, 0.1f), white, 0, 0, 0);
        OccluderControl control = new OccluderControl(OccluderControl.Shape.BOX, 2, 1, 0.5f);
        control.setCenter(new Vector3f(1, 0, 1.5f));
        holder.addControl(control);
        ControlTrips.check(holder, OcclusionFilter::new, spatial -> {});
    }

    private Spatial add(OccluderControl.Shape shape, float x, float y, float z) {
        Node holder = new Node();
        holder.addControl(new OccluderControl(shape, x, y, z));
        rig.root.attachChild(holder);
        return holder;
    }

    private void assertEverywhere(Function<Vector3f, Float> hidden) {
        Pixels open = rig.frame();
        RayTracer tracer = new RayTracer(rig.root);
        for (int i = 0; i < open.count(); i += 11) {
            Vector3f point =
                    tracer.see(rig.camera, i % 240 + 0.5f, i / 240 + 0.5f).position();
            assertThat(1 - open.at(i).x).as("at " + point).isCloseTo(hidden.apply(point), CLOSE);
        }
    }
}
