package vesperfx.clutter;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.Vector3f;
import java.util.Arrays;
import java.util.function.IntPredicate;
import vesperfx.core.internal.Boxes;
import vesperfx.core.internal.Growth;
import vesperfx.core.internal.PieceGeometry;

/**
 * The records of one cube of space. When tidy they are sorted by group and then by rank, so that what a camera sees of
 * a group is its first so many.
 */
final class Block {
    /** The most that fit a texture of 256 records by 1,024 rows. */
    static final int CAPACITY = 1 << 18;

    final int x;
    final int y;
    final int z;

    /** Bounds of everything that the instances can touch, in the node's space. They shrink only in {@link #tidy}. */
    final float[] bounds = new float[6];

    int[] records = new int[0];
    int count;

    /** Changes whenever the records do. */
    int revision;

    private final Layout layout;
    private boolean tidy = true;

    Block(Layout layout, int x, int y, int z) {
        this.layout = layout;
        this.x = x;
        this.y = y;
        this.z = z;
        Boxes.clear(bounds);
    }

    /** Adds an instance whose position is in the node's space. */
    void add(Pose pose) {
        checkRoom(1);
        int words = layout.format.words;
        records = Growth.atLeast(records, (count + 1) * words);
        enclose(pose);
        float px = pose.position.x;
        float py = pose.position.y;
        float pz = pose.position.z;
        double size = layout.blockSize;
        pose.position.set((float) (px / size - x), (float) (py / size - y), (float) (pz / size - z));
        layout.format.encode(pose, layout.library.lies[pose.kind], records, count++ * words);
        pose.position.set(px, py, pz);
        changed();
    }

    void addAll(int[] more, int moreCount) {
        checkRoom(moreCount);
        int words = layout.format.words;
        records = Arrays.copyOf(records, (count + moreCount) * words);
        System.arraycopy(more, 0, records, count * words, moreCount * words);
        count += moreCount;
        changed();
        tidy();
    }

    void checkRoom(int more) {
        if (more > CAPACITY - count) {
            throw new IllegalStateException(
                    "A clutter block holds at most " + CAPACITY + " instances; use smaller blocks");
        }
    }

    /** Removes the records that pass a test, by index, and returns how many. */
    int removeIf(IntPredicate doomed) {
        int words = layout.format.words;
        int kept = 0;
        for (int i = 0; i < count; i++) {
            if (!doomed.test(i)) {
                System.arraycopy(records, i * words, records, kept++ * words, words);
            }
        }
        int removed = count - kept;
        count = kept;
        if (removed > 0) {
            changed();
        }
        return removed;
    }

    /** Reads an instance, in the node's space. */
    void get(int index, Pose pose) {
        layout.format.decode(records, index * layout.format.words, pose);
        toNodeSpace(pose);
    }

    /** Like {@link #get}, without the orientation. */
    void getPlace(int index, Pose pose) {
        layout.format.decodePlace(records, index * layout.format.words, pose);
        toNodeSpace(pose);
    }

    /** The index of the first record that does not come before this group and rank. The block must be tidy. */
    int firstOf(int group, int rank) {
        int wanted = (group << 16) + rank;
        int low = 0;
        for (int high = count; low < high; ) {
            int middle = low + high >>> 1;
            if (keyOf(middle) < wanted) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Sorts, drops spare room, and fits the bounds. */
    void tidy() {
        if (tidy) {
            return;
        }
        long[] order = new long[count];
        Arrays.setAll(order, i -> (long) keyOf(i) << 32 | i);
        Arrays.sort(order);
        int words = layout.format.words;
        int[] sorted = new int[count * words];
        for (int i = 0; i < count; i++) {
            System.arraycopy(records, (int) order[i] * words, sorted, i * words, words);
        }
        records = sorted;
        Boxes.clear(bounds);
        Pose pose = new Pose();
        for (int i = 0; i < count; i++) {
            getPlace(i, pose);
            enclose(pose);
        }
        tidy = true;
    }

    /** The distance from a point to the bounds. */
    float distanceTo(Vector3f point) {
        return Boxes.distance(bounds, point.x, point.y, point.z);
    }

    BoundingBox toBox(BoundingBox store) {
        return PieceGeometry.toBound(bounds, store);
    }

    private int keyOf(int index) {
        int at = index * layout.format.words;
        return layout.library.groups[layout.format.kind(records, at)] << 16 | ClutterFormat.rank(records, at);
    }

    private void toNodeSpace(Pose pose) {
        double size = layout.blockSize;
        Vector3f p = pose.position;
        p.set((float) ((x + (double) p.x) * size), (float) ((y + (double) p.y) * size), (float)
                ((z + (double) p.z) * size));
    }

    private void enclose(Pose pose) {
        float reach = layout.library.reach[pose.kind] * pose.scale + layout.blockSize / 1000;
        for (int axis = 0; axis < 3; axis++) {
            bounds[axis] = Math.min(bounds[axis], pose.position.get(axis) - reach);
            bounds[axis + 3] = Math.max(bounds[axis + 3], pose.position.get(axis) + reach);
        }
    }

    private void changed() {
        tidy = false;
        revision++;
    }
}
