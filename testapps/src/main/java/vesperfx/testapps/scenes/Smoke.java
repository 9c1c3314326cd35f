package vesperfx.testapps.scenes;

import com.jme3.asset.AssetManager;
import com.jme3.effect.ParticleEmitter;
import com.jme3.effect.ParticleMesh;
import com.jme3.effect.shapes.EmitterBoxShape;
import com.jme3.material.Material;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import vesperfx.core.internal.Noise;

/** Stock emitters, as a game has them. */
public final class Smoke {
    private Smoke() {}

    /** A column that rises from a place, with puffs that end at some radius. It is already under way. */
    public static ParticleEmitter rising(AssetManager assets, Vector3f place, float radius, ColorRGBA color) {
        ParticleEmitter smoke = new ParticleEmitter("smoke", ParticleMesh.Type.Triangle, 30);
        Material material = new Material(assets, "Common/MatDefs/Misc/Particle.j3md");
        material.setTexture("Texture", Textures.paint(64, 64, (u, v) -> {
            float body = Math.max(0, 1 - 4 * (FastMath.sqr(u - 0.5f) + FastMath.sqr(v - 0.5f)));
            float grain = 0.6f * Noise.smooth(5 * u, 5 * v, 1) + 0.4f * Noise.smooth(11 * u, 11 * v, 2);
            return Textures.grey(0.75f + 0.25f * grain).setAlpha(body * body * (0.3f + 1.2f * grain));
        }));
        material.getAdditionalRenderState().setBlendMode(BlendMode.Alpha);
        smoke.setMaterial(material);
        smoke.setStartColor(color);
        smoke.setEndColor(color.clone().setAlpha(0));
        smoke.setStartSize(0.6f * radius);
        smoke.setEndSize(radius);
        smoke.setRandomAngle(true);
        smoke.setShape(new EmitterBoxShape(
                new Vector3f(-0.6f, 0, -0.6f).multLocal(radius), new Vector3f(0.6f, 0, 0.6f).multLocal(radius)));
        smoke.getParticleInfluencer().setInitialVelocity(new Vector3f(0.03f, 0.22f, 0).multLocal(radius));
        smoke.getParticleInfluencer().setVelocityVariation(0.3f);
        smoke.setParticlesPerSec(6);
        return start(smoke, place);
    }

    /** Has an emitter's particles live four to five seconds, and lets as many pass. */
    static ParticleEmitter start(ParticleEmitter emitter, Vector3f place) {
        emitter.setLowLife(4);
        emitter.setHighLife(5);
        emitter.setGravity(0, 0, 0);
        emitter.setLocalTranslation(place);
        FastMath.rand.setSeed(1); // the emitter's only source, so that every run starts alike
        for (int i = 0; i < 100; i++) {
            emitter.updateFromControl(0.05f);
        }
        return emitter;
    }
}
