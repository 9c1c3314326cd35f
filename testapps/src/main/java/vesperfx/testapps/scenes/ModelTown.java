package vesperfx.testapps.scenes;

import com.jme3.asset.AssetManager;
import com.jme3.bounding.BoundingBox;
import com.jme3.light.Light;
import com.jme3.light.PointLight;
import com.jme3.light.SpotLight;
import com.jme3.material.Material;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import vesperfx.core.internal.Meshes;
import vesperfx.decal.Decal;
import vesperfx.testapps.shell.Models;

/** Makes a {@link Town} of a model. One that can be walked in is toured on foot, and any other from around it. */
public final class ModelTown {
    /** Rain, puddles and litter have their real sizes, so a smaller thing is enlarged to this radius. */
    private static final float LEAST_RADIUS = 2;

    private static final int STOPS = 8;

    private ModelTown() {}

    /** Takes the model out of its parent. The whole of it is the statue. */
    public static Town of(Spatial model, AssetManager assets) {
        model.removeFromParent();
        float scale =
                Math.max(1, LEAST_RADIUS / Models.bounds(model).getExtent(null).length());
        model.scale(scale).updateLogicalState(0);
        model.updateGeometricState();
        BoundingBox bounds = Models.bounds(model);
        Lamps.light(model);
        List<Light> lamps = Lamps.takeFrom(model);
        List<Vector3f> sights = lamps.stream()
                .map(lamp -> lamp instanceof SpotLight spot ? spot.getPosition() : ((PointLight) lamp).getPosition())
                .toList();
        FloorPlan plan = new FloorPlan(model, sights);
        List<Vector3f> path = Stroll.find(plan, sights);

        Node scene = new Node("around the model");
        Geometry floor = Downtown.floorUnder(assets, bounds);
        scene.attachChild(floor);
        List<Geometry> panes = takePanes(model);
        panes.forEach(scene::attachChild);
        if (!path.isEmpty()) {
            return new Town(
                    scene,
                    new Node(),
                    lamps,
                    model,
                    plan::litterAt,
                    model,
                    panes,
                    new Node(),
                    marksAlong(path, assets),
                    Stroll.tourAlong(path));
        }
        float radius = bounds.getExtent(null).length();
        Vector3f foot = floor.getWorldBound().getCenter();
        return new Town(
                scene,
                new Node(),
                lamps,
                floor,
                (x, y, z) -> FastMath.sqr(x - foot.x) + FastMath.sqr(z - foot.z) < 9 * radius * radius ? 0.1f : 0,
                model,
                panes,
                new Node(),
                marksAlong(List.of(foot.add(0.4f * radius, 0, 0.9f * radius)), assets),
                around(bounds));
    }

    private static List<Vector3f> around(BoundingBox bounds) {
        float radius = 2 * bounds.getExtent(null).length();
        List<Vector3f> tour = new ArrayList<>();
        for (int i = 0; i < STOPS; i++) {
            float angle = 0.5f + FastMath.TWO_PI * i / STOPS;
            tour.add(new Vector3f(FastMath.sin(angle), 0.3f, FastMath.cos(angle))
                    .multLocal(radius)
                    .addLocal(bounds.getCenter()));
            tour.add(bounds.getCenter());
        }
        return tour;
    }

    private static List<Decal> marksAlong(List<Vector3f> path, AssetManager assets) {
        Material paint = Marks.paint(assets);
        Random random = new Random(3);
        List<Decal> marks = new ArrayList<>();
        for (int i = 0; i < path.size(); i += 3) {
            Vector3f place = path.get(i).add(random.nextFloat(-1, 1), 0, random.nextFloat(-1, 1));
            marks.add(Marks.splash(paint, place, random));
        }
        return marks;
    }

    /** Moves the windows to world space, and out of the model. */
    private static List<Geometry> takePanes(Spatial model) {
        List<Geometry> panes = new ArrayList<>();
        model.depthFirstTraversal(spatial -> {
            if (spatial != model && spatial instanceof Geometry part && isPane(part)) {
                panes.add(part);
            }
        });
        for (Geometry pane : panes) {
            pane.setLocalTransform(pane.getWorldTransform());
            pane.removeFromParent();
        }
        model.updateGeometricState();
        return panes;
    }

    /** Blended, untextured, and flat to within a twentieth of its size. */
    private static boolean isPane(Geometry part) {
        Material material = part.getMaterial();
        Mesh mesh = part.getMesh();
        if (material.getAdditionalRenderState().getBlendMode() != BlendMode.Alpha
                || material.getParams().stream()
                        .anyMatch(value -> value.getVarType().isTextureType())
                || !Meshes.hasOwnTriangles(part)
                || mesh.isAnimated()) {
            return false;
        }
        Vector3f[] points = BufferUtils.getVector3Array(mesh.getFloatBuffer(VertexBuffer.Type.Position));
        int[] indices = Meshes.indices(mesh, false);
        Vector3f first = points[0];
        Vector3f largest = new Vector3f();
        for (int i = 0; i < indices.length; i += 3) {
            Vector3f corner = points[indices[i]];
            Vector3f area = points[indices[i + 1]].subtract(corner).crossLocal(points[indices[i + 2]].subtract(corner));
            largest = area.length() > largest.length() ? area : largest;
        }
        Vector3f normal = largest.normalize();
        double size = Arrays.stream(points).mapToDouble(first::distance).max().orElse(0);
        return Arrays.stream(points)
                .allMatch(point -> Math.abs(point.subtract(first).dot(normal)) < size / 20);
    }
}
