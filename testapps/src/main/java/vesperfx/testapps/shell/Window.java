package vesperfx.testapps.shell;

import com.jme3.app.SimpleApplication;
import com.jme3.app.state.AppState;
import com.jme3.system.AppSettings;
import com.jme3.system.JmeContext;
import com.jme3.system.JmeSystem;
import org.jspecify.annotations.Nullable;

/** An application that runs on the calling thread and reports failure by throwing, with no dialog. */
public abstract class Window extends SimpleApplication {
    protected Window(AppState... states) {
        super(states);
    }

    /** Has every frame take exactly 1/60 s, so that a run can be repeated. */
    protected final void stepEvenly() {
        setTimer(new FixedTimer());
    }

    /** Opens the window, and returns when it has closed. */
    public final void runToEnd(int width, int height) {
        AppSettings chosen = new AppSettings(true);
        chosen.setTitle("VesperFX");
        chosen.setResolution(width, height);
        chosen.setResizable(true);
        chosen.setVSync(false);
        chosen.setAudioRenderer(null);
        setSettings(chosen);
        setPauseOnLostFocus(false);
        context = JmeSystem.newContext(settings, JmeContext.Type.Display);
        context.setSystemListener(this);
        ((Runnable) context).run();
    }

    @Override
    public final void handleError(String message, @Nullable Throwable cause) {
        if (renderManager == null) {
            throw new UsageException(
                    "cannot open an OpenGL 3.2 window: " + (cause == null ? message : cause.getMessage()));
        }
        throw new IllegalStateException(message, cause);
    }
}
