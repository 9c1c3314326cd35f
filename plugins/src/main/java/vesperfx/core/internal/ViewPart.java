package vesperfx.core.internal;

import com.jme3.renderer.queue.RenderQueue;

/** Something that the filters of one viewport share, such as the surface buffer. */
public interface ViewPart extends GpuResource {
    /** Runs first in a frame, before any filter prepares. */
    default void beforeFilters() {}

    /** Runs when the queue is full and every filter has prepared, before the scene is drawn. */
    default void beforeOpaque(RenderQueue queue) {}

    /** Runs after the opaque objects and the sky, before the filters that draw in the scene. */
    default void afterOpaque(RenderQueue queue) {}

    /** Runs when every part has done that. */
    default void beforeEffects() {}

    /** Runs after those filters, with the scene's frame buffer bound. */
    default void beforeTransparent(RenderQueue queue) {}

    /** Runs when the filter chain starts, even if a game's forced material has kept the two before from running. */
    default void afterScene() {}
}
