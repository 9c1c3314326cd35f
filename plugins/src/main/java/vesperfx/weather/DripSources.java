package vesperfx.weather;

import com.jme3.math.Ray;
import com.jme3.math.Vector3f;
import com.jme3.texture.Texture;
import java.util.List;
import vesperfx.core.internal.DataTexture;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.Growth;
import vesperfx.core.internal.Noise;

/** The places near the camera that drip, packed as {@code Drip.vert} reads them. Each has a few drips in the air. */
final class DripSources implements GpuResource {
    /** The most places. Emitters come first. */
    static final int MOST = 16_384;

    /** The seconds after which each drip falls again, and the most that a place has. {@code Drip.vert} has the same. */
    static final float PERIOD = 2;

    static final int SLOTS = 4;

    static final float PLACES_PER_UNIT = 2.5f;

    /** What falls farther has no time left to splash. In world units. */
    private static final float MOST_FALL = 14;

    /** Stands for the rate of an edge, which changes without the list being made again. */
    private static final float EDGE = -1;

    private static final int FLOATS = 8;

    private final DataTexture texture = DataTexture.ofVectors();
    private final Ray down = new Ray(new Vector3f(), new Vector3f(0, -1, 0));
    private float[] records = new float[0];
    private float[] grid = new float[0];
    private int count;
    private int emitted;

    void gather(List<DripEmitter> emitters, boolean withEdges, CoverMap map, Covers covers) {
        count = 0;
        for (int i = 0; i < emitters.size(); i++) {
            addEmitter(emitters.get(i), map, covers);
        }
        emitted = count;
        if (withEdges) {
            addEdges(map.heights(), map.column);
        }
        texture.upload(records, count * FLOATS);
    }

    int count() {
        return count;
    }

    boolean hasEmitters() {
        return emitted > 0;
    }

    Texture texture() {
        return texture.texture();
    }

    @Override
    public void release() {
        texture.release();
    }

    private void addEmitter(DripEmitter emitter, CoverMap map, Covers covers) {
        Vector3f start = emitter.getStart();
        Vector3f end = emitter.getEnd();
        float byLength = Math.min(start.distance(end) * PLACES_PER_UNIT, 1000);
        int places = (int) Math.ceil(Math.max(emitter.getRate() * PERIOD / SLOTS, byLength));
        int seed = Float.floatToIntBits(start.x + 3 * start.y + 7 * start.z);
        Vector3f point = new Vector3f();
        for (int i = 0; i < places && emitter.getRate() > 0; i++) {
            point.interpolateLocal(start, end, ((float) i + Noise.at(i, 1, seed)) / (float) places);
            int texel = map.column.texelOf(point);
            if (texel >= 0) {
                float fall = point.y - map.column.origin.y - map.heights().at(texel);
                if (fall < 0.1f) { // the map cannot see the floor under a roof
                    down.getOrigin().set(point).addLocal(0, -0.1f, 0);
                    fall = 0.1f + covers.cast(down, covers.all);
                }
                add(
                        point.subtractLocal(map.column.origin),
                        fall,
                        Noise.at(i, 2, seed),
                        emitter.getRate() / (float) places);
            }
        }
    }

    private void addEdges(Heights heights, Column column) {
        int size = column.texels;
        grid = Growth.atLeast(grid, size * size);
        for (int i = 0; i < size * size; i++) {
            grid[i] = heights.at(i);
        }
        float texel = column.texel();
        // Counted in the world's own texels, the same places drip wherever the map is.
        int firstX = (int) Math.round((double) column.origin.x / texel);
        int firstZ = (int) Math.round((double) column.origin.z / texel);
        Vector3f point = new Vector3f();
        Eaves.find(grid, size, texel, (x, z, roof, height) -> {
            if (Noise.at(firstX + x, firstZ + z, 3) < PLACES_PER_UNIT * texel && heights.isVisible(roof)) {
                point.set((x + 0.5f - size / 2f) * texel, height, (z + 0.5f - size / 2f) * texel);
                add(point, height - grid[z * size + x], Noise.at(firstX + x, firstZ + z, 4), EDGE);
            }
        });
    }

    private void add(Vector3f place, float fall, float random, float rate) {
        if (count < MOST) {
            records = Growth.atLeast(records, (count + 1) * FLOATS);
            int at = count++ * FLOATS;
            records[at] = place.x;
            records[at + 1] = place.y;
            records[at + 2] = place.z;
            records[at + 3] = Math.min(fall, MOST_FALL);
            records[at + 4] = random;
            records[at + 5] = rate;
            records[at + 6] = fall < MOST_FALL ? 1 : 0;
        }
    }
}
