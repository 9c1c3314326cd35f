package vesperfx.fog;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.math.Vector3f;
import com.jme3.post.FilterPostProcessor;
import com.jme3.scene.Geometry;
import org.junit.jupiter.api.Test;
import vesperfx.sky.CloudControl;
import vesperfx.sky.CloudFilter;
import vesperfx.sky.CloudShadowFilter;
import vesperfx.testing.Gl;

/** Files that hold the filters and controls of the fog and the sky. */
class StoredAirTest {
    @Test
    void storedFiltersOpen() {
        FilterPostProcessor filters = Gl.assets(true).loadFilter("stored/air-0.j3f");
        assertThat(filters.getFilter(HeightFogFilter.class).getDensity()).isEqualTo(0.04f);
        assertThat(filters.getFilter(SoftParticlesFilter.class).getSoftness()).isEqualTo(2);
        assertThat(filters.getFilter(CloudFilter.class).getGlow()).isEqualTo(3);
        assertThat(filters.getFilter(CloudShadowFilter.class).getStrength()).isEqualTo(0.5f);
    }

    @Test
    void storedControlsOpen() {
        Geometry smoke = (Geometry) Gl.assets(true).loadModel("stored/air-0.j3o");
        assertThat(smoke.getControl(VolumeParticleControl.class).getThickness()).isEqualTo(4);
        assertThat(smoke.getControl(FogVolumeControl.class).getShape()).isEqualTo(FogVolumeControl.Shape.BOX);
        assertThat(smoke.getControl(FogVolumeControl.class).getExtent()).isEqualTo(new Vector3f(1, 2, 3));
        assertThat(smoke.getControl(CloudControl.class).getSeed()).isEqualTo(7);
        Vector3f fades = new Vector3f();
        assertThat(new SoftParticlesFilter().softens(smoke, fades)).isTrue();
        assertThat(fades.x).isEqualTo(1 / 1.5f);
    }
}
