package vesperfx.core.internal;

import com.jme3.renderer.queue.GeometryList;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import java.util.ArrayList;
import java.util.List;

/** Keeps the transparent and translucent objects out of the engine's queue for a while. */
final class HeldQueue {
    private final List<Geometry> transparent = new ArrayList<>();
    private final List<Geometry> translucent = new ArrayList<>();

    void take(RenderQueue queue) {
        take(queue.getList(Bucket.Transparent), transparent);
        take(queue.getList(Bucket.Translucent), translucent);
    }

    void giveBack(RenderQueue queue) {
        giveBack(transparent, queue.getList(Bucket.Transparent));
        giveBack(translucent, queue.getList(Bucket.Translucent));
    }

    private static void take(GeometryList from, List<Geometry> to) {
        to.clear();
        for (int i = 0; i < from.size(); i++) {
            to.add(from.get(i));
        }
        from.clear();
    }

    private static void giveBack(List<Geometry> from, GeometryList to) {
        for (int i = 0; i < from.size(); i++) {
            to.add(from.get(i));
        }
        from.clear();
    }
}
