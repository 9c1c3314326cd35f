package vesperfx.contract;

import com.jme3.app.state.AppState;
import com.jme3.renderer.ViewPort;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import vesperfx.testing.Pixels;
import vesperfx.testing.Rig;

/**
 * An AppState as the contract meets it, on the same yard as the filters.
 *
 * @param make makes one for a viewport, with an effect on that scene
 * @param exemptions items of the contract that are checked elsewhere, each with the reason
 * @param props adds what it needs to the scene
 * @param warmUp draws frames until it has settled
 */
record StateSubject(
        Class<? extends AppState> type,
        Function<ViewPort, AppState> make,
        Map<Integer, String> exemptions,
        Consumer<Rig> props,
        Consumer<Rig> warmUp) {
    /** The exemptions of a state that only keeps one filter. */
    static final Map<Integer, String> ONE_FILTER = Map.of(
            7,
            "its filter is held to an oracle",
            10,
            "its filter has the settings",
            13,
            "its filter names what it lacks");

    /** One that has its effect in its first frame. */
    StateSubject(
            Class<? extends AppState> type,
            Function<ViewPort, AppState> make,
            Map<Integer, String> exemptions,
            Consumer<Rig> props) {
        this(type, make, exemptions, props, rig -> {});
    }

    Pixels frame(Rig rig) {
        warmUp.accept(rig);
        return rig.frame(0);
    }
}
