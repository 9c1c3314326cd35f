package vesperfx.decal;

import static java.util.Objects.requireNonNull;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import vesperfx.core.internal.Growth;
import vesperfx.core.internal.Overrides;
import vesperfx.core.internal.Rects;
import vesperfx.core.internal.ScreenBounds;
import vesperfx.core.internal.View;

/** A frame's decals and blob shadows that are in view, as records for {@code Box.vert}, in the order of drawing. */
final class Boxes {
    /** The rectangle, three rows that take view space to the box's, and three vectors for the fragment shader. */
    private static final int FLOATS = 28;

    private static final int DETAILS = 16;
    /** A sort key is a round, a material's number and a record's number, with this many bits each. */
    private static final int BITS = 21;

    private static final int MASK = (1 << BITS) - 1;
    /** Blobs come after all decals, in a round of their own. */
    private static final long LAST = MASK;

    final Coverage coverage = new Coverage();

    private final View view;
    private final ScreenBounds bounds = new ScreenBounds();
    private final BlobBox blobBox = new BlobBox();
    private final Vector3f[] box = {new Vector3f(), new Vector3f(), new Vector3f(), new Vector3f()};
    private final Vector3f row = new Vector3f();
    private final Material blob;
    private final List<Material> looks = new ArrayList<>();
    private final IdentityHashMap<Material, Integer> numbers = new IdentityHashMap<>();
    private float[] records = new float[0];
    private float[] sorted = new float[0];
    private long[] keys = new long[0];
    private int count;

    Boxes(View view) {
        this.view = view;
        this.blob = new Material(view.assetManager(), "VesperFX/MatDefs/decal/Blob.j3md");
    }

    void begin() {
        count = 0;
        looks.clear();
        numbers.clear();
        coverage.begin(view.width(), view.height());
    }

    boolean isEmpty() {
        return count == 0;
    }

    /** Whether there is more than blob shadows. */
    boolean hasDecals() {
        return !looks.isEmpty();
    }

    boolean hasGlow() {
        for (int i = 0; i < looks.size(); i++) {
            ColorRGBA glow = looks.get(i).getParamValue("Emissive");
            if (glow != null && glow.r + glow.g + glow.b > 0) {
                return true;
            }
        }
        return false;
    }

    /** Adds a decal whose box is in the space of a transform. */
    void add(Decal decal, Transform space) {
        Material look = decal.getMaterial();
        space.transformVector(decal.box().getTranslation(), box[0]);
        for (int i = 0; i < 3; i++) {
            box[i + 1].zero().set(i, decal.box().getScale().get(i) / 2);
            space.getRotation()
                    .multLocal(decal.box().getRotation().multLocal(box[i + 1]).multLocal(space.getScale()));
        }
        if (look != null && writeBox()) {
            if (numbers.putIfAbsent(look, looks.size()) == null) {
                looks.add(look);
            }
            int number = requireNonNull(numbers.get(look));
            decal.describe(records, count * FLOATS + DETAILS);
            keep(coverage.cover(records, count * FLOATS, number), number);
        }
    }

    void add(BlobShadowControl shadow, Spatial caster) {
        float height = blobBox.fit(caster, shadow, box);
        if (shadow.getStrength() > 0 && writeBox()) {
            records[count * FLOATS + DETAILS] = shadow.getStrength();
            records[count * FLOATS + DETAILS + 1] = shadow.getSoftness();
            records[count * FLOATS + DETAILS + 2] = Math.max(height / shadow.getReach(), 0.05f);
            coverage.cover(records, count * FLOATS, MASK);
            keep(LAST, 0);
        }
    }

    /** Draws them into the frame buffer that is bound, with the inputs that the overrides hold. */
    void draw(Rects rects, Overrides inputs) {
        Arrays.sort(keys, 0, count);
        sorted = Growth.atLeast(sorted, count * FLOATS);
        for (int i = 0; i < count; i++) {
            System.arraycopy(records, (int) (keys[i] & MASK) * FLOATS, sorted, i * FLOATS, FLOATS);
        }
        rects.upload(sorted, count * FLOATS);
        int first = 0;
        try {
            for (int i = 1; i <= count; i++) {
                if (i == count || lookOf(i) != lookOf(first)) {
                    rects.select(inputs.values(), first, i - first);
                    inputs.force(lookOf(first).getMaterialDef());
                    rects.draw(view.renderManager(), lookOf(first));
                    first = i;
                }
            }
        } finally {
            inputs.lift();
        }
    }

    private Material lookOf(int place) {
        return keys[place] >> 2 * BITS == LAST ? blob : looks.get((int) (keys[place] >> BITS & MASK));
    }

    private void keep(long round, long look) {
        if (count == keys.length) {
            keys = Arrays.copyOf(keys, 2 * count + 16);
        }
        keys[count] = round << 2 * BITS | look << BITS | count;
        count++;
    }

    /** Starts the next record from a box in world space. Returns false if that is out of view, or flat. */
    private boolean writeBox() {
        view.camera().pointToView(box[0], box[0]);
        for (int i = 1; i < 4; i++) {
            view.camera().directionToView(box[i], box[i]);
        }
        float volume = box[1].cross(box[2], row).dot(box[3]);
        records = Growth.atLeast(records, (count + 1) * FLOATS);
        int at = count * FLOATS;
        if (count == DecalFilter.MOST_IN_VIEW
                || !Float.isFinite(box[0].length() / volume)
                || !bounds.find(view.camera(), box, records, at)) {
            return false;
        }
        records[at + FLOATS - 1] = bounds.nearest();
        for (int i = 0; i < 3; i++) {
            box[1 + (i + 1) % 3].cross(box[1 + (i + 2) % 3], row).divideLocal(volume);
            records[at + 4 + 4 * i] = row.x;
            records[at + 5 + 4 * i] = row.y;
            records[at + 6 + 4 * i] = row.z;
            records[at + 7 + 4 * i] = -row.dot(box[0]);
        }
        return true;
    }
}
