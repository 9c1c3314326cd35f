package vesperfx.core.internal;

import com.jme3.renderer.queue.GeometryList;
import com.jme3.scene.Geometry;
import java.util.List;

/** Moves geometries out of the engine's queues and back, in order and without garbage. */
public final class Queues {
    private Queues() {}

    /** Appends a queue's geometries to a list, and empties the queue. */
    public static void take(GeometryList queue, List<Geometry> store) {
        for (int i = 0; i < queue.size(); i++) {
            store.add(queue.get(i));
        }
        queue.clear();
    }

    /** Appends a list's geometries to a queue, and empties the list. */
    public static void giveBack(List<Geometry> held, GeometryList queue) {
        for (int i = 0; i < held.size(); i++) {
            queue.add(held.get(i));
        }
        held.clear();
    }
}
