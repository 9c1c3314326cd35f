package vesperfx.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static vesperfx.testing.Props.grey;

import com.jme3.export.binary.BinaryExporter;
import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.light.PointLight;
import com.jme3.material.TechniqueDef.LightMode;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Box;
import com.jme3.shadow.DirectionalLightShadowFilter;
import com.jme3.shadow.DirectionalLightShadowRenderer;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import vesperfx.afterlight.AfterlightFilter;
import vesperfx.afterlight.AfterlightState;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.core.internal.setting.BooleanSetting;
import vesperfx.testing.Gl;
import vesperfx.testing.Logs;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;
import vesperfx.testing.SettingChecks;

/** Items 14 to 18: in every setting, a spatial looks as its twin of stock geometries does. */
final class SpatialChecks {
    private static final Vector3f EYE = new Vector3f(1, 5, 7);
    private static final Vector3f SUN = new Vector3f(1, -1, -0.4f).normalizeLocal();

    private SpatialChecks() {}

    static void checksItsSettings(SpatialSubject subject) {
        Spatial spatial = subject.make().apply(Gl.assets(true));
        SettingChecks.checkSetters(spatial, SettingsAccess.of(spatial));
        SettingChecks.changeAll(spatial, SettingsAccess.of(spatial));
        for (Spatial copy : List.of(spatial.clone(), BinaryExporter.saveAndLoad(Gl.assets(true), spatial))) {
            assertThat(SettingChecks.values(SettingsAccess.of(copy)))
                    .isEqualTo(SettingChecks.values(SettingsAccess.of(spatial)));
        }
    }

    static void castsAndReceivesShadows(SpatialSubject subject) {
        for (boolean asFilter : new boolean[] {true, false}) {
            // Its own shadows, with it above the picture and under a parent that is culled with it.
            assertLikeTwin(subject, 0.1, (rig, spatial) -> {
                shadows(rig, asFilter);
                Node aloft = new Node();
                aloft.attachChild(spatial);
                aloft.move(SUN.mult(-14));
                rig.root.attachChild(aloft);
            });
            // A roof's shadow on it. The floor takes none, so only its own pixels can differ.
            assertLikeTwin(subject, 0.06, (rig, spatial) -> {
                shadows(rig, asFilter);
                rig.root.getChild(0).setShadowMode(ShadowMode.Off);
                spatial.setShadowMode(ShadowMode.Receive);
                Props.add(rig.root, new Box(2, 0.1f, 6), Props.matte(rig.assets, grey(1)), -12, 10, 4);
            });
        }
    }

    static void isInTheSurfaceBuffer(SpatialSubject subject) {
        try (Logs logs = new Logs()) {
            assertLikeTwin(subject, 0.06, (rig, spatial) -> {
                rig.root.getLocalLightList().get(0).setEnabled(false);
                AfterlightFilter afterlights = new AfterlightFilter();
                afterlights.addLight(new PointLight(new Vector3f(1, 4, 2), grey(3), 12));
                rig.filters(afterlights);
            });
            assertLikeTwin(subject, 0.06, (rig, spatial) -> {
                rig.root.getLocalLightList().get(0).setEnabled(false);
                spatial.addLight(new PointLight(new Vector3f(1, 4, 2), grey(3), 12));
                // The twin is drawn by stock jME.
                if (subject.type().isInstance(spatial)) {
                    rig.states.attach(new AfterlightState());
                    rig.step(0);
                }
            });
            assertThat(logs.lines()).isEmpty();
        }
    }

    static void isLitInEveryWay(SpatialSubject subject) {
        for (LightMode mode : List.of(LightMode.SinglePass, LightMode.MultiPass)) {
            assertLikeTwin(subject, 0.06, (rig, spatial) -> {
                rig.renderManager.setPreferredLightMode(mode);
                rig.root.addLight(new AmbientLight(grey(0.2f)));
                rig.root.addLight(new PointLight(new Vector3f(-2.5f, 1, 2.5f), Props.rgb(4, 2, 0), 2.5f));
            });
        }
        assertLikeTwin(subject, 0.06, (rig, spatial) -> rig.parallel(4));

        Rig rig = staged(subject.make().apply(Gl.assets(true)));
        rig.root.detachChildAt(0);
        rig.root.getLocalLightList().get(0).setEnabled(false);
        assertThat(rig.frame(0).max()).isZero();
        rig.root.addLight(Props.probe());
        assertThat(rig.frame(0).shareAbove(0.1)).as("lit by a probe").isGreaterThan(0.01);
    }

    static void isClonedAndSaved(SpatialSubject subject) {
        Spatial original = subject.make().apply(Gl.assets(true));
        Rig rig = staged(original);
        Pixels expected = rig.frame(0);
        Node holder = new Node();
        holder.attachChild(original.clone());
        for (Spatial copy : List.of(
                original.clone(),
                original.deepClone(),
                holder.clone(),
                BinaryExporter.saveAndLoad(rig.assets, original))) {
            assertThat(staged(copy).frame(0).minus(expected).max()).isZero();
            copy.move(9, 0, 0);
            SettingsAccess.of(subject.type().isInstance(copy) ? copy : ((Node) copy).getChild(0))
                    .list()
                    .forEach(setting -> setting.parse(setting instanceof BooleanSetting ? "true" : "9"));
            assertThat(rig.frame(0).minus(expected).max()).isZero();
        }
        original.removeFromParent();
        rig.step(0);
        rig.root.attachChild(original);
        assertThat(rig.frame(0).minus(expected).max())
                .as("detached and attached")
                .isZero();
        Gl.restart();
        assertThat(rig.frame(0).minus(expected).max()).as("after a restart").isZero();
    }

    static void followsItsParent(SpatialSubject subject) {
        Transform far = new Transform(
                new Vector3f(7000, 30, -7000), new Quaternion().fromAngles(0.3f, 2, 0.1f), new Vector3f(2, 2, 2));
        assertLikeTwin(subject, 0.08, (rig, spatial) -> {
            rig.root.setLocalTransform(far);
            rig.look(far.transformVector(EYE, null), far.getTranslation());
        });
        assertLikeTwin(subject, 0.06, (rig, spatial) -> {
            Camera second = rig.camera.clone();
            rig.camera.setViewPort(0, 0.5f, 0, 1);
            second.setViewPort(0.5f, 1, 0, 1);
            second.setLocation(new Vector3f(-4, 3, -6));
            second.lookAt(Vector3f.ZERO, Vector3f.UNIT_Y);
            rig.addView(second).setOutputFrameBuffer(rig.viewPort.getOutputFrameBuffer());
        });
    }

    static void mayBeEmpty(SpatialSubject subject) {
        Spatial empty = subject.empty().apply(Gl.assets(true));
        Pixels bare = staged(new Node()).frame(0);
        for (Spatial copy : List.of(empty.clone(), BinaryExporter.saveAndLoad(Gl.assets(true), empty), empty)) {
            assertThat(staged(copy).frame(10).minus(bare).max()).isZero();
        }
    }

    /** The error is a share of what the twin changes in the picture. Rounded positions move a few edge pixels. */
    private static void assertLikeTwin(SpatialSubject subject, double allowed, BiConsumer<Rig, Spatial> setUp) {
        List<Pixels> pictures = Stream.of(
                        new Node(),
                        subject.twin().apply(Gl.assets(true)),
                        subject.make().apply(Gl.assets(true)))
                .map(spatial -> {
                    Rig rig = staged(spatial);
                    setUp.accept(rig, spatial);
                    return rig.frame(0);
                })
                .toList();
        double effect = pictures.get(1)
                .save(subject.name() + "-twin")
                .minus(pictures.get(0))
                .mean();
        assertThat(effect).isGreaterThan(1e-3);
        assertThat(pictures.get(2)
                                .save(subject.name() + "-ours")
                                .minus(pictures.get(1))
                                .mean()
                        / effect)
                .as(subject.name())
                .isLessThan(allowed);
    }

    private static Rig staged(Spatial spatial) {
        Rig rig = Rig.offscreen(240, 180, true).look(EYE, Vector3f.ZERO);
        Props.floor(rig.root, Props.matte(rig.assets, grey(0.25f)), 8);
        rig.root.addLight(new DirectionalLight(SUN, grey(1)));
        rig.root.attachChild(spatial);
        return rig;
    }

    private static void shadows(Rig rig, boolean asFilter) {
        rig.root.setShadowMode(ShadowMode.CastAndReceive);
        DirectionalLight sun = (DirectionalLight) rig.root.getLocalLightList().get(0);
        if (asFilter) {
            DirectionalLightShadowFilter shadows = new DirectionalLightShadowFilter(rig.assets, 2048, 1);
            shadows.setLight(sun);
            shadows.setShadowZExtend(16);
            rig.filters(shadows);
        } else {
            DirectionalLightShadowRenderer shadows = new DirectionalLightShadowRenderer(rig.assets, 2048, 1);
            shadows.setLight(sun);
            shadows.setShadowZExtend(16);
            rig.viewPort.addProcessor(shadows);
        }
    }
}
