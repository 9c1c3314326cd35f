package vesperfx.testapps.scenes;

import com.jme3.bounding.BoundingBox;
import com.jme3.light.Light;
import com.jme3.light.PointLight;
import com.jme3.light.SpotLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import vesperfx.testapps.shell.Models;

/** Lights for a loaded model. */
public final class Lamps {
    /** jME's glTF loader makes every lamp about as dim, and they need this factor. */
    public static final float GLTF_GAIN = 10;

    private static final List<ColorRGBA> TINTS = List.of(
            new ColorRGBA(1, 0.62f, 0.3f, 1),
            new ColorRGBA(0.35f, 0.6f, 1, 1),
            new ColorRGBA(1, 0.85f, 0.65f, 1),
            new ColorRGBA(1, 0.35f, 0.25f, 1));

    /** World units between lamps, on a model that is large enough to be a place rather than a thing. */
    private static final float SPACING = 7;

    private static final int MOST = 400;

    private Lamps() {}

    /** Brightens the lamps of a model, or gives it some, and hangs them on its root. */
    public static void light(Spatial model) {
        List<Light> own = takeFrom(model);
        own.forEach(lamp -> lamp.setColor(lamp.getColor().mult(GLTF_GAIN)));
        (own.isEmpty() ? scatterOver(model) : own).forEach(model::addLight);
    }

    /** Takes the point and spot lights out of a model. Its controls go on moving them. */
    public static List<Light> takeFrom(Spatial model) {
        List<Light> taken = new ArrayList<>();
        model.depthFirstTraversal(spatial -> {
            int before = taken.size();
            for (Light light : spatial.getLocalLightList()) {
                if (light instanceof PointLight || light instanceof SpotLight) {
                    taken.add(light);
                }
            }
            taken.subList(before, taken.size()).forEach(spatial::removeLight);
        });
        return taken;
    }

    /** Makes lamps, the same every time: in a ring around a thing, or a little off the surfaces of a place. */
    public static List<Light> scatterOver(Spatial model) {
        List<Geometry> parts = new ArrayList<>();
        model.depthFirstTraversal(spatial -> {
            if (spatial instanceof Geometry part && part.getMesh().getBuffer(VertexBuffer.Type.Normal) != null) {
                parts.add(part);
            }
        });
        BoundingBox bounds = Models.bounds(model);
        float size = bounds.getExtent(null).length();
        if (size < 2 * SPACING) {
            return ring(bounds.getCenter(), size);
        }
        float spacing = Math.max(SPACING, size / 15);
        float radius = 2 * spacing;
        float level = 0.8f + radius / 6; // stock falloff is steeper for a larger radius
        Random random = new Random(1);
        List<Light> lamps = new ArrayList<>();
        for (int tries = 0; tries < 10 * MOST && lamps.size() < MOST && !parts.isEmpty(); tries++) {
            Vector3f place = offSurface(parts.get(random.nextInt(parts.size())), random, 0.45f * spacing);
            if (lamps.stream()
                    .allMatch(lamp -> ((PointLight) lamp).getPosition().distance(place) > spacing)) {
                lamps.add(new PointLight(
                        place, TINTS.get(lamps.size() % TINTS.size()).mult(level), radius));
            }
        }
        return lamps;
    }

    private static List<Light> ring(Vector3f center, float size) {
        List<Light> lamps = new ArrayList<>();
        for (int i = 0; i < TINTS.size(); i++) {
            float angle = 1.1f - i * FastMath.HALF_PI;
            Vector3f place = new Vector3f(FastMath.sin(angle), i % 2 == 0 ? 0.7f : 0.2f, FastMath.cos(angle))
                    .multLocal(1.2f * size);
            lamps.add(new PointLight(place.addLocal(center), TINTS.get(i).mult(1.3f + 0.5f * size), 4 * size));
        }
        return lamps;
    }

    private static Vector3f offSurface(Geometry part, Random random, float distance) {
        int vertex = random.nextInt(part.getVertexCount());
        Vector3f position = new Vector3f();
        Vector3f normal = new Vector3f();
        BufferUtils.populateFromBuffer(position, part.getMesh().getFloatBuffer(VertexBuffer.Type.Position), vertex);
        BufferUtils.populateFromBuffer(normal, part.getMesh().getFloatBuffer(VertexBuffer.Type.Normal), vertex);
        part.getWorldMatrix().multNormal(normal, normal).normalizeLocal();
        return part.localToWorld(position, position).addLocal(normal.multLocal(distance));
    }
}
