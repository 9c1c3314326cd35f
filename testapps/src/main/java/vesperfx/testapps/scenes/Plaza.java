package vesperfx.testapps.scenes;

import com.jme3.asset.AssetManager;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Sphere;

/** A pale square with a pergola, a car, a few balls and a figure that walks round them. */
public final class Plaza {
    public static final Vector3f EYE = new Vector3f(1.2f, 3.3f, 5.4f);
    public static final Vector3f TARGET = new Vector3f(0, 0.5f, 0);

    private Plaza() {}

    public static Node build(AssetManager assets) {
        MeshBuilder solid = new MeshBuilder();
        ColorRGBA pale = Textures.grey(0.75f);
        solid.level(Vector3f.ZERO, 120, 120, pale);
        solid.block(new Vector3f(-3, 2.4f, -2), new Vector3f(3.2f, 0.15f, 3.2f), pale);
        solid.block(new Vector3f(-3, 0.45f, -2.5f), new Vector3f(1.8f, 0.08f, 0.5f), pale);
        for (int i = 0; i < 4; i++) {
            solid.box(
                    new Vector3f(i % 2 == 0 ? -4.4f : -1.6f, 0, i < 2 ? -3.4f : -0.6f),
                    new Vector3f(0.22f, 2.4f, 0.22f),
                    pale);
            solid.box(
                    new Vector3f(i % 2 == 0 ? -3.8f : -2.2f, 0, i < 2 ? -2.7f : -2.3f),
                    new Vector3f(0.08f, 0.45f, 0.08f),
                    pale);
        }
        Node plaza = new Node("plaza");
        plaza.attachChild(solid.build("stone", assets));
        plaza.attachChild(Car.build(assets, new ColorRGBA(0.6f, 0.08f, 0.05f, 1))
                .rotate(0, 0.7f, 0)
                .move(3, 0, -2));
        Geometry hovering = new Geometry("ball", new Sphere(32, 48, 0.5f), Car.paint(assets, pale, 0.8f));
        plaza.attachChild(hovering.clone().move(-2, 0.5f, 2));
        plaza.attachChild(hovering);
        hovering.addControl(
                new Clockwork(seconds -> hovering.setLocalTranslation(0.2f, 1 + 0.45f * FastMath.sin(seconds), 0.5f)));
        plaza.attachChild(Walker.circling(assets, new Vector3f(0.2f, 0, 0.5f), 1.8f));
        plaza.setShadowMode(ShadowMode.CastAndReceive);
        return plaza;
    }
}
