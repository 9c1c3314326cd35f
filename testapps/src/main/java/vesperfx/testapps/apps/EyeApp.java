package vesperfx.testapps.apps;

import com.jme3.asset.AssetManager;
import com.jme3.bounding.BoundingBox;
import com.jme3.collision.CollisionResults;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Ray;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.Spatial.CullHint;
import com.jme3.scene.shape.Sphere;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.material.EyeControl;
import vesperfx.material.Eyes;
import vesperfx.testapps.scenes.Car;
import vesperfx.testapps.scenes.Clockwork;
import vesperfx.testapps.shell.Models;
import vesperfx.testapps.shell.Show;
import vesperfx.testapps.shell.TestApp;

/** Eyeballs that watch a circling point. A model's own eyes are converted, and one that names none is given a pair. */
final class EyeApp implements TestApp {
    private static final List<ColorRGBA> IRISES = List.of(
            new ColorRGBA(0.09f, 0.2f, 0.34f, 1),
            new ColorRGBA(0.12f, 0.2f, 0.06f, 1),
            new ColorRGBA(0.14f, 0.055f, 0.015f, 1));

    @Override
    public void start(Show show) {
        Sitting sitting = new Sitting(show, assets -> {
            Node balls = new Node("balls");
            for (int i = 0; i < 3; i++) {
                balls.attachChild(ball(assets, 0.012f).move(0.0125f * (float) (i - 1), i == 1 ? 0.022f : 0, 0));
            }
            return balls;
        });
        sitting.light(25, 320);
        sitting.shadows.setEnabled(show.model() != null);
        List<Geometry> eyes = new ArrayList<>();
        sitting.ours.depthFirstTraversal(part -> {
            if (part instanceof Geometry eye
                    && (eye.getName() + eye.getMaterial().getName())
                            .toLowerCase(Locale.ROOT)
                            .contains("eye")) {
                eyes.add(eye);
            }
        });
        BoundingBox bounds = Models.bounds(sitting.ours);
        if (eyes.isEmpty()) {
            eyes.addAll(stickOn(show, sitting.ours, bounds));
        }
        List<Material> materials = new ArrayList<>();
        for (int i = 0; i < eyes.size(); i++) {
            Geometry eye = eyes.get(i);
            ColorRGBA iris = IRISES.get(show.model() == null ? i : 0);
            materials.addAll(Sitting.converting(() -> Eyes.apply(show.assets(), eye, iris)));
        }
        new MaterialSliders(materials)
                .number("IrisSize", 0.2f, 0.9f)
                .number("RefractiveIndex", 1, 2)
                .number("Bulge", 0, 1)
                .number("CoatRoughness", 0, 0.5f)
                .offer(show);
        EyeControl control = new EyeControl();
        show.root().addControl(control);
        show.offer(SettingsAccess.of(control).list(), () -> {});
        show.root()
                .addControl(new Clockwork(seconds -> control.setTarget(
                        new Vector3f(-1.2f * FastMath.cos(seconds), 0.8f * FastMath.sin(1.7f * seconds), 4)
                                .multLocal(sitting.size)
                                .addLocal(bounds.getCenter()))));
    }

    /** Where two rays meet the model, a quarter of the way down. */
    private static List<Geometry> stickOn(Show show, Spatial model, BoundingBox bounds) {
        List<Geometry> eyes = new ArrayList<>();
        float radius = bounds.getYExtent() / 15;
        for (int side = -1; side <= 1; side += 2) {
            Vector3f front = bounds.getCenter()
                    .add(2.4f * radius * (float) side, 0.42f * bounds.getYExtent(), 2 * bounds.getZExtent());
            CollisionResults hits = new CollisionResults();
            model.collideWith(new Ray(front, new Vector3f(0, 0, -1)), hits);
            Geometry eye = ball(show.assets(), radius);
            eye.move(hits.size() > 0 ? hits.getClosestCollision().getContactPoint() : front)
                    .move(0, 0, -0.6f * radius);
            show.root().attachChild(eye);
            show.onSwitch(on -> eye.setCullHint(on ? CullHint.Inherit : CullHint.Always));
            eyes.add(eye);
        }
        return eyes;
    }

    private static Geometry ball(AssetManager assets, float radius) {
        return new Geometry(
                "eye",
                new Sphere(32, 48, radius),
                Car.paint(assets, ColorRGBA.White.mult(0.9f).setAlpha(1), 0.3f));
    }
}
