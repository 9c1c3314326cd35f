package vesperfx.wet;

import com.jme3.renderer.queue.RenderQueue;
import java.util.ArrayList;
import java.util.List;
import vesperfx.core.internal.View;
import vesperfx.core.internal.ViewPart;

/** Lets a filter do work just before the scene is drawn, and undo it when the scene is finished. */
final class FrameHooks implements ViewPart {
    private final List<Runnable> before = new ArrayList<>();
    private final List<Runnable> after = new ArrayList<>();

    private FrameHooks() {}

    static FrameHooks of(View view) {
        return view.part(FrameHooks.class, unused -> new FrameHooks());
    }

    /** For this frame alone. */
    void beforeScene(Runnable work) {
        before.add(work);
    }

    /** For this frame alone. It runs even if the frame is given up. */
    void afterScene(Runnable undo) {
        after.add(undo);
    }

    @Override
    public void afterScene() {
        runAll(after);
    }

    @Override
    public void beforeFilters() {
        release();
    }

    @Override
    public void beforeOpaque(RenderQueue queue) {
        runAll(before);
    }

    @Override
    public void release() {
        before.clear();
        runAll(after);
    }

    private static void runAll(List<Runnable> work) {
        for (int i = 0; i < work.size(); i++) {
            work.get(i).run();
        }
        work.clear();
    }
}
