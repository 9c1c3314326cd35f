package vesperfx.fog;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.asset.AssetManager;
import com.jme3.effect.ParticleEmitter;
import com.jme3.effect.ParticleMesh;
import com.jme3.material.Material;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import vesperfx.core.internal.SceneFilter;
import vesperfx.testing.Pixels;
import vesperfx.testing.RayTracer;
import vesperfx.testing.Rig;

/** Stock emitters with one particle that stands still. */
public final class Sprites {
    private Sprites() {}

    /** Alpha-blended and plain. */
    public static ParticleEmitter add(Rig rig, Vector3f place, float radius, ColorRGBA color) {
        ParticleEmitter emitter = make(rig.assets, ParticleMesh.Type.Triangle, radius, color);
        rig.root.attachChild(emitter.move(place));
        emitter.emitAllParticles();
        return emitter;
    }

    static ParticleEmitter make(AssetManager assets, ParticleMesh.Type type, float radius, ColorRGBA color) {
        ParticleEmitter emitter = new ParticleEmitter("sprite", type, 1);
        emitter.setMaterial(new Material(assets, "Common/MatDefs/Misc/Particle.j3md"));
        emitter.getMaterial().getAdditionalRenderState().setBlendMode(BlendMode.Alpha);
        emitter.setStartColor(color);
        emitter.setEndColor(color);
        emitter.setStartSize(radius);
        emitter.setEndSize(radius);
        emitter.setGravity(0, 0, 0);
        emitter.setLowLife(1e6f);
        emitter.setHighLife(1e6f);
        emitter.setParticlesPerSec(0);
        return emitter;
    }

    /** The change that the rig's one sprite makes is scaled by its gap to the scene, in radii. */
    public static void matchesTheRamp(Rig rig, SceneFilter filter) {
        ParticleEmitter sprite = (ParticleEmitter) rig.root.getChild("sprite");
        Pixels hard = rig.frame(0);
        sprite.removeFromParent();
        Pixels bare = rig.frame(0);
        RayTracer tracer = new RayTracer(rig.root);
        Vector3f forward = rig.camera.getDirection();
        float depth =
                sprite.getLocalTranslation().subtract(rig.camera.getLocation()).dot(forward);
        Pixels due = RayTracer.paint(rig.camera, (sight, pixel) -> {
            double gap = tracer.range(sight) * sight.direction().dot(forward) - depth;
            return bare.at(pixel)
                    .interpolateLocal(hard.at(pixel), FastMath.saturate((float) gap / sprite.getStartSize()));
        });
        rig.root.attachChild(sprite);
        rig.exactFilters(filter);
        assertThat(rig.frame(0).minus(due).mean())
                .isLessThan(0.01 * due.minus(hard).mean());
    }
}
