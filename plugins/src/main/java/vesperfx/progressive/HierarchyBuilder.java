package vesperfx.progressive;

import java.util.BitSet;
import vesperfx.core.internal.Work;

/** Makes a {@link Hierarchy} from a {@link Soup}. Like all that it uses, it works on arrays and knows no engine. */
final class HierarchyBuilder {
    private HierarchyBuilder() {}

    /** Adds triangles to the soup, where it has very long ones. */
    static Hierarchy build(Soup soup, Work work) {
        if (soup.cornerCount == 0) {
            return Hierarchy.empty(soup.partMasks);
        }
        Grid grid = new Grid(soup.bounds(), soup.area(), soup.cornerCount / 3);
        grid.splitLongEdges(soup);
        Surface surface = new Surface(soup, grid.sort(soup, work));
        work.reach(0.1f);
        if (surface.triangleCount == 0) {
            return Hierarchy.empty(soup.partMasks);
        }
        Assembly assembly = new Assembly(soup.partMasks, null, work);
        assembly.add(surface, new LevelChain(surface, new BitSet(), grid, 0, work).complete(), 0, true);
        work.reach(0.95f);
        Hierarchy hierarchy = assembly.link();
        work.each(hierarchy.chunks.size(), i -> {
            Chunk chunk = hierarchy.chunks.get(i);
            chunk.data = Chunk.direct(assembly.bytesOf(chunk, hierarchy));
        });
        return hierarchy;
    }
}
