package vesperfx.core.internal;

import com.jme3.light.Light;
import com.jme3.light.LightList;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.Spatial.CullHint;
import java.util.ArrayList;
import java.util.List;

/**
 * All that lights one viewport in this frame: the lights in its scene graph, and those that filters hold outside it.
 * It is complete once every filter has prepared.
 */
public final class ViewLights {
    private final List<List<Light>> published = new ArrayList<>();
    private float[] factors = new float[0];

    /** Is told of each enabled light. */
    public interface Visitor {
        /**
         * Takes one light.
         *
         * @param factor scales its colour
         * @param depth how many nodes are above the spatial that it hangs on; 0 outside the scene graph
         */
        void visit(Light light, float factor, int depth);
    }

    /** Adds lights for this frame. The list is not copied. */
    public void publish(List<Light> lights, float factor) {
        factors = Growth.atLeast(factors, published.size() + 1);
        factors[published.size()] = factor;
        published.add(lights);
    }

    public void forEach(ViewPort viewPort, Visitor visitor) {
        for (Spatial scene : viewPort.getScenes().getArray()) {
            walk(scene, 0, visitor);
        }
        for (int i = 0; i < published.size(); i++) {
            List<Light> lights = published.get(i);
            for (int j = 0; j < lights.size(); j++) {
                if (lights.get(j).isEnabled()) {
                    visitor.visit(lights.get(j), factors[i], 0);
                }
            }
        }
    }

    void startFrame() {
        published.clear();
    }

    private static void walk(Spatial spatial, int depth, Visitor visitor) {
        if (spatial.getLocalCullHint() == CullHint.Always) {
            return;
        }
        LightList lights = spatial.getLocalLightList();
        for (int i = 0; i < lights.size(); i++) {
            if (lights.get(i).isEnabled()) {
                visitor.visit(lights.get(i), 1, depth);
            }
        }
        if (spatial instanceof Node) {
            List<Spatial> children = ((Node) spatial).getChildren();
            for (int i = 0; i < children.size(); i++) {
                walk(children.get(i), depth + 1, visitor);
            }
        }
    }
}
