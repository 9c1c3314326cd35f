package vesperfx.terrain;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.light.DirectionalLight;
import com.jme3.material.Material;
import com.jme3.material.TechniqueDef.LightMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.terrain.geomipmap.TerrainQuad;
import com.jme3.texture.Texture;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;

class StockTerrainTest {
    private final Rig rig = Rig.offscreen(200, 150, true);

    @ParameterizedTest
    @CsvSource({
        "Terrain, MultiPass, ''",
        "TerrainLighting, MultiPass, ''",
        "TerrainLighting, SinglePass, useTriPlanarMapping",
        "TerrainLighting, MultiPass, NormalMap",
        "TerrainLighting, SinglePass, NormalMap",
        "PBRTerrain, SinglePass, ''"
    })
    void aSplatMaterialLooksAsOnTheStockTerrain(String name, LightMode mode, String extra) {
        Material splat = new Material(rig.assets, "Common/MatDefs/Terrain/" + name + ".j3md");
        List<String> names =
                switch (name) {
                    case "Terrain" -> List.of("Alpha", "Tex1", "Tex2", "Tex1Scale", "Tex2Scale");
                    case "PBRTerrain" ->
                        List.of("AlphaMap", "AlbedoMap_0", "AlbedoMap_1", "AlbedoMap_0_scale", "AlbedoMap_1_scale");
                    default ->
                        List.of("AlphaMap", "DiffuseMap", "DiffuseMap_1", "DiffuseMap_0_scale", "DiffuseMap_1_scale");
                };
        for (int i = 0; i < 3; i++) {
            splat.setTexture(
                    names.get(i), Props.with(Props.pattern(i, 0.1f, 1), map -> map.setWrap(Texture.WrapMode.Repeat)));
            splat.setFloat(names.get(3 + i % 2), extra.startsWith("use") ? 1 / 32f : 2);
        }
        if (extra.equals("NormalMap")) {
            splat.setTexture(extra, Props.bumps());
        } else if (!extra.isEmpty()) {
            splat.setBoolean(extra, true);
        } else if (name.startsWith("PBR")) {
            List.of("Roughness_0", "Roughness_1").forEach(key -> splat.setFloat(key, 0.8f));
        }
        TerrainQuad stock = Hills.stock(129, Hills::rolling, splat);
        stock.move(3, -2, 1);
        SmoothTerrain smooth = SmoothTerrain.of(stock);
        smooth.setPixelError(0.1f);
        rig.renderManager.setPreferredLightMode(mode);
        rig.root.addLight(new DirectionalLight(new Vector3f(1, -0.8f, -0.4f).normalizeLocal()));
        rig.look(new Vector3f(10, 70, 50), Vector3f.ZERO).root.attachChild(stock);
        Pixels due = rig.frame();
        rig.root.detachAllChildren();
        rig.root.attachChild(smooth);
        assertThat(due.mean()).isGreaterThan(0.02);
        assertThat(rig.frame().minus(due).mean()).isLessThan(0.04 * due.mean());
    }

    @Test
    void aMaterialThatGoesBySlopeSeesTheScaledOne() {
        Material bands = new Material(rig.assets, "Common/MatDefs/Terrain/HeightBasedTerrain.j3md");
        bands.setVector3("region1", new Vector3f(-20, 20, 1));
        bands.setTexture("region1ColorMap", Props.texture((u, v) -> ColorRGBA.Green));
        bands.setTexture("slopeColorMap", Props.texture((u, v) -> ColorRGBA.Red));
        bands.setFloat("terrainSize", 129);
        bands.setFloat("slopeTileFactor", 1);
        TerrainQuad stock = Hills.stock(129, Hills::rolling, bands);
        stock.scale(2, 0.5f, 2);
        rig.look(new Vector3f(10, 70, 50), Vector3f.ZERO).root.attachChild(stock);
        Pixels due = rig.frame();
        rig.root.detachAllChildren();
        rig.root.attachChild(SmoothTerrain.of(stock));
        assertThat(rig.frame().minus(due).mean()).isLessThan(0.02 * due.mean());
    }
}
