package vesperfx.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.jme3.light.DirectionalLight;
import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import com.jme3.terrain.Terrain;
import com.jme3.texture.Texture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;

class StampsTest {
    private static <T extends Spatial & Terrain> T placed(T terrain) {
        terrain.scale(0.5f, 2, 0.5f).move(100, 7, 0).updateGeometricState();
        return terrain;
    }

    private static Stream<Terrain> plains() {
        return Stream.of(
                placed(Hills.smooth(65, 65, (x, z) -> 0, Hills.white())),
                placed(Hills.stock(65, (x, z) -> 0, Hills.white())));
    }

    private static float at(Terrain terrain, float x, float z) {
        return terrain.getHeight(new Vector2f(100 + x, z));
    }

    @ParameterizedTest
    @MethodSource("plains")
    void aHollowTakesItsVolume(Terrain terrain) {
        Stamps.dig(terrain, new Vector3f(103, 7, -2), 6, 1.5f);
        float[] heights = terrain.getHeightMap();
        assertThat(IntStream.range(0, heights.length)
                        .mapToDouble(i -> -heights[i] * 2 * 0.25)
                        .sum())
                .isCloseTo(Math.PI * 36 * 1.5 / 3, withinPercentage(0.5));
        assertThat(at(terrain, 3, -2)).isCloseTo(-1.5f, within(1e-4f));
    }

    @ParameterizedTest
    @MethodSource("plains")
    void aCraterHasARimAndCanBeLevelledAgain(Terrain terrain) {
        Stamps.crater(terrain, new Vector3f(100, 7, 0), 5, 2);
        assertThat(new float[] {at(terrain, 0, 0), at(terrain, 3, 0), at(terrain, 0, 5)})
                .containsExactly(new float[] {-2, 0.5f, 0}, within(1e-4f));
        Stamps.flatten(terrain, new Vector3f(100, 8, 0), 12);
        assertThat(new float[] {at(terrain, 0, 0), at(terrain, 3, 0), at(terrain, 0, 12)})
                .containsExactly(new float[] {1, 1, 0}, within(1e-4f));
    }

    @ParameterizedTest
    @MethodSource("plains")
    void aRutIsNoDeeperTheSecondTimeAndMayLeaveTheMap(Terrain terrain) {
        for (int pass = 0; pass < 2; pass++) {
            Stamps.track(terrain, new Vector3f(95, 7, 1), new Vector3f(150, 7, 1), 2, 0.3f);
            assertThat(new float[] {at(terrain, 4, 1), at(terrain, 4, 2.5f), at(terrain, -8, 1)})
                    .containsExactly(new float[] {-0.3f, 0, 0}, within(1e-4f));
        }
        assertThatThrownBy(() -> Stamps.dig(terrain, Vector3f.ZERO, Float.NaN, 1))
                .hasMessageContaining("Radius");
    }

    @ParameterizedTest
    @MethodSource("plains")
    void aPicturesTopTurnsFromMinusZToMinusX(Terrain terrain) {
        Texture topHalf = Props.texture((u, v) -> Props.grey(v > 0.5 ? 1 : 0));
        Stamps.stamp(terrain, new Vector3f(100, 7, 0), 10, 0, 1, topHalf);
        Stamps.stamp(terrain, new Vector3f(100, 7, 0), 10, FastMath.HALF_PI, 2, topHalf);
        assertThat(new float[] {at(terrain, 3, -3), at(terrain, -3, 3), at(terrain, 3, 3)})
                .containsExactly(new float[] {1, 2, 0}, within(1e-4f));
    }

    @Test
    void aStampShowsAsIfTheTerrainHadBeenMadeWithIt() {
        Rig rig = Rig.offscreen(160, 120, true).look(new Vector3f(0, 90, 60), Vector3f.ZERO);
        rig.root.addLight(new DirectionalLight(new Vector3f(1, -1, 0).normalizeLocal()));
        SmoothTerrain terrain = Hills.smooth(200, 150, Hills::rolling, Hills.white());
        rig.root.attachChild(terrain);
        Pixels before = rig.frame();
        Stamps.crater(terrain, new Vector3f(10, 0, 5), 25, 12);
        Stamps.dig(terrain, new Vector3f(-30, 0, -50), 9, -20);
        Pixels after = rig.frame();
        rig.root.detachAllChildren();
        rig.root.attachChild(new SmoothTerrain("again", 200, 150, terrain.getHeightMap(), Hills.white()));
        assertThat(after.minus(before).mean()).isGreaterThan(0.01);
        assertThat(rig.frame().minus(after).max()).isZero();
    }
}
