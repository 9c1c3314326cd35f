package vesperfx.testapps.apps;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.material.Materials;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Torus;
import java.util.Arrays;
import java.util.List;
import vesperfx.camera.LineBuilder;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.core.internal.setting.Settings;
import vesperfx.testapps.scenes.Car;
import vesperfx.testapps.scenes.Outdoors;
import vesperfx.testapps.shell.Show;
import vesperfx.testapps.shell.TestApp;

/** Caps, joins, dots, a curve and a wireframe; or a model's wireframe. Switched off, they are the engine's lines. */
final class LinesApp implements TestApp {
    private final Settings settings = new Settings();
    private final FloatSetting widthScale = settings.number("WidthScale", 1, Range.between(0, 8));
    private final FloatSetting opacity = settings.number("Opacity", 1, Range.between(0, 1));
    private final Node wide = new Node("wide lines");
    private final Node thin = new Node("thin lines");

    @Override
    public void start(Show show) {
        Spatial solid = show.model();
        if (solid == null) {
            solid = new Geometry(
                    "ring", new Torus(20, 10, 0.45f, 1.1f), Car.paint(show.assets(), ColorRGBA.DarkGray, 0.7f));
            show.root().attachChild(solid.rotate(-0.7f, 0.3f, 0).move(3.1f, 1.9f, 0));
            wide.attachChild(sampler().build(show.assets()));
            show.view(new Vector3f(0, 2.6f, 8.2f), new Vector3f(0, 1.7f, 0));
        }
        show.root().updateGeometricState();
        solid.depthFirstTraversal(part -> {
            if (part instanceof Geometry geometry && geometry.getMesh().getMode() == Mesh.Mode.Triangles) {
                addWireframes(show.assets(), geometry, show.model() == null ? 1 : 25);
            }
        });
        (show.model() == null ? Outdoors.NIGHT : Outdoors.DUSK).surround(show.assets(), show.root());
        show.onSwitch(on -> {
            (on ? thin : wide).removeFromParent();
            show.root().attachChild(on ? wide : thin);
        });
        show.offer(settings.list(), this::restyle);
    }

    private void addWireframes(AssetManager assets, Geometry solid, float creaseAngle) {
        ColorRGBA color = new ColorRGBA(0.2f, 0.9f, 1, 1);
        Geometry ours = new LineBuilder()
                .color(color)
                .wireframe(solid.getMesh(), creaseAngle)
                .build(assets);
        Geometry stock = new Geometry("wireframe", solid.getMesh(), new Material(assets, Materials.UNSHADED));
        stock.getMaterial().setColor("Color", color);
        stock.getMaterial().getAdditionalRenderState().setWireframe(true);
        ours.setLocalTransform(solid.getWorldTransform());
        stock.setLocalTransform(solid.getWorldTransform());
        wide.attachChild(ours);
        thin.attachChild(stock);
    }

    private void restyle() {
        for (Spatial lines : wide.getChildren()) {
            Material material = ((Geometry) lines).getMaterial();
            material.setFloat("WidthScale", widthScale.peek());
            material.setColor("Color", new ColorRGBA(1, 1, 1, opacity.peek()));
        }
    }

    private static LineBuilder sampler() {
        LineBuilder lines =
                new LineBuilder().color(new ColorRGBA(1, 1, 1, 0.35f)).width(1.2f);
        for (int i = -12; i <= 12; i++) {
            lines.line(new Vector3f(i, 0, -12), new Vector3f(i, 0, 12))
                    .line(new Vector3f(-12, 0, i), new Vector3f(12, 0, i));
        }
        List<ColorRGBA> colors = List.of(ColorRGBA.Orange, ColorRGBA.Yellow, new ColorRGBA(1, 1, 1, 0.5f));
        for (int i = 0; i < colors.size(); i++) {
            float y = 3.2f - 1.2f * (float) i;
            lines.color(colors.get(i))
                    .width(22)
                    .cap(List.of(LineBuilder.Cap.values()).get(i))
                    .join(List.of(LineBuilder.Join.values()).get(i));
            lines.line(
                    new Vector3f(-5, y, 0),
                    new Vector3f(-4.3f, y + 0.7f, 0),
                    new Vector3f(-3.8f, y, 0),
                    new Vector3f(-3.2f, y + 0.7f, 0),
                    new Vector3f(-2.4f, y + 0.4f, 0));
        }
        Vector3f[] coil = new Vector3f[240];
        Arrays.setAll(
                coil,
                i -> new Vector3f(0.9f * FastMath.sin(i / 8f) - 0.4f, 0.5f + i / 75f, 0.9f * FastMath.cos(i / 8f)));
        lines.cap(LineBuilder.Cap.ROUND).join(LineBuilder.Join.ROUND);
        lines.color(new ColorRGBA(0.3f, 1, 0.3f, 0.7f)).width(9).line(coil).color(ColorRGBA.Pink);
        for (int i = 0; i < 12; i++) {
            lines.width(1 + 2f * (float) i).point(new Vector3f(0.55f * (float) i - 3, 0.2f, 2));
        }
        return lines;
    }
}
