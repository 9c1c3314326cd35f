package vesperfx.afterlight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.jme3.effect.ParticleEmitter;
import com.jme3.effect.ParticleMesh;
import com.jme3.light.AmbientLight;
import com.jme3.light.Light;
import com.jme3.light.PointLight;
import com.jme3.light.SpotLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.post.filters.TranslucentBucketFilter;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.CenterQuad;
import com.jme3.scene.shape.Quad;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vesperfx.testing.CpuLighting;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.RayTracer;
import vesperfx.testing.Rig;

/** What the light lists bring to glass, particles and a game's own shaders. */
class LightListsTest {
    private final Rig rig = Rig.offscreen(97, 73, true).look(new Vector3f(0, 0, 9), Vector3f.ZERO);

    @ParameterizedTest
    @CsvSource({"Transparent,9", "Translucent,9", "Transparent,4.8"})
    void stackedPanesEachTakeTheirOwnLamp(Bucket bucket, float cameraZ) {
        rig.look(new Vector3f(0, 0, cameraZ), Vector3f.ZERO);
        List<Light> lamps = new ArrayList<>();
        Vector3f due = new Vector3f();
        for (int i = 0; i < 3; i++) {
            Adoption.pane(rig.root, Props.matte(rig.assets, new ColorRGBA(1, 1, 1, 0.4f)), -2.5f, -1.5f, 2 * i)
                    .setQueueBucket(bucket);
            ColorRGBA color = Props.rgb(i == 0 ? 1 : 0, i == 1 ? 1 : 0, i == 2 ? 1 : 0);
            lamps.add(new PointLight(new Vector3f(0, 0, 2 * i + 0.5f), color, 1));
            due.multLocal(0.6f).addLocal(color.toVector3f().mult(0.4f * 0.5f / 1.25f));
        }
        rig.exactFilters(StockComparison.filterWith(lamps), new TranslucentBucketFilter());
        assertThat(rig.frame().center().distance(due)).isLessThan(0.002f);
    }

    @ParameterizedTest
    @CsvSource({"Opaque,false", "Transparent,false", "Translucent,false", "Opaque,true", "Transparent,true"})
    void aGamesShaderGetsEveryLampOnce(Bucket bucket, boolean adopted) {
        Props.yard(rig);
        List<Light> lamps = Props.yardLights(300, 0.1f);
        Material white = Props.matte(rig.assets, Props.grey(1));
        rig.root.setMaterial(white);
        Pixels due = CpuLighting.render(rig, new RayTracer(rig.root), lamps);

        Material chalk = new Material(rig.assets, "MatDefs/Chalk.j3md");
        rig.root.setMaterial(chalk);
        rig.root.setQueueBucket(bucket);
        assertThat(rig.frame().max()).as("with no filter").isZero();
        if (adopted) {
            lamps.forEach(rig.root::addLight);
            rig.states.attach(new AfterlightState());
            rig.exactFilters(new TranslucentBucketFilter());
        } else {
            // Two filters share the lists.
            rig.exactFilters(
                    StockComparison.filterWith(lamps.subList(0, 100)),
                    StockComparison.filterWith(lamps.subList(100, 300)),
                    new TranslucentBucketFilter());
        }
        assertThat(rig.frame().minus(due).mean()).isLessThan(0.01 * due.mean());
        assertThat(chalk.getParams()).isEmpty();
    }

    @Test
    void glassKeepsItsHighlightsAndIsLitAlikeByStockLampsAndAfterlights() {
        List<Light> lamps = Props.lights(4, 6, new Vector3f(0, 0, 2), new Vector3f(2, 1, 0.5f), 6, 1);
        Material opaque = Props.pbr(rig.assets, Props.rgb(0.25f, 0.2f, 0.15f), 0.4f, 0);
        Geometry pane = Props.add(rig.root, new Quad(8, 6), opaque, -4, -3, 0);
        Pixels due = CpuLighting.render(rig, new RayTracer(rig.root), lamps);

        Material glass = new Material(rig.assets, "VesperFX/MatDefs/afterlight/Glass.j3md");
        glass.setColor("BaseColor", new ColorRGBA(1, 0.8f, 0.6f, 0.25f));
        glass.setFloat("Roughness", 0.4f);
        pane.setMaterial(glass);
        pane.setQueueBucket(Bucket.Transparent);
        lamps.subList(0, 3).forEach(rig.root::addLight); // more than the game's batch
        rig.exactFilters(StockComparison.filterWith(lamps.subList(3, 6)));
        assertThat(rig.frame().minus(due).mean()).isLessThan(0.01 * due.mean());
        assertThat(rig.renderManager.getSinglePassLightBatchSize()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"Triangle,true", "Triangle,false", "Point,true"})
    void particlesShowHalfOfTheLightThatReachesThem(ParticleMesh.Type type, boolean afterlight) {
        Material smoke = new Material(rig.assets, "VesperFX/MatDefs/afterlight/Particle.j3md");
        smoke.setTexture("Texture", Props.texture((u, v) -> ColorRGBA.White));
        smoke.setBoolean("PointSprite", type == ParticleMesh.Type.Point);
        ParticleEmitter emitter = new ParticleEmitter("smoke", type, 1);
        emitter.setMaterial(smoke);
        emitter.setStartColor(ColorRGBA.White);
        emitter.setStartSize(1);
        emitter.setParticlesPerSec(0);
        rig.root.attachChild(emitter);
        emitter.emitAllParticles();
        rig.root.addLight(new AmbientLight(Props.grey(0.1f)));
        SpotLight lamp = new SpotLight(new Vector3f(0, 2, 0), new Vector3f(0, -1, 0), 8, Props.grey(1), 0.4f, 0.6f);
        if (!afterlight) {
            rig.root.addLight(lamp);
        }
        rig.exactFilters(StockComparison.filterWith(afterlight ? List.of(lamp) : List.of()));
        rig.step(0);
        assertThat(rig.frame(0).center().x).isCloseTo(0.1f + 0.5f * 0.75f / 1.5f, withinPercentage(1));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void litParticlesFadeIntoAWallUnderTheStockSoftParticleFilter(int samples) {
        Rig soft = Rig.offscreen(32, 32, true).look(new Vector3f(0, 0, 5), Vector3f.ZERO);
        Props.add(soft.root, new CenterQuad(9, 9), Props.unshaded(soft.assets, ColorRGBA.Black), 0, 0, -0.2f);
        ParticleEmitter steam = new ParticleEmitter("steam", ParticleMesh.Type.Triangle, 1);
        steam.setMaterial(new Material(soft.assets, "VesperFX/MatDefs/afterlight/Particle.j3md"));
        steam.setStartSize(2);
        steam.setStartColor(ColorRGBA.White);
        soft.root.attachChild(steam);
        soft.root.addLight(new PointLight(new Vector3f(0, 1, 2), ColorRGBA.White, 20));
        steam.emitAllParticles();
        float hard = soft.frame(0).center().x;
        soft.exactFilters(new TranslucentBucketFilter(true)).setNumSamples(samples);
        soft.states.attach(new AfterlightState());
        assertThat(soft.frame(0).center().x / hard).isCloseTo(0.4f, within(0.02f));
    }
}
