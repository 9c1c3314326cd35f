package vesperfx.testapps.bench;

import static java.util.Objects.requireNonNull;

import com.jme3.app.Application;
import com.jme3.asset.AssetManager;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.List;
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
    private final @Nullable Spatial model;

    Arena(Application application, @Nullable Spatial model) {
        this.application = application;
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
        camera.setFrustumPerspective(60, WIDTH / (float) HEIGHT, near, far);
        camera.setLocation(eye);
        camera.lookAt(target, Vector3f.UNIT_Y);
        return new Contestant(application.getRenderManager(), camera, scene);
    }

    Result race(String name, BenchCase.Field field) {
        List<Contestant> contestants = List.of(field.base(), field.peer(), field.ours());
        List<List<Double>> times = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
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
                double time = contestants.get(i).frame();
                times.get(i).add(time);
                spent += time;
            }
        }
        contestants.forEach(Contestant::close);
        System.err.printf(
                "%s: %d rounds on %s; the peer ran %s%n",
                name, rounds, GL11.glGetString(GL11.GL_RENDERER), field.peer());
        return new Result(name, Result.median(times.get(0)), Result.median(times.get(1)), Result.median(times.get(2)));
    }
}
