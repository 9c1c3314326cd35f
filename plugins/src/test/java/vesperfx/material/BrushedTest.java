package vesperfx.material;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.shape.CenterQuad;
import com.jme3.texture.Image.Format;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;

class BrushedTest extends Easel {
    private Material brush(Geometry geometry, Brushing brushing) {
        Material material = BrushedMetals.apply(rig.assets, geometry, brushing).get(0);
        material.setFloat("Grooves", 0);
        return material;
    }

    /** A plate whose normals are those of a shallow dome, so that it shows the lobe itself. */
    private Geometry dome() {
        Geometry plate = add(new CenterQuad(2.4f, 2.4f), ColorRGBA.White, 0.35f, 1);
        plate.getMesh().setBuffer(VertexBuffer.Type.Normal, 3, new float[] {-1, -1, 2, 1, -1, 2, 1, 1, 2, -1, 1, 2});
        plate.getMesh()
                .setBuffer(VertexBuffer.Type.Tangent, 4, new float[] {1, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 1});
        sunFrom(0, 0, 1);
        return plate;
    }

    private static double widthRatio(Pixels seen) {
        double half = seen.max() / 2;
        return IntStream.range(0, SIDE).filter(y -> seen.at(60, y).x > half).count()
                / (double) IntStream.range(0, SIDE)
                        .filter(x -> seen.at(x, 60).x > half)
                        .count();
    }

    @Test
    void theLobeIsGgxWithTwoWidthsAndTurnsWithTheBrush() {
        Material material = brush(dome(), Brushing.STRAIGHT);
        material.setFloat("Anisotropy", 0.6f);
        Pixels seen = rig.frame();
        double alpha = 0.35 * 0.35;
        double stretch = 1 / Math.sqrt(1 - 0.95 * 0.6);
        for (int i = 0; i < seen.count(); i += 7) {
            Vector3f normal = new Vector3f(place(i % SIDE), place(i / SIDE), 2.4f).normalizeLocal();
            Vector3f across = normal.cross(Vector3f.UNIT_X).normalizeLocal();
            double spread = Math.pow(across.cross(normal).z * stretch / alpha, 2)
                    + Math.pow(across.z / stretch / alpha, 2)
                    + normal.z * normal.z;
            double masking = normal.z + Math.sqrt(normal.z * normal.z * (1 - alpha / 2) + alpha / 2);
            assertThat((double) seen.at(i).x)
                    .isCloseTo(
                            normal.z / (Math.PI * alpha * alpha * spread * spread * masking * masking),
                            within(0.02 * seen.max()));
        }
        assertThat(widthRatio(seen)).isCloseTo(stretch * stretch, withinPercentage(15));
        material.setFloat("BrushAngle", 90);
        Pixels turned = rig.frame();
        assertThat(1 / widthRatio(turned)).isCloseTo(stretch * stretch, withinPercentage(15));
        material.setFloat("BrushAngle", 0);
        material.setTexture("BrushMap", Fields.picture(2, Format.RGBA32F, (u, v) -> Props.rgb(1, 0.5f, 1)));
        assertThat(rig.frame().minus(turned).max())
                .as("a map that stretches along u")
                .isLessThan(0.01 * turned.max());
    }

    @ParameterizedTest
    @CsvSource({"CIRCULAR, true", "RADIAL, false"})
    void aDiscIsBrightWhereItsStrokesCrossTheLight(Brushing brushing, boolean brightAlongX) {
        brush(add(new CenterQuad(2, 2), ColorRGBA.White, 0.4f, 1), brushing);
        sunFrom(1, 0, 1);
        Pixels seen = rig.frame();
        assertThat(brightAlongX ? at(seen, 0.7f, 0).x / at(seen, 0, 0.7f).x : at(seen, 0, 0.7f).x / at(seen, 0.7f, 0).x)
                .isGreaterThan(20);
    }

    @ParameterizedTest
    @CsvSource({"1.5, 0.04, 0.089", "5, 0.444, 0.427"})
    void theCoatFollowsFresnelsEquations(float index, float headOn, float atSixty) {
        Material material = brush(addBall(ColorRGBA.Black, 1, 1), Brushing.STRAIGHT);
        material.setFloat("Coat", 1);
        material.setFloat("CoatIndex", index);
        furnace();
        Pixels seen = rig.frame();
        assertThat(seen.center().x).isCloseTo(headOn, within(0.005f));
        assertThat(at(seen, 0.866f, 0).x).isCloseTo(atSixty, within(0.006f));
    }

    @Test
    void underWhiteItNeverGivesBackMoreThanItGets() {
        Material material = brush(addBall(ColorRGBA.White, 1, 1), Brushing.CIRCULAR);
        furnace();
        Random random = new Random(4);
        for (int i = 0; i < 24; i++) {
            material.setFloat("Roughness", i < 4 ? 0 : random.nextFloat());
            material.setFloat("Metallic", i % 3 / 2f);
            material.setFloat("Anisotropy", i % 4 == 1 ? 0 : 0.01f + random.nextFloat());
            material.setFloat("Coat", i % 2);
            material.setFloat("Grooves", random.nextFloat());
            Pixels seen = rig.frame();
            assertThat(seen.max()).isBetween(0.4, 1.001);
        }
    }

    @Test
    void theSheenLiesInARingShortOfTheRim() {
        brush(addBall(ColorRGBA.Black, 1, 1), Brushing.STRAIGHT).setColor("Sheen", Props.rgb(1, 0.5f, 0));
        furnace();
        assertThat(errorOnBall(rig.frame(), normal -> {
                    float share = FastMath.saturate((0.85f - normal.z) / 0.7f);
                    return new Vector3f(1, 0.5f, 0).multLocal(share * share * (3 - 2 * share));
                }))
                .isLessThan(0.02);
    }
}
