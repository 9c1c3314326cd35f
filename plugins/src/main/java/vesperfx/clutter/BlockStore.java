package vesperfx.clutter;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/** The blocks of a node, or of a spray on its way to one. None is empty. */
final class BlockStore {
    final Layout layout;

    private final Map<Long, Block> byKey = new HashMap<>();
    private final List<Block> blocks = new ArrayList<>();
    private int count;
    private int revision;

    BlockStore(Layout layout) {
        this.layout = layout;
    }

    /** In the order of their making. The caller must not change the list. */
    List<Block> blocks() {
        return blocks;
    }

    int count() {
        return count;
    }

    /** Changes whenever any instance does. */
    int revision() {
        return revision;
    }

    /** Adds an instance, and returns its block. */
    Block add(Pose pose) {
        checkRoom(1);
        Block block = blockAt(layout.cell(pose.position.x), layout.cell(pose.position.y), layout.cell(pose.position.z));
        block.add(pose);
        count++;
        revision++;
        return block;
    }

    /** Moves every instance of another store here, or none if they do not fit. */
    void take(BlockStore other) {
        checkRoom(other.count);
        for (Block block : other.blocks) {
            Block own = byKey.get(keyOf(block));
            if (own != null) {
                own.checkRoom(block.count);
            }
        }
        for (Block block : other.blocks) {
            Block own = byKey.putIfAbsent(keyOf(block), block);
            if (own == null) {
                blocks.add(block);
            } else {
                own.addAll(block.records, block.count);
            }
        }
        count += other.count;
        revision++;
        other.clear();
    }

    void addRecords(int x, int y, int z, int[] records, int recordCount) {
        checkRoom(recordCount);
        blockAt(x, y, z).addAll(records, recordCount);
        count += recordCount;
        revision++;
    }

    BlockStore copy() {
        BlockStore copy = new BlockStore(layout);
        blocks.forEach(block -> copy.addRecords(block.x, block.y, block.z, block.records, block.count));
        return copy;
    }

    /** Runs something that may remove records from blocks, and returns how many it removed. */
    int prune(Consumer<Block> remover) {
        int before = count;
        blocks.removeIf(block -> {
            count -= block.count;
            remover.accept(block);
            count += block.count;
            return block.count == 0 && byKey.remove(keyOf(block)) != null;
        });
        revision += count == before ? 0 : 1;
        return before - count;
    }

    void clear() {
        byKey.clear();
        blocks.clear();
        count = 0;
        revision++;
    }

    void checkRoom(double more) {
        if (count + more > ClutterNode.MAX_INSTANCES) {
            throw new IllegalStateException(String.format(
                    Locale.ROOT,
                    "A ClutterNode holds at most %,d instances, not %,.0f; lower the density, or stream",
                    ClutterNode.MAX_INSTANCES,
                    count + more));
        }
    }

    private Block blockAt(int x, int y, int z) {
        Block last = blocks.isEmpty() ? null : blocks.get(blocks.size() - 1);
        if (last != null && last.x == x && last.y == y && last.z == z) {
            return last;
        }
        return byKey.computeIfAbsent(Layout.key(x, y, z), key -> {
            blocks.add(new Block(layout, x, y, z));
            return blocks.get(blocks.size() - 1);
        });
    }

    private static long keyOf(Block block) {
        return Layout.key(block.x, block.y, block.z);
    }
}
