package vesperfx.core.internal;

import com.jme3.post.Filter;
import com.jme3.post.FilterPostProcessor;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where filters belong in a processor's chain. Those that draw in the scene may stand anywhere. */
public final class FilterOrder {
    private FilterOrder() {}

    /** Adds a filter at its stage. A processor can only append, so those that belong later are added again. */
    public static void insert(FilterPostProcessor processor, SceneFilter filter) {
        List<Filter> later = new ArrayList<>();
        for (Filter other : processor.getFilterList()) {
            if (!later.isEmpty() || stageOf(other).compareTo(filter.stage()) > 0) {
                later.add(other);
            }
        }
        if (filter.stage().isInScene()) {
            later.clear();
        }
        for (Filter other : later) {
            processor.removeFilter(other);
        }
        processor.addFilter(filter);
        for (Filter other : later) {
            processor.addFilter(other);
        }
    }

    /** Says what is wrong with the filter's place in the chain, or returns null. */
    static @Nullable String complaint(List<Filter> chain, SceneFilter filter) {
        if (filter.stage().isInScene()) {
            return null;
        }
        boolean passed = false;
        for (int i = 0; i < chain.size(); i++) {
            Filter other = chain.get(i);
            Stage stage = stageOf(other);
            passed |= other == filter;
            if (!other.isEnabled() || stage.isInScene()) {
                continue;
            }
            int order = stage.compareTo(filter.stage());
            // Of two filters of ours in the wrong order, only the second complains.
            if (passed ? order < 0 && !(other instanceof SceneFilter) : order > 0) {
                return filter.getName() + " belongs " + (passed ? "after " : "before ") + other.getName()
                        + " in the FilterPostProcessor";
            }
        }
        return null;
    }

    private static Stage stageOf(Filter filter) {
        if (filter instanceof SceneFilter) {
            return ((SceneFilter) filter).stage();
        }
        // By name, so that a game needs no jme3-effects.
        String name = filter.getClass().getName();
        if (name.startsWith("com.jme3.shadow.")) {
            return Stage.SHADOWS;
        } else if (name.startsWith("com.jme3.post.ssao.")) {
            return Stage.OCCLUSION;
        }
        return name.equals("com.jme3.post.filters.FXAAFilter") ? Stage.ANTIALIASING : Stage.STOCK;
    }
}
