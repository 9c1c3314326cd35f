package vesperfx.progressive;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.bounding.BoundingBox;
import com.jme3.light.DirectionalLight;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import java.util.stream.Stream;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;
import vesperfx.testing.SurfaceProbe;

/** Compares a converted model with the full one. */
final class Likeness {
    private Likeness() {}

    /** All but a share of the pixels, from many distances. */
    static void assertWithin(int pixels, double share, String name, Spatial full, ProgressiveNode node) {
        Rig rig = Rig.offscreen(320, 320, true);
        node.setPixelError(pixels);
        BoundingBox bound = (BoundingBox) full.getWorldBound();
        float radius = bound.getExtent(null).length();
        rig.exactFilters(new SurfaceProbe());
        double[] counts = new double[2];
        for (float distance : new float[] {1.5f, 2.2f, 3.3f, 5, 8, 12, 18, 27}) {
            rig.camera.setFrustumPerspective(50, 1, 0.3f * distance * radius, 2 * distance * radius);
            rig.look(
                    new Vector3f(FastMath.sin(distance), 0.4f, FastMath.cos(distance))
                            .normalizeLocal()
                            .multLocal(distance * radius)
                            .addLocal(bound.getCenter()),
                    bound.getCenter());
            Pixels expected = alone(rig, full);
            Pixels actual = alone(rig, node);
            for (int i = 0; i < expected.count(); i++) {
                counts[0] += expected.magnitude(i) > 0 ? 1 : 0;
                counts[1] +=
                        actual.magnitude(i) == expected.magnitude(i) || isNear(actual, expected, i, pixels) ? 0 : 1;
            }
        }
        System.out.printf(
                "Progressive: %s, %.3f%% of pixels beyond %d px%n", name, 100 * counts[1] / counts[0], pixels);
        assertThat(node.getDrawnTriangles()).isLessThan(node.getLevelTriangles(0) / 15);
        assertThat(counts[1] / counts[0]).isLessThan(share);
    }

    static void assertBakedNormalsHelp(String name, Spatial full, ProgressiveNode model) {
        Rig rig = Rig.offscreen(240, 240, true);
        rig.root.addLight(new DirectionalLight(new Vector3f(-6, -3, -7).normalizeLocal(), Props.grey(2)));
        BoundingBox bound = (BoundingBox) full.getWorldBound();
        float radius = bound.getExtent(null).length();
        rig.camera.setFrustumPerspective(50, 1, radius / 2, 30 * radius);
        for (float distance : new float[] {1.6f, 3, 6, 12}) {
            rig.look(
                    new Vector3f(0.3f, 0.3f, 0.9f).multLocal(distance * radius).addLocal(bound.getCenter()),
                    bound.getCenter());
            model.setPixelError(distance == 3 ? 4 : 1);
            double[] errors = shadingErrors(rig, full, model);
            System.out.printf(
                    "Progressive: %s at %.1f: %.4f with baked normals, %.4f without%n",
                    name, distance, errors[0], errors[1]);
            assertThat(errors[0]).isLessThan((distance == 3 ? 0.9 : 1.02) * errors[1]);
        }
    }

    /** The mean difference from the full mesh where both cover a pixel: with the baked normals, and without. */
    static double[] shadingErrors(Rig rig, Spatial full, ProgressiveNode model) {
        rig.root.detachAllChildren();
        rig.root.attachChild(full);
        Pixels due = rig.frame();
        full.removeFromParent();
        rig.root.attachChild(model);
        return Stream.of(true, false)
                .mapToDouble(baked -> {
                    model.setBakedNormals(baked);
                    Pixels drawn = rig.frame();
                    return drawn.minus(due)
                                    .only(i -> due.magnitude(i) > 0 && drawn.magnitude(i) > 0)
                                    .mean()
                            / due.shareAbove(0);
                })
                .toArray();
    }

    static Pixels alone(Rig rig, Spatial spatial) {
        rig.root.detachAllChildren();
        rig.root.attachChild(spatial);
        return rig.frame(0);
    }

    /** Whether the full mesh has this pixel's distance, give or take the error, within the error of its place. */
    private static boolean isNear(Pixels actual, Pixels expected, int pixel, int pixels) {
        float distance = actual.magnitude(pixel);
        float least = Float.MAX_VALUE;
        float most = 0;
        boolean background = false;
        for (int i = 0; i < (2 * pixels + 1) * (2 * pixels + 1); i++) {
            int x = Math.max(0, Math.min(319, pixel % 320 + i % (2 * pixels + 1) - pixels));
            int y = Math.max(0, Math.min(319, pixel / 320 + i / (2 * pixels + 1) - pixels));
            float there = expected.magnitude(y * 320 + x);
            background |= there == 0;
            least = there > 0 ? Math.min(least, there) : least;
            most = Math.max(most, there);
        }
        float allowed = pixels * distance / (160 / FastMath.tan(25 * FastMath.DEG_TO_RAD));
        return distance == 0
                ? background
                : most > 0 && distance > least - allowed && (background || distance < most + allowed);
    }
}
