package vesperfx.fog;

import com.jme3.effect.Particle;
import com.jme3.effect.ParticleEmitter;
import com.jme3.effect.ParticleMesh;
import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.shader.VarType;
import vesperfx.core.internal.DataTexture;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.Growth;
import vesperfx.core.internal.Parameters;
import vesperfx.core.internal.ViewCamera;

/** Hands an emitter's particles to {@code Coat.vert}, whose vertices know neither their centre nor their size. */
final class Balls implements GpuResource {
    private final DataTexture texture = DataTexture.ofVectors();
    private final Vector3f center = new Vector3f();
    private float[] records = new float[0];

    /** The radius of a particle of size 1, as the engine draws it. */
    static float radiusFactor(ParticleEmitter emitter) {
        float scale = Math.abs(emitter.getWorldScale().x);
        if (emitter.getMeshType() == ParticleMesh.Type.Point) {
            return 2 * scale;
        }
        return emitter.isInWorldSpace() ? 1 : scale;
    }

    void applyTo(Material values, ParticleEmitter emitter, ViewCamera camera) {
        Particle[] particles = emitter.getParticles();
        records = Growth.atLeast(records, 4 * particles.length);
        float factor = radiusFactor(emitter);
        for (int i = 0; i < particles.length; i++) {
            center.set(particles[i].position);
            if (!emitter.isInWorldSpace()) {
                emitter.getWorldMatrix().mult(center, center);
            }
            camera.pointToView(center, center);
            records[4 * i] = center.x;
            records[4 * i + 1] = center.y;
            records[4 * i + 2] = center.z;
            records[4 * i + 3] = particles[i].life > 0 ? factor * particles[i].size : 0;
        }
        texture.upload(records, 4 * particles.length);
        Parameters.set(values, CoatLogic.BALLS, VarType.Texture2D, texture.texture());
        Parameters.set(values, "VesperClipFromView", VarType.Matrix4, camera.projection());
        Parameters.set(values, "VesperCorners", VarType.Int, emitter.getMeshType() == ParticleMesh.Type.Point ? 1 : 4);
    }

    @Override
    public void release() {
        texture.release();
    }
}
