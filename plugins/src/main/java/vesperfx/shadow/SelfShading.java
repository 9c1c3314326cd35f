package vesperfx.shadow;

import com.jme3.renderer.queue.GeometryList;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import vesperfx.core.internal.Overrides;
import vesperfx.core.internal.View;
import vesperfx.core.internal.ViewPart;
import vesperfx.core.internal.light.ViewShadows;

/**
 * Hands the sun's shadows to the materials that take each light themselves. No later pass could tell the sun's share of
 * their light.
 */
final class SelfShading implements ViewPart {
    /** {@code EachLight.glsllib} reads it. */
    private static final String MARKER = "VesperReceives";

    private final View view;
    private final Overrides maps;

    SelfShading(View view) {
        this.view = view;
        maps = new Overrides(view);
        ViewShadows.withdrawSun(maps.values());
    }

    static boolean isDoneBy(Geometry geometry) {
        return geometry.getMaterial().getMaterialDef().getMaterialParam(MARKER) != null;
    }

    static boolean receives(Geometry geometry) {
        ShadowMode mode = geometry.getShadowMode();
        return mode == ShadowMode.Receive || mode == ShadowMode.CastAndReceive;
    }

    @Override
    public void beforeFilters() {
        maps.lift();
    }

    @Override
    public void beforeOpaque(RenderQueue queue) {
        ViewShadows.of(view).applyTo(maps.values());
        if (ViewShadows.of(view).sun() != null) {
            serve(queue.getList(Bucket.Opaque));
            serve(queue.getList(Bucket.Transparent));
        }
    }

    @Override
    public void afterScene() {
        maps.lift();
    }

    @Override
    public void release() {
        maps.lift();
    }

    private void serve(GeometryList geometries) {
        for (int i = 0; i < geometries.size(); i++) {
            Geometry geometry = geometries.get(i);
            if (isDoneBy(geometry)) {
                geometry.getMaterial().setBoolean(MARKER, receives(geometry));
                maps.force(geometry.getMaterial().getMaterialDef());
            }
        }
    }
}
