package vesperfx.clutter;

import static java.util.Objects.requireNonNull;

import com.jme3.asset.AssetManager;
import com.jme3.texture.Image;
import com.jme3.texture.Texture2D;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.DataTexture;
import vesperfx.core.internal.setting.Checks;

/**
 * The kinds that a {@link ClutterNode} can hold, with their pictures packed into one texture. It never changes, and
 * any number of nodes can share it.
 */
public final class ClutterLibrary {
    /** The most kinds in a library. */
    public static final int MAX_KINDS = 512;

    /** Groups 0 to 3 hold the kinds of up to 1, 2, 4 and 8 quads. Each model then has a group of its own. */
    static final int QUAD_GROUPS = 4;

    private static final int ENTRY_FLOATS = 16;

    final AssetManager assetManager;
    final int[] groups;
    final boolean[] lies;

    /** How far from its anchor each kind can reach at a scale of 1, in any wind. */
    final float[] reach;

    private final List<ClutterKind> kinds;
    private final IdentityHashMap<ClutterKind, Integer> indices = new IdentityHashMap<>();
    private final @Nullable Atlas atlas;
    private final DataTexture quadTable = DataTexture.ofVectors();

    /**
     * Packs kinds, which can no longer change afterwards. This may run on any thread.
     *
     * @throws IllegalArgumentException for more than {@link #MAX_KINDS}
     */
    public ClutterLibrary(AssetManager assetManager, Collection<ClutterKind> kinds) {
        this.kinds = Collections.unmodifiableList(new ArrayList<>(new LinkedHashSet<>(kinds)));
        int count = this.kinds.size();
        if (count > MAX_KINDS) {
            throw new IllegalArgumentException("A clutter library takes at most " + MAX_KINDS + " kinds, not " + count);
        }
        this.assetManager = requireNonNull(assetManager, "assetManager");
        groups = new int[count];
        lies = new boolean[count];
        reach = new float[count];
        List<Image> images = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            ClutterKind kind = this.kinds.get(i);
            kind.fix();
            indices.put(kind, i);
            groups[i] =
                    kind.quads.isEmpty() ? QUAD_GROUPS + i : 32 - Integer.numberOfLeadingZeros(kind.quads.size() - 1);
            lies[i] = kind.lies();
            reach[i] = kind.radius * (1.02f + kind.getSway());
            kind.quads.forEach(quad -> images.add(quad.picture.getImage()));
        }
        atlas = images.isEmpty() ? null : new Atlas(images);
        fillQuadTable();
    }

    /** Returns the kinds, in a list that cannot be changed. */
    public List<ClutterKind> getKinds() {
        return kinds;
    }

    /** Returns the first kind of a name, or null. */
    public @Nullable ClutterKind getKind(String name) {
        return kinds.stream()
                .filter(kind -> kind.getName().equals(name))
                .findFirst()
                .orElse(null);
    }

    /** A kind that was made again, or whose node was loaded, is known by its name. */
    int indexOf(ClutterKind kind) {
        Integer index = indices.get(indices.containsKey(Checks.given("Kind", kind)) ? kind : getKind(kind.getName()));
        if (index == null) {
            throw new IllegalArgumentException("The clutter kind '" + kind + "' is not in this node's library");
        }
        return index;
    }

    Texture2D atlas() {
        return requireNonNull(atlas).texture;
    }

    Texture2D quadTable() {
        return quadTable.texture();
    }

    /** Eight entries a kind, each: corner and sway; right edge and radius if it lies; top edge and tint; tile. */
    private void fillQuadTable() {
        FloatBuffer table = FloatBuffer.allocate(kinds.size() * ClutterKind.MAX_QUADS * ENTRY_FLOATS);
        for (int i = 0; i < kinds.size(); i++) {
            ClutterKind kind = kinds.get(i);
            table.position(i * ClutterKind.MAX_QUADS * ENTRY_FLOATS);
            for (ClutterQuad quad : kind.quads) {
                table.put(quad.corner.toArray(null)).put(kind.getSway());
                table.put(quad.right.toArray(null)).put(quad.lies() ? kind.radius : 0);
                table.put(quad.top.toArray(null)).put(kind.getTintVariation());
                table.put(requireNonNull(atlas).tileOf(quad.picture.getImage()));
            }
        }
        quadTable.upload(table.array(), table.capacity());
    }
}
