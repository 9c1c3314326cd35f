package vesperfx.testapps.apps;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import vesperfx.core.internal.Meshes;
import vesperfx.material.HairStyle;
import vesperfx.testapps.scenes.Bust;
import vesperfx.testapps.shell.Show;
import vesperfx.testapps.shell.TestApp;

/** Hair on the top of a head or a model, or fur all over it. */
final class HairApp implements TestApp {
    @Override
    public void start(Show show) {
        Sitting sitting = new Sitting(show, Bust::build);
        sitting.light(30, 35);
        List<Geometry> parts = new ArrayList<>();
        sitting.ours.depthFirstTraversal(part -> {
            if (part instanceof Geometry geometry && Meshes.hasTriangles(geometry.getMesh())) {
                parts.add(geometry);
            }
        });
        Geometry scalp = Collections.max(parts, Comparator.comparingInt(Geometry::getTriangleCount));
        Vector3f crown = crownOf(scalp);
        List<Geometry> grown = new ArrayList<>();
        List<Material> materials = new ArrayList<>();
        show.choose("Style", List.of("short", "long", "curls", "fur"), "short", name -> {
            grown.forEach(Geometry::removeFromParent);
            grown.clear();
            grown.add(Sitting.converting(() -> styled(name, crown, sitting.size).grow(show.assets(), scalp)));
            materials.clear();
            materials.add(grown.get(0).getMaterial());
        });
        new MaterialSliders(materials)
                .number("Roughness", 0.2f, 1)
                .number("Highlights", 0, 3)
                .number("Tilt", 0, 15)
                .number("Variety", 0, 1)
                .number("RootShade", 0, 1)
                .offer(show);
    }

    private static HairStyle styled(String name, Vector3f crown, float size) {
        HairStyle style = new HairStyle();
        style.setRegion(point -> {
            float back = FastMath.saturate((crown.z + 0.055f - point.z) / 0.11f);
            return FastMath.saturate((point.y - crown.y + 0.045f + 0.115f * back * back) / 0.012f);
        });
        switch (name) {
            case "long" -> {
                style.setLength(0.26f);
                style.setSegments(12);
                style.setStrands(12_000);
                style.setCover(18);
                style.setLift(0.12f);
                style.setDroop(1);
                style.setFrizz(0.12f);
                style.setComb(new Vector3f(0, -0.1f, -1));
                style.setColor(new ColorRGBA(0.42f, 0.26f, 0.1f, 1));
            }
            case "curls" -> {
                style.setLength(0.07f);
                style.setSegments(14);
                style.setStrands(12_000);
                style.setCover(12);
                style.setLift(0.8f);
                style.setCurls(2);
                style.setClumping(0.6f);
                style.setColor(new ColorRGBA(0.3f, 0.07f, 0.02f, 1));
            }
            case "fur" -> {
                style.setRegion(null);
                style.setLength(size / 12);
                style.setStrands(50_000);
                style.setSegments(3);
                style.setCover(8);
                style.setComb(new Vector3f(0, -1, -0.3f));
                style.setColor(new ColorRGBA(0.55f, 0.4f, 0.25f, 1));
            }
            default -> {}
        }
        return style;
    }

    /** Above the middle of its top 8 cm. */
    private static Vector3f crownOf(Geometry scalp) {
        List<Vector3f> points = Stream.of(
                        BufferUtils.getVector3Array(scalp.getMesh().getFloatBuffer(VertexBuffer.Type.Position)))
                .map(point -> scalp.localToWorld(point, null))
                .toList();
        float top = (float) points.stream().mapToDouble(point -> point.y).max().orElse(0);
        DoubleSummaryStatistics depths = points.stream()
                .filter(point -> point.y > top - 0.08f)
                .mapToDouble(point -> point.z)
                .summaryStatistics();
        return new Vector3f(0, top, (float) (depths.getMin() + depths.getMax()) / 2);
    }
}
