package vesperfx.wet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.jme3.light.AmbientLight;
import com.jme3.material.Material;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.CenterQuad;
import java.util.List;
import org.junit.jupiter.api.Test;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;
import vesperfx.weather.Shelter;

/** The glow, and what the contract's oracles leave of the spray. */
class MistTest {
    @Test
    void theGlowKeepsALampsLightIsRoundAndLeavesDimThingsAlone() {
        Rig rig = Rig.offscreen(144, 144, true).look(new Vector3f(0, 0, 2), Vector3f.ZERO);
        rig.parallel(72);
        rig.root.addLight(new AmbientLight(ColorRGBA.Black));
        Props.add(rig.root, new CenterQuad(1, 1), Props.unshaded(rig.assets, Props.grey(20)), 0.5f, 0.5f, 0);
        Props.add(rig.root, new CenterQuad(20, 20), Props.unshaded(rig.assets, Props.grey(0.55f)), 40, 0, 0);
        Pixels bare = rig.frame(0);
        MistFilter mist = new MistFilter();
        mist.setFog(0);
        mist.setGlow(1);
        rig.exactFilters(mist);
        Pixels glow = rig.frame(0).minus(bare);
        assertThat(glow.mean() * glow.count()).isCloseTo(20, withinPercentage(1));
        Vector2f spread = WetSurfaceFilterTest.spread(glow);
        assertThat(spread.x * spread.x).isCloseTo(22, withinPercentage(2));
        assertThat(spread.y * spread.y).isCloseTo(22, withinPercentage(2));
        for (int[] offset : new int[][] {{5, 0}, {3, 4}, {10, 0}, {6, 8}, {0, 15}, {9, 12}}) {
            assertThat((double) glow.at(72 + offset[0], 72 + offset[1]).x / glow.at(72, 72).x)
                    .isCloseTo(Math.exp(-(offset[0] * offset[0] + offset[1] * offset[1]) / 44.0), withinPercentage(3));
        }
        assertThat(glow.only(i -> Math.abs(i % 144 - 72) > 18 || Math.abs(i / 144 - 72) > 18)
                        .max())
                .isLessThan(1e-4);
    }

    @Test
    void sprayIsOnlyOnChosenThingsInTheOpenInSightAndInTheRain() {
        Rig rig = Rig.offscreen(96, 96, true).look(new Vector3f(0, 1, 4), Vector3f.ZERO);
        Material black = Props.unshaded(rig.assets, ColorRGBA.Black);
        Geometry ball = Props.add(rig.root, Props.ball(1), black, 0, 0, 0);
        SprayFilter spray = new SprayFilter();
        rig.exactFilters(spray);
        assertThat(rig.frame().max()).isZero();
        SprayFilter.setSprayed(ball, true);
        Pixels first = rig.frame();
        assertThat(first.max()).isGreaterThan(0.05);
        assertThat(rig.frame(0.1f).minus(first).max()).isGreaterThan(0.02);
        for (Spatial obstacle : List.of(
                Shelter.box(4, 0.5f, 4).move(0, 4, 0),
                new Geometry("wall", new Box(3, 3, 0.1f), black).move(0, 0, 2))) {
            rig.root.attachChild(obstacle);
            assertThat(rig.frame().max()).as(obstacle.getName()).isZero();
            obstacle.removeFromParent();
        }
        spray.setRainfall(0);
        assertThat(rig.frame().max()).isZero();
    }

    @Test
    void glassAndUnknownMaterialsThrowTheSameSprayAndThoseBesideThemNone() {
        Rig rig = Rig.offscreen(96, 96, true).look(new Vector3f(0, 1, 4), Vector3f.ZERO);
        Material black = Props.unshaded(rig.assets, ColorRGBA.Black);
        Geometry ball = Props.add(rig.root, Props.ball(0.8f), black, -0.9f, 0, 0);
        Geometry other = Props.add(rig.root, Props.ball(0.5f), black, 1.1f, 0, 0);
        SprayFilter.setSprayed(ball, true);
        SprayFilter spray = new SprayFilter();
        rig.exactFilters(spray);
        Pixels opaque = rig.frame(0);
        assertThat(opaque.max()).isGreaterThan(0.05);
        assertThat(opaque.crop(56, 0, 40, 96).max()).isZero();

        Material glass = Props.unshaded(rig.assets, new ColorRGBA(0, 0, 0, 0.5f));
        glass.getAdditionalRenderState().setBlendMode(BlendMode.Alpha);
        for (Material material : List.of(glass, new Material(rig.assets, "Common/MatDefs/Misc/ShowNormals.j3md"))) {
            for (Geometry geometry : List.of(ball, other)) {
                geometry.setMaterial(material);
                geometry.setQueueBucket(material == glass ? Bucket.Transparent : Bucket.Opaque);
            }
            spray.setEnabled(false);
            Pixels bare = rig.frame(0);
            spray.setEnabled(true);
            Pixels change = rig.frame(0).minus(bare);
            assertThat(change.crop(56, 0, 40, 96).max()).isLessThan(1e-6);
            assertThat(change.minus(opaque).only(i -> bare.magnitude(i) == 0).mean())
                    .isLessThan(0.1 * opaque.mean());
        }
    }

    @Test
    void outdoorMistCountsOnlyTheAirThatIsUnderNoRoof() {
        Rig rig = Rig.offscreen(144, 144, true).look(new Vector3f(0, 2, 0), new Vector3f(0, 2, -20));
        rig.root.addLight(new AmbientLight(ColorRGBA.White));
        Props.add(rig.root, new CenterQuad(60, 60), Props.unshaded(rig.assets, ColorRGBA.Black), 0, 2, -20);
        MistFilter mist = new MistFilter();
        mist.setDensity(0.01f);
        mist.setOutdoorsOnly(true);
        rig.exactFilters(mist);
        float open = rig.frame(0).center().x;
        assertThat(open).isGreaterThan(0.1f);
        Spatial roof = Shelter.box(30, 0.5f, 15).move(0, 12, 7);
        rig.root.attachChild(roof);
        assertThat(Math.log(1 - rig.frame(0).center().x) / Math.log(1 - open))
                .as("8 of 20 covered")
                .isCloseTo(0.6, within(0.03));
        rig.root.attachChild(Shelter.box(30, 0.5f, 15).move(0, 12, -15));
        assertThat(rig.frame(0).center().x).isZero();
        mist.setOutdoorsOnly(false);
        assertThat(rig.frame(0).center().x).isCloseTo(open, withinPercentage(1));
    }
}
