package vesperfx.testapps.apps;

import com.jme3.anim.AnimComposer;
import com.jme3.anim.SkinningControl;
import com.jme3.asset.AssetManager;
import com.jme3.bounding.BoundingBox;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Sphere;
import java.util.ArrayList;
import java.util.List;
import vesperfx.occlusion.BoneOccluderControl;
import vesperfx.occlusion.OccluderControl;
import vesperfx.occlusion.OcclusionFilter;
import vesperfx.testapps.scenes.Car;
import vesperfx.testapps.scenes.Clockwork;
import vesperfx.testapps.scenes.MeshBuilder;
import vesperfx.testapps.scenes.Outdoors;
import vesperfx.testapps.scenes.Walker;
import vesperfx.testapps.shell.Models;
import vesperfx.testapps.shell.Show;
import vesperfx.testapps.shell.TestApp;

/** Figures, a car, a ball and a table on a square, grounded by occluders alone. */
final class OccludersApp implements TestApp {
    @Override
    public void start(Show show) {
        AssetManager assets = show.assets();
        Spatial model = show.model();
        MeshBuilder ground = new MeshBuilder();
        BoundingBox bounds = model == null ? new BoundingBox(new Vector3f(0, 8, 0), 8, 8, 8) : Models.bounds(model);
        float size = 6 * bounds.getExtent(null).length();
        ground.level(
                bounds.getCenter().subtract(0, bounds.getYExtent(), 0),
                size,
                size,
                new ColorRGBA(0.5f, 0.47f, 0.42f, 1));
        if (model == null) {
            furnish(assets, show.root());
            show.view(new Vector3f(0.8f, 2.7f, 5.3f), new Vector3f(0, 0.1f, 0.3f));
        } else {
            fit(model);
        }
        show.root().attachChild(ground.build("ground", assets));
        Outdoors.OVERCAST.surround(assets, show.root());
        OcclusionFilter filter = new OcclusionFilter();
        filter.setScreenSpace(false);
        filter.setDirect(1); // there are no shadows
        filter.setStrength(1.5f);
        show.present(filter);
    }

    private static void fit(Spatial model) {
        List<Spatial> parts = new ArrayList<>();
        model.depthFirstTraversal(parts::add);
        boolean skinned = parts.stream().anyMatch(part -> part.getControl(SkinningControl.class) != null);
        if (skinned) {
            model.addControl(new BoneOccluderControl());
        } else {
            Node body = new Node("body");
            body.addControl(bodyOf(Models.bounds(model)));
            model.getParent().attachChild(body);
        }
        for (Spatial part : parts) {
            AnimComposer composer = part.getControl(AnimComposer.class);
            if (composer != null) {
                composer.getAnimClipsNames().stream()
                        .filter(name -> name.matches("(?i).*(walk|run).*"))
                        .sorted()
                        .findFirst()
                        .ifPresent(composer::setCurrentAction);
            }
        }
    }

    /** Somewhat inside the bounds and clear of the ground, as a car's body is. */
    private static OccluderControl bodyOf(BoundingBox bounds) {
        Vector3f extent = bounds.getExtent(null).multLocal(0.85f, 0.6f, 0.9f);
        OccluderControl body = new OccluderControl(OccluderControl.Shape.BOX, extent.x, extent.y, extent.z);
        body.setCenter(bounds.getCenter().subtract(0, 0.2f * bounds.getYExtent(), 0));
        return body;
    }

    private static void furnish(AssetManager assets, Node root) {
        List<ColorRGBA> colors = List.of(ColorRGBA.Orange, new ColorRGBA(0.2f, 0.45f, 0.8f, 1), ColorRGBA.LightGray);
        for (int i = 0; i < colors.size(); i++) {
            Node walker = Walker.build(assets, colors.get(i), 2f * (float) i + 1);
            float start = 2.1f * (float) i + 0.4f;
            walker.addControl(new Clockwork(seconds -> {
                float angle = start + 0.6f * seconds;
                walker.setLocalTranslation(1.2f + 1.5f * FastMath.sin(angle), 0, 1.2f + 1.5f * FastMath.cos(angle));
                walker.setLocalRotation(new Quaternion().fromAngles(0, angle + FastMath.HALF_PI, 0));
            }));
            walker.addControl(new BoneOccluderControl());
            root.attachChild(walker);
        }
        Node car = Car.build(assets, new ColorRGBA(0.7f, 0.05f, 0.04f, 1));
        OccluderControl body = new OccluderControl(OccluderControl.Shape.BOX, 0.72f, 0.26f, 1.7f);
        body.setCenter(new Vector3f(0, 0.54f, 0));
        car.addControl(body);
        root.attachChild(car.rotate(0, 0.7f, 0).move(-2.6f, 0, -1));

        Geometry ball = new Geometry("ball", new Sphere(24, 32, 0.35f), Car.paint(assets, ColorRGBA.White, 0.5f));
        ball.addControl(new Clockwork(
                seconds -> ball.setLocalTranslation(-1.3f, 0.35f + Math.abs(FastMath.sin(2 * seconds)), 2.4f)));
        ball.addControl(new OccluderControl());
        root.attachChild(ball);

        Material wood = Car.paint(assets, new ColorRGBA(0.45f, 0.27f, 0.13f, 1), 0.8f);
        Geometry top = new Geometry("table", new Box(1.1f, 0.03f, 0.6f), wood);
        top.addControl(new OccluderControl(OccluderControl.Shape.QUAD));
        root.attachChild(top.move(2.6f, 0.75f, -2));
        for (int side = -1; side <= 1; side += 2) {
            Geometry leg = new Geometry("leg", new Box(0.04f, 0.36f, 0.45f), wood);
            leg.addControl(new OccluderControl(OccluderControl.Shape.BOX));
            root.attachChild(leg.move(2.6f + 0.85f * (float) side, 0.36f, -2));
        }
    }
}
