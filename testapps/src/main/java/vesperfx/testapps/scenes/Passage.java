package vesperfx.testapps.scenes;

import com.jme3.asset.AssetManager;
import com.jme3.effect.ParticleEmitter;
import com.jme3.effect.ParticleMesh;
import com.jme3.light.PointLight;
import com.jme3.material.Material;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.material.RenderState.FaceCullMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Quad;
import java.util.List;

/** The {@link Street} as a game would light it with stock jME: strings of bulbs, glass screens, steam and a cart. */
public final class Passage {
    private static final List<ColorRGBA> BULBS = List.of(
            new ColorRGBA(1, 0.25f, 0.1f, 1),
            new ColorRGBA(1, 0.7f, 0.25f, 1),
            new ColorRGBA(0.2f, 0.9f, 0.4f, 1),
            new ColorRGBA(0.25f, 0.45f, 1, 1));

    private Passage() {}

    /** Its lamps hang on the node that it returns, as those of a glTF model do. */
    public static Node build(AssetManager assets) {
        Node street = Street.build(assets);
        Street.lamps().forEach(street::addLight);
        MeshBuilder bulbs = new MeshBuilder();
        for (int i = 0; i < 120; i++) {
            int row = i / 2;
            float side = i % 2 * 2 - 1f;
            Vector3f place =
                    new Vector3f(side * 3.4f, 1.9f + 0.3f * FastMath.cos(1.3f * (float) row), 24 - 0.9f * (float) row);
            ColorRGBA color = BULBS.get((row / 3 + i % 2) % BULBS.size());
            bulbs.box(place, new Vector3f(0.06f, 0.08f, 0.06f), color.mult(3));
            street.addLight(new PointLight(place, color.mult(0.8f), 2.6f));
        }
        street.attachChild(bulbs.build("bulbs", CityMaterials.glow(assets)));
        for (int i = 0; i < 4; i++) {
            street.attachChild(
                    screen(assets, new Vector3f(i % 2 == 0 ? -3.9f : 2.4f, 0.12f, 16.5f - 3.5f * (float) i)));
        }
        street.attachChild(steam(assets, new Vector3f(-2.2f, 0, 11)));
        street.attachChild(cart(assets));
        return street;
    }

    private static Geometry screen(AssetManager assets, Vector3f corner) {
        Material glass = new Material(assets, "Common/MatDefs/Light/PBRLighting.j3md");
        glass.setColor("BaseColor", new ColorRGBA(0.7f, 0.9f, 1, 0.3f));
        glass.setFloat("Metallic", 0);
        glass.setFloat("Roughness", 0.3f);
        glass.getAdditionalRenderState().setBlendMode(BlendMode.Alpha);
        glass.getAdditionalRenderState().setFaceCullMode(FaceCullMode.Off);
        Geometry screen = new Geometry("glass screen", new Quad(1.5f, 1.6f), glass);
        screen.setQueueBucket(Bucket.Transparent);
        screen.setLocalTranslation(corner);
        return screen;
    }

    private static ParticleEmitter steam(AssetManager assets, Vector3f place) {
        ParticleEmitter steam = new ParticleEmitter("steam", ParticleMesh.Type.Triangle, 40);
        steam.setMaterial(new Material(assets, "VesperFX/MatDefs/afterlight/Particle.j3md"));
        steam.setStartColor(new ColorRGBA(1, 1, 1, 0.35f));
        steam.setEndColor(new ColorRGBA(1, 1, 1, 0));
        steam.setStartSize(0.25f);
        steam.setEndSize(1.3f);
        steam.setParticlesPerSec(8);
        steam.getParticleInfluencer().setInitialVelocity(new Vector3f(0.15f, 0.9f, 0));
        steam.getParticleInfluencer().setVelocityVariation(0.15f);
        return Smoke.start(steam, place);
    }

    /** Its lamp lights the cart alone, and not the road under it. */
    private static Node cart(AssetManager assets) {
        MeshBuilder crates = new MeshBuilder();
        crates.box(new Vector3f(0, 0, 0), new Vector3f(1.2f, 0.6f, 0.8f), Textures.grey(0.6f));
        crates.box(new Vector3f(0.2f, 0.6f, 0), new Vector3f(0.5f, 0.5f, 0.5f), Textures.grey(0.6f));
        Node cart = new Node("cart");
        cart.attachChild(crates.build("crates", CityMaterials.pbr(assets, 0.6f)));
        cart.move(1.2f, 0, 15).rotate(0, 0.4f, 0);
        cart.addLight(new PointLight(new Vector3f(0.4f, 1.4f, 16.3f), new ColorRGBA(1.6f, 0.4f, 2, 1), 4));
        return cart;
    }
}
