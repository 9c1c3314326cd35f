package vesperfx.bounce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.jme3.light.AmbientLight;
import com.jme3.light.PointLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.CenterQuad;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import vesperfx.afterlight.AfterlightState;
import vesperfx.core.Quality;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;

/** A floor at y = 0, and a wall at z = 0. */
class ColorBleedTest {
    private final Rig rig = Rig.offscreen(640, 480, true);
    private final ColorBleedFilter filter = new ColorBleedFilter();
    private final Material ground = Props.matte(rig.assets, Props.grey(0.8f));

    @BeforeEach
    void layTheFloor() {
        Props.floor(rig.root, ground, 30);
        rig.look(new Vector3f(0, 6, 7), new Vector3f(0, 0, 1));
        rig.exactFilters(filter);
    }

    @Test
    void aRedWallAddsRedThatEndsAtTheRadiusAndGrowsWithTheWall() {
        Material wall = wall(20, 4, Props.rgb(1, 0, 0));
        filter.setRadius(3);
        Pixels added = added();
        assertThat(at(added, 0.1f).x).isBetween(0.3f, 0.48f);
        assertThat(at(added, 1.5f).x).isBetween(0.05f, at(added, 0.7f).x);
        assertThat(at(added, 3.5f).x).isZero();
        assertThat(IntStream.range(0, added.count())
                        .map(i -> added.at(i).y + added.at(i).z > 0 ? 1 : 0)
                        .sum())
                .isZero();
        wall.setColor("Color", Props.rgb(2, 0, 0));
        assertThat(added().minus(added.times(2)).mean()).isLessThan(0.02 * added.mean());
        ground.setColor("Diffuse", ColorRGBA.Black);
        assertThat(added().max()).isZero();
    }

    @Test
    void aLonePlaneGainsNothing() {
        rig.root.addLight(new AmbientLight());
        assertThat(added().max()).isLessThan(1e-3);
    }

    @ParameterizedTest
    @EnumSource(Quality.class)
    void theGainBesideAGlowingPanelIsItsFormFactor(Quality quality) {
        wall(2, 1.5f, ColorRGBA.White);
        filter.setRadius(4);
        filter.setQuality(quality);
        Pixels added = added();
        Pixels due = new PathTracer(rig, List.of()).indirect(320, 2048, 0, 4);
        int checked = 0;
        for (int i = 320; i < due.count(); i += 640) {
            if (due.at(i).x > 0.05f && due.at(i + 640 * 12).x > 0) {
                assertThat(added.at(i).x).isCloseTo(due.at(i).x, withinPercentage(25));
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(10);
    }

    @Test
    void afterlightsBleedToo() {
        Props.add(rig.root, new Box(9, 4, 0.5f), Props.matte(rig.assets, Props.rgb(1, 0, 0)), 0, 0, -0.5f);
        AfterlightState lamps = new AfterlightState();
        lamps.getFilter().addLight(new PointLight(new Vector3f(0, 1, 1), ColorRGBA.White, 8));
        rig.states.attach(lamps);
        assertThat(at(added(), 0.3f).x).isGreaterThan(0.1f);
    }

    @Test
    void aSpeckOfAnyBrightnessMakesNoFirefly() {
        wall(20, 4, ColorRGBA.Black);
        Geometry speck = Props.add(
                rig.root,
                new Box(0.0125f, 0.0125f, 0.001f),
                Props.unshaded(rig.assets, Props.grey(5000)),
                0,
                0.5f,
                0.01f);
        for (int i = 0; i < 9; i++) {
            speck.move(0.03f, 0.011f, 0);
            assertThat(added().max()).isLessThan(0.01);
        }
    }

    private Material wall(float halfWidth, float height, ColorRGBA glow) {
        Material material = Props.unshaded(rig.assets, glow);
        Props.add(rig.root, new CenterQuad(2 * halfWidth, height), material, 0, height / 2, 0);
        return material;
    }

    private Pixels added() {
        filter.setStrength(0);
        Pixels bare = rig.frame();
        filter.setStrength(1);
        return rig.frame().minus(bare);
    }

    private Vector3f at(Pixels picture, float z) {
        Vector3f place = rig.camera.getScreenCoordinates(new Vector3f(0, 0, z));
        return picture.at((int) place.x, (int) place.y);
    }
}
