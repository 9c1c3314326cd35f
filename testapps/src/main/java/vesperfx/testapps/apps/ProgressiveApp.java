package vesperfx.testapps.apps;

import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.List;
import java.util.Locale;
import vesperfx.progressive.ProgressiveNode;
import vesperfx.testapps.scenes.Landscape;
import vesperfx.testapps.scenes.Outdoors;
import vesperfx.testapps.shell.Models;
import vesperfx.testapps.shell.Show;
import vesperfx.testapps.shell.TestApp;

/** A landscape of a million triangles, or a model, in progressive buffers. Off shows the full mesh. */
final class ProgressiveApp implements TestApp {
    @Override
    public void start(Show show) {
        Spatial model = show.model();
        if (model == null) {
            model = Landscape.build(show.assets(), Landscape.SHOWN_TRIANGLES);
            show.root().attachChild(model);
            show.view(Landscape.EYE.add(-250, 170, 330), Landscape.TARGET);
        }
        ProgressiveNode progressive = Models.progressive(model);

        show.present(progressive, model == progressive ? fullDetail(progressive, show.root()) : model);
        show.choose(
                "Faces",
                List.of("solid", "wireframe"),
                "solid",
                faces -> show.root().depthFirstTraversal(spatial -> {
                    if (spatial instanceof Geometry part && part.getQueueBucket() != Bucket.Sky) {
                        part.getMaterial().getAdditionalRenderState().setWireframe(faces.equals("wireframe"));
                    }
                }));
        show.choose(
                "Detail",
                List.of("follows", "frozen"),
                "follows",
                detail -> progressive.setDetailCamera(detail.equals("frozen") ? show.frozenCamera() : null));
        show.report(() -> String.format(
                Locale.ROOT,
                "%,d of %,d triangles",
                show.isOn() ? progressive.getDrawnTriangles() : progressive.getLevelTriangles(0),
                progressive.getLevelTriangles(0)));
        Outdoors.DAY.surround(show.assets(), show.root());
    }

    /** Apart from their node, its children are stock geometries. */
    private static Spatial fullDetail(ProgressiveNode baked, Node parent) {
        Node full = new Node("full detail");
        full.setLocalTransform(baked.getLocalTransform());
        baked.getLocalLightList().forEach(full::addLight);
        baked.getChildren().forEach(child -> full.attachChild(child.clone()));
        parent.attachChild(full);
        return full;
    }
}
