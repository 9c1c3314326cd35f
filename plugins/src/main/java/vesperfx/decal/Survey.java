package vesperfx.decal;

import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.Spatial.CullHint;
import com.jme3.scene.control.Control;
import java.util.List;
import vesperfx.core.internal.View;
import vesperfx.surface.internal.SurfaceTags;

/** Walks a viewport's scenes for the controls of this feature, and for the geometries that take no decals. */
final class Survey {
    /** A Boolean of a spatial's user data. Files hold it, so it must stay. */
    static final String RECEIVES = "VesperDecals";

    private Survey() {}

    static void run(View view, Boxes boxes) {
        for (Spatial scene : view.viewPort().getScenes().getArray()) {
            walk(scene, 0, view, boxes);
        }
    }

    private static void walk(Spatial spatial, int inherited, View view, Boxes boxes) {
        if (spatial.getLocalCullHint() == CullHint.Always) {
            return;
        }
        int flags = inherited;
        Object receives = spatial.getUserData(RECEIVES);
        if (receives instanceof Boolean) {
            flags = (Boolean) receives ? flags & ~SurfaceTags.NO_DECALS : flags | SurfaceTags.NO_DECALS;
        }
        for (int i = 0; i < spatial.getNumControls(); i++) {
            Control control = spatial.getControl(i);
            if (control instanceof DecalControl && ((DecalControl) control).isEnabled()) {
                Decal decal = ((DecalControl) control).getDecal();
                decal.grow(view.clock());
                if (!decal.isExpired()) {
                    boxes.add(decal, spatial.getWorldTransform());
                }
            } else if (control instanceof BlobShadowControl && ((BlobShadowControl) control).isEnabled()) {
                boxes.add((BlobShadowControl) control, spatial);
                flags |= SurfaceTags.NO_BLOBS;
            }
        }
        if (spatial instanceof Node) {
            List<Spatial> children = ((Node) spatial).getChildren();
            for (int i = 0; i < children.size(); i++) {
                walk(children.get(i), flags, view, boxes);
            }
        } else if (flags != 0 && spatial instanceof Geometry) {
            SurfaceTags.of(view).mark((Geometry) spatial, flags);
        }
    }
}
