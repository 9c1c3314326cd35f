package vesperfx.surface.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.jme3.material.Material;
import com.jme3.material.MaterialDef;
import com.jme3.material.TechniqueDef;
import com.jme3.renderer.Caps;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import vesperfx.testing.Gl;
import vesperfx.testing.ShaderCheck;

/** Item 19 of the contract, for the definitions that are derived from stock ones at run time. */
class StandInShadersTest {
    private static final String ANIMATED = "NUM_BONES NUM_MORPH_TARGETS NUM_TARGETS_BUFFERS INSTANCING DISCARD_ALPHA";
    private static final String FOGGY = "USE_FOG FOG_LINEAR FOG_EXP FOG_EXPSQ VFX_BLENDED";
    private static final String LAYERS = "ALPHAMAP ALBEDOMAP_0 ALBEDOMAP_1 NORMALMAP_1 SPECULAR_AA NORMAL_TYPE";

    private static final Map<String, List<String>> COMBINATIONS = Map.of(
            "Light/Lighting",
            List.of(
                    ANIMATED,
                    FOGGY,
                    "NORMALMAP PARALLAXMAP STEEP_PARALLAX VFX_SKEWED",
                    "LIGHTMAP SEPARATE_TEXCOORD",
                    "NORMALMAP NORMALMAP_PARALLAX VFX_VERTEX_LIGHTING"),
            "Light/PBRLighting",
            List.of(ANIMATED, FOGGY, "NORMALMAP NORMAL_TYPE PARALLAXMAP BASECOLORMAP USE_PACKED_MR SPECULAR_AA"),
            "Misc/Unshaded",
            List.of(ANIMATED + " HAS_COLORMAP HAS_VERTEXCOLOR HAS_COLOR"),
            "Terrain/TerrainLighting",
            List.of("ALPHAMAP ALPHAMAP_2 DIFFUSEMAP DIFFUSEMAP_11 NORMALMAP TRI_PLANAR_MAPPING VFX_SKEWED"),
            "Terrain/PBRTerrain",
            List.of(LAYERS, LAYERS + " TRI_PLANAR_MAPPING " + FOGGY),
            "Terrain/AdvancedPBRTerrain",
            List.of(LAYERS + " USE_TEXTURE_ARRAYS METALLICROUGHNESSMAP_1"),
            "Terrain/Terrain",
            List.of(),
            "Terrain/HeightBasedTerrain",
            List.of());

    /** Variants that the stock material cannot compile either, as patterns over "definition version variant". */
    private static final List<String> EXEMPT = List.of(
            // Materials always set these together with another define.
            ".* NUM_MORPH_TARGETS",
            "Light/PBRLighting .* NORMALMAP",
            // The engine's libraries have a syntax error here, and compare integers with floats on ES.
            ".* EXPOSUREMAP",
            "Terrain/\\w*PBRTerrain 300 es .*");

    @TestFactory
    Stream<DynamicTest> everyStandInCompilesWhereStockDoes() {
        Set<StockShading> covered = EnumSet.noneOf(StockShading.class);
        List<DynamicTest> tests = new ArrayList<>();
        COMBINATIONS.forEach((name, combinations) -> {
            MaterialDef stock = new Material(Gl.assets(true), "Common/MatDefs/" + name + ".j3md").getMaterialDef();
            Set<Caps> caps = Gl.renderer().getCaps();
            List<StandInDefinition> standIns = Stream.concat(
                            StandInDefinition.of(stock, caps).stream(),
                            StandInDefinition.of(stock, caps, true).stream())
                    .toList();
            covered.add(standIns.get(0).shading);
            for (int i = 0; i < 2 * standIns.size(); i++) {
                StandInDefinition standIn = standIns.get(i / 2);
                String version = ShaderCheck.VERSIONS.get(i % 2);
                ShaderCheck check = new ShaderCheck(defaults(standIn.definition).get(0));
                List<String> variants = new ArrayList<>(check.singles());
                variants.addAll(combinations);
                check.announce(variants, version);
                tests.add(dynamicTest(name + (i < 2 ? ", " : ", listed, ") + version, () -> {
                    Map<String, String> failures = check.failures(variants, version);
                    if (!failures.isEmpty()) {
                        TechniqueDef original = defaults(stock).stream()
                                .filter(technique -> StockShading.of(technique) != null)
                                .findFirst()
                                .orElseThrow();
                        assertThat(new ShaderCheck(original).failures(List.copyOf(failures.keySet()), version))
                                .as("stock fails too, where ours has " + failures)
                                .containsOnlyKeys(failures.keySet());
                    }
                    failures.keySet()
                            .removeIf(variant ->
                                    EXEMPT.stream().anyMatch((name + " " + version + " " + variant)::matches));
                    assertThat(failures).isEmpty();
                }));
            }
        });
        assertThat(covered).containsExactly(StockShading.values());
        return tests.stream();
    }

    private static List<TechniqueDef> defaults(MaterialDef definition) {
        return definition.getTechniqueDefs(TechniqueDef.DEFAULT_TECHNIQUE_NAME);
    }
}
