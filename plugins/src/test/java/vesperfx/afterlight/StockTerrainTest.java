package vesperfx.afterlight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static vesperfx.testing.Props.grey;
import static vesperfx.testing.Props.pattern;

import com.jme3.asset.AssetManager;
import com.jme3.light.AmbientLight;
import com.jme3.material.MatParam;
import com.jme3.material.Material;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.terrain.geomipmap.TerrainQuad;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.TextureArray;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.testing.Logs;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;

/** Afterlights against stock single-pass lighting on the terrain materials. */
class StockTerrainTest {
    private static final String FOLDER = "Common/MatDefs/Terrain/";

    @TestFactory
    Stream<DynamicTest> lightMatchesStock() {
        Map<String, Function<AssetManager, Material>> materials = new LinkedHashMap<>();
        materials.put(
                "Phong, one map",
                assets ->
                        with(new Material(assets, FOLDER + "TerrainLighting.j3md"), "DiffuseMap", pattern(0, 0.2f, 1)));
        materials.put("Phong", assets -> phong(assets, 3, 0));
        materials.put("Phong, layer alpha", assets -> with(phong(assets, 3, 0), "useDiffuseAlpha", true));
        materials.put("Phong, grid", assets -> with(phong(assets, 3, 0), "isTerrainGrid", true));
        materials.put("Phong, normal maps", assets -> phong(assets, 3, 2));
        materials.put("Phong, ten layers", assets -> phong(assets, 10, 2));
        materials.put("Phong, six layers with normal maps", assets -> phong(assets, 6, 6));
        materials.put("Phong, triplanar", assets -> with(phong(assets, 6, 2), "useTriPlanarMapping", true));
        materials.put("PBR", assets -> pbr(assets, false));
        materials.put("PBR, triplanar", assets -> with(pbr(assets, false), "useTriPlanarMapping", true));
        materials.put("PBR, holes", assets -> with(pbr(assets, false), "UseFirstLayerAsTransparency", true));
        materials.put("PBR, fog", assets -> with(with(pbr(assets, false), "UseFog", true), "ExpFog", 0.04f));
        materials.put(
                "PBR, affliction",
                assets -> with(
                        with(pbr(assets, false), "AfflictionAlphaMap", pattern(3, 0.5f, 1)),
                        "SplatAlbedoMap",
                        pattern(8, 0, 1)));
        materials.put("PBR arrays", assets -> pbr(assets, true));
        materials.put(
                "PBR arrays, one layer triplanar", assets -> with(pbr(assets, true), "UseTriPlanarMapping_1", true));

        return Stream.of(true, false)
                .flatMap(gamma -> materials.entrySet().stream().map(entry -> {
                    String name = "terrain, " + entry.getKey() + (gamma ? "" : ", no gamma");
                    return dynamicTest(
                            name, () -> compare(gamma, entry.getValue()).assertMatches(name));
                }));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Terrain.j3md", "HeightBasedTerrain.j3md"})
    void unlitTerrainStaysAsItIsAndIsKnown(String definition) {
        try (Logs logs = new Logs()) {
            StockComparison pictures = compare(true, assets -> {
                Material material = new Material(assets, FOLDER + definition);
                for (MatParam parameter : material.getMaterialDef().getMaterialParams()) {
                    switch (parameter.getVarType()) {
                        case Texture2D -> material.setTexture(parameter.getName(), pattern(1, 0.3f, 1));
                        case Float -> material.setFloat(parameter.getName(), 4);
                        case Vector3 -> material.setVector3(parameter.getName(), new Vector3f(-9, 3, 2));
                        default -> {}
                    }
                }
                return material;
            });
            assertThat(pictures.base().mean()).isGreaterThan(0.01);
            // All that may differ is the rounding of the processor's 5- and 6-bit mantissas.
            assertThat(pictures.ours().minus(pictures.base()).mean())
                    .isLessThan(0.02 * pictures.base().mean());
            assertThat(logs.lines()).isEmpty();
        }
    }

    private static StockComparison compare(boolean gamma, Function<AssetManager, Material> material) {
        Rig rig = Rig.offscreen(128, 96, gamma);
        float[] heights = new float[33 * 33];
        for (int i = 0; i < heights.length; i++) {
            heights[i] = 2.5f * FastMath.sin(i % 33 * 0.4f) * FastMath.cos(i / 33 * 0.3f);
        }
        TerrainQuad terrain = new TerrainQuad("terrain", 17, 33, heights);
        terrain.setMaterial(material.apply(rig.assets));
        terrain.setLocalScale(1.3f, 0.7f, 1.3f);
        rig.root.attachChild(terrain);
        rig.root.addLight(new AmbientLight(grey(0.01f)));
        rig.look(new Vector3f(3, 14, 20), Vector3f.ZERO);
        return StockComparison.of(rig, Props.lights(1, 6, new Vector3f(0, 4, 0), new Vector3f(12, 1, 10), 16, 2));
    }

    private static Material phong(AssetManager assets, int layers, int normalMaps) {
        Material material = new Material(assets, FOLDER + "TerrainLighting.j3md");
        for (int i = 0; i < layers; i++) {
            String suffix = i == 0 ? "" : "_" + i;
            material.setTexture("DiffuseMap" + suffix, pattern(i, 0.2f, 1));
            material.setFloat("DiffuseMap_" + i + "_scale", 0.3f + 0.2f * i);
            if (i < normalMaps) {
                material.setTexture("NormalMap" + suffix, Props.bumps());
            }
            if (i % 4 == 0) {
                material.setTexture(i == 0 ? "AlphaMap" : "AlphaMap_" + i / 4, pattern(i + 1, 0, 0.6f));
            }
        }
        return material;
    }

    private static Material pbr(AssetManager assets, boolean arrays) {
        Material material = new Material(assets, FOLDER + (arrays ? "AdvancedPBRTerrain.j3md" : "PBRTerrain.j3md"));
        material.setTexture("AlphaMap", pattern(1, 0, 1));
        material.setTexture("AlphaMap_1", pattern(2, 0, 0.5f));
        for (int i = 0; i < 5; i++) {
            material.setFloat("AlbedoMap_" + i + "_scale", 0.3f + 0.2f * i);
            material.setFloat("Roughness_" + i, 0.4f + 0.1f * i);
            material.setFloat("Metallic_" + i, i % 2);
            material.setParam("AlbedoMap_" + i, arrays ? i % 2 : pattern(i, 0.2f, 1));
            if (i % 2 == 1) {
                material.setParam("NormalMap_" + i, arrays ? 0 : Props.bumps());
            }
        }
        if (arrays) {
            material.setInt("MetallicRoughnessMap_1", 1);
            material.setTexture("AlbedoTextureArray", array(pattern(0, 0.2f, 1), pattern(4, 0.2f, 1)));
            material.setTexture("NormalParallaxTextureArray", array(Props.bumps(), Props.bumps()));
            material.setTexture("MetallicRoughnessAoEiTextureArray", array(pattern(2, 0.5f, 1), pattern(5, 0.5f, 1)));
        }
        return material;
    }

    private static TextureArray array(Texture first, Texture second) {
        TextureArray array = new TextureArray(List.of(first.getImage(), second.getImage()));
        array.setWrap(Texture.WrapMode.Repeat);
        return array;
    }

    private static Material with(Material material, String name, Object value) {
        material.setParam(name, value);
        return material;
    }
}
