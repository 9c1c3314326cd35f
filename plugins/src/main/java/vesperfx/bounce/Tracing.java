package vesperfx.bounce;

import com.jme3.light.DirectionalLight;
import com.jme3.light.Light;
import com.jme3.math.FastMath;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Scenes;
import vesperfx.core.internal.View;

/** Shares the paths out among the sources, and keeps them up to date within a budget of rays. */
final class Tracing {
    /** A path fades in, out or across over so many frames. */
    private static final float FADE_FRAMES = 8;

    /** Whatever the budget, renewing all paths takes so many frames, so that no one frame changes much. */
    private static final int RENEWAL_FRAMES = 16;

    final List<Source> sources = new ArrayList<>();

    final int bounces;

    /** Grows whenever a path comes, goes or changes. */
    long revision;

    private final View view;
    private final boolean shadows;
    private final Snapshot scene;
    private final Walk walk;
    private final List<AreaLightControl> controls = new ArrayList<>();
    private final List<Path> spare = new ArrayList<>();

    /** Whose path the walk is on, if it is under way. */
    private @Nullable Source walking;

    private int walkingPath;

    /** Where renewal has got to, over all the sources' paths. */
    private int cursor;

    private boolean settled;

    Tracing(View view, int bounces, boolean shadows) {
        this.view = view;
        this.bounces = bounces;
        this.shadows = shadows;
        this.scene = new Snapshot(view);
        this.walk = new Walk(scene, bounces, shadows);
    }

    boolean isFor(View wantedView, int wantedBounces, boolean wantedShadows) {
        return view == wantedView && bounces == wantedBounces && shadows == wantedShadows;
    }

    boolean isSettled() {
        return settled;
    }

    /** Does one frame's work. */
    void advance(List<Light> lights, int mostLights, float range, int rays) {
        findSources(lights);
        if (sources.isEmpty()) {
            scene.forget();
        }
        boolean changed = !sources.isEmpty() && scene.survey();
        for (int i = 0; i < sources.size(); i++) {
            sources.get(i).follow(scene, changed, view.camera().location(), range);
        }
        int paths = shareOut(mostLights);
        // What one ray cost beyond the budget is paid off first. What a frame leaves unspent is lost.
        scene.spent = Math.max(scene.spent, 0) - (float) rays;
        int renewals = (paths + RENEWAL_FRAMES - 1) / RENEWAL_FRAMES;
        boolean idle = false;
        while (scene.spent < 0 && !idle) {
            if (walking == null && !beginMissing()) {
                idle = renewals-- == 0 || !beginStale();
            }
            if (walking != null && walk.finish()) {
                commit(walking);
            }
        }
        settled = true;
        for (int i = 0; i < sources.size(); i++) {
            fade(sources.get(i));
        }
    }

    private void findSources(List<Light> lights) {
        Scenes.find(view.viewPort(), AreaLightControl.class, controls);
        int count = lights.size() + controls.size();
        for (int i = 0; i < count; i++) {
            Object owner = i < lights.size() ? lights.get(i) : controls.get(i - lights.size());
            int known = i;
            while (known < sources.size() && sources.get(known).owner() != owner) {
                known++;
            }
            if (known == sources.size()) {
                sources.add(sourceFor(owner));
            }
            if (known != i) {
                Collections.swap(sources, i, known);
                revision++;
            }
        }
        while (sources.size() > count) {
            walking = sources.remove(sources.size() - 1) == walking ? null : walking;
            revision++;
        }
        controls.clear();
    }

    private static Source sourceFor(Object owner) {
        if (owner instanceof AreaLightControl) {
            return new GlowSource((AreaLightControl) owner);
        }
        return owner instanceof DirectionalLight
                ? new SunSource((DirectionalLight) owner)
                : new LampSource((Light) owner);
    }

    /** Returns the number of paths. What rounding takes from one source goes to the next. */
    private int shareOut(int mostLights) {
        double claims = 0;
        for (int i = 0; i < sources.size(); i++) {
            claims += sources.get(i).claim;
        }
        int paths = 0;
        double left = 0;
        for (int i = 0; i < sources.size(); i++) {
            Source source = sources.get(i);
            int length = source.lightsPerPath(bounces);
            left += source.claim > 0 ? mostLights * (source.claim / claims) : 0;
            int whole = source.claim > 0 ? length * (int) (left / length + 1e-6) : 0;
            left -= whole;
            source.allowance = (float) (whole - length);
            source.count();
            paths += source.wanted;
        }
        return paths;
    }

    /** The source that lacks the greatest share of its paths goes first. */
    private boolean beginMissing() {
        float least = Float.POSITIVE_INFINITY;
        for (int i = 0; i < sources.size(); i++) {
            Source source = sources.get(i);
            float share = source.taken / (source.allowance + 1);
            if (source.lacksPaths() && share < least) {
                least = share;
                walking = source;
            }
        }
        if (walking != null) {
            begin(walking, walking.paths.size());
        }
        return walking != null;
    }

    /** Takes the next one after the cursor, round and round. */
    private boolean beginStale() {
        for (int round = 0; round < 2; round++) {
            int first = 0;
            for (int i = 0; i < sources.size(); i++) {
                Source source = sources.get(i);
                for (int path = Math.max(cursor - first, 0);
                        path < Math.min(source.paths.size(), source.wanted);
                        path++) {
                    if (source.paths.get(path).revision != source.revision && source.paths.get(path).jumped == 0) {
                        cursor = first + path + 1;
                        begin(source, path);
                        return true;
                    }
                }
                first += source.paths.size();
            }
            cursor = 0;
        }
        return false;
    }

    private void begin(Source source, int path) {
        walking = source;
        walkingPath = path;
        walk.begin(source, path);
    }

    private void commit(Source source) {
        walking = null;
        revision++;
        if (walkingPath < source.paths.size()) {
            source.paths.get(walkingPath).renew(walk.result, source.paths.size());
        } else if (walkingPath == source.paths.size()) {
            Path path = spare.isEmpty() ? new Path(bounces + 1, shadows) : spare.remove(spare.size() - 1);
            path.take(walk.result);
            path.weight = 0;
            path.arrival = 1;
            path.jumped = 0;
            source.paths.add(path);
            source.taken += path.cost();
        }
    }

    private void fade(Source source) {
        List<Path> paths = source.paths;
        source.count();
        for (int i = 0; i < paths.size(); i++) {
            Path path = paths.get(i);
            path.weight = FastMath.saturate(path.weight + (i < source.wanted ? 1 : -1) / FADE_FRAMES);
            path.arrival = Math.min(path.arrival + 1 / FADE_FRAMES, 1);
            if (path.arrival == 1 && path.jumped != 0) {
                path.jumped = 0;
                revision++;
            }
            settled &= path.weight == 1 && path.jumped == 0 && path.revision == source.revision;
        }
        while (paths.size() > source.wanted && paths.get(paths.size() - 1).weight == 0) {
            spare.add(paths.remove(paths.size() - 1));
            revision++;
        }
        settled &= paths.size() == source.wanted && !source.lacksPaths();
    }
}
