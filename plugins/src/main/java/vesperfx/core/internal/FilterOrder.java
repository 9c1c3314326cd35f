package vesperfx.core.internal;

import com.jme3.post.Filter;
import com.jme3.post.FilterPostProcessor;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where filters belong in a processor's chain. Those of ours that draw in the scene may stand anywhere. */
public final class FilterOrder {
    private FilterOrder() {}

    /** Adds filters at their stages. A processor can only append, so those that belong later are added again. */
    public static void insert(FilterPostProcessor processor, SceneFilter... filters) {
        List<Filter> present = new ArrayList<>(processor.getFilterList());
        List<Filter> wanted = new ArrayList<>(present);
        int first = present.size();
        for (SceneFilter filter : filters) {
            if (filter.hasPlace()) {
                int place = placeOf(wanted, filter.stage());
                wanted.add(place, filter);
                first = Math.min(first, place);
            }
        }
        if (first == wanted.size()) {
            first = lastOfOurs(present);
        }
        for (SceneFilter filter : filters) {
            if (!filter.hasPlace()) {
                wanted.add(first, filter); // just ahead of another of ours, it costs no copy of the picture
            }
        }
        if (processor.isInitialized()) {
            present.subList(first, present.size()).forEach(processor::removeFilter);
        } else {
            // Stock filters throw if they are removed one by one before their first frame.
            processor.removeAllFilters();
            first = 0;
        }
        wanted.subList(first, wanted.size()).forEach(processor::addFilter);
    }

    /** Says what is wrong with the filter's place in the chain, or returns null. */
    static @Nullable String complaint(List<Filter> chain, SceneFilter filter) {
        // With nothing in the chain to wait for, one that draws in the scene does so wherever it stands.
        if (!filter.hasPlace() || (filter.stage().followsStock() && !hasEarlier(chain, filter.stage()))) {
            return null;
        }
        int own = chain.indexOf(filter);
        int earliest = afterEarlierStock(chain, filter.stage());
        if (own < earliest) {
            return complaint(filter, "after", chain.get(earliest - 1));
        }
        // Of two filters of ours in the wrong order, only the second complains.
        Filter later = firstLater(chain, earliest, filter);
        return later == null ? null : complaint(filter, "before", later);
    }

    public static boolean isStockWater(Filter filter) {
        return !(filter instanceof SceneFilter) && stageOf(filter) == Stage.REFLECTIONS;
    }

    /** Whether a pass in the chain belongs before a stage. */
    static boolean hasEarlier(List<Filter> chain, Stage stage) {
        for (int i = 0; i < chain.size(); i++) {
            Filter other = chain.get(i);
            boolean isFog = other instanceof SceneFilter
                    && ((SceneFilter) other).stage().followsStock();
            if (other.isEnabled()
                    && !standsAnywhere(other)
                    && !isFog
                    && stageOf(other).compareTo(stage) < 0) {
                return true;
            }
        }
        return false;
    }

    /** Whether no pass in the chain that belongs after a filter stands before it. */
    static boolean precedesLater(List<Filter> chain, SceneFilter filter) {
        return firstLater(chain, 0, filter) == null;
    }

    private static @Nullable Filter firstLater(List<Filter> chain, int from, SceneFilter filter) {
        for (int i = from; i < chain.size() && chain.get(i) != filter; i++) {
            Filter other = chain.get(i);
            if (other.isEnabled() && !standsAnywhere(other) && stageOf(other).compareTo(filter.stage()) > 0) {
                return other;
            }
        }
        return null;
    }

    /** Its index, or the length of a chain that has none. */
    private static int lastOfOurs(List<Filter> chain) {
        for (int i = chain.size() - 1; i >= 0; i--) {
            if (chain.get(i) instanceof SceneFilter) {
                return i;
            }
        }
        return chain.size();
    }

    private static boolean standsAnywhere(Filter filter) {
        return filter instanceof SceneFilter && ((SceneFilter) filter).drawsInScene();
    }

    private static String complaint(Filter filter, String side, Filter other) {
        return filter.getName() + " belongs " + side + " " + other.getName() + " in the FilterPostProcessor";
    }

    private static int placeOf(List<Filter> chain, Stage stage) {
        int place = afterEarlierStock(chain, stage);
        while (place < chain.size() && stageOf(chain.get(place)).compareTo(stage) <= 0) {
            place++;
        }
        return place;
    }

    /** Water or fog that a game runs after its bloom would still cover rain, so that counts for more than the bloom. */
    private static int afterEarlierStock(List<Filter> chain, Stage stage) {
        int place = chain.size();
        while (place > 0
                && (chain.get(place - 1) instanceof SceneFilter
                        || stageOf(chain.get(place - 1)).compareTo(stage) >= 0)) {
            place--;
        }
        return place;
    }

    private static Stage stageOf(Filter filter) {
        if (filter instanceof SceneFilter) {
            return ((SceneFilter) filter).stage();
        }
        // By name, so that a game needs no jme3-effects.
        for (Class<?> type = filter.getClass(); type != null; type = type.getSuperclass()) {
            switch (type.getName()) {
                case "com.jme3.shadow.AbstractShadowFilter":
                    return Stage.SHADOWS;
                case "com.jme3.post.ssao.SSAOFilter":
                    return Stage.OCCLUSION;
                case "com.jme3.water.WaterFilter":
                    return Stage.REFLECTIONS;
                case "com.jme3.post.filters.FogFilter":
                    return Stage.FOG;
                case "com.jme3.post.filters.ToneMapFilter":
                    return Stage.GRADE;
                case "com.jme3.post.filters.FXAAFilter":
                    return Stage.ANTIALIASING;
                default:
                    break;
            }
        }
        return Stage.STOCK;
    }
}
