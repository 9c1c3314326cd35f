package vesperfx.progressive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.jme3.asset.AssetManager;
import com.jme3.collision.CollisionResult;
import com.jme3.collision.CollisionResults;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.export.binary.BinaryImporter;
import com.jme3.light.DirectionalLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Ray;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Torus;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import vesperfx.testing.Gl;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.RayTracer;
import vesperfx.testing.Rig;

/** The children of a progressive node, as a game meets them. */
class PartTest {
    @Property(tries = 12, seed = "5")
    void pickingAgreesWithARayTracerAtAnySize(@ForAll @IntRange(min = -4, max = 2) int exponent, @ForAll long seed) {
        Random random = new Random(seed);
        float size = (float) Math.pow(10, exponent);
        Node model = new Node();
        Props.add(model, new Torus(60, 40, 0.3f, 1), Props.matte(Gl.assets(true), ColorRGBA.White), 0, 0, 0)
                .setLocalScale(size);
        model.rotate(random.nextFloat(), random.nextFloat(), 0).setLocalScale(1, 2, 0.5f);
        RayTracer tracer = new RayTracer(model);
        ProgressiveNode node = ProgressiveNode.of(model);
        node.updateGeometricState();
        int hits = 0;
        int wrong = 0;
        for (int i = 0; i < 300; i++) {
            Vector3f from = new Vector3f(random.nextFloat(-1, 1), random.nextFloat(-1, 1), 1).multLocal(5 * size);
            Vector3f to = new Vector3f(random.nextFloat(-1, 1), random.nextFloat(-1, 1), 0).multLocal(size);
            Ray ray = new Ray(from, to.subtract(from).normalizeLocal());
            RayTracer.Hit due = tracer.trace(ray.origin, ray.direction);
            CollisionResults results = new CollisionResults();
            node.collideWith(ray, results);
            CollisionResult found = results.getClosestCollision();
            hits += due == null ? 0 : 1;
            boolean agree = due == null || found == null
                    ? due == null && found == null
                    : found.getContactPoint().distance(due.position()) < 0.01f * size
                            && found.getContactNormal().dot(due.normal()) > 0.9f;
            wrong += agree ? 0 : 1;
            if (found != null) {
                ray.setLimit(0.99f * found.getDistance());
                assertThat(node.collideWith(ray, new CollisionResults())).isZero();
            }
        }
        assertThat(hits).isGreaterThan(50);
        assertThat(wrong).as("rays that graze the rounded surface").isLessThan(3);
    }

    @Test
    void aBorrowedMaterialDrawsTheBorrower() {
        Rig rig = Rig.offscreen(64, 48, true).look(new Vector3f(0, 3, 8), Vector3f.ZERO);
        rig.root.addLight(new DirectionalLight(new Vector3f(0, -1, 0)));
        Material look = Props.matte(rig.assets, ColorRGBA.Orange);
        ProgressiveNode node = ProgressiveNode.of(new Geometry("ball", Props.ball(1), look));
        rig.root.attachChild(node);
        Geometry floor = Props.floor(rig.root, look, 4);
        Pixels due = rig.frame();
        floor.setMaterial(((Geometry) node.getChild(0)).getMaterial());
        assertThat(rig.frame().minus(due).max()).isZero();
    }

    @Test
    void userDataAndTransformsSurviveConvertingAndSavingWithNothingLogged() {
        AssetManager assets = Gl.assets(true);
        Node model = new Node();
        Material shared = Props.matte(assets, ColorRGBA.White);
        for (int i = 0; i < 3; i++) {
            Props.add(model, Props.ball(1), shared, 3 * i, 0, 0).setUserData("kind", i == 0 ? "stone" : "wood");
        }
        ProgressiveNode node = ProgressiveNode.of(model);
        node.getChild(1).move(0, 2, 0);
        List<LogRecord> logged = new ArrayList<>();
        Logger.getLogger(BinaryImporter.class.getName()).setFilter(logged::add);
        ProgressiveNode loaded = BinaryExporter.saveAndLoad(assets, node);
        Logger.getLogger(BinaryImporter.class.getName()).setFilter(null);
        assertThat(logged).isEmpty();
        assertThat(loaded.getChildren())
                .<String>map(child -> child.getUserData("kind"))
                .containsExactly("stone", "wood");
        assertThat(loaded.getChild(1).getLocalTranslation().y).isEqualTo(2);
        assertThatThrownBy(() -> ((Geometry) loaded.getChild(0)).setMesh(new Mesh()))
                .hasMessageContaining("ProgressiveNode");
    }
}
