package vesperfx.afterlight;

import com.jme3.light.LightList;
import com.jme3.material.Material;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Geometry;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.View;
import vesperfx.surface.internal.BlendedPass;
import vesperfx.surface.internal.ListedDrawing;
import vesperfx.surface.internal.SurfaceTags;
import vesperfx.surface.internal.Surfaces;

/** Gives the light lists to those transparent and translucent objects that take them. */
final class TransparentPass implements BlendedPass.Painter {
    private final View view;
    private final RenderManager renderManager;
    private final Surfaces surfaces;
    private final SurfaceTags tags;
    private final ColorPassLights lights;
    private final ListedDrawing listed;
    private final LightList remaining = new LightList(null);
    private boolean adopting;
    private boolean anyAfterlight;

    TransparentPass(View view, Surfaces surfaces, ColorPassLights lights, ListedDrawing listed) {
        this.view = view;
        this.renderManager = view.renderManager();
        this.surfaces = surfaces;
        this.tags = SurfaceTags.of(view);
        this.lights = lights;
        this.listed = listed;
    }

    /** For this frame. */
    void join(boolean adopts, boolean hasAfterlights) {
        adopting = adopts;
        anyAfterlight = hasAfterlights;
        BlendedPass.of(view).paintWith(this);
    }

    @Override
    public boolean takes(Geometry geometry) {
        return materialFor(geometry) != null;
    }

    @Override
    public boolean paint(Geometry geometry) {
        Material material = materialFor(geometry);
        boolean drawn = material != null && drawListed(geometry, material);
        remaining.clear();
        return drawn;
    }

    @Override
    public void finish() {
        lights.finish();
    }

    private @Nullable Material materialFor(Geometry geometry) {
        return ListedDrawing.isSelfLit(geometry) ? geometry.getMaterial() : surfaces.listedMaterialFor(geometry);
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
        BlendedPass.of(view).expect(geometry, material);
        listed.force(geometry, material, remaining);
        try {
            surfaces.draw(geometry, material, remaining);
        } finally {
            listed.lift();
        }
        return true;
    }
}
