package vesperfx.occlusion;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Box;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import vesperfx.testing.Folders;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.RayTracer;
import vesperfx.testing.Rig;

/** The oracle of occlusion: the cosine-weighted share of rays that get away, and scenes to try it on. */
public final class OpenSky {
    private OpenSky() {}

    /** A hit counts fully at the point and not at all at the radius, which may be infinite. */
    public static float at(RayTracer tracer, RayTracer.Hit hit, float radius, int rays) {
        Vector3f start = hit.position().add(hit.normal().mult(1e-3f));
        double hidden = 0;
        double turn = new Random(hit.position().hashCode()).nextDouble();
        for (int i = 0; i < rays; i++) {
            RayTracer.Hit other =
                    tracer.trace(start, RayTracer.diffuse(hit.normal(), (i + 0.5) / rays, turn + 0.618034 * i));
            hidden += other == null ? 0 : Math.max(0, 1 - Math.pow(other.distance() / radius, 2));
        }
        return (float) (1 - hidden / rays);
    }

    /** For every so many pixels that show a surface, by index. */
    public static Map<Integer, Float> sampled(Rig rig, float radius, int stride, int rays) {
        RayTracer tracer = new RayTracer(rig.root);
        Camera camera = rig.camera.clone();
        int width = camera.getWidth();
        Map<Integer, Float> open = new ConcurrentHashMap<>();
        IntStream.range(0, width * camera.getHeight() / stride).parallel().forEach(i -> {
            RayTracer.Hit hit = tracer.see(camera, i * stride % width + 0.5f, i * stride / width + 0.5f);
            if (hit != null) {
                open.put(i * stride, at(tracer, hit, radius, rays));
            }
        });
        return open;
    }

    public static double meanError(Pixels picture, Map<Integer, Float> due) {
        return due.entrySet().stream()
                .mapToDouble(each -> Math.abs(Math.max(picture.at(each.getKey()).x, 0) - each.getValue()))
                .average()
                .orElseThrow();
    }

    /** A furnished corner, with thin legs, round things and a shelf that floats. */
    static void room(Rig rig) {
        Material white = Props.matte(rig.assets, ColorRGBA.White);
        Props.floor(rig.root, white, 6);
        float[][] boxes = {
            {6, 2, 0.1f, 0, 2, -3},
            {0.1f, 2, 6, -3, 2, 0},
            {0.9f, 0.03f, 0.5f, 0.3f, 0.75f, -0.5f},
            {0.5f, 0.9f, 0.3f, -1.8f, 0.9f, -2.6f},
            {0.8f, 0.03f, 0.2f, 1, 1.6f, -2.7f},
            {0.4f, 0.22f, 1, -2.4f, 0.3f, 0},
            {0.3f, 0.3f, 0.3f, 2, 0.3f, -2.2f},
            {0.1f, 0.15f, 0.1f, 0.5f, 0.93f, -0.5f}
        };
        for (float[] box : boxes) {
            Props.add(rig.root, new Box(box[0], box[1], box[2]), white, box[3], box[4], box[5]);
        }
        for (int i = 0; i < 4; i++) {
            Props.add(rig.root, new Box(0.04f, 0.36f, 0.04f), white, i % 2 * 1.6f - 0.5f, 0.36f, i / 2 * 0.8f - 0.9f);
            Props.add(
                    rig.root, Props.ball(0.15f + 0.1f * i), white, 0.9f * i - 1.5f, 0.15f + 0.1f * i, 0.9f - 0.1f * i);
        }
        rig.look(new Vector3f(2.2f, 2, 4), new Vector3f(-0.5f, 0.5f, -1));
    }

    /** Two rows of KayKit's houses along a street with cars, at five units to one of theirs. */
    static void city(Rig rig) {
        Node city = new Node();
        for (int i = 0; i < 4; i++) {
            place(rig, city, "building_" + "ABCD".charAt(i), 2 * i - 3, 0, -2, 0);
            place(rig, city, "building_" + "EFGH".charAt(i), 2 * i - 3, 0, 2, 2);
            place(rig, city, "road_straight", 2 * i - 3, 0, 0, 1);
            place(
                    rig,
                    city,
                    List.of("car_taxi", "car_sedan", "car_police", "car_hatchback")
                            .get(i),
                    1.3f * i - 2.4f,
                    0.13f,
                    i % 2 * 0.8f - 0.45f,
                    1);
            place(
                    rig,
                    city,
                    List.of("bench", "dumpster", "streetlight", "bush").get(i),
                    0.9f * i - 1.5f,
                    0.1f,
                    -0.95f,
                    0);
        }
        rig.root.attachChild(city.scale(5));
        rig.look(new Vector3f(6, 4.5f, 3.5f), new Vector3f(-2, 1.5f, -5));
    }

    private static void place(Rig rig, Node city, String name, float x, float y, float z, int quarters) {
        Spatial model = Folders.loadModel(rig.assets, Folders.assets().resolve("scenes/kaykit_city/" + name + ".gltf"));
        city.attachChild(model.move(x, y, z).rotate(0, quarters * FastMath.HALF_PI, 0));
    }
}
