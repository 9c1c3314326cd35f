package vesperfx.core.internal;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Tells a profiler, if there is one, whose work a frame is doing. */
public final class Meter {
    /** Stands for all that is not the library's. */
    public static final Object GAME = new Object();

    private @Nullable Consumer<Object> listener;

    Meter() {}

    /** The listener is given each filter and each {@link ViewPart} as its work begins, and {@link #GAME} after them. */
    public void setListener(@Nullable Consumer<Object> listener) {
        this.listener = listener;
    }

    void enter(Object worker) {
        if (listener != null) {
            listener.accept(worker);
        }
    }
}
