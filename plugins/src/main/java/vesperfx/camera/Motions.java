package vesperfx.camera;

import static java.util.Objects.requireNonNull;

import com.jme3.math.FastMath;
import com.jme3.math.Matrix4f;
import com.jme3.renderer.queue.GeometryList;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.instancing.InstancedGeometry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.View;

/** Follows a viewport's camera and its opaque geometries from frame to frame. */
final class Motions implements GpuResource {
    /** No pan is this fast, in radians a frame. */
    private static final float SHARPEST_TURN = FastMath.QUARTER_PI;

    /** The geometries that have moved since the last frame. */
    final List<Geometry> moving = new ArrayList<>();

    private final Pose camera = new Pose();
    private final IdentityHashMap<Geometry, Pose> poses = new IdentityHashMap<>();
    private final List<Geometry> known = new ArrayList<>();
    private final Matrix4f matrix = new Matrix4f();
    private final Matrix4f turn = new Matrix4f();
    private long frame;

    /** Forgets the last frame. */
    void cut() {
        frame++;
    }

    /** Takes in a frame whose queue is full. Returns whether anything moved, other than by a cut. */
    boolean follow(View view) {
        frame++;
        float seconds = view.clock().realStep();
        matrix.loadIdentity();
        for (int i = 0; i < 9; i++) {
            matrix.set(i / 3, i % 3, view.camera().viewFromWorld().get(i % 3, i / 3));
        }
        matrix.setTranslation(view.camera().location());
        camera.moveTo(matrix, frame, seconds);
        moving.clear();
        follow(view.viewPort().getQueue().getList(Bucket.Opaque), seconds);
        follow(view.viewPort().getQueue().getList(Bucket.Transparent), seconds);
        for (int i = known.size() - 1; i >= 0; i--) {
            if (poseOf(known.get(i)).frame != frame) {
                poses.remove(known.get(i));
                Collections.swap(known, i, known.size() - 1);
                known.remove(known.size() - 1);
            }
        }
        return seconds > 0 && !camera.jumps && camera.turn < SHARPEST_TURN && (camera.moves || !moving.isEmpty());
    }

    /** From this frame's view space to that of the last. */
    Matrix4f lastViewFromView(Matrix4f store) {
        return seenFrom(camera.before, camera.now, store);
    }

    /** From a geometry's space to view space, now and a frame ago. One that has jumped is still on the screen. */
    void viewsOf(Geometry geometry, Matrix4f now, Matrix4f before) {
        Pose pose = poseOf(geometry);
        seenFrom(camera.now, pose.now, now);
        if (pose.jumps) {
            before.set(now);
        } else {
            seenFrom(camera.before, pose.before, before);
        }
    }

    @Override
    public void release() {
        cut();
        poses.clear();
        known.clear();
        moving.clear();
    }

    private void follow(GeometryList geometries, float seconds) {
        for (int i = 0; i < geometries.size(); i++) {
            Geometry geometry = geometries.get(i);
            Pose pose = poses.get(geometry);
            if (pose == null) {
                pose = new Pose();
                poses.put(geometry, pose);
                known.add(geometry);
            }
            if (pose.frame != frame) {
                pose.moveTo(geometry.getWorldMatrix(), frame, seconds);
                if (pose.moves && isPlacedByItsMatrix(geometry)) {
                    moving.add(geometry);
                }
            }
        }
    }

    private static boolean isPlacedByItsMatrix(Geometry geometry) {
        return !geometry.isIgnoreTransform()
                && !(geometry instanceof InstancedGeometry)
                && geometry.getMesh().getInstanceCount() <= 1;
    }

    private Pose poseOf(Geometry geometry) {
        return requireNonNull(poses.get(geometry));
    }

    /** It subtracts before it rotates, so it is exact far from the origin. */
    private Matrix4f seenFrom(Matrix4f eye, Matrix4f world, Matrix4f store) {
        matrix.set(world).setTranslation(world.m03 - eye.m03, world.m13 - eye.m13, world.m23 - eye.m23);
        turn.set(eye).setTranslation(0, 0, 0);
        return turn.transposeLocal().mult(matrix, store);
    }
}
