package vesperfx.contract;

import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import vesperfx.core.internal.SceneFilter;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;

/**
 * A filter as the contract meets it, on the yard of {@link Props#yard} under a sun.
 *
 * @param make makes one that has an effect on that scene
 * @param oracle adds such a filter to a rig, and checks its picture
 * @param warmUpFrames frames to draw before the picture counts as settled
 * @param meetsSurfaces whether it draws things that cut through the scene's surfaces. Those cuts are edges too, and
 *     move when the depth comes from one sample of four
 * @param exemptions items of the contract that do not apply, each with the reason
 * @param props adds what it needs to the scene
 */
record FilterSubject(
        Class<? extends SceneFilter> type,
        Supplier<SceneFilter> make,
        BiConsumer<Rig, SceneFilter> oracle,
        int warmUpFrames,
        boolean meetsSurfaces,
        Map<Integer, String> exemptions,
        Consumer<Rig> props) {
    FilterSubject(
            Class<? extends SceneFilter> type,
            Supplier<SceneFilter> make,
            BiConsumer<Rig, SceneFilter> oracle,
            int warmUpFrames,
            boolean meetsSurfaces,
            Map<Integer, String> exemptions) {
        this(type, make, oracle, warmUpFrames, meetsSurfaces, exemptions, rig -> {});
    }
}
