package vesperfx.material;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.jme3.export.binary.BinaryExporter;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Quad;
import com.jme3.texture.Image.Format;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.SettingChecks;

class EyeTest extends Easel {
    private final Geometry ball = addBall(ColorRGBA.White, 1, 0);
    private final Material eye = Eyes.apply(rig.assets, ball, ColorRGBA.Blue).get(0);

    EyeTest() {
        eye.clearParam("Coat");
        rig.root.addLight(Props.probe());
    }

    @ParameterizedTest
    @ValueSource(floats = {0, 30, 60})
    void theIrisIsSeenWhereATracedRayMeetsIt(float degrees) {
        eye.setTexture("IrisMap", Fields.picture(64, Format.RGBA32F, (u, v) -> Props.rgb(u, v, 0)));
        eye.clearParam("ScleraMap");
        eye.setFloat("Pupil", 0.3f);
        eye.setFloat("Bulge", 0);
        ball.rotate(0, degrees * FastMath.DEG_TO_RAD, 0);
        Quaternion back = ball.getLocalRotation().inverse();
        float rim = FastMath.sqrt(0.75f);
        assertThat(errorOnBall(rig.frame(), normal -> {
                    Vector3f point = back.mult(normal);
                    Vector3f sight = back.mult(new Vector3f(0, 0, -1));
                    Vector3f sideways =
                            sight.subtract(point.mult(sight.dot(point))).divideLocal(1.383f);
                    Vector3f step = sideways.subtract(point.mult(FastMath.sqrt(1 - sideways.lengthSquared())))
                            .multLocal(5e-4f);
                    Vector3f hit = point.clone();
                    while (hit.distance(new Vector3f(0, 0, 2 * rim)) < 1) {
                        hit.addLocal(step);
                    }
                    float white = FastMath.pow(Math.min((1 - point.z) / (1 - rim), 1), 6);
                    return new Vector3f(0.5f + hit.x, 0.5f + hit.y, 0).interpolateLocal(Vector3f.UNIT_XYZ, white);
                }))
                .isLessThan(0.012);
    }

    private double pupilWidth(Pixels seen) {
        return PIXEL
                * IntStream.range(30, 90).filter(x -> seen.at(x, 60).x < 0.5).count();
    }

    @Test
    void theControlWidensThePupilWhichTheCorneaMagnifies() {
        eye.setFloat("Bulge", 0);
        eye.setTexture(
                "IrisMap",
                Fields.picture(256, Format.RGBA8, (u, v) -> Props.grey(Math.hypot(u - 0.5, v - 0.5) < 0.15 ? 0 : 1)));
        EyeControl control = new EyeControl();
        control.setPupil(0.6f);
        ball.addControl(control);
        // It lies about a fifth under the apex.
        assertThat(pupilWidth(rig.frame())).isCloseTo(0.6 / (1 - 0.17 * (1 - 1 / 1.383)), within(1.5 * PIXEL));
        control.setPupil(0.2f);
        assertThat(pupilWidth(rig.frame())).isGreaterThan(0.5);
        IntStream.range(0, 3).forEach(i -> rig.step(1));
        assertThat(pupilWidth(rig.frame())).isCloseTo(0.215, within(1.5 * PIXEL));
    }

    @Test
    void aGazeLooksAsTheTurnedBallWouldAndStopsAtItsLimit() {
        ball.rotate(0, 40 * FastMath.DEG_TO_RAD, 0);
        Pixels due = rig.frame();
        ball.setLocalRotation(new Quaternion());
        Pixels ahead = rig.frame();
        EyeControl control = new EyeControl();
        SettingChecks.checkSetters(control, SettingsAccess.of(control));
        control.setTarget(new Vector3f(3, 0, 0.5f));
        ball.addControl(control);
        assertThat(ahead.minus(due).mean()).isGreaterThan(0.05);
        for (Spatial copy : List.of(ball, ball.clone(), BinaryExporter.saveAndLoad(rig.assets, ball))) {
            rig.root.detachAllChildren();
            rig.root.attachChild(copy);
            assertThat(rig.frame().minus(due).mean()).isLessThan(0.003);
            copy.getControl(EyeControl.class).setEnabled(false);
            assertThat(rig.frame().minus(ahead).mean()).isLessThan(0.002);
        }
    }

    @Test
    void aBoneTurnsItAndAFlatMeshIsRefused() {
        ball.rotate(0.3f, 0.5f, 1);
        Pixels due = rig.frame();
        Props.boneOf(ball).setRotationQuaternion(ball.getLocalRotation());
        ball.setLocalRotation(new Quaternion());
        assertThat(rig.frame().minus(due).mean()).isLessThan(0.001);
        assertThat(eye.<Float>getParamValue("EyeRadius")).isCloseTo(1, within(0.01f));
        assertThatThrownBy(() -> Eyes.apply(rig.assets, add(new Quad(1, 1), ColorRGBA.White, 1, 0), ColorRGBA.Blue))
                .hasMessageContaining("sphere");
    }
}
