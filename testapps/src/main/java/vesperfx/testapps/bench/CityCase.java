package vesperfx.testapps.bench;

import com.jme3.app.state.AbstractAppState;
import com.jme3.app.state.AppStateManager;
import com.jme3.math.Vector3f;
import com.jme3.post.FilterPostProcessor;
import com.jme3.renderer.RenderManager;
import java.util.ArrayList;
import java.util.List;
import vesperfx.testapps.city.NightCity;
import vesperfx.testapps.scenes.Downtown;
import vesperfx.testapps.scenes.Outdoors;
import vesperfx.testapps.scenes.Town;
import vesperfx.testapps.shell.Costs;

/** The night city with everything on, and what each part of it costs. Stock jME has no peer to that. */
final class CityCase {
    /** With the statue, the traffic and the rainy panes in view. */
    private static final Vector3f EYE = Downtown.TOUR.get(2).add(0, 0, 4);

    private static final Vector3f TARGET = Downtown.TOUR.get(3);

    private CityCase() {}

    static Result measure(Arena arena) {
        Town bare = Downtown.build(arena.assets());
        Contestant base = arena.contestant(bare.scene(), EYE, TARGET, 0.2f, 1500);
        base.root().attachChild(bare.statue());
        Outdoors.NIGHT.surround(arena.assets(), base.root());

        Contestant ours = arena.inMainView(EYE, TARGET, 0.2f, 1500);
        AppStateManager states = arena.statesOf(ours);
        FilterPostProcessor filters = new FilterPostProcessor(arena.assets());
        ours.viewPort().addProcessor(filters);
        NightCity city = new NightCity(Downtown.build(arena.assets()), arena.assets(), states, filters, ours.root());
        city.governor().setTargetFrameTime(10_000);
        // A camera that moves has the light lists made again.
        ours.eachFrame(() -> ours.viewPort()
                .getCamera()
                .setLocation(ours.viewPort().getCamera().getLocation().add(0.01f, 0, 0)));

        Costs costs = new Costs(arena.renderManager(), city.parts());
        List<double[]> frames = new ArrayList<>();
        states.attach(new AbstractAppState() {
            @Override
            public void render(RenderManager renderManager) {
                costs.begin();
            }

            @Override
            public void postRender() {
                frames.add(costs.end().clone());
            }
        });
        List<Double> times = arena.time("night-city", List.of(base, ours));
        for (int i = 0; i < costs.names().size(); i++) {
            int part = i;
            System.err.printf(
                    "night-city: %-15s %6.1f ms%n",
                    costs.names().get(part),
                    Result.median(frames.stream().map(frame -> frame[part]).toList()));
        }
        return new Result("night-city", times.get(0), times.get(0), times.get(1));
    }
}
