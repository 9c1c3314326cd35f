package vesperfx.testapps.scenes;

import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.control.AbstractControl;

/** Runs an action in every frame, with the seconds since it began. */
public final class Clockwork extends AbstractControl {
    private final Action action;
    private float time;

    /** What is run. */
    public interface Action {
        void accept(float seconds);
    }

    public Clockwork(Action action) {
        this.action = action;
    }

    @Override
    protected void controlUpdate(float tpf) {
        time += tpf;
        action.accept(time);
    }

    @Override
    protected void controlRender(RenderManager renderManager, ViewPort viewPort) {}
}
