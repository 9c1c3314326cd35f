package vesperfx.clutter;

import com.jme3.bounding.BoundingBox;
import com.jme3.renderer.Caps;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that a node has in order to be drawn. It follows from the instances, so it is neither saved nor cloned. */
final class Drawing {
    static final Caps[] NEEDS = {Caps.MeshInstancing, Caps.FloatTexture};

    private final ClutterNode node;
    private final BlockStore store;
    private final Sight sight;
    private final BlockTextures textures;
    private final List<Batch> batches = new ArrayList<>();
    private final BitSet groupsWithBatches = new BitSet();
    private @Nullable BoundingBox bound;

    Drawing(ClutterNode node, BlockStore store) {
        this.node = node;
        this.store = store;
        this.sight = new Sight(store);
        this.textures = new BlockTextures(store.layout.format);
    }

    ClutterNode node() {
        return node;
    }

    Layout layout() {
        return store.layout;
    }

    Sight sight() {
        return sight;
    }

    BlockTextures textures() {
        return textures;
    }

    /** Prepares for an instance of a kind that has come into a block. */
    void cover(Block block, int kind) {
        provide(kind);
        enclose(block);
        attach();
    }

    /** Prepares for everything in the store, and fits the bound to it. */
    void coverAll() {
        bound = null;
        for (Block block : store.blocks()) {
            block.tidy();
            enclose(block);
            int words = store.layout.format.words;
            for (int first = 0; first < block.count; ) {
                int kind = store.layout.format.kind(block.records, first * words);
                provide(kind);
                first = block.firstOf(store.layout.library.groups[kind] + 1, 0);
            }
        }
        attach();
    }

    private void provide(int index) {
        ClutterLibrary library = store.layout.library;
        ClutterKind kind = library.getKinds().get(index);
        int group = kind.parts.isEmpty() ? 0 : library.groups[index];
        if (!groupsWithBatches.get(group)) {
            groupsWithBatches.set(group);
            if (kind.parts.isEmpty()) {
                batches.add(Batch.ofQuads(this));
            }
            kind.parts.forEach(part -> batches.add(Batch.ofPart(this, kind, group, part)));
        }
    }

    private void enclose(Block block) {
        BoundingBox box = block.toBox(new BoundingBox());
        bound = bound == null ? box : (BoundingBox) bound.mergeLocal(box);
    }

    private void attach() {
        for (Batch batch : batches) {
            if (bound == null) {
                node.detachChild(batch);
            } else {
                batch.setModelBound(bound);
                node.attachChild(batch);
            }
        }
    }
}
