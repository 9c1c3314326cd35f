package vesperfx.material;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.material.Material;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.post.FilterPostProcessor;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.texture.Texture;
import java.util.List;
import org.junit.jupiter.api.Test;
import vesperfx.core.Quality;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;

/** Files that hold the materials, their baked maps and their controls. */
class StoredMaterialsTest {
    @Test
    void aCharacterAndItsFiltersOpenAndDraw() {
        Rig rig = Rig.offscreen(64, 48, true).look(new Vector3f(0, 0, 4), Vector3f.ZERO);
        Node stored = (Node) rig.assets.loadModel("stored/character-0.j3o");
        assertThat(stored.getControl(EyeControl.class).getTarget()).isEqualTo(new Vector3f(1, 2, 3));
        assertThat(stored.getControl(TranslucencyControl.class).getClarity()).isEqualTo(0.25f);
        assertThat(stored.getChild("head hair").getControl(HairControl.class).getSway())
                .isEqualTo(0.5f);
        assertThat(TranslucencyControl.isBone(stored.getChild("bone"))).isTrue();
        FilterPostProcessor filters = rig.assets.loadFilter("stored/character-0.j3f");
        assertThat(filters.getFilter(SkinFilter.class).getQuality()).isEqualTo(Quality.HIGH);
        assertThat(filters.getFilter(TranslucencyFilter.class).getMaxLights()).isEqualTo(3);

        rig.viewPort.addProcessor(filters);
        rig.root.attachChild(stored);
        rig.root.addLight(Props.probe());
        Pixels hairy = rig.frame();
        stored.getChild("head hair").removeFromParent();
        assertThat(rig.frame().minus(hairy).mean()).isGreaterThan(0.005);
    }

    @Test
    void roomsAndReliefOpenAndDraw() {
        Rig rig = Rig.offscreen(64, 48, true).look(new Vector3f(1, 1, 12), Vector3f.ZERO);
        Node stored = (Node) rig.assets.loadModel("stored/material-0.j3o");
        Geometry house = (Geometry) stored.getChild("house");
        Material yard = ((Geometry) stored.getChild("yard")).getMaterial();
        assertThat(house.getControl(RoomLightsControl.class).getDayShare()).isEqualTo(0.9f);
        assertThat(house.getMaterial().<Float>getParamValue("Blinds")).isEqualTo(0.5f);
        assertThat(house.getMaterial().<Boolean>getParamValue("Pinned")).isTrue();
        assertThat(yard.<Float>getParamValue("Depth")).isEqualTo(0.25f);
        assertThat(List.of("ConeMap", "HorizonMap", "DistanceMap")).allMatch(name -> yard.getParam(name) != null);
        assertThat(new HeightField(yard.<Texture>getParamValue("ParallaxMap")).getHeight(new Vector2f(0.5f, 0.5f)))
                .isCloseTo(0.25f, within(0.03f));

        rig.root.attachChild(stored);
        assertThat(rig.frame().mean()).as("with no light, only the rooms show").isGreaterThan(0.002);
    }
}
