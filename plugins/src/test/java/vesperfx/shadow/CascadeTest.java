package vesperfx.shadow;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Where the maps lie, as the camera moves. */
class CascadeTest {
    @Property(tries = 10, seed = "5")
    void aPointKeepsItsPlaceInItsTexelAndTheSphereIsInTheMap(@ForAll long seed) {
        Random random = new Random(seed);
        Supplier<Vector3f> any =
                () -> new Vector3f(random.nextFloat(-1, 1), random.nextFloat(-1, 1), random.nextFloat(-1, 1));
        Vector3f sun = any.get().normalizeLocal();
        Vector3f point = any.get().multLocal(seed % 2 == 0 ? 10 : 10_000);
        Cascade cascade = new Cascade();
        cascade.sphereRadius = random.nextFloat(4, 100);
        Matrix4f map = new Matrix4f();
        Vector3f first = null;
        for (int move = 0; move < 200; move++) {
            Vector3f eye = point.add(any.get().multLocal(cascade.sphereRadius));
            cascade.sphereCenter.set(any.get().multLocal(cascade.sphereRadius / 2));
            if (!cascade.holds(eye, 1024)) {
                cascade.place(eye, sun, 1024);
                cascade.openTo(0);
            }
            cascade.mapFrom(eye, map);
            Vector3f texels = map.mult(point.subtract(eye));
            first = first == null ? texels : first;
            Vector3f rim = map.mult(
                    any.get().normalizeLocal().multLocal(cascade.sphereRadius).addLocal(cascade.sphereCenter));
            for (int axis = 0; axis < 2; axis++) {
                assertThat(Math.abs(Math.IEEEremainder(texels.get(axis) - first.get(axis), 1)))
                        .isLessThan(0.01);
                assertThat(Math.abs(rim.get(axis))).isLessThan(512 - Cascade.MARGIN + 2);
            }
            assertThat(rim.z).isBetween(0f, 1f);
        }
    }
}
