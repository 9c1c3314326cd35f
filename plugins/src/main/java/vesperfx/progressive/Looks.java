package vesperfx.progressive;

import com.jme3.export.Savable;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.control.Control;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Moves what a model has besides its triangles between the nodes that stand for it. */
final class Looks {
    private Looks() {}

    /** Gives one node all that another has: its place, its lights, its controls and its children. */
    static <N extends Node> N move(Node from, N to) {
        to.setName(from.getName());
        copyModes(from, to);
        from.getLocalLightList().forEach(to::addLight);
        from.getLocalMatParamOverrides().forEach(to::addMatParamOverride);
        copyUserData(from, to);
        for (Spatial child : from.getChildren()) {
            if (!(child instanceof Part)) {
                to.attachChild(child);
            }
        }
        while (from.getNumControls() > 0) {
            Control control = from.getControl(0);
            from.removeControl(control);
            to.addControl(control);
        }
        return to;
    }

    static void copyUserData(Spatial from, Spatial to) {
        from.getUserDataKeys().forEach(key -> to.setUserData(key, from.getUserData(key)));
    }

    static boolean haveSameUserData(Spatial first, Spatial second) {
        return first.getUserDataKeys().size() == second.getUserDataKeys().size()
                && first.getUserDataKeys().stream()
                        .allMatch(key -> Objects.deepEquals(first.getUserData(key), second.getUserData(key)));
    }

    /** Copies what a node's children inherit, apart from lights. */
    static Node copyModes(Node from, Node to) {
        to.setLocalTransform(from.getLocalTransform());
        to.setQueueBucket(from.getLocalQueueBucket());
        to.setShadowMode(from.getLocalShadowMode());
        to.setCullHint(from.getLocalCullHint());
        return to;
    }

    /** The looks that a file holds, if it has one for each part. */
    static List<Geometry> checked(List<? extends Savable> saved, Hierarchy hierarchy) throws IOException {
        List<Geometry> looks = new ArrayList<>();
        for (Savable look : saved) {
            if (look instanceof Geometry && ((Geometry) look).getMaterial() != null) {
                looks.add((Geometry) look);
            }
        }
        if (looks.size() != hierarchy.partMasks.length) {
            throw new IOException("it is damaged: it has " + looks.size() + " materials for "
                    + hierarchy.partMasks.length + " parts");
        }
        return looks;
    }
}
