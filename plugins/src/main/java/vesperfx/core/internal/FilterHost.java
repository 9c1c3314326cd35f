package vesperfx.core.internal;

import com.jme3.app.Application;
import com.jme3.post.Filter;
import com.jme3.post.FilterPostProcessor;
import com.jme3.post.SceneProcessor;
import com.jme3.renderer.ViewPort;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps an AppState's filters in a viewport's {@link FilterPostProcessor}, or in one that it adds if there is none. */
public final class FilterHost {
    private final Application application;
    private final ViewPort viewPort;
    private final SceneFilter[] filters;
    private @Nullable FilterPostProcessor current;
    private List<Filter> chain = Collections.emptyList();

    public FilterHost(Application application, ViewPort viewPort, SceneFilter... filters) {
        this.application = application;
        this.viewPort = viewPort;
        this.filters = filters.clone();
    }

    /**
     * Call it just before each frame. A game may at any time add a processor of its own, and two do not work; or add a
     * filter or a shadow renderer that has to run first; or clear its filters.
     */
    public void install() {
        FilterPostProcessor best = null;
        for (SceneProcessor processor : viewPort.getProcessors().getArray()) {
            if (processor instanceof FilterPostProcessor && (best == null || best instanceof AddedProcessor)) {
                best = (FilterPostProcessor) processor;
            }
        }
        List<SceneProcessor> processors = viewPort.getProcessors();
        if (best instanceof AddedProcessor && processors.get(processors.size() - 1) != best) {
            viewPort.removeProcessor(best);
            viewPort.addProcessor(best);
        }
        if (best != null && best == current && areInPlace()) {
            return;
        }
        if (best == current) {
            takeOut();
        } else {
            remove();
        }
        if (best == null) {
            best = AddedProcessor.likeTheOutput(application, viewPort);
            viewPort.addProcessor(best);
        }
        FilterOrder.insert(best, filters);
        current = best;
        chain = best.getFilterList();
    }

    /** Takes the filters out, and the processor too if it was added for them and has no others. */
    public void remove() {
        takeOut();
        if (current instanceof AddedProcessor && chain.isEmpty()) {
            viewPort.removeProcessor(current);
        }
        current = null;
    }

    private void takeOut() {
        for (SceneFilter filter : filters) {
            if (current != null && chain.contains(filter)) {
                current.removeFilter(filter);
            }
        }
    }

    private boolean areInPlace() {
        for (SceneFilter filter : filters) {
            if (!chain.contains(filter) || FilterOrder.complaint(chain, filter) != null) {
                return false;
            }
        }
        return true;
    }
}
