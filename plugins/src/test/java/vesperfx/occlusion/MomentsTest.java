package vesperfx.occlusion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Triangle;
import com.jme3.math.Vector3f;
import com.jme3.scene.Mesh;
import com.jme3.scene.shape.Cylinder;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MomentsTest {
    @Property(tries = 60, seed = "11")
    void aTubeInAnyPoseGetsARowOfSpheresOfItsRadius(@ForAll long seed) {
        Random random = new Random(seed);
        float radius = (float) Math.pow(10, random.nextDouble(-2, 2));
        int count = random.nextInt(2, 6);
        Transform pose = new Transform(
                new Vector3f(random.nextFloat(), random.nextFloat(), random.nextFloat()).multLocal(20 * radius),
                new Quaternion().fromAngles(random.nextFloat(6), random.nextFloat(6), random.nextFloat(6)));
        Mesh tube = new Cylinder(2, 32, radius, 2 * count * radius, false);
        Moments moments = new Moments();
        Triangle face = new Triangle();
        for (int i = 0; i < tube.getTriangleCount(); i++) {
            tube.getTriangle(i, face);
            moments.add(
                    pose.transformVector(face.get1(), null),
                    pose.transformVector(face.get2(), null),
                    pose.transformVector(face.get3(), null));
        }
        assertThat(moments.spheres()).hasSize(count).allSatisfy(sphere -> {
            Vector3f local = pose.transformInverseVector(new Vector3f(sphere[0], sphere[1], sphere[2]), null);
            assertThat(sphere[3]).isCloseTo(radius, withinPercentage(2));
            assertThat(Math.hypot(local.x, local.y)).isLessThan(0.02 * radius);
            assertThat(Math.abs(local.z)).isLessThan((count - 0.95f) * radius);
        });
    }

    @Test
    void nothingAndASheetGetNone() {
        Moments moments = new Moments();
        assertThat(moments.spheres()).isEmpty();
        moments.add(Vector3f.ZERO, Vector3f.UNIT_X, Vector3f.UNIT_Y);
        moments.add(Vector3f.ZERO, Vector3f.UNIT_X, Vector3f.NAN);
        assertThat(moments.spheres()).isEmpty();
    }
}
