package vesperfx.progressive;

import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Boxes;
import vesperfx.core.internal.Ranking;
import vesperfx.core.internal.Viewer;

/** The chunks that one pass over the scene draws of a model: the coarsest that the bands allow, nearest first. */
final class Selection {
    final Viewer viewer = new Viewer();
    final Bands bands = new Bands();

    /** Off only in the tests that show what morphing is for. */
    boolean morphs = true;

    /** The clusters that the last choice looked at. */
    int visited;

    private final Hierarchy hierarchy;
    private final @Nullable StreamedModel stream;
    private final Lens lens = new Lens();
    private final Ranking ranking = new Ranking();
    private final List<List<Chunk>> chunks = new ArrayList<>();
    private final List<List<Draw>> homes = new ArrayList<>();
    private final List<Draw> draws = new ArrayList<>();

    /** For copies: the draw of each cluster, and of its mirror image, while they are being chosen. */
    private @Nullable Draw[] drawsByCluster = new Draw[0];

    private int drawCount;
    private long lastRevision = -1;
    private long triangles;

    Selection(Hierarchy hierarchy, @Nullable StreamedModel stream) {
        this.hierarchy = hierarchy;
        this.stream = stream;
        for (int part = 0; part < hierarchy.partMasks.length; part++) {
            chunks.add(new ArrayList<>());
            homes.add(new ArrayList<>());
        }
    }

    /** Chooses again, unless nothing has changed since another part asked. */
    void update(RenderManager renderManager, Camera camera, Part part) {
        ProgressiveNode node = part.node();
        long revision = node.revision() + (stream == null ? 0 : stream.revision());
        boolean moved = lens.set(camera, node.allowedError(renderManager));
        boolean turned = viewer.look(renderManager, part.getWorldMatrix());
        if (moved || turned || revision != lastRevision) {
            lastRevision = revision;
            choose(node.placements(part), node.hasCopies());
        }
    }

    List<Chunk> chunksOf(int part) {
        return chunks.get(part);
    }

    /** The draw of each of those chunks. */
    List<Draw> drawsOf(int part) {
        return homes.get(part);
    }

    int triangles() {
        return (int) Math.min(Integer.MAX_VALUE, triangles);
    }

    private void choose(List<Placement> placements, boolean copies) {
        if (copies && drawsByCluster.length == 0) {
            drawsByCluster = new Draw[2 * hierarchy.clusters.size()];
        }
        bands.set(hierarchy, lens.distancePerError, lens.parallel);
        if (stream != null) {
            stream.narrow(bands, placements, lens);
        }
        Cluster root = hierarchy.clusters.get(0);
        ranking.clear();
        for (int i = 0; i < placements.size(); i++) {
            Placement placement = placements.get(i);
            if (!copies || viewer.mayShow(placement.box)) {
                placement.lookThrough(lens, placement.eye);
                ranking.add(Placement.distance(placement.eye, root.box), i);
            }
        }
        ranking.sort();
        drawCount = 0;
        visited = 0;
        for (int i = 0; i < ranking.size(); i++) {
            Placement placement = placements.get(ranking.get(i));
            viewer.enter(placement.rows);
            visit(root, placement, copies);
        }
        list(copies);
    }

    private void visit(Cluster cluster, Placement placement, boolean copies) {
        visited++;
        if (!viewer.mayShowInside(cluster.box)) {
            return;
        }
        float distance = Placement.distance(placement.eye, cluster.box);
        if (!bands.allow(cluster.level, distance)) {
            for (int i = 0; i < cluster.children.size(); i++) {
                visit(cluster.children.get(i), placement, copies);
            }
            return;
        }
        int slot = slotOf(cluster, placement.mirrored);
        Draw draw = copies ? drawsByCluster[slot] : null;
        if (draw == null) {
            if (drawCount == draws.size()) {
                draws.add(new Draw(cluster));
            }
            draw = draws.get(drawCount++);
            draw.start(cluster, placement, distance, copies ? placement.box : cluster.box);
        }
        draw.copies.add(placement);
        if (copies) {
            drawsByCluster[slot] = draw;
            Boxes.merge(draw.box, placement.box);
        }
    }

    private void list(boolean copies) {
        chunks.forEach(List::clear);
        homes.forEach(List::clear);
        ranking.clear();
        for (int i = 0; i < drawCount; i++) {
            ranking.add(draws.get(i).distance, i);
        }
        ranking.sort();
        triangles = 0;
        for (int i = 0; i < drawCount; i++) {
            Draw draw = draws.get(ranking.get(i));
            if (copies) {
                drawsByCluster[slotOf(draw.cluster, draw.mirrored)] = null;
            }
            for (int k = 0; k < draw.cluster.chunks.size(); k++) {
                Chunk chunk = draw.cluster.chunks.get(k);
                chunks.get(chunk.part).add(chunk);
                homes.get(chunk.part).add(draw);
                triangles += (long) chunk.triangleCount * draw.copies.size();
            }
        }
    }

    private static int slotOf(Cluster cluster, boolean mirrored) {
        return 2 * cluster.number + (mirrored ? 1 : 0);
    }
}
