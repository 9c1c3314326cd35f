package vesperfx.core.internal;

import com.jme3.renderer.ViewPort;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.Spatial.CullHint;
import com.jme3.scene.control.AbstractControl;
import com.jme3.scene.control.Control;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds what a game has put into its scenes. */
public final class Scenes {
    private Scenes() {}

    /** Replaces a list's contents with the enabled controls of a type, on spatials that are not hidden. */
    public static <C extends AbstractControl> void find(ViewPort viewPort, Class<C> type, List<C> store) {
        store.clear();
        for (Spatial scene : viewPort.getScenes().getArray()) {
            find(scene, type, store);
        }
    }

    /** The nearest enabled control of a type, from a spatial upwards; or null. */
    public static <C extends AbstractControl> @Nullable C above(Spatial spatial, Class<C> type) {
        for (Spatial each = spatial; each != null; each = each.getParent()) {
            C control = each.getControl(type);
            if (control != null && control.isEnabled()) {
                return control;
            }
        }
        return null;
    }

    /** The nearest Boolean of the user data, from a spatial upwards. */
    public static boolean says(Spatial spatial, String key, boolean otherwise) {
        for (Spatial each = spatial; each != null; each = each.getParent()) {
            Object said = each.getUserData(key);
            if (said instanceof Boolean) {
                return (Boolean) said;
            }
        }
        return otherwise;
    }

    /** Whether a spatial is one of some, or under one. */
    public static boolean isWithin(Spatial spatial, Collection<Spatial> holders) {
        Spatial each = spatial;
        while (each != null && !holders.contains(each)) {
            each = each.getParent();
        }
        return each != null;
    }

    /** Adds those of one scene. */
    public static <C extends AbstractControl> void find(Spatial spatial, Class<C> type, List<C> store) {
        if (spatial.getLocalCullHint() == CullHint.Always) {
            return;
        }
        for (int i = 0; i < spatial.getNumControls(); i++) {
            Control control = spatial.getControl(i);
            if (type.isInstance(control) && type.cast(control).isEnabled()) {
                store.add(type.cast(control));
            }
        }
        if (spatial instanceof Node) {
            List<Spatial> children = ((Node) spatial).getChildren();
            for (int i = 0; i < children.size(); i++) {
                find(children.get(i), type, store);
            }
        }
    }
}
