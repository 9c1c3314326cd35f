package vesperfx.testapps.doctor;

import java.nio.ByteBuffer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One technique, drawn small.
 *
 * @param twin the stock way to the same picture, where there is one
 * @param base the same props without the technique, where it brings some
 */
record Trial(
        String name,
        Consumer<Rehearsal> ours,
        @Nullable Consumer<Rehearsal> twin,
        @Nullable Consumer<Rehearsal> base) {
    /** In steps of 1/255, over the whole picture. */
    private static final double LEAST_CHANGE = 0.01;

    Trial(String name, Consumer<Rehearsal> ours) {
        this(name, ours, null, null);
    }

    static Trial like(String name, Consumer<Rehearsal> ours, Consumer<Rehearsal> twin) {
        return new Trial(name, ours, twin, null);
    }

    static Trial over(String name, Consumer<Rehearsal> ours, Consumer<Rehearsal> base) {
        return new Trial(name, ours, null, base);
    }

    /** Returns what is wrong with its picture, or null. */
    @Nullable
    String fault(Supplier<Rehearsal> stage, ByteBuffer bare) {
        ByteBuffer picture = draw(ours, stage.get());
        ByteBuffer black = ByteBuffer.allocate(bare.limit());
        if (distance(picture, black) < 0.3 * distance(bare, black)) {
            return "the picture went dark";
        } else if (distance(picture, base == null ? bare : draw(base, stage.get())) < LEAST_CHANGE) {
            return "it drew nothing";
        } else if (twin == null) {
            return null;
        }
        ByteBuffer stock = draw(twin, stage.get());
        return distance(picture, stock) < 0.25 * distance(bare, stock) ? null : "it does not look as stock jME does";
    }

    private static ByteBuffer draw(Consumer<Rehearsal> setUp, Rehearsal stage) {
        setUp.accept(stage);
        return stage.picture();
    }

    private static double distance(ByteBuffer first, ByteBuffer second) {
        double sum = 0;
        for (int i = 0; i < first.limit(); i++) {
            sum += i % 4 == 3 ? 0 : Math.abs((first.get(i) & 255) - (second.get(i) & 255));
        }
        return sum / (0.75 * first.limit());
    }
}
