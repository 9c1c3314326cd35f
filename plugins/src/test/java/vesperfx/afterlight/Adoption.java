package vesperfx.afterlight;

import com.jme3.light.Light;
import com.jme3.light.PointLight;
import com.jme3.light.SpotLight;
import com.jme3.material.Material;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Quad;
import java.util.ArrayList;
import java.util.List;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;

/** One scene with its lights in place, drawn by stock jME and with an {@link AfterlightState}. */
final class Adoption {
    private Adoption() {}

    static StockComparison compare(Rig rig) {
        return compare(rig, new AfterlightState());
    }

    /** Leaves the state attached. */
    static StockComparison compare(Rig rig, AfterlightState state) {
        List<Light> lamps = new ArrayList<>();
        rig.root.depthFirstTraversal(spatial -> spatial.getLocalLightList().forEach(light -> {
            if (light.isEnabled() && (light instanceof PointLight || light instanceof SpotLight)) {
                lamps.add(light);
            }
        }));
        lamps.forEach(lamp -> lamp.setEnabled(false));
        Pixels base = rig.frame(0);
        lamps.forEach(lamp -> lamp.setEnabled(true));
        Pixels stock = rig.frame(0);
        rig.states.attach(state);
        return new StockComparison(base, stock, rig.frame(0));
    }

    static Geometry pane(Node parent, Material material, float x, float y, float z) {
        material.getAdditionalRenderState().setBlendMode(BlendMode.Alpha);
        Geometry pane = Props.add(parent, new Quad(5, 3), material, x, y, z);
        pane.setQueueBucket(Bucket.Transparent);
        return pane;
    }
}
