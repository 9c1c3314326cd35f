package vesperfx.testapps.apps;

import com.jme3.light.DirectionalLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.post.filters.FXAAFilter;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Box;
import java.util.Locale;
import java.util.Optional;
import vesperfx.progressive.ProgressiveInstancedNode;
import vesperfx.progressive.ProgressiveNode;
import vesperfx.testapps.scenes.Clockwork;
import vesperfx.testapps.scenes.Herd;
import vesperfx.testapps.scenes.Outdoors;
import vesperfx.testapps.scenes.Sculpture;
import vesperfx.testapps.shell.Models;
import vesperfx.testapps.shell.Show;
import vesperfx.testapps.shell.TestApp;

/** 1,600 copies of a dense model. Some of them turn, and the mouse adds and removes others. */
final class HerdApp implements TestApp {
    private static final int EVERY_SO_MANY_TURNS = 7;

    @Override
    public void start(Show show) {
        Spatial source = show.model();
        if (source == null) {
            source = Sculpture.build(show.assets(), 200_000);
        }
        source.removeFromParent();
        ProgressiveNode model = Models.progressive(source);
        Herd grid = new Herd(model);
        ProgressiveInstancedNode herd = new ProgressiveInstancedNode(model);
        for (int i = 0; i < Herd.SIDE * Herd.SIDE; i++) {
            Node copy = herd.addCopy();
            grid.place(copy, i);
            if (i % EVERY_SO_MANY_TURNS == 0) {
                Vector3f spot = grid.spotOf(i);
                float heading = Herd.headingOf(i);
                copy.addControl(new Clockwork(time -> grid.stand(copy, spot, heading + 0.6f * time)));
            }
        }
        herd.setShadowMode(ShadowMode.CastAndReceive);
        show.present(herd);
        show.root().attachChild(ground(show, grid));
        show.view(grid.eye(), grid.middle().multLocal(0.12f));
        show.report(() -> String.format(
                Locale.ROOT,
                "%,d of %,d triangles",
                herd.getDrawnTriangles(),
                (long) herd.getCopies().size() * herd.getLevelTriangles(0)));
        show.setBrush("add, remove", (point, erase) -> {
            Optional<Node> near = herd.getCopies().stream()
                    .filter(copy -> copy.getWorldBound().distanceToEdge(point) < grid.spacing / 20)
                    .findFirst();
            if (erase) {
                near.ifPresent(Node::removeFromParent);
            } else if (near.isEmpty()) {
                grid.stand(herd.addCopy(), point, point.x);
            }
        });

        DirectionalLight sun = Outdoors.DAY.surround(show.assets(), show.root());
        sun.setDirection(new Vector3f(0.7f, -0.65f, -0.1f));
        show.filters().addFilter(Outdoors.shadows(show.assets(), sun, 10 * grid.spacing));
        show.filters().addFilter(new FXAAFilter());
    }

    private static Spatial ground(Show show, Herd grid) {
        float reach = 1.2f * Herd.SIDE * grid.spacing;
        Material sand = new Material(show.assets(), "Common/MatDefs/Light/Lighting.j3md");
        ColorRGBA color = new ColorRGBA(0.36f, 0.29f, 0.2f, 1);
        sand.setBoolean("UseMaterialColors", true);
        sand.setColor("Diffuse", color);
        sand.setColor("Ambient", color);
        Geometry ground = new Geometry("ground", new Box(reach, grid.height / 2, reach), sand);
        ground.setLocalTranslation(grid.middle().addLocal(0, -grid.height / 2, 0));
        ground.setShadowMode(ShadowMode.Receive);
        return ground;
    }
}
