package vesperfx.contract;

import com.jme3.app.state.AppState;
import com.jme3.light.Light;
import com.jme3.renderer.ViewPort;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * An AppState as the contract meets it, on the same yard as the filters.
 *
 * @param make makes one for a viewport, with an effect on that scene
 * @param exemptions items of the contract that are checked elsewhere, each with the reason
 * @param lamps lights to add to the scene
 */
record StateSubject(
        Class<? extends AppState> type,
        Function<ViewPort, AppState> make,
        Map<Integer, String> exemptions,
        List<Light> lamps) {}
