package vesperfx.afterlight;

import com.jme3.light.DefaultLightFilter;
import com.jme3.light.Light;
import com.jme3.light.LightFilter;
import com.jme3.light.LightList;
import com.jme3.scene.Geometry;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.View;
import vesperfx.core.internal.light.LightScope;
import vesperfx.core.internal.light.LightScopes;

/** Works out which lights a geometry's own material still gets, once the scene's lamps have been adopted. */
final class ColorPassLights {
    private final View view;
    private final Twin twin = new Twin();
    private final LightFilter plain = new DefaultLightFilter();
    private final LightList unfiltered = new LightList(null);
    private final Set<Light> adopted = Collections.newSetFromMap(new IdentityHashMap<>());
    private boolean adoptedIsFilled;

    ColorPassLights(View view) {
        this.view = view;
    }

    /** What stock jME gives it. */
    void all(Geometry geometry, @Nullable LightFilter games, LightList store) {
        if (games != null) {
            games.filterLights(geometry, store);
        } else {
            LightList lights = geometry.getWorldLightList();
            for (int i = 0; i < lights.size(); i++) {
                store.add(lights.get(i));
            }
        }
    }

    /** Gives it all but the adopted lamps and returns true; or, where that would change its look, all and false. */
    boolean withoutAdopted(Geometry geometry, @Nullable LightFilter games, LightList store) {
        if (games != null && !(games instanceof DefaultLightFilter) && withholdsLamps(games, geometry, store)) {
            return false;
        }
        // The twin spares the engine a test of each adopted lamp against each geometry.
        twin.become(geometry, view.lights().scopes().of(geometry));
        if (games == null || games instanceof DefaultLightFilter) {
            all(twin, games, store);
        } else {
            for (int i = store.size() - 1; i >= 0; i--) {
                if (adopted.contains(store.get(i)) && !twin.has(store.get(i))) {
                    store.remove(i);
                }
            }
        }
        return true;
    }

    /** Ends a run of calls, and lets go of the scene. */
    void finish() {
        plain.setCamera(view.viewPort().getCamera());
        twin.become(twin, null);
        adopted.clear();
        adoptedIsFilled = false;
    }

    /** Runs a filter of the game's own, which may be there to keep chosen lamps off chosen things. */
    private boolean withholdsLamps(LightFilter games, Geometry geometry, LightList store) {
        if (!adoptedIsFilled) {
            adoptedIsFilled = true;
            LightScopes scopes = view.lights().scopes();
            for (int i = 0; i < scopes.size(); i++) {
                adopted.addAll(scopes.get(i).adopted);
            }
            plain.setCamera(view.viewPort().getCamera());
        }
        games.filterLights(geometry, store);
        plain.filterLights(geometry, unfiltered);
        int withheld = 0;
        for (int i = 0; i < unfiltered.size(); i++) {
            withheld += adopted.contains(unfiltered.get(i)) ? 1 : 0;
        }
        for (int i = 0; i < store.size(); i++) {
            withheld -= adopted.contains(store.get(i)) ? 1 : 0;
        }
        unfiltered.clear();
        return withheld > 0;
    }

    /** A geometry as a light filter would see it, had the adopted lamps never been in the scene. */
    private static final class Twin extends Geometry {

        Twin() {
            refreshFlags = 0; // it is never updated
        }

        void become(Geometry geometry, @Nullable LightScope nearest) {
            worldLights.clear();
            for (LightScope scope = nearest; scope != null; scope = scope.parent()) {
                for (int i = 0; i < scope.kept.size(); i++) {
                    worldLights.add(scope.kept.get(i));
                }
            }
            name = geometry.getName();
            worldBound = geometry.getWorldBound();
            worldTransform.set(geometry.getWorldTransform());
            worldLights.sort(true); // the nearest probes win
        }

        boolean has(Light light) {
            for (int i = 0; i < worldLights.size(); i++) {
                if (worldLights.get(i) == light) {
                    return true;
                }
            }
            return false;
        }
    }
}
