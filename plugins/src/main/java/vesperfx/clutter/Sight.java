package vesperfx.clutter;

import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import java.util.List;
import vesperfx.core.Environment;
import vesperfx.core.internal.Dial;
import vesperfx.core.internal.Dials;
import vesperfx.core.internal.Ranking;
import vesperfx.core.internal.SharedState;
import vesperfx.core.internal.Viewer;

/** What one pass over the scene sees of a node: the blocks in range, nearest first, and the shader's view of it. */
final class Sight {
    /** The gusts repeat after this many seconds, which keeps their phase exact however long a game runs. */
    private static final double GUST_PERIOD = 16;

    /** The wind speed, in world units a second, at which a plant leans half as far as it ever does. */
    private static final float HALF_LEAN_SPEED = 5;

    /** Stands for the distance to a parallel camera, from which flat items take their depth offset. */
    private static final float PARALLEL_DISTANCE = 20;

    final Viewer watcher = new Viewer();
    final Thinning thinning = new Thinning();
    final Vector4f viewer = new Vector4f();
    final Vector4f eye = new Vector4f();
    final Vector4f wind = new Vector4f();

    private final BlockStore store;
    private final Vector3f viewpoint = new Vector3f();
    private final Vector3f scratch = new Vector3f();
    private final Matrix4f toLocal = new Matrix4f();

    /** The blocks in range, by distance. */
    private final Ranking inRange = new Ranking();

    private int storeRevision = -1;
    private float range;

    private float tpf;

    Sight(BlockStore store) {
        this.store = store;
    }

    void startFrame(float frameTpf) {
        tpf = frameTpf;
        watcher.startFrame();
    }

    void look(ClutterNode node, Matrix4f world, RenderManager renderManager, boolean shadowMap) {
        Camera camera = renderManager.getCurrentCamera();
        world.invert(toLocal);
        watcher.look(renderManager, world);
        Vector3f scale = node.getWorldScale();
        float unit = (float) Math.cbrt(Math.abs(scale.x * scale.y * scale.z));
        toLocal.mult(watcher.camera(renderManager, shadowMap).getLocation(), scratch);
        viewer.set(scratch.x, scratch.y, scratch.z, unit);
        // Past the thinning distance, the density goes with its square.
        float share = (float) Math.sqrt(Dials.of(renderManager).factor(Dial.CLUTTER_DENSITY));
        thinning.set(Math.min(node.getThinningDistance(), node.getViewDistance()) * share, node.getViewDistance());
        findBlocks(scratch, node.getViewDistance() / unit);

        if (shadowMap) {
            eye.zero();
        } else if (camera.isParallelProjection()) {
            toLocal.multNormal(camera.getDirection(scratch), scratch).multLocal(-PARALLEL_DISTANCE);
            eye.set(scratch.x, scratch.y, scratch.z, 0);
        } else {
            eye.set(viewer.x, viewer.y, viewer.z, 1);
        }

        SharedState.of(renderManager).clock().tick(tpf);
        Environment environment = Environment.of(renderManager);
        float speed = environment.getWind(scratch).length();
        toLocal.multNormal(scratch, scratch).normalizeLocal().multLocal(speed / (speed + HALF_LEAN_SPEED));
        wind.set(scratch.x, scratch.y, scratch.z, (float) (environment.getTime() / GUST_PERIOD % 1));
    }

    int blockCount() {
        return inRange.size();
    }

    Block block(int index) {
        return store.blocks().get(inRange.get(index));
    }

    /** The number of ranks that can show in a block. */
    int ranks(int index) {
        return thinning.ranksAt(inRange.numberAt(index) * viewer.w);
    }

    private void findBlocks(Vector3f from, float newRange) {
        if (storeRevision == store.revision() && range == newRange && viewpoint.equals(from)) {
            return;
        }
        storeRevision = store.revision();
        range = newRange;
        viewpoint.set(from);
        inRange.clear();
        List<Block> blocks = store.blocks();
        for (int i = 0; i < blocks.size(); i++) {
            float distance = blocks.get(i).distanceTo(viewpoint);
            if (distance < range) {
                inRange.add(distance, i);
            }
        }
        inRange.sort();
    }
}
