package vesperfx.decal;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.light.AmbientLight;
import com.jme3.light.PointLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Box;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vesperfx.afterlight.AfterlightFilter;
import vesperfx.testing.Folders;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.RayTracer;
import vesperfx.testing.Rig;

/** The shape of a blob shadow, and what it does not darken. */
class BlobShadowTest {
    private final Rig rig = Rig.offscreen(129, 97, true);
    private final BlobShadowControl shadow = new BlobShadowControl();

    @ParameterizedTest
    @CsvSource({"3,6,7,0", "-6,2,1,1", "0.5,0.6,1.5,1.5"})
    void itIsTheStatedEllipseAndFadesWithHeight(float x, float y, float z, float lift) {
        Material white = Props.unshaded(rig.assets, ColorRGBA.White);
        Geometry floor = Props.floor(rig.root, white, 20);
        Geometry car = Props.add(rig.root, new Box(1, 0.25f, 0.5f), white, 0, 0.5f + lift, 0);
        car.rotate(0, 0.6f, 0).scale(2).addControl(shadow);
        rig.look(new Vector3f(x, y, z), Vector3f.ZERO).exactFilters(new DecalFilter());
        RayTracer tracer = new RayTracer(rig.root);
        Pixels due = tracer.render(rig.camera, hit -> {
            Vector3f local = car.worldToLocal(hit.position(), null);
            float t = FastMath.saturate(((float) Math.hypot(local.x, local.z / 0.5) / 1.5f - 0.4f) / 0.6f);
            float shade = 0.75f * (1 - t * t * (3 - 2 * t)) * (1 - lift / 3);
            return Vector3f.UNIT_XYZ.mult(hit.geometry() == floor ? 1 - shade : 1);
        });
        assertThat(rig.frame()
                        .save("blob")
                        .minus(due)
                        .only(tracer.interior(rig.camera, 0.5f)::get)
                        .max())
                .isLessThan(2 / 255.0);
    }

    @Test
    void afterlightsShineIntoIt() {
        Props.floor(rig.root, Props.matte(rig.assets, Props.grey(1)), 20);
        Node ghost = new Node();
        ghost.addControl(shadow);
        rig.root.attachChild(ghost);
        AfterlightFilter afterlights = new AfterlightFilter();
        afterlights.addLight(new PointLight(new Vector3f(0, 2, 0), Props.rgb(1, 0, 0), 0));
        rig.root.addLight(new AmbientLight(Props.rgb(0, 1, 0)));
        rig.look(new Vector3f(0, 4, 4), Vector3f.ZERO).exactFilters(afterlights, new DecalFilter());
        assertThat(rig.frame().center().distance(new Vector3f(1, 0.25f, 0))).isLessThan(0.01f);
    }

    @Test
    void itLiesUnderTheFeetOfAFigureThatOnlyItsSkinningStandsUp() {
        Props.floor(rig.root, Props.unshaded(rig.assets, ColorRGBA.White), 20);
        Spatial figure = Folders.loadModel(rig.assets, Folders.assets().resolve("characters/mannequiny.glb"));
        figure.addControl(shadow);
        rig.root.attachChild(figure);
        rig.look(new Vector3f(0, 3, 3), Vector3f.ZERO);
        Pixels bare = rig.frame(0);
        rig.exactFilters(new DecalFilter());
        Pixels shade = rig.frame(0).minus(bare);
        assertThat(shade.crop(56, 44, 17, 9).max()).isGreaterThan(0.5);
        assertThat(shade.crop(0, 0, 129, 34).max()).isLessThan(0.01);
    }
}
