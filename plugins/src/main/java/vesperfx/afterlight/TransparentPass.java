package vesperfx.afterlight;

import com.jme3.light.LightList;
import com.jme3.material.Material;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.queue.GeometryList;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import java.util.ArrayList;
import java.util.List;
import vesperfx.core.internal.SceneHook;
import vesperfx.core.internal.View;
import vesperfx.surface.internal.SurfaceTags;
import vesperfx.surface.internal.Surfaces;

/** Draws the transparent and translucent buckets in the engine's place, when some of their objects take light lists. */
final class TransparentPass {
    private final View view;
    private final RenderManager renderManager;
    private final Surfaces surfaces;
    private final SurfaceTags tags;
    private final ColorPassLights lights;
    private final ListedDrawing listed;
    private final SceneHook translucentHook;
    private final LightList remaining = new LightList(null);
    private final List<Geometry> fromOpaque = new ArrayList<>();
    private final List<Geometry> waiting = new ArrayList<>();
    private boolean adopting;
    private boolean anyAfterlight;

    TransparentPass(View view, Surfaces surfaces, ColorPassLights lights, ListedDrawing listed) {
        this.view = view;
        this.renderManager = view.renderManager();
        this.surfaces = surfaces;
        this.tags = SurfaceTags.of(view);
        this.lights = lights;
        this.listed = listed;
        this.translucentHook = new SceneHook(view.assetManager(), () -> drawAll(waiting));
    }

    /**
     * Holds back the glass that a game has left in the opaque bucket, or the lamps on what is behind it would lie over
     * it. It waits in the transparent queue, where other processors still find it.
     */
    void takeSeeThrough(RenderQueue queue) {
        GeometryList opaque = queue.getList(Bucket.Opaque);
        for (int i = 0; i < opaque.size(); i++) {
            (surfaces.isSeeThrough(opaque.get(i)) ? fromOpaque : waiting).add(opaque.get(i));
        }
        if (!fromOpaque.isEmpty()) {
            fromOpaque.clear();
            waiting.clear();
            takeSorted(opaque, waiting);
            for (int i = 0; i < waiting.size(); i++) {
                Geometry geometry = waiting.get(i);
                if (surfaces.isSeeThrough(geometry)) {
                    fromOpaque.add(geometry);
                    queue.addToQueue(geometry, Bucket.Transparent);
                } else {
                    opaque.add(geometry);
                }
            }
        }
        waiting.clear();
    }

    void draw(RenderQueue queue, boolean adopts, boolean hasAfterlights) {
        adopting = adopts;
        anyAfterlight = hasAfterlights;
        GeometryList transparent = queue.getList(Bucket.Transparent);
        if (!fromOpaque.isEmpty() || anyTakesLists(transparent)) {
            takeSorted(transparent, waiting);
            waiting.removeAll(fromOpaque);
            drawAll(fromOpaque);
            drawAll(waiting);
        }
        GeometryList translucent = queue.getList(Bucket.Translucent);
        if (anyTakesLists(translucent)) {
            takeSorted(translucent, waiting);
            translucent.add(translucentHook);
        }
    }

    void clear() {
        fromOpaque.clear();
        waiting.clear();
    }

    private boolean anyTakesLists(GeometryList geometries) {
        for (int i = 0; i < geometries.size(); i++) {
            if (ListedDrawing.isSelfLit(geometries.get(i)) || surfaces.listedMaterialFor(geometries.get(i)) != null) {
                return true;
            }
        }
        return false;
    }

    private void takeSorted(GeometryList geometries, List<Geometry> store) {
        view.sorted(geometries);
        for (int i = 0; i < geometries.size(); i++) {
            store.add(geometries.get(i));
        }
        geometries.clear();
    }

    private void drawAll(List<Geometry> geometries) {
        for (int i = 0; i < geometries.size(); i++) {
            Geometry geometry = geometries.get(i);
            Material material =
                    ListedDrawing.isSelfLit(geometry) ? geometry.getMaterial() : surfaces.listedMaterialFor(geometry);
            if (material == null || !drawListed(geometry, material)) {
                renderManager.renderGeometry(geometry);
            }
            remaining.clear();
        }
        geometries.clear();
        lights.finish();
    }

    /**
     * Returns false, with nothing drawn, for a stock material that has nothing to gain or too many lights of its own.
     */
    private boolean drawListed(Geometry geometry, Material material) {
        boolean selfLit = material == geometry.getMaterial();
        boolean givesUp = adopting && (selfLit || !surfaces.isSkewed(geometry));
        if (!givesUp) {
            lights.all(geometry, renderManager.getLightFilter(), remaining);
        }
        if (!(givesUp && lights.withoutAdopted(geometry, renderManager.getLightFilter(), remaining))) {
            tags.mark(geometry, SurfaceTags.KEEPS_LAMPS);
            givesUp = false;
        }
        if (!selfLit
                && (!(givesUp || anyAfterlight)
                        || ListedDrawing.countDirect(remaining) > ListedDrawing.LARGEST_BATCH)) {
            return false;
        }
        listed.force(geometry, material, remaining);
        try {
            surfaces.draw(geometry, material, remaining);
        } finally {
            listed.lift();
        }
        return true;
    }
}
