package vesperfx.fog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.jme3.effect.ParticleEmitter;
import com.jme3.effect.ParticleMesh;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.CenterQuad;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vesperfx.testing.ControlTrips;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.RayTracer;
import vesperfx.testing.Rig;

class SoftParticlesTest {
    private static final int SIZE = 41;

    private final Rig rig = Rig.offscreen(SIZE, SIZE, true).look(Vector3f.ZERO, new Vector3f(0, 0, -1));
    private final SoftParticlesFilter filter = new SoftParticlesFilter();

    @ParameterizedTest
    @CsvSource({
        "5, 0.1, Triangle, Alpha",
        "200, 0.1, Triangle, Additive",
        "5, 1, Point, AlphaAdditive",
        "200, 1, Triangle, PremultAlpha"
    })
    void theFadeIsTheSameAtAnyDistanceAndNearPlane(float distance, float near, ParticleMesh.Type type, BlendMode mode) {
        rig.camera.setFrustumPerspective(distance > 50 ? 2 : 50, 1, near, 1000);
        wall(distance);
        ParticleEmitter sprite =
                Sprites.make(rig.assets, type, type == ParticleMesh.Type.Point ? 0.5f : 1, ColorRGBA.White);
        sprite.getMaterial().getAdditionalRenderState().setBlendMode(mode);
        sprite.getMaterial().setBoolean("PointSprite", type == ParticleMesh.Type.Point);
        rig.root.attachChild(sprite);
        rig.exactFilters(filter);
        for (float gap : new float[] {0.25f, 0.5f, 1.5f}) {
            moveTo(sprite, new Vector3f(0, 0, gap - distance));
            // At 200 units with a near plane of 0.1, one step of the depth buffer is 0.024.
            assertThat(rig.frame(0).center().x)
                    .isCloseTo(Math.min(gap, 1), within(distance / near > 1000 ? 0.03f : 0.01f));
        }
    }

    @Test
    void itFadesAtTheNearPlaneAndARadiusOfItsOwnOverridesThatOfAnEmitter() {
        ParticleEmitter sprite = Sprites.add(rig, new Vector3f(0, 0, -0.7f), 2, ColorRGBA.White);
        rig.exactFilters(filter);
        assertThat(rig.frame(0).center().x).isCloseTo(0.25f, within(0.005f));
        SoftParticlesFilter.setRadius(sprite, 1);
        assertThat(rig.frame(0).center().x).isCloseTo(0.5f, within(0.005f));
        SoftParticlesFilter.setRadius(sprite, 0);
        assertThat(rig.frame(0).center().x).isEqualTo(1);
        assertThatThrownBy(() -> SoftParticlesFilter.setRadius(sprite, -1))
                .hasMessageContaining("Radius must be between 0");
    }

    @Test
    void aThinPoleBeforeItGetsNoColourAndLeavesNoHalo() {
        Sprites.add(rig, new Vector3f(0, 0, -6), 4, ColorRGBA.White);
        Props.add(rig.root, new Box(0.02f, 9, 0.01f), Props.unshaded(rig.assets, ColorRGBA.Black), 0, 0, -2);
        Pixels hard = rig.frame(0);
        rig.exactFilters(filter);
        assertThat(hard.center().x).isZero();
        assertThat(rig.frame(0).minus(hard).max()).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        // the ball's x and distance, the wall's distance, parallel, in world space
        "0, 8, 99, false, true",
        "0, 8, 8.5, false, true",
        "5, 6, 5.5, false, false",
        "0, 2.4, 99, false, true",
        "0.5, 0.3, 99, false, true",
        "0, -1, 99, false, true",
        "1, 8, 7, true, true"
    })
    void aBallIsAsOpaqueAsItsChordThatTheWallAndTheNearPlaneLeave(
            float x, float distance, float wall, boolean parallel, boolean inWorld) {
        rig.camera.setFrustumPerspective(120, 1, 0.2f, 200);
        if (parallel) {
            rig.parallel(4);
        }
        wall(wall);
        RayTracer tracer = new RayTracer(rig.root);
        Vector3f center = new Vector3f(x, 0, -distance);
        ParticleEmitter sprite = Sprites.make(rig.assets, ParticleMesh.Type.Triangle, 2, ColorRGBA.White);
        sprite.setInWorldSpace(inWorld);
        sprite.setRandomAngle(true);
        sprite.addControl(new VolumeParticleControl());
        rig.root.attachChild(sprite);
        moveTo(sprite, center);
        rig.exactFilters(filter);
        Pixels due = RayTracer.paint(rig.camera, (sight, pixel) -> {
            double inside = FogMarch.integral(
                    t -> sight.at(sight.near() + t).distance(center) < 2 ? 1 : 0,
                    Math.min(tracer.range(sight), 12) - sight.near(),
                    1500);
            return Vector3f.UNIT_XYZ.mult(1 - (float) Math.exp(-2 * inside / 4));
        });
        assertThat(due.max()).isGreaterThan(0.3);
        assertThat(rig.frame(0).minus(due).max()).isLessThan(2.0 / 255);
    }

    @Test
    void aBallIsClonedSavedAndCarriedAndBelongsOnAnEmitter() {
        ParticleEmitter sprite = Sprites.make(rig.assets, ParticleMesh.Type.Triangle, 3, ColorRGBA.White);
        sprite.setInWorldSpace(false);
        sprite.addControl(Props.with(new VolumeParticleControl(), volume -> volume.setThickness(1)));
        sprite.emitAllParticles();
        ControlTrips.check(sprite, SoftParticlesFilter::new, copy -> ((ParticleEmitter) copy).emitAllParticles());
        assertThatThrownBy(() -> new Node().addControl(new VolumeParticleControl()))
                .hasMessageContaining("belongs on a ParticleEmitter");
    }

    private void wall(float distance) {
        Props.add(rig.root, new CenterQuad(900, 900), Props.unshaded(rig.assets, ColorRGBA.Black), 0, 0, -distance);
    }

    private static void moveTo(ParticleEmitter sprite, Vector3f place) {
        sprite.killAllParticles();
        sprite.setLocalTranslation(place);
        sprite.emitAllParticles();
    }
}
