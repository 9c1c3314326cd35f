package vesperfx.testapps.bench;

import static java.util.Objects.requireNonNull;

import com.jme3.app.Application;
import com.jme3.app.state.AppState;
import com.jme3.app.state.AppStateManager;
import com.jme3.asset.AssetManager;
import com.jme3.math.Vector3f;
import com.jme3.post.Filter;
import com.jme3.post.FilterPostProcessor;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL11;

/** Makes contestants and times them in turns, so that a machine's changing speed affects all alike. */
final class Arena {
    static final int WIDTH = 1280;
    static final int HEIGHT = 720;

    private static final int WARM_UP_FRAMES = 20;
    private static final double WARM_UP_MILLISECONDS = 2000;
    private static final int LEAST_ROUNDS = 5;
    private static final int MOST_ROUNDS = 31;
    private static final double BUDGET_MILLISECONDS = 25_000;

    private final Application application;
    private final RenderManager renderManager;
    private final @Nullable Spatial model;
    private final RendererClock inRenderer = new RendererClock();

    Arena(Application application, @Nullable Spatial model) {
        this(application, application.getRenderManager(), model);
    }

    private Arena(Application application, RenderManager renderManager, @Nullable Spatial model) {
        this.application = application;
        this.renderManager = renderManager;
        this.model = model;
    }

    AssetManager assets() {
        return application.getAssetManager();
    }

    /** A copy of the model, with materials of its own: a material keeps the light mode that it first met. */
    Spatial model() {
        return requireNonNull(model).clone(true);
    }

    Contestant contestant(Spatial scene, Vector3f eye, Vector3f target, float near, float far) {
        Camera camera = new Camera(WIDTH, HEIGHT);
        aim(camera, eye, target, near, far);
        return new Contestant(renderManager, renderManager.createMainView("contestant", camera), scene);
    }

    private static void aim(Camera camera, Vector3f eye, Vector3f target, float near, float far) {
        camera.setFrustumPerspective(60, WIDTH / (float) HEIGHT, near, far);
        camera.setLocation(eye);
        camera.lookAt(target, Vector3f.UNIT_Y);
    }

    boolean hasModel() {
        return model != null;
    }

    /** Has a state run in a contestant's frames alone. */
    <S extends AppState> S attach(Contestant contestant, S state) {
        AppStateManager states = statesOf(contestant);
        states.attach(state);
        states.update(0);
        return state;
    }

    AppStateManager statesOf(Contestant contestant) {
        AppStateManager states = new AppStateManager(application);
        contestant.run(states);
        return states;
    }

    RenderManager renderManager() {
        return renderManager;
    }

    /** A contestant that draws the application's main viewport, which states take unless they are given another. */
    Contestant inMainView(Vector3f eye, Vector3f target, float near, float far) {
        ViewPort main = application.getViewPort();
        main.clearScenes();
        aim(main.getCamera(), eye, target, near, far);
        return new Contestant(renderManager, main, new Node());
    }

    Result race(String name, BenchCase.Field field) {
        List<Double> medians = time(name, List.of(field.base(), field.peer(), field.ours()));
        System.err.printf("%s: the peer ran %s%n", name, field.peer());
        return new Result(name, medians.get(0), medians.get(1), medians.get(2));
    }

    /** Prints what each adds to the first. The result has the first three. */
    Result parts(String name, Map<String, Contestant> field) {
        List<Double> medians = time(name, List.copyOf(field.values()));
        List<String> names = List.copyOf(field.keySet());
        for (int i = 1; i < names.size(); i++) {
            System.err.printf(Locale.ROOT, "  %-28s adds %6.1f ms%n", names.get(i), medians.get(i) - medians.get(0));
        }
        return new Result(name, medians.get(0), medians.get(1), medians.get(2));
    }

    /** Gives a contestant a processor with some filters. */
    Contestant with(Contestant contestant, Filter... chain) {
        FilterPostProcessor filters = new FilterPostProcessor(assets());
        Stream.of(chain).forEach(filters::addFilter);
        contestant.viewPort().addProcessor(filters);
        return contestant;
    }

    List<Double> timeOutsideRenderer(String name, Function<Arena, List<Contestant>> setUp) {
        RenderManager timed = new RenderManager(inRenderer.around(renderManager.getRenderer()));
        timed.setTimer(application.getTimer());
        return time(name, setUp.apply(new Arena(application, timed, model)));
    }

    /** The median milliseconds of each contestant's frame. */
    List<Double> time(String name, List<Contestant> contestants) {
        List<List<Double>> times = Stream.<List<Double>>generate(ArrayList::new)
                .limit(contestants.size())
                .toList();
        for (Contestant contestant : contestants) {
            double spent = 0;
            for (int i = 0; i < WARM_UP_FRAMES && spent < WARM_UP_MILLISECONDS; i++) {
                spent += contestant.frame();
            }
        }
        double spent = 0;
        int rounds = 0;
        for (; rounds < LEAST_ROUNDS || (rounds < MOST_ROUNDS && spent < BUDGET_MILLISECONDS); rounds++) {
            for (int i = 0; i < contestants.size(); i++) {
                inRenderer.take();
                double time = contestants.get(i).frame();
                times.get(i).add(time - inRenderer.take());
                spent += time;
            }
        }
        contestants.forEach(Contestant::close);
        System.err.printf("%s: %d rounds on %s%n", name, rounds, GL11.glGetString(GL11.GL_RENDERER));
        return times.stream().map(Result::median).toList();
    }
}
