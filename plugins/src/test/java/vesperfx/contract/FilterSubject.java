package vesperfx.contract;

import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import vesperfx.core.internal.SceneFilter;
import vesperfx.testing.Pixels;
import vesperfx.testing.Rig;

/**
 * A filter as the contract meets it, on the yard of {@link Props#yard} under a sun.
 *
 * @param make makes one that has an effect on that scene
 * @param oracle gives the picture that is due, from the rig and its picture without the filter
 * @param warmUpFrames frames to draw before the picture counts as settled
 * @param exemptions items of the contract that do not apply, each with the reason
 */
record FilterSubject(
        Class<? extends SceneFilter> type,
        Supplier<SceneFilter> make,
        BiFunction<Rig, Pixels, Pixels> oracle,
        int warmUpFrames,
        Map<Integer, String> exemptions) {}
