package vesperfx.surface.internal;

import com.jme3.light.LightList;
import com.jme3.light.LightProbe;
import com.jme3.material.Material;
import com.jme3.renderer.RenderManager;
import com.jme3.shader.VarType;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.Parameters;
import vesperfx.core.internal.Rects;
import vesperfx.core.internal.View;
import vesperfx.core.internal.light.Daylight;
import vesperfx.core.internal.light.LightLists;
import vesperfx.core.internal.light.LightScope;
import vesperfx.core.internal.light.LightScopes;

/** The light that the colour pass gave the surfaces, gathered again so that an edit can be given the same. */
public final class Relighting implements GpuResource {
    private static final int MOST_SUNS = 8;

    private final View view;
    private final LightLists lamps;
    private final LightList daylight = new LightList(null);

    public Relighting(View view) {
        this.view = view;
        this.lamps = new LightLists(view);
    }

    /** Draws a material with the suns, the ambient light, a probe, and lists of the lamps that stayed in the pass. */
    public void draw(Rects rects, Material material) {
        LightScopes scopes = view.lights().scopes();
        boolean keepers = SurfaceTags.of(view).anyHas(SurfaceTags.KEEPS_LAMPS);
        lamps.begin();
        for (int i = 0; i < scopes.size(); i++) {
            LightScope scope = scopes.get(i);
            lamps.addAll(scope.kept, scope.keys(false));
            if (keepers) {
                lamps.addAll(scope.kept, scope.keys(true));
                lamps.addAll(scope.adopted, scope.keys(true));
            }
        }
        lamps.finish();
        lamps.applyTo(material);
        Parameters.set(material, "Eye", VarType.Vector3, view.camera().location());

        RenderManager renderManager = view.renderManager();
        int gamesBatch = renderManager.getSinglePassLightBatchSize();
        renderManager.setSinglePassLightBatchSize(gatherDaylight());
        try {
            rects.draw(renderManager, material, daylight);
        } finally {
            renderManager.setSinglePassLightBatchSize(gamesBatch);
            daylight.clear();
        }
    }

    @Override
    public void release() {
        lamps.release();
    }

    /** Returns the number of suns. */
    private int gatherDaylight() {
        Daylight lights = view.lights().daylight();
        int suns = Math.min(lights.suns.size(), MOST_SUNS);
        for (int i = 0; i < suns; i++) {
            daylight.add(lights.suns.get(i));
        }
        for (int i = 0; i < lights.ambients.size(); i++) {
            daylight.add(lights.ambients.get(i));
        }
        LightProbe nearest = null;
        for (int i = 0; i < lights.probes.size(); i++) {
            LightProbe probe = (LightProbe) lights.probes.get(i);
            nearest = nearest == null || distanceTo(probe) < distanceTo(nearest) ? probe : nearest;
        }
        if (nearest != null) {
            daylight.add(nearest);
        }
        return suns;
    }

    private float distanceTo(LightProbe probe) {
        return probe.getPosition().distanceSquared(view.camera().location());
    }
}
