package vesperfx.bounce;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.light.PointLight;
import com.jme3.math.Vector3f;
import com.jme3.post.FilterPostProcessor;
import com.jme3.scene.Spatial;
import org.junit.jupiter.api.Test;
import vesperfx.core.Quality;
import vesperfx.occlusion.BoneOccluderControl;
import vesperfx.occlusion.OccluderControl;
import vesperfx.occlusion.OcclusionFilter;
import vesperfx.testing.Gl;

/** Files that hold the filters and controls of occlusion and bounced light. */
class StoredIndirectTest {
    @Test
    void storedFiltersOpen() {
        FilterPostProcessor filters = Gl.assets(true).loadFilter("stored/indirect-0.j3f");
        assertThat(filters.getFilter(OcclusionFilter.class).getRadius()).isEqualTo(2);
        assertThat(filters.getFilter(OcclusionFilter.class).getQuality()).isEqualTo(Quality.HIGH);
        assertThat(filters.getFilter(ColorBleedFilter.class).getMaxBrightness()).isEqualTo(7);
        RadiosityFilter radiosity = filters.getFilter(RadiosityFilter.class);
        assertThat(radiosity.getBounces()).isEqualTo(2);
        assertThat(((PointLight) radiosity.getLights().get(0)).getRadius()).isEqualTo(9);
    }

    @Test
    void storedControlsOpen() {
        Spatial holder = Gl.assets(true).loadModel("stored/indirect-0.j3o");
        assertThat(holder.getControl(OccluderControl.class).getShape()).isEqualTo(OccluderControl.Shape.QUAD);
        assertThat(holder.getControl(OccluderControl.class).getExtent()).isEqualTo(new Vector3f(1, 2, 3));
        assertThat(holder.getControl(BoneOccluderControl.class).getSize()).isEqualTo(1.5f);
        assertThat(holder.getControl(AreaLightControl.class).getStrength()).isEqualTo(6);
    }
}
