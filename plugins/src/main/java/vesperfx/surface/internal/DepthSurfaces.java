package vesperfx.surface.internal;

import com.jme3.light.LightList;
import com.jme3.material.Material;
import com.jme3.scene.Geometry;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image.Format;
import java.util.ArrayList;
import java.util.List;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.Target;
import vesperfx.core.internal.View;

/**
 * Puts materials of which nothing is known into the surface buffer. They draw their own depth, so whatever their
 * shaders move or discard is honoured, and a full-screen pass makes a surface of that.
 */
final class DepthSurfaces implements GpuResource {
    private final View view;
    private final Target depth = new Target(Format.Depth24);
    private final LightList noLights = new LightList(null);
    private final Material convert;
    private final SurfaceTags tags;
    private final List<Geometry> batch = new ArrayList<>();

    DepthSurfaces(View view) {
        this.view = view;
        this.convert = new Material(view.assetManager(), "VesperFX/MatDefs/surface/FromDepth.j3md");
        this.tags = SurfaceTags.of(view);
    }

    /** Empties the list, with a pass for each set of flags in it. Leaves {@code buffer} bound if it was. */
    void draw(List<Geometry> geometries, boolean lit, FrameBuffer buffer) {
        while (!geometries.isEmpty()) {
            int flags = tags.flagsOf(geometries.get(0));
            for (int i = geometries.size() - 1; i >= 0; i--) {
                if (tags.flagsOf(geometries.get(i)) == flags) {
                    batch.add(geometries.remove(i));
                }
            }
            view.bind(depth.borrowed(view, 1));
            view.renderManager().getRenderer().clearBuffers(false, true, false);
            for (int i = batch.size() - 1; i >= 0; i--) {
                view.renderManager().renderGeometry(batch.get(i), noLights);
            }
            convert.setTexture("Depth", depth.depth());
            convert.setBoolean("Lit", lit);
            tags.applyTo(convert, view.lights().scopes().commonGroup(batch), flags);
            batch.clear();
            view.draw(convert, buffer);
        }
    }

    @Override
    public void release() {
        depth.release();
    }
}
