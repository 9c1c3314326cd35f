package vesperfx.contract;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.export.binary.BinaryExporter;
import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.light.Light;
import com.jme3.light.PointLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.scene.instancing.InstancedNode;
import java.util.List;
import java.util.function.BiConsumer;
import vesperfx.afterlight.AfterlightState;
import vesperfx.testing.Gl;
import vesperfx.testing.Logs;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;

/** Items 14 to 17 for a material: with its idea off it is stock, and with it on it looks the same in every setting. */
final class MaterialChecks {
    private static final Vector3f EYE = new Vector3f(1, 4, 6);

    private MaterialChecks() {}

    static void isStockWhenOff(MaterialSubject subject) {
        for (boolean dressed : new boolean[] {false, true}) {
            Geometry box = MaterialSubject.stock(Gl.assets(true));
            Material stock = box.getMaterial();
            if (dressed) {
                stock.setTexture("MetallicRoughnessMap", Props.pattern(2, 0.3f, 1));
                stock.setTexture("EmissiveMap", Props.pattern(3, 0, 0.3f));
                stock.setBoolean("UseFog", true);
                stock.setColor("FogColor", ColorRGBA.Blue);
                stock.setFloat("ExpFog", 0.05f);
            }
            Rig rig = staged(box);
            Pixels due = rig.frame(0);
            subject.convert().accept(rig.assets, box);
            assertThat(rig.frame(0).minus(due).mean()).as("its effect").isGreaterThan(0.004);
            subject.turnOff().accept(box.getMaterial());
            assertThat(rig.frame(0).minus(due).max()).isLessThan(1 / 255.0);
        }
    }

    static void keepsItsLookUnderAfterlights(MaterialSubject subject) {
        try (Logs logs = new Logs()) {
            assertAlike(subject, 0.03, (rig, box) -> {
                rig.states.attach(new AfterlightState());
                rig.step(0);
            });
            assertThat(logs.lines()).isEmpty();
        }
    }

    static void isDrawnInEveryWay(MaterialSubject subject) {
        assertAlike(subject, 0.003, (rig, box) -> rig.renderManager.setSinglePassLightBatchSize(4));
        assertAlike(subject, 0.003, (rig, box) -> Props.boneOf(box));
        assertAlike(subject, 0.01, (rig, box) -> {
            box.getMaterial().setBoolean("UseInstancing", true);
            InstancedNode group = new InstancedNode("group");
            group.attachChild(box);
            rig.root.attachChild(group);
            group.instance();
        });
    }

    static void isClonedAndSaved(MaterialSubject subject) {
        Geometry original = subject.on(Gl.assets(true));
        Rig rig = staged(original);
        Pixels due = rig.frame(0);
        for (Geometry copy : List.of(original.clone(), BinaryExporter.saveAndLoad(rig.assets, original))) {
            assertThat(staged(copy).frame(0).minus(due).max()).isZero();
            subject.turnOff().accept(copy.getMaterial());
            assertThat(rig.frame(0).minus(due).max()).isZero();
        }
        Gl.restart();
        assertThat(rig.frame(0).minus(due).max()).as("after a restart").isZero();
    }

    static void followsItsParent(MaterialSubject subject) {
        Transform far = new Transform(new Vector3f(7000, 30, -7000), new Quaternion().fromAngles(0.3f, 2, 0.1f));
        assertAlike(subject, 0.06, (rig, box) -> {
            rig.root.setLocalTransform(far);
            rig.camera.setLocation(far.transformVector(EYE, null));
            rig.camera.setRotation(far.getRotation().mult(rig.camera.getRotation()));
            for (Light light : rig.root.getLocalLightList()) {
                if (light instanceof DirectionalLight sun) {
                    sun.setDirection(far.getRotation().mult(sun.getDirection()));
                } else if (light instanceof PointLight lamp) {
                    lamp.setPosition(far.transformVector(lamp.getPosition(), null));
                }
            }
        });
        assertAlike(subject, 0.001, (rig, box) -> {
            rig.addView(rig.camera.clone()).setOutputFrameBuffer(rig.viewPort.getOutputFrameBuffer());
            rig.look(new Vector3f(-4, 3, -6), Vector3f.ZERO);
        });
    }

    /** The error is a share of the plain picture. */
    private static void assertAlike(MaterialSubject subject, double allowed, BiConsumer<Rig, Geometry> change) {
        Geometry box = subject.on(Gl.assets(true));
        Rig rig = staged(box);
        Pixels due = rig.frame(0);
        change.accept(rig, box);
        assertThat(rig.frame(0).minus(due).mean()).isLessThan(allowed * due.mean());
    }

    private static Rig staged(Spatial spatial) {
        Rig rig = Rig.offscreen(200, 150, true).look(EYE, Vector3f.UNIT_Y);
        rig.root.addLight(new DirectionalLight(new Vector3f(1, -0.6f, -0.6f).normalizeLocal(), Props.grey(0.6f)));
        rig.root.addLight(new PointLight(new Vector3f(3, 3.2f, 3), Props.grey(2), 12));
        rig.root.addLight(new AmbientLight(Props.grey(0.1f)));
        rig.root.attachChild(spatial);
        return rig;
    }
}
