package vesperfx.material;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.CenterQuad;
import com.jme3.scene.shape.Sphere;
import com.jme3.texture.Image.Format;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;

class GooeyTest extends Easel {
    private final Geometry plate = add(new CenterQuad(2, 2), ColorRGBA.Black, 1, 0);
    private final Material goo = GooeyLayers.apply(rig.assets, plate, 0.3f).get(0);

    GooeyTest() {
        goo.clearParam("Coat");
        goo.setFloat("Opacity", 0);
        goo.setColor("InnerGlow", ColorRGBA.Black);
        goo.setColor("InnerColor", ColorRGBA.Black);
        rig.root.addLight(Props.probe());
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "30, 1", "55, 1", "55, 1.5"})
    void aLayerSlidesBySnellsLaw(float degrees, float index) {
        goo.setInt("Layers", 1);
        goo.setFloat("Blur", 0);
        goo.setFloat("RefractiveIndex", index);
        goo.setTexture(
                "InnerMap",
                Fields.picture(
                        64,
                        Format.RGBA8,
                        (u, v) -> new ColorRGBA(1, 1, 1, Math.hypot(u - 0.5, v - 0.5) < 0.08 ? 1 : 0)));
        double angle = Math.toRadians(degrees);
        plate.rotate(0, (float) angle, 0);
        Pixels seen = rig.frame();
        double middle = IntStream.range(0, seen.count())
                        .mapToDouble(i -> seen.at(i).x * place(i % SIDE))
                        .sum()
                / (seen.mean() * seen.count());
        assertThat(middle)
                .isCloseTo(-0.3 * Math.tan(Math.asin(Math.sin(angle) / index)) * Math.cos(angle), within(0.5 * PIXEL));
    }

    @Test
    void theInsideShowsByTheCosineAndGlowsOnceAmongManyLights() {
        goo.setInt("Layers", 0);
        goo.setFloat("Opacity", 0.25f);
        goo.setColor("InnerColor", ColorRGBA.Red);
        goo.setColor("InnerGlow", ColorRGBA.Green);
        plate.setMesh(new Sphere(96, 96, 1));
        IntStream.range(0, 3).forEach(i -> sunFrom(0, 0, -1).setColor(Props.grey(1e-4f)));
        assertThat(errorOnBall(rig.frame(), normal -> new Vector3f(0.75f * normal.z, 0.75f * normal.z * normal.z, 0)))
                .isLessThan(2 / 255.0);
    }

    @Test
    void itsOwnVeinsLieAtSeveralDepthsAndStayOnAPosedMesh() {
        goo.setColor("VeinColor", ColorRGBA.White);
        goo.setInt("Layers", 1);
        Pixels one = rig.frame();
        goo.setInt("Layers", 3);
        plate.rotate(0.3f, 0.6f, 0.2f);
        Pixels turned = rig.frame();
        assertThat(one.shareAbove(0.1)).isBetween(0.03, 0.5);
        assertThat(turned.mean() / 0.78).isGreaterThan(1.3 * one.mean());
        Props.boneOf(plate).setRotationQuaternion(plate.getLocalRotation());
        plate.setLocalRotation(new Quaternion());
        assertThat(rig.frame().minus(turned).mean()).isLessThan(0.01 * turned.mean());
    }

    @Test
    void theWetCoatMirrorsByFresnelsLaw() {
        goo.setInt("Layers", 0);
        furnace();
        Pixels dry = rig.frame();
        goo.setFloat("Coat", 1);
        goo.setFloat("CoatIndex", 2);
        float share = 1 / 9f;
        assertThat(rig.frame().center().x).isCloseTo(dry.center().x * (1 - share) + share, within(0.01f));
    }
}
