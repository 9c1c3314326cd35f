package vesperfx.bounce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.jme3.math.Vector3f;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Sphere;
import com.jme3.scene.shape.Torus;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import vesperfx.testing.Props;
import vesperfx.testing.RayTracer;

/** The library's rays against the tests' own. */
class BoxTreeTest {
    @Property(tries = 12, seed = "6")
    void raysEndWhereTheOraclesDo(@ForAll long seed) {
        Random random = new Random(seed);
        Node scene = new Node();
        float size = (float) Math.pow(10, random.nextDouble(-2, 3));
        Mesh mesh = random.nextBoolean() ? new Torus(24, 12, size / 3, size) : new Box(size, size / 2, size);
        Props.add(scene, mesh, null, 0, 0, 0);
        RayTracer oracle = new RayTracer(scene);
        Shape shape = new Shape(mesh);
        Probe probe = new Probe();
        int hits = 0;
        for (int i = 0; i < 500; i++) {
            probe.origin
                    .set(RayTracer.diffuse(Vector3f.UNIT_Y, random.nextDouble(), random.nextDouble()))
                    .multLocal(4 * size);
            probe.direction
                    .set(random.nextFloat(-1, 1), random.nextFloat(-1, 1), random.nextFloat(-1, 1))
                    .multLocal(size);
            probe.direction.subtractLocal(probe.origin).set(i % 3, i % 10 == 0 ? 0 : probe.direction.get(i % 3));
            probe.direction.normalizeLocal();
            probe.start(Float.POSITIVE_INFINITY);
            shape.tree.trace(probe, shape);
            RayTracer.Hit due = oracle.trace(probe.origin, probe.direction);
            assertThat(probe.triangle >= 0).isEqualTo(due != null);
            if (due != null) {
                assertThat((double) probe.reach).isCloseTo(due.distance(), withinPercentage(0.1));
                hits++;
            }
        }
        assertThat(hits).isGreaterThan(100);
    }

    @Test
    void aTreeIsBuiltOnlyWhereRaysGo() {
        Shape shape = new Shape(new Sphere(200, 200, 1));
        Probe probe = new Probe();
        probe.origin.set(0.3f, 5, 0.2f);
        probe.direction.set(0, -1, 0);
        for (int limit : new int[] {4 * shape.triangles(), 0}) {
            probe.sorted = 0;
            probe.start(10);
            shape.tree.trace(probe, shape);
            assertThat(probe.triangle).isNotNegative();
            assertThat(probe.sorted).isLessThanOrEqualTo(limit);
        }
    }

    @Test
    void boxesInOnePlaceOrEverFartherApartEndInAShallowTree() {
        float[] boxes = new float[6 * 5000];
        for (int i = 0; i < 5000; i++) {
            Arrays.fill(boxes, 6 * i, 6 * i + 3, -1);
            Arrays.fill(boxes, 6 * i + 3, 6 * i + 6, i < 75 ? (float) Math.pow(3, i) : i == 75 ? Float.NaN : 1);
        }
        BoxTree tree = new BoxTree();
        tree.reset(boxes, 5000);
        Probe probe = new Probe();
        for (float way : new float[] {-1, 1}) {
            BitSet met = new BitSet();
            probe.direction.set(way, 0, 0);
            probe.start(1);
            tree.trace(probe, (item, ray) -> met.set(item));
            assertThat(met.cardinality()).isEqualTo(4999);
        }
    }
}
