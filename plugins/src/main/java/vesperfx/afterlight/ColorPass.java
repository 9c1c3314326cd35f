package vesperfx.afterlight;

import com.jme3.light.LightFilter;
import com.jme3.light.LightList;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.SceneHook;
import vesperfx.core.internal.View;
import vesperfx.core.internal.ViewPart;
import vesperfx.core.internal.light.LightLists;
import vesperfx.surface.internal.BlendedPass;
import vesperfx.surface.internal.ListedDrawing;
import vesperfx.surface.internal.SurfaceTags;
import vesperfx.surface.internal.Surfaces;

/**
 * What afterlights change in one viewport's colour pass: adopted lamps are kept from the opaque objects, and the light
 * lists reach the objects that the surface buffer cannot hold.
 *
 * <p>Its light filter wraps the game's only while the opaque objects are drawn. So the game never meets it and may set
 * its own at any time, and mirrors and other viewports get every light.
 */
final class ColorPass implements ViewPart, LightFilter {
    private final View view;
    private final RenderManager renderManager;
    private final Surfaces surfaces;
    private final SurfaceTags tags;
    private final ColorPassLights lights;
    private final ListedDrawing listed;
    private final TransparentPass transparent;
    private final List<AfterlightFilter> filters = new ArrayList<>();
    private @Nullable LightLists merged;
    private @Nullable LightFilter games;
    private boolean wrapping;
    private boolean adopting;
    private boolean anyAfterlight;

    private ColorPass(View view) {
        this.view = view;
        this.renderManager = view.renderManager();
        this.surfaces = new Surfaces(view);
        this.tags = SurfaceTags.of(view);
        this.lights = new ColorPassLights(view);
        this.listed = new ListedDrawing(view);
        this.transparent = new TransparentPass(view, surfaces, lights, listed);
    }

    static ColorPass of(View view) {
        return view.part(ColorPass.class, ColorPass::new);
    }

    /** Says that a filter has lamps in view in this frame, and of which kinds. */
    void join(AfterlightFilter filter, boolean adopts, boolean hasAfterlights) {
        filters.add(filter);
        anyAfterlight |= hasAfterlights;
        if (adopts) {
            adopting = true;
            BlendedPass.of(view).takeSeeThrough();
        }
        transparent.join(adopting, anyAfterlight);
    }

    @Override
    public void beforeFilters() {
        unwrap();
        filters.clear();
        adopting = false;
        anyAfterlight = false;
    }

    @Override
    public void beforeOpaque(RenderQueue queue) {
        if (filters.isEmpty() || !view.canDrawInScene()) {
            return;
        }
        listed.use(
                filters.size() == 1 ? filters.get(0).lists() : merge(),
                filters.get(0).getSpecular());
        games = renderManager.getLightFilter();
        renderManager.setLightFilter(this);
        wrapping = true;
    }

    @Override
    public void setCamera(Camera camera) {
        if (games != null) {
            games.setCamera(camera);
        }
    }

    @Override
    public void filterLights(Geometry geometry, LightList store) {
        listed.lift();
        if (!view.isDrawingScene() || geometry instanceof SceneHook || geometry.getQueueBucket() == Bucket.Sky) {
            lights.all(geometry, games, store);
            return;
        }
        boolean selfLit = ListedDrawing.isSelfLit(geometry);
        boolean fit = adopting && (selfLit || surfaces.matchesWhenDeferred(geometry));
        if (!fit) {
            lights.all(geometry, games, store);
        }
        if (adopting && !(fit && lights.withoutAdopted(geometry, games, store))) {
            tags.mark(geometry, SurfaceTags.KEEPS_LAMPS);
        }
        if (selfLit) {
            tags.mark(geometry, SurfaceTags.SELF_LIT);
            listed.force(geometry, geometry.getMaterial(), store);
        }
    }

    @Override
    public void beforeEffects() {
        unwrap();
    }

    @Override
    public void afterScene() {
        unwrap();
    }

    @Override
    public void release() {
        beforeFilters();
        if (merged != null) {
            merged.release();
        }
    }

    private LightLists merge() {
        if (merged == null) {
            merged = new LightLists(view);
        }
        merged.begin();
        for (int i = 0; i < filters.size(); i++) {
            filters.get(i).addAfterlightsTo(merged);
        }
        AfterlightFilter.addAdoptedTo(merged, view.lights().scopes());
        merged.finish();
        return merged;
    }

    private void unwrap() {
        if (wrapping) {
            wrapping = false;
            listed.lift();
            lights.finish();
            if (renderManager.getLightFilter() == this) {
                renderManager.setLightFilter(games);
            }
        }
    }
}
