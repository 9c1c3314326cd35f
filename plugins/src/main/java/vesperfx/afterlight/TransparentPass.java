package vesperfx.afterlight;

import com.jme3.light.LightFilter;
import com.jme3.light.LightList;
import com.jme3.material.TechniqueDef.LightMode;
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
    private final LightList all = new LightList(null);
    private final LightList fewer = new LightList(null);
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
            if (ListedDrawing.isSelfLit(geometries.get(i)) || surfaces.takesListedLight(geometries.get(i))) {
                return true;
            }
        }
        return false;
    }

    private void takeSorted(GeometryList geometries, List<Geometry> store) {
        geometries.setCamera(view.viewPort().getCamera());
        geometries.sort();
        for (int i = 0; i < geometries.size(); i++) {
            geometries.get(i).queueDistance = Float.NEGATIVE_INFINITY; // the sort's cache, which each user must reset
            store.add(geometries.get(i));
        }
        geometries.clear();
    }

    private void drawAll(List<Geometry> geometries) {
        for (int i = 0; i < geometries.size(); i++) {
            Geometry geometry = geometries.get(i);
            if (ListedDrawing.isSelfLit(geometry)) {
                drawSelfLit(geometry);
            } else if (surfaces.takesListedLight(geometry)) {
                drawStock(geometry);
            } else {
                renderManager.renderGeometry(geometry);
            }
            all.clear();
            fewer.clear();
        }
        geometries.clear();
        lights.finish();
    }

    private void drawSelfLit(Geometry geometry) {
        if (!adopting) {
            lights.all(geometry, renderManager.getLightFilter(), fewer);
        } else if (!lights.withoutAdopted(geometry, renderManager.getLightFilter(), fewer)) {
            tags.mark(geometry, SurfaceTags.KEEPS_LAMPS);
        }
        listed.force(geometry, fewer);
        try {
            renderManager.renderGeometry(geometry, fewer);
        } finally {
            listed.lift();
        }
    }

    private void drawStock(Geometry geometry) {
        LightFilter games = renderManager.getLightFilter();
        lights.all(geometry, games, all);
        boolean givesUp = adopting
                && !isOneDraw(geometry)
                && surfaces.matchesWhenListed(geometry)
                && lights.withoutAdopted(geometry, games, fewer)
                && fewer.size() < all.size();
        renderManager.renderGeometry(geometry, givesUp ? fewer : all);
        if (!givesUp) {
            tags.mark(geometry, SurfaceTags.KEEPS_LAMPS);
        }
        if (givesUp || anyAfterlight) {
            listed.addTo(geometry);
        }
    }

    /** Whether stock draws it once with all its lights, which nothing can beat. */
    private boolean isOneDraw(Geometry geometry) {
        int direct = 0;
        for (int i = 0; i < all.size(); i++) {
            direct += ListedDrawing.isDirect(all.get(i)) ? 1 : 0;
        }
        return surfaces.lightModeOf(geometry) != LightMode.MultiPass
                && direct <= renderManager.getSinglePassLightBatchSize();
    }
}
