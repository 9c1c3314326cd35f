package vesperfx.look;

import java.util.function.Consumer;
import java.util.function.Supplier;

/** A setting of another feature, which the look chooses only for as long as the game has not. */
final class Suggestion<T> {
    private final Supplier<T> getter;
    private final Consumer<T> setter;
    private T last;

    Suggestion(Supplier<T> getter, Consumer<T> setter) {
        this.getter = getter;
        this.setter = setter;
        last = getter.get();
    }

    void offer(T value) {
        if (getter.get().equals(last)) {
            setter.accept(value);
            last = value;
        }
    }
}
