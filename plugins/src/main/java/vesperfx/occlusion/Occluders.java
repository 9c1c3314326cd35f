package vesperfx.occlusion;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import com.jme3.scene.Spatial.CullHint;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.Growth;
import vesperfx.core.internal.OwnBox;
import vesperfx.core.internal.Rects;
import vesperfx.core.internal.Scenes;
import vesperfx.core.internal.ScreenBounds;
import vesperfx.core.internal.Target;
import vesperfx.core.internal.View;
import vesperfx.core.internal.ViewCamera;
import vesperfx.surface.internal.CoarseGrid;

/**
 * Finds the occluders that reach into a view, and draws the share of the sky that they leave open.
 *
 * <p>A record is five vectors: its rectangle; the centre in view space, and its reach; one unit axis, and its strength;
 * another; and its extent.
 */
final class Occluders implements GpuResource {
    private static final int FLOATS = 20;

    /** An occluder reaches to where it hides at most this share of the sky, and fades out towards there. */
    private static final float FAINTEST = 0.01f;

    /**
     * A character's spheres are too faint one by one. They reach so many radii of one sphere with their joint outline.
     */
    private static final float TOGETHER = 5;

    private final List<OccluderControl> shapes = new ArrayList<>();
    private final List<BoneOccluderControl> characters = new ArrayList<>();
    private final Batch spheres = new Batch();
    private final Batch boxes = new Batch();
    private final Target open = new Target(null, Format.RGBA16F);
    private final OwnBox own = new OwnBox();
    private final ScreenBounds bounds = new ScreenBounds();
    private final Vector3f[] reached = {new Vector3f(), new Vector3f(), new Vector3f(), new Vector3f()};
    private final Vector3f center = new Vector3f();
    private final Vector3f extent = new Vector3f();
    private final Vector3f vector = new Vector3f();

    /** Returns whether any is in reach. */
    boolean gather(View view) {
        spheres.length = 0;
        boxes.length = 0;
        Scenes.find(view.viewPort(), OccluderControl.class, shapes);
        for (int i = 0; i < shapes.size(); i++) {
            add(view.camera(), shapes.get(i));
        }
        Scenes.find(view.viewPort(), BoneOccluderControl.class, characters);
        for (int i = 0; i < characters.size(); i++) {
            add(view.camera(), characters.get(i));
        }
        shapes.clear();
        characters.clear();
        return spheres.length + boxes.length > 0;
    }

    /** Returns null if there is none. */
    @Nullable
    Texture draw(View view, CoarseGrid grid, Material material) {
        if (spheres.length + boxes.length == 0) {
            return null;
        }
        view.bindCleared(grid.borrow(view, open), ColorRGBA.White);
        grid.bind(material);
        spheres.draw(view, material, false);
        boxes.draw(view, material, true);
        return open.color(0);
    }

    @Override
    public void release() {
        open.release();
        spheres.rects.release();
        boxes.rects.release();
    }

    private void add(ViewCamera camera, BoneOccluderControl character) {
        List<Ball> balls = character.balls();
        float outline = 0;
        for (int i = 0; i < balls.size(); i++) {
            outline += FastMath.sqr(balls.get(i).worldRadius() * character.getSize());
        }
        for (int i = 0; i < balls.size(); i++) {
            Ball ball = balls.get(i);
            if (ball.geometry.getCullHint() != CullHint.Always) {
                camera.pointToView(ball.worldCenter(center), center);
                addSphere(
                        camera,
                        ball.worldRadius() * character.getSize(),
                        TOGETHER * FastMath.sqrt(outline),
                        character.getStrength());
            }
        }
    }

    private void add(ViewCamera camera, OccluderControl control) {
        Spatial spatial = control.getSpatial();
        extent.set(control.extent.peek()).multLocal(spatial.getWorldScale());
        center.set(control.center.peek()).multLocal(spatial.getWorldScale());
        if (extent.lengthSquared() == 0 && own.fit(spatial)) {
            own.max.subtract(own.min, extent).multLocal(0.5f);
            center.addLocal(own.min).addLocal(extent);
        }
        extent.set(Math.abs(extent.x), Math.abs(extent.y), Math.abs(extent.z));
        camera.directionToView(spatial.getWorldRotation().multLocal(center), center)
                .addLocal(camera.pointToView(spatial.getWorldTranslation(), vector));
        if (control.getShape() == OccluderControl.Shape.SPHERE) {
            addSphere(camera, Ball.meanOf(extent), 0, control.getStrength());
            return;
        }
        if (control.getShape() == OccluderControl.Shape.QUAD) {
            extent.set(extent.z <= Math.min(extent.x, extent.y) ? 2 : extent.y <= extent.x ? 1 : 0, 0);
        }
        float outline =
                4 * vector.set(extent.y, extent.z, extent.x).multLocal(extent).length();
        float reach = (float) Math.sqrt(outline / (Math.PI * FAINTEST)) + extent.length();
        int at = outline > 0 ? add(camera, boxes, reach, control.getStrength()) : -1;
        for (int axis = 0; axis < 2 && at >= 0; axis++) {
            camera.directionToView(spatial.getWorldRotation().getRotationColumn(axis, vector), vector);
            boxes.put(at + 8 + 4 * axis, vector);
        }
    }

    private void addSphere(ViewCamera camera, float radius, float leastReach, float strength) {
        extent.set(radius, radius, radius);
        add(camera, spheres, Math.max(radius / FastMath.sqrt(FAINTEST), leastReach), strength);
    }

    /** Writes all but the axes. Returns where the record starts, or -1 if there is none. */
    private int add(ViewCamera camera, Batch batch, float reach, float strength) {
        int at = batch.length;
        batch.records = Growth.atLeast(batch.records, at + FLOATS);
        reached[0].set(center);
        for (int axis = 0; axis < 3; axis++) {
            reached[axis + 1].set(axis, reach);
        }
        boolean usable = strength > 0 && reach > 1e-6f && Float.isFinite(reach * reach + center.lengthSquared());
        if (!usable || !bounds.find(camera, reached, batch.records, at) || bounds.nearest() >= 1) {
            return -1;
        }
        batch.put(at + 4, center);
        batch.records[at + 7] = reach;
        batch.records[at + 11] = strength;
        batch.put(at + 16, extent);
        batch.length += FLOATS;
        return at;
    }

    /** Those that one shader draws. */
    private static final class Batch {
        final Rects rects = new Rects();
        float[] records = new float[0];
        int length;

        void put(int at, Vector3f value) {
            records[at] = value.x;
            records[at + 1] = value.y;
            records[at + 2] = value.z;
        }

        void draw(View view, Material material, boolean faces) {
            if (length > 0) {
                rects.upload(records, length);
                rects.select(material, 0, length / FLOATS);
                material.setBoolean("Faces", faces);
                rects.draw(view.renderManager(), material);
            }
        }
    }
}
