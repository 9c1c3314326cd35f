package vesperfx.progressive;

import com.jme3.math.Vector4f;
import com.jme3.renderer.Camera;
import java.util.List;
import vesperfx.progressive.StreamedModel.Use;

/**
 * Asks for all that a view of a streamed model needs or soon may. It goes by distance alone, so a turn misses nothing.
 */
final class Demand {
    /** Needed mips rank from here on, so that they do not take a small budget from the nearest geometry. */
    private static final float MOST_URGENT_MIP = 0.5f;

    private final Residency<StreamPiece> residency;
    private final Lens lens = new Lens();
    private final Bands bands = new Bands();
    private final Vector4f eye = new Vector4f();
    private boolean bakedNormals;

    Demand(Residency<StreamPiece> residency) {
        this.residency = residency;
    }

    void ask(ProgressiveNode node, StreamedModel model, Camera camera, float pixelError) {
        Hierarchy hierarchy = model.meshes.hierarchy();
        lens.set(camera, pixelError);
        bands.set(hierarchy, lens.distancePerError, lens.parallel);
        bakedNormals = node.isBakedNormals();
        Part last = null;
        for (int i = 0; i < node.parts().size(); i++) {
            Part part = node.parts().get(i);
            // One part speaks for all, unless a game has moved it away from the others.
            if (part.getParent() == node
                    && (last == null || !last.getLocalTransform().equals(part.getLocalTransform()))) {
                List<Placement> placements = node.placements(part);
                for (int k = 0; k < placements.size(); k++) {
                    placements.get(k).lookThrough(lens, eye);
                    visit(model, hierarchy.clusters.get(0), 0);
                }
                last = part;
            }
        }
    }

    private void visit(StreamedModel model, Cluster cluster, float priority) {
        float distance = Placement.distance(eye, cluster.box);
        float error = Math.max(model.meshes.hierarchy().errors[cluster.level], distance / lens.focus());
        for (int i = 0; i < cluster.chunks.size(); i++) {
            askForMips(model, cluster.chunks.get(i).part, StreamedModel.BLUR_PER_ERROR * error, priority);
        }
        float finer =
                cluster.level == 0 ? Residency.READ : Math.max(priority, distance / bands.ends[cluster.level - 1]);
        if (finer < Residency.READ) {
            Family family = model.childrenOf(cluster);
            residency.want(family, finer);
            for (int i = 0; i < cluster.children.size() && family.state != Residency.State.FAILED; i++) {
                visit(model, cluster.children.get(i), finer);
            }
        }
    }

    /** A mip is needed once the next smaller one is more blurred than is allowed, as a length. */
    private void askForMips(StreamedModel model, int part, float blur, float priority) {
        List<Use> uses = model.picturesOf(part);
        for (int i = 0; i < uses.size(); i++) {
            Use use = uses.get(i);
            StreamedPicture.Step[] steps = use.picture.steps;
            float length = use.uvSide * model.meshes.hierarchy().shapes[part].uvLength;
            float ratio =
                    bakedNormals || !use.isBakedNormals ? blur / (use.picture.baseTexel * length) : Residency.READ;
            for (int mip = steps.length - 1; mip >= 0 && ratio < Residency.READ; mip--, ratio *= 2) {
                float own = ratio < 1 ? MOST_URGENT_MIP + (1 - MOST_URGENT_MIP) * ratio : ratio;
                residency.want(steps[mip], Math.max(priority, own));
            }
        }
    }
}
