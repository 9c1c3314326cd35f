package vesperfx.surface.internal;

import com.jme3.material.Material;
import com.jme3.renderer.queue.GeometryList;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Queues;
import vesperfx.core.internal.SceneHook;
import vesperfx.core.internal.View;
import vesperfx.core.internal.ViewPart;

/** Draws the transparent and translucent buckets in the engine's place, in frames when a feature has a hand in them. */
public final class BlendedPass implements ViewPart {
    private final View view;
    private final Surfaces surfaces;
    private final SceneHook translucentHook;
    private final List<Geometry> fromOpaque = new ArrayList<>();
    private final List<Geometry> transparent = new ArrayList<>();
    private final List<Geometry> translucent = new ArrayList<>();
    private @Nullable Painter painter;
    private @Nullable Coat coat;

    /** Draws some geometries in a way of its own. */
    public interface Painter {
        boolean takes(Geometry geometry);

        /** Returns false, with nothing drawn, to leave a geometry to the engine. */
        boolean paint(Geometry geometry);

        /** Runs after each bucket. */
        void finish();
    }

    /** Changes what materials put out. */
    public interface Coat {
        /** Takes effect on a material that is about to draw a geometry, until {@link #lift}. */
        void lay(Geometry geometry, Material material);

        void lift();
    }

    private BlendedPass(View view) {
        this.view = view;
        this.surfaces = new Surfaces(view);
        this.translucentHook = new SceneHook(view.assetManager(), this::drawTranslucent);
    }

    public static BlendedPass of(View view) {
        return view.part(BlendedPass.class, BlendedPass::new);
    }

    /** For this frame. */
    public void paintWith(Painter chosen) {
        painter = chosen;
    }

    /** For this frame. */
    public void coatWith(Coat chosen) {
        coat = chosen;
    }

    /** A painter calls this before it draws a geometry with some material. */
    public void expect(Geometry geometry, Material material) {
        if (coat != null) {
            coat.lay(geometry, material);
        }
    }

    /**
     * Holds back the glass that a game has left in the opaque bucket, or effects on what is behind it would lie over
     * it. It waits in the transparent queue, where other processors still find it.
     */
    public void takeSeeThrough() {
        RenderQueue queue = view.viewPort().getQueue();
        GeometryList opaque = queue.getList(Bucket.Opaque);
        boolean any = false;
        for (int i = 0; i < opaque.size() && !any; i++) {
            any = surfaces.isSeeThrough(opaque.get(i));
        }
        if (!any) {
            return;
        }
        takeSorted(opaque, transparent);
        for (int i = 0; i < transparent.size(); i++) {
            Geometry geometry = transparent.get(i);
            if (surfaces.isSeeThrough(geometry)) {
                fromOpaque.add(geometry);
                queue.addToQueue(geometry, Bucket.Transparent);
            } else {
                opaque.add(geometry);
            }
        }
        transparent.clear();
    }

    @Override
    public void beforeFilters() {
        release();
    }

    @Override
    public void beforeTransparent(RenderQueue queue) {
        GeometryList list = queue.getList(Bucket.Transparent);
        if (!fromOpaque.isEmpty() || isWanted(list)) {
            takeSorted(list, transparent);
            for (int i = 0; i < fromOpaque.size(); i++) {
                transparent.remove(fromOpaque.get(i));
            }
            drawAll(fromOpaque);
            drawAll(transparent);
        }
        list = queue.getList(Bucket.Translucent);
        if (isWanted(list)) {
            takeSorted(list, translucent);
            list.add(translucentHook);
        }
    }

    @Override
    public void release() {
        fromOpaque.clear();
        transparent.clear();
        translucent.clear();
        painter = null;
        coat = null;
    }

    private boolean isWanted(GeometryList geometries) {
        for (int i = 0; i < geometries.size(); i++) {
            if (coat != null || (painter != null && painter.takes(geometries.get(i)))) {
                return true;
            }
        }
        return false;
    }

    private void takeSorted(GeometryList geometries, List<Geometry> store) {
        view.sorted(geometries);
        Queues.take(geometries, store);
    }

    private void drawTranslucent() {
        drawAll(translucent);
    }

    private void drawAll(List<Geometry> geometries) {
        for (int i = 0; i < geometries.size(); i++) {
            Geometry geometry = geometries.get(i);
            try {
                if (painter == null || !painter.paint(geometry)) {
                    expect(geometry, geometry.getMaterial());
                    view.renderManager().renderGeometry(geometry);
                }
            } finally {
                if (coat != null) {
                    coat.lift();
                }
            }
        }
        geometries.clear();
        if (painter != null) {
            painter.finish();
        }
    }
}
