package vesperfx.sky;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** Tells each listener whether the lamps are on: once when it has joined, and then at each change. */
final class LampSwitch {
    private final List<Consumer<Boolean>> listeners = new CopyOnWriteArrayList<>();
    private final Queue<Consumer<Boolean>> untold = new ConcurrentLinkedQueue<>();
    private boolean on;

    void add(Consumer<Boolean> listener) {
        listeners.add(listener);
        untold.add(listener);
    }

    void remove(Consumer<Boolean> listener) {
        listeners.remove(listener);
        untold.remove(listener);
    }

    void set(boolean now) {
        if (now != on) {
            on = now;
            untold.clear();
            untold.addAll(listeners);
        }
        for (Consumer<Boolean> next = untold.poll(); next != null; next = untold.poll()) {
            next.accept(now);
        }
    }
}
