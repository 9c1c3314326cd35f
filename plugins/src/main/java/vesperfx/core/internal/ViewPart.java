package vesperfx.core.internal;

import com.jme3.renderer.queue.RenderQueue;

/** Something that the filters of one viewport share, such as the surface buffer. */
public interface ViewPart extends GpuResource {
    /** Runs when the queue is full and every filter has prepared, before the scene is drawn. */
    void beforeOpaque(RenderQueue queue);

    /** Runs after the opaque objects and the sky, before the filters that draw in the scene. */
    void afterOpaque(RenderQueue queue);
}
