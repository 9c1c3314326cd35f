package vesperfx.progressive;

import java.io.IOException;
import java.util.List;

/**
 * The section of each chunk and mip in a baked file. They go from coarse to fine: the chunks of each level, and then
 * each picture's mips down to that level's number.
 */
final class FileLayout {
    /** The index, the scene and the numbers of mips come first. */
    private static final int FIRST = 3;

    private static final int MOST_MIPS = 32;

    /** For each picture, from its largest mip. */
    final int[][] mipSections;

    final int sectionCount;

    private final Hierarchy hierarchy;
    private final int[] chunkSections;

    /** Takes a section that holds a chunk. */
    interface ChunkStep {
        void take(Chunk chunk, int section) throws IOException;
    }

    /** Takes one that holds a mip. */
    interface MipStep {
        void take(int picture, int mip, int section) throws IOException;
    }

    FileLayout(Hierarchy hierarchy, byte[] mipCounts) throws IOException {
        this.hierarchy = hierarchy;
        chunkSections = new int[hierarchy.chunks.size()];
        mipSections = new int[mipCounts.length][];
        for (int picture = 0; picture < mipCounts.length; picture++) {
            Sections.require(mipCounts[picture] > 0 && mipCounts[picture] <= MOST_MIPS, "a texture's number of mips");
            mipSections[picture] = new int[mipCounts[picture]];
        }
        sectionCount = inOrder(
                (chunk, section) -> chunkSections[chunk.number] = section,
                (picture, mip, section) -> mipSections[picture][mip] = section);
    }

    int sectionOf(Chunk chunk) {
        return chunkSections[chunk.number];
    }

    /** Returns the number of sections. */
    int inOrder(ChunkStep onChunk, MipStep onMip) throws IOException {
        int top = hierarchy.levelCount() - 1;
        List<Chunk> chunks = hierarchy.chunks;
        int next = 0;
        int section = FIRST;
        for (int level = top; level >= 0; level--) {
            for (; next < chunks.size() && chunks.get(next).level == level; next++) {
                onChunk.take(chunks.get(next), section++);
            }
            for (int picture = 0; picture < mipSections.length; picture++) {
                int last = mipSections[picture].length - 1;
                for (int mip = last; mip >= 0; mip--) {
                    // A picture's smallest mip always goes with the coarsest level, so that it is there from the start.
                    if ((mip == last ? top : Math.min(mip, top)) == level) {
                        onMip.take(picture, mip, section++);
                    }
                }
            }
        }
        return section;
    }
}
