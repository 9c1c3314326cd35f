package vesperfx.surface.internal;

import com.jme3.bounding.BoundingBox;
import com.jme3.bounding.BoundingVolume;
import com.jme3.effect.ParticleEmitter;
import com.jme3.light.LightList;
import com.jme3.material.MatParamOverride;
import com.jme3.material.RenderState;
import com.jme3.math.Vector3f;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.queue.GeometryList;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.GeometryGroupNode;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.Spatial.CullHint;
import com.jme3.shader.VarType;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.Scenes;
import vesperfx.core.internal.ScreenBounds;
import vesperfx.core.internal.Target;
import vesperfx.core.internal.View;

/** Draws the depth of chosen geometries with their own materials, so whatever those move or discard is honoured. */
public final class Silhouettes implements GpuResource {
    private final Target target = new Target(Format.Depth24);
    private final List<Geometry> chosen = new ArrayList<>();
    private final LightList noLights = new LightList(null);
    private final RenderState state = new RenderState();
    private final MatParamOverride alone = new MatParamOverride(VarType.Boolean, "UseInstancing", false);
    private final ScreenBounds bounds = new ScreenBounds();
    private final Vector3f[] box = {new Vector3f(), new Vector3f(), new Vector3f(), new Vector3f()};
    private final float[] area = new float[8];
    private @Nullable Surfaces surfaces;

    /** Chooses among the geometries of a frame whose queue is full. */
    public void choose(View view, Predicate<Geometry> test) {
        chosen.clear();
        choose(view.viewPort().getQueue().getList(Bucket.Opaque), test);
        choose(view.viewPort().getQueue().getList(Bucket.Transparent), test);
    }

    /** Adds what a spatial has of the members of a batched or instanced node above it. No queue holds those. */
    public void addMembers(View view, Spatial spatial) {
        if (spatial instanceof Geometry) {
            if (((Geometry) spatial).isGrouped()
                    && spatial.getCullHint() != CullHint.Always
                    && Scenes.isWithin(spatial, view.viewPort().getScenes())) {
                chosen.add((Geometry) spatial);
            }
        } else if (spatial instanceof Node && !(spatial instanceof GeometryGroupNode)) {
            for (int i = 0; i < ((Node) spatial).getQuantity(); i++) {
                addMembers(view, ((Node) spatial).getChild(i));
            }
        }
    }

    public boolean isEmpty() {
        return chosen.isEmpty();
    }

    /** Left, bottom, right and top of all that they can cover, from 0 to 1. An animated mesh may leave its bound. */
    public float[] area(View view) {
        ScreenBounds.empty(area, 0);
        for (int i = 0; i < chosen.size(); i++) {
            Mesh mesh = chosen.get(i).getMesh();
            BoundingVolume bound = chosen.get(i).getWorldBound();
            if (!(bound instanceof BoundingBox) || mesh.isAnimated() || mesh.hasMorphTargets()) {
                Arrays.fill(area, 0, 2, 0);
                Arrays.fill(area, 2, 4, 1);
                break;
            }
            ((BoundingBox) bound).getExtent(box[0]);
            for (int axis = 0; axis < 3; axis++) {
                view.camera().viewFromWorld().getColumn(axis, box[axis + 1]).multLocal(box[0].get(axis));
            }
            view.camera().pointToView(bound.getCenter(), box[0]);
            if (bounds.find(view.camera(), box, area, 4)) {
                ScreenBounds.widen(area, area, 4);
            }
        }
        return area;
    }

    /** Returns null if none was chosen. */
    public @Nullable Texture draw(View view) {
        if (chosen.isEmpty()) {
            return null;
        }
        if (surfaces == null) {
            surfaces = new Surfaces(view);
        }
        RenderManager renderManager = view.renderManager();
        RenderState forced = renderManager.getForcedRenderState();
        view.bindWithCamera(target.borrowed(view, 1));
        renderManager.getRenderer().clearBuffers(false, true, false);
        renderManager.addForcedMatParam(alone);
        try {
            for (int i = 0; i < chosen.size(); i++) {
                renderManager.setForcedRenderState(forced);
                state.setFaceCullMode(surfaces.cullingOf(chosen.get(i)));
                renderManager.setForcedRenderState(state);
                alone.setEnabled(chosen.get(i).isGrouped());
                renderManager.renderGeometry(chosen.get(i), noLights);
            }
        } finally {
            renderManager.removeForcedMatParam(alone);
            renderManager.setForcedRenderState(forced);
        }
        chosen.clear();
        return target.depth();
    }

    @Override
    public void release() {
        target.release();
        chosen.clear();
        surfaces = null;
    }

    private void choose(GeometryList geometries, Predicate<Geometry> test) {
        for (int i = 0; i < geometries.size(); i++) {
            if (!(geometries.get(i) instanceof ParticleEmitter) && test.test(geometries.get(i))) {
                chosen.add(geometries.get(i));
            }
        }
    }
}
