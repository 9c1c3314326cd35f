package vesperfx.terrain;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.light.AmbientLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.post.FilterPostProcessor;
import com.jme3.scene.Node;
import org.junit.jupiter.api.Test;
import vesperfx.testing.Pixels;
import vesperfx.testing.Rig;

/** Files that hold a terrain, its bake, its controls and its filters. */
class StoredTerrainTest {
    @Test
    void theyOpenAndDraw() {
        Rig rig = Rig.offscreen(64, 48, true).look(new Vector3f(0, 14, 8), Vector3f.ZERO);
        Node stored = (Node) rig.assets.loadModel("stored/terrain-0.j3o");
        SmoothTerrain terrain = (SmoothTerrain) stored.getChild("hills");
        assertThat(terrain.getHeightMap()).containsExactly(Hills.of(9, 7, Math::hypot));
        assertThat(terrain.getPixelError()).isEqualTo(3);
        assertThat(terrain.getControl(ApertureControl.class).getReach()).isEqualTo(9);
        assertThat(stored.getControl(SpringControl.class).getRate()).isEqualTo(11);
        assertThat(stored.getChild("prop").getControl(DisplacementControl.class).getDepth())
                .isEqualTo(0.5f);
        FilterPostProcessor filters = rig.assets.loadFilter("stored/terrain-0.j3f");
        assertThat(filters.getFilter(SnowFilter.class).getSnowLine()).isEqualTo(100);
        assertThat(filters.getFilter(TerrainShadowFilter.class).getSkyStrength())
                .isOne();
        rig.root.attachChild(stored);
        rig.root.addLight(new AmbientLight(ColorRGBA.White));
        Pixels bare = rig.frame();
        rig.viewPort.addProcessor(filters);
        assertThat(bare.center().x - rig.frame().center().x).isGreaterThan(0.2f);
    }
}
