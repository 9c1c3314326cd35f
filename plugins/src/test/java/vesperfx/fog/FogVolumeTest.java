package vesperfx.fog;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Box;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vesperfx.testing.ControlTrips;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.RayTracer;
import vesperfx.testing.Rig;

class FogVolumeTest {
    private final Rig rig = Rig.offscreen(32, 32, true).look(new Vector3f(0, 0, 12), Vector3f.ZERO);
    private final HeightFogFilter fog = HeightFogTest.fog(0, 0);

    @ParameterizedTest
    @CsvSource({
        // shape, softness, falloff, the eye's distance, parallel
        "ELLIPSOID, 0, 0, 12, false",
        "ELLIPSOID, 1, 0, 12, true",
        "ELLIPSOID, 0.6, 0.4, 1, false",
        "BOX, 0, 0.5, 12, false",
        "BOX, 0, 0.5, 0.5, false",
        "BOX, 1, 0, 12, false",
        "BOX, 1, 0.3, 0.5, true"
    })
    void aTurnedAndStretchedVolumeMatchesAMarchFromOutsideAndInside(
            FogVolumeControl.Shape shape, float softness, float falloff, float distance, boolean parallel) {
        FogVolumeControl volume = new FogVolumeControl(shape, 2, 1, 1.5f);
        volume.setSoftness(softness);
        volume.setFalloff(falloff);
        Spatial node = add(volume).scale(1.5f, 2, 3).rotate(0.4f, 0.7f, 0.3f).move(0.3f, 0, 0);
        // One wall cuts it, and one stands before it.
        Material white = Props.unshaded(rig.assets, ColorRGBA.White);
        Props.add(rig.root, new Box(9, 9, 0.1f), white, 9, 0, -0.6f);
        Props.add(rig.root, new Box(9, 0.3f, 0.1f), white, 0, 1, 8);
        rig.viewPort.setBackgroundColor(ColorRGBA.White);
        rig.look(new Vector3f(0, 0, distance), new Vector3f(0, 0, -1));
        if (parallel) {
            rig.parallel(5);
        }
        fog.setColor(ColorRGBA.Black);
        rig.exactFilters(fog);
        Pixels seen = rig.frame(0);
        RayTracer tracer = new RayTracer(rig.root);
        Pixels due = RayTracer.paint(rig.camera, (sight, pixel) -> {
            Vector3f origin = node.worldToLocal(sight.start(), null).divideLocal(volume.getExtent());
            Vector3f way = node.worldToLocal(sight.at(1), null)
                    .divideLocal(volume.getExtent())
                    .subtractLocal(origin);
            Vector3f p = new Vector3f();
            return Vector3f.UNIT_XYZ.mult((float) Math.exp(-FogMarch.integral(
                    t -> {
                        p.scaleAdd((float) t, way, origin);
                        boolean box = shape == FogVolumeControl.Shape.BOX;
                        double body = box
                                ? Math.max(1 - p.x * p.x, 0) * Math.max(1 - p.y * p.y, 0) * Math.max(1 - p.z * p.z, 0)
                                : 1 - p.lengthSquared();
                        return body > 0 ? 0.3 * Math.exp(-falloff * 2 * p.y) * (1 - softness + softness * body) : 0;
                    },
                    Math.min(tracer.range(sight), distance + 7),
                    2000)));
        });
        assertThat(due.shareAbove(0.9)).isLessThan(0.9);
        assertThat(seen.minus(due).max()).isLessThan(0.01);
    }

    @Test
    void twoColoursLieInTheOrderOfTheirDistanceFromEitherSide() {
        fog.setColor(ColorRGBA.White);
        for (int side : new int[] {1, -1}) {
            FogVolumeControl volume = new FogVolumeControl(FogVolumeControl.Shape.BOX, 5, 5, 1);
            volume.setSoftness(0);
            volume.setDensity(0.5f);
            volume.setTint(side > 0 ? ColorRGBA.Red : ColorRGBA.Blue);
            add(volume).move(0, 0, 2 * side);
        }
        rig.exactFilters(fog);
        float opacity = 1 - FastMath.exp(-1);
        assertThat(rig.frame(0).center().distance(new Vector3f(opacity, 0, opacity * (1 - opacity))))
                .isLessThan(0.01f);
        rig.look(new Vector3f(0, 0, -12), Vector3f.ZERO);
        assertThat(rig.frame(0).center().distance(new Vector3f(opacity * (1 - opacity), 0, opacity)))
                .isLessThan(0.01f);
    }

    @Test
    void pastItsLimitItKeepsTheNearestAndEmptyOnesDoNotCount() {
        fog.setColor(ColorRGBA.White);
        for (int i = 0; i < 50; i++) {
            FogVolumeControl volume = new FogVolumeControl(FogVolumeControl.Shape.BOX, 5, 5, i < 10 ? 0 : 0.5f);
            volume.setSoftness(0);
            volume.setDensity(0.02f);
            volume.setTint(i < 10 + Volumes.MOST ? ColorRGBA.Red : ColorRGBA.Green);
            add(volume).move(0, 0, -i);
        }
        rig.exactFilters(fog);
        assertThat(rig.frame(0).center().distance(new Vector3f(1 - FastMath.exp(-0.64f), 0, 0)))
                .isLessThan(0.005f);
    }

    @Test
    void itIsClonedSavedAndCarried() {
        ControlTrips.check(
                add(new FogVolumeControl(FogVolumeControl.Shape.BOX, 3, 2, 1)).rotate(0, 0, 0.5f),
                () -> HeightFogTest.fog(0, 0),
                unused -> {});
    }

    private Spatial add(FogVolumeControl volume) {
        Node node = new Node();
        node.addControl(volume);
        rig.root.attachChild(node);
        return node;
    }
}
