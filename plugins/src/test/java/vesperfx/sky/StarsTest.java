package vesperfx.sky;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.math.Matrix3f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import java.util.Objects;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.core.Environment;
import vesperfx.testing.Rig;

class StarsTest {
    @ParameterizedTest
    @ValueSource(floats = {0, 140})
    void starsRiseWhereTheSunDoes(float heading) {
        Rig rig = Rig.offscreen(8, 8, true);
        SkyState sky = new SkyState();
        sky.setHeading(heading);
        sky.setHour(6);
        rig.states.attach(sky);
        rig.step(0);
        Vector3f east = Environment.of(rig.renderManager).getSunDirection().negate();
        Vector3f star = turnOf(rig).invert().mult(east);
        sky.setHour(7);
        rig.step(0);
        assertThat(turnOf(rig).mult(star).y - east.y).isBetween(0.15f, 0.25f);
    }

    private static Matrix3f turnOf(Rig rig) {
        return rig.root.descendantMatches(Geometry.class).stream()
                .map(part -> part.getMaterial().<Matrix3f>getParamValue("Turn"))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
    }
}
