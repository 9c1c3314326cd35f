package vesperfx.testapps.apps;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Transform;
import com.jme3.math.Vector2f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.shape.Sphere;
import com.jme3.util.BufferUtils;
import java.util.List;
import java.util.stream.Stream;
import vesperfx.core.internal.Meshes;
import vesperfx.material.BrushedMetals;
import vesperfx.material.Brushing;
import vesperfx.testapps.scenes.Car;
import vesperfx.testapps.shell.Show;
import vesperfx.testapps.shell.TestApp;

/** A turned disc, a brushed ball, satin and lacquer; or a model in brushed steel. */
final class BrushedMetalApp implements TestApp {
    @Override
    public void start(Show show) {
        Sitting sitting = new Sitting(show, BrushedMetalApp::samples);
        sitting.light(25, 35);
        List<Material> materials =
                Sitting.converting(() -> BrushedMetals.apply(show.assets(), sitting.ours, Brushing.STRAIGHT));
        if (show.model() == null) {
            materials.get(0).setInt("Brushing", 1);
            materials.get(2).setColor("Sheen", new ColorRGBA(1.6f, 0.9f, 2.4f, 0.7f));
            materials.get(3).setFloat("Coat", 1);
        } else {
            materials.forEach(material -> material.setFloat("Metallic", 1));
            materials.forEach(material -> material.setFloat("Roughness", 0.4f));
        }
        new MaterialSliders(materials)
                .number("Anisotropy", 0, 1)
                .number("Roughness", 0, 1)
                .number("BrushAngle", 0, 180)
                .number("Grooves", 0, 1)
                .number("CoatRoughness", 0, 1)
                .offer(show);
    }

    private static Node samples(AssetManager assets) {
        List<ColorRGBA> colors = List.of(
                new ColorRGBA(0.85f, 0.86f, 0.88f, 1),
                new ColorRGBA(0.95f, 0.7f, 0.35f, 1),
                new ColorRGBA(0.25f, 0.06f, 0.4f, 1),
                new ColorRGBA(0.7f, 0.05f, 0.04f, 1));
        Node samples = new Node("samples");
        for (int i = 0; i < colors.size(); i++) {
            Material material = Car.paint(assets, colors.get(i), 0.4f);
            material.setFloat("Metallic", i == 2 ? 0.6f : 1);
            Geometry sample = new Geometry("sample", i == 0 ? disc() : new Sphere(48, 64, 0.5f), material);
            samples.attachChild(sample.rotate(i == 0 ? 0 : -1.2f, i == 0 ? 0.05f : 0, 0)
                    .move(1.05f * (float) (i % 2), i < 2 ? 1.05f : 0, 0));
        }
        return samples;
    }

    /** A flattened ball, whose UVs are its x and y. */
    private static Mesh disc() {
        Geometry ball = new Geometry("disc", new Sphere(48, 64, 0.5f));
        Mesh mesh =
                Meshes.transformed(ball, new Transform().setScale(1, 1, 0.04f).toTransformMatrix());
        Vector2f[] uvs = Stream.of(BufferUtils.getVector3Array(mesh.getFloatBuffer(VertexBuffer.Type.Position)))
                .map(point -> new Vector2f(point.x + 0.5f, point.y + 0.5f))
                .toArray(Vector2f[]::new);
        mesh.setBuffer(VertexBuffer.Type.TexCoord, 2, BufferUtils.createFloatBuffer(uvs));
        return mesh;
    }
}
