package vesperfx.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static vesperfx.terrain.ErosionTest.distance;
import static vesperfx.terrain.ErosionTest.sum;

import com.jme3.export.binary.BinaryExporter;
import com.jme3.light.DirectionalLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Caps;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.terrain.Terrain;
import com.jme3.terrain.geomipmap.TerrainQuad;
import com.jme3.texture.image.ImageRaster;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;
import vesperfx.testing.SettingChecks;

class ErosionStateTest {
    private final Rig rig = Rig.offscreen(48, 48, true).look(new Vector3f(0, 30, 1e-3f), Vector3f.ZERO);
    private final ErosionRules rules = ErosionTest.closed();

    private <T extends Spatial & Terrain> ErosionState erode(T terrain, ErosionRules by) {
        rig.root.attachChild(terrain);
        ErosionState state = new ErosionState(terrain, by);
        rig.states.attach(state);
        return state;
    }

    private ErosionState erode(int columns, int rows, DoubleBinaryOperator height) {
        return erode(Hills.smooth(columns, rows, height, Hills.white()), rules);
    }

    private void run(ErosionState state, int steps) {
        state.skip(steps);
        rig.step(0);
    }

    private static float[] depths(ErosionState state) {
        SmoothTerrain terrain = state.getTerrain();
        return Hills.of(
                terrain.getColumns(),
                terrain.getRows(),
                (x, z) -> state.getDepth(new Vector3f((float) x, 0, (float) z)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theGpuComesToWhatPlainJavaDoes(boolean open) {
        rules.setOpenBorders(open);
        rules.setRainRate(0.002f);
        rules.setEvaporation(0.01f);
        rules.setRockSlope(45);
        DoubleBinaryOperator hills = (x, z) -> Hills.rough(2 * x, 2 * z);
        ErosionState state = erode(30, 21, hills);
        Erosion oracle = new Erosion(30, 21, Hills.of(30, 21, hills), 1, rules);
        run(state, 150);
        oracle.run(150);
        assertThat(distance(state.getTerrain().getHeightMap(), oracle.getHeights()))
                .isLessThan(0.002 * distance(Hills.of(30, 21, hills), oracle.getHeights()));
        assertThat(distance(depths(state), oracle.getDepths())).isLessThan(0.005 * sum(oracle.getDepths()));
    }

    @Test
    void aClosedBasinKeepsItsWaterAndItsGround() {
        ErosionState state = erode(16, 16, (x, z) -> 0.05 * (x * x + z * z) + 0.3 * Math.sin(x + 2 * z));
        float[] start = state.getTerrain().getHeightMap();
        state.pour(new Vector3f(5, 0, 4), 2, 60);
        run(state, 10_000);
        assertThat(sum(depths(state))).isCloseTo(60, withinPercentage(0.1));
        // The load settles when the water has gone.
        rules.setEvaporation(1);
        run(state, 400);
        double moved = distance(state.getTerrain().getHeightMap(), start);
        assertThat(moved).isGreaterThan(10);
        assertThat(sum(state.getTerrain().getHeightMap())).isCloseTo(sum(start), within(0.001 * moved));
    }

    @Test
    void aLakeComesToRestAndStaysSo() {
        rules.setCapacity(0);
        rules.setCreep(0);
        ErosionState state = erode(12, 12, (x, z) -> 0.03 * (x * x + z * z) + 0.1 * Math.sin(x + 2 * z));
        state.pour(Vector3f.ZERO, 4, 15);
        run(state, 8000);
        float[] lake = depths(state);
        float[] bed = state.getTerrain().getHeightMap();
        DoubleSummaryStatistics levels = IntStream.range(0, 144)
                .filter(i -> lake[i] > 0.01)
                .mapToDouble(i -> lake[i] + bed[i])
                .summaryStatistics();
        assertThat(levels.getMax() - levels.getMin()).isLessThan(1e-3);
        run(state, 501);
        assertThat(depths(state)).containsExactly(lake, within(1e-3f));
        assertThat(state.getFlow(Vector3f.ZERO).length()).isLessThan(2e-3f);
    }

    @Test
    void aSpringsRiverCarriesItsRateDownhill() {
        rules.setOpenBorders(true);
        rules.setCapacity(0);
        rules.setCreep(0);
        ErosionState state = erode(40, 11, (x, z) -> 0.05 * x + 0.06 * z * z);
        Node spring = new Node("spring");
        spring.move(5, 0, 0).addControl(new SpringControl(0.3f));
        rig.root.attachChild(spring);
        run(state, 1500);
        double passing = IntStream.rangeClosed(-5, 5)
                .mapToObj(z -> new Vector3f(-8, 0, z))
                .mapToDouble(at -> state.getFlow(at).x * state.getDepth(at))
                .sum();
        assertThat(passing).isCloseTo(-0.3, withinPercentage(2));
        SpringControl control = spring.getControl(SpringControl.class);
        SettingChecks.checkSetters(control, SettingsAccess.of(control));
        control.setRate(7);
        for (Spatial copy : List.of(spring.clone(), BinaryExporter.saveAndLoad(rig.assets, spring))) {
            assertThat(copy.getControl(SpringControl.class).getRate()).isEqualTo(7);
        }
    }

    @Test
    void noRulesMakeItBlowUp() {
        Random random = new Random(8);
        for (int i = 0; i < 20; i++) {
            float relief = i % 2 == 0 ? 1 : 1000;
            ErosionState state = erode(
                    Hills.smooth(7, 6, (x, z) -> relief * random.nextFloat(), Hills.white()),
                    ErosionTest.extreme(random));
            state.pour(Vector3f.ZERO, 1, i % 3 == 0 ? 1e9f : 5);
            run(state, 200);
            assertThat(distance(state.getTerrain().getHeightMap(), new float[42]))
                    .isLessThan(42 * (relief + 5));
            assertThat(rig.frame().mean() + sum(depths(state))).isFinite();
            rig.states.detach(state);
            rig.root.detachAllChildren();
        }
    }

    @ParameterizedTest
    @CsvSource({"true, true", "false, true", "true, false"})
    void deepWaterHidesItsBedByBeersLaw(boolean gamma, boolean parallel) {
        Rig view = Rig.offscreen(32, 32, gamma).look(new Vector3f(0, 30, 1e-3f), Vector3f.ZERO);
        if (parallel) {
            view.parallel(4);
        }
        SmoothTerrain terrain = Hills.smooth(12, 12, (x, z) -> 0, Props.unshaded(view.assets, ColorRGBA.White));
        view.root.attachChild(terrain);
        ErosionState state = new ErosionState(terrain, rules);
        view.states.attach(state);
        rules.setRainRate(1);
        state.skip(10);
        view.step(0);
        state.getWaterMaterial().setFloat("Clarity", 2);
        assertThat((double) view.frame(0).center().x)
                .isCloseTo(0.98 * Math.exp(-10 * state.getStepTime() / 2), within(0.01));
    }

    @Test
    void aStockTerrainChangesOnlyWhenWrittenBack() {
        TerrainQuad stock = Hills.stock(33, Hills::rough, Hills.white());
        stock.scale(2, 3, 2);
        float[] start = stock.getHeightMap();
        rules.setRainRate(0.005f);
        ErosionState state = erode(stock, rules);
        run(state, 100);
        assertThat(stock.getHeightMap()).containsExactly(start);
        state.writeBack();
        assertThat(distance(stock.getHeightMap(), start)).isGreaterThan(10);
        assertThat(stock.getHeightMap()).containsExactly(state.getTerrain().getHeightMap());
        rig.states.detach(state);
        rig.step(0);
        assertThat(rig.root.getChildren()).containsExactly(stock);
        assertThat(stock.getLocalCullHint()).isEqualTo(Spatial.CullHint.Inherit);
    }

    @Test
    void waterFindsAHoleThatIsDugAndTheLayerMapShowsItsRock() {
        rules.setCapacity(0);
        rules.setSoilDepth(0.5f);
        ErosionState state = erode(20, 20, (x, z) -> 0);
        state.pour(Vector3f.ZERO, 9, 20);
        run(state, 10);
        Stamps.dig(state.getTerrain(), new Vector3f(3.5f, 0, -4.5f), 4, 1.5f);
        run(state, 2000);
        assertThat(state.getDepth(new Vector3f(3.5f, 0, -4.5f))).isGreaterThan(0.7f);
        ImageRaster layers = ImageRaster.create(state.getLayerMap().getImage());
        assertThat(layers.getPixel(13, 2).g).isGreaterThan(0.95f);
        SettingChecks.checkSetters(state, SettingsAccess.of(state));
    }

    @Test
    void aGpuWithoutFloatTargetsIsNamed() {
        erode(4, 4, (x, z) -> 0);
        rig.renderer.getCaps().remove(Caps.FloatColorBufferRGBA);
        try {
            assertThatThrownBy(() -> rig.step(0)).hasMessageContaining("FloatColorBufferRGBA");
        } finally {
            rig.renderer.getCaps().add(Caps.FloatColorBufferRGBA);
        }
    }

    @Test
    void aStockTerrainKeepsItsBakeAndTheGamesOwnEdits() {
        TerrainQuad stock = Hills.stock(33, (x, z) -> x > 8 ? 9 : 0, Hills.white());
        stock.addControl(new ApertureBaker(stock).bake());
        rig.root.addLight(new DirectionalLight(new Vector3f(-1, -0.5f, 0).normalizeLocal()));
        rig.states.attach(new TerrainShadowState());
        ErosionState state = erode(stock, rules);
        assertThat(rig.frame(0).center().x).as("in the cliff's shadow").isLessThan(0.01f);
        assertThat(rig.frame(0).max()).isGreaterThan(0.4);
        Stamps.dig(stock, Vector3f.ZERO, 5, 2);
        state.writeBack();
        assertThat(List.of(stock, state.getTerrain()))
                .allMatch(terrain -> Math.abs(terrain.getHeight(Vector2f.ZERO) + 2) < 1e-3);
    }
}
