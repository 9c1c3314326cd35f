package vesperfx.core.internal.light;

import com.jme3.light.Light;
import com.jme3.light.LightList;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.Spatial.CullHint;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * All that lights one viewport in this frame: the lights in its scene graph, and those that filters hold outside it. It
 * is complete once every filter has prepared.
 */
public final class ViewLights {
    private final ViewPort viewPort;
    private final List<Consumer<LampSink>> published = new ArrayList<>();
    private final List<Light> sceneLamps = new ArrayList<>();
    private final Daylight daylight = new Daylight();
    private final LightScopes scopes = new LightScopes();
    private boolean walked;
    private boolean surveyed;

    public ViewLights(ViewPort viewPort) {
        this.viewPort = viewPort;
    }

    /** Adds, for this frame, something that hands out lamps from outside the scene graph. */
    public void publish(Consumer<LampSink> source) {
        published.add(source);
    }

    /** Hands over every enabled lamp, as one that reaches everything. */
    public void addLampsTo(LampSink sink) {
        walk();
        sink.addAll(sceneLamps, LightScopes.EVERYWHERE);
        addPublishedTo(sink);
    }

    /** The same for those outside the scene graph alone. */
    public void addPublishedTo(LampSink sink) {
        for (int i = 0; i < published.size(); i++) {
            published.get(i).accept(sink);
        }
    }

    /** Whether the game has no light of any kind, and so shows its colours in full. */
    public boolean isUnlit() {
        return daylight().isEmpty() && sceneLamps.isEmpty() && published.isEmpty();
    }

    public Daylight daylight() {
        walk();
        return daylight;
    }

    /** Has the scopes found, and so their groups written to the surface buffer. The queue must still be full. */
    public LightScopes surveyScopes() {
        if (!surveyed) {
            surveyed = true;
            scopes.survey(viewPort.getQueue());
        }
        return scopes;
    }

    /** Empty unless some filter has had them surveyed. */
    public LightScopes scopes() {
        return scopes;
    }

    /** Forgets the frame, and lets go of its lights. */
    public void clear() {
        published.clear();
        sceneLamps.clear();
        daylight.clear();
        scopes.clear();
        walked = false;
        surveyed = false;
    }

    private void walk() {
        if (!walked) {
            walked = true;
            Spatial[] scenes = viewPort.getScenes().getArray();
            for (int i = 0; i < scenes.length; i++) {
                walk(scenes[i], 0);
                int depth = 0;
                for (Node above = scenes[i].getParent();
                        above != null && !isAboveAny(above, scenes, i);
                        above = above.getParent()) {
                    take(above, --depth);
                }
            }
        }
    }

    private static boolean isAboveAny(Node node, Spatial[] scenes, int count) {
        for (int i = 0; i < count; i++) {
            if (scenes[i] == node || scenes[i].hasAncestor(node)) {
                return true;
            }
        }
        return false;
    }

    private void take(Spatial spatial, int depth) {
        LightList lights = spatial.getLocalLightList();
        for (int i = 0; i < lights.size(); i++) {
            Light light = lights.get(i);
            if (light.isEnabled() && LampRecord.isLamp(light)) {
                sceneLamps.add(light);
            } else if (light.isEnabled()) {
                daylight.add(light, depth);
            }
        }
    }

    private void walk(Spatial spatial, int depth) {
        if (spatial.getLocalCullHint() == CullHint.Always) {
            return;
        }
        take(spatial, depth);
        if (spatial instanceof Node) {
            List<Spatial> children = ((Node) spatial).getChildren();
            for (int i = 0; i < children.size(); i++) {
                walk(children.get(i), depth + 1);
            }
        }
    }
}
