package vesperfx.core.internal;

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
        transparent.clear();
        translucent.clear();
        Queues.take(queue.getList(Bucket.Transparent), transparent);
        Queues.take(queue.getList(Bucket.Translucent), translucent);
    }

    void giveBack(RenderQueue queue) {
        Queues.giveBack(transparent, queue.getList(Bucket.Transparent));
        Queues.giveBack(translucent, queue.getList(Bucket.Translucent));
    }
}
