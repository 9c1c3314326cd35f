package vesperfx.core.internal;

import com.jme3.export.JmeExporter;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.util.SafeArrayList;
import com.jme3.util.clone.Cloner;
import java.io.IOException;

/** The base of a node with {@link PieceGeometry} children of its own, which are neither cloned nor saved. */
public abstract class PieceNode extends Node {
    protected PieceNode() {}

    protected PieceNode(String name) {
        super(name);
    }

    /** Gives a clone its own contents and pieces. Its fields are still those of the original. */
    protected abstract void finishClone();

    @Override
    public void cloneFields(Cloner cloner, Object original) {
        children = gamesChildren();
        super.cloneFields(cloner, original);
        // Attaching marks the ancestors, and while they are being cloned theirs are still the originals'.
        Node clonedParent = parent;
        parent = null;
        finishClone();
        parent = clonedParent;
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        SafeArrayList<Spatial> all = children;
        children = gamesChildren();
        try {
            super.write(exporter);
        } finally {
            children = all;
        }
    }

    private SafeArrayList<Spatial> gamesChildren() {
        SafeArrayList<Spatial> kept = new SafeArrayList<>(Spatial.class);
        children.stream().filter(child -> !(child instanceof PieceGeometry)).forEach(kept::add);
        return kept;
    }
}
