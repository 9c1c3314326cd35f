package vesperfx.bounce;

import static java.util.Objects.requireNonNull;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.shader.VarType;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.DataTexture;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.Growth;
import vesperfx.core.internal.Parameters;

/**
 * The virtual lights on the GPU.
 *
 * <p>A record is three vectors, in world space but relative to the eye: the position, and the radius within which it is
 * softened; the normal, and the first texel of its map; and its power, and its map's side plus its shift. Every ninth
 * record belongs to the same pixels. A map's texel is a plane, as the vector whose dot product is 1 with the way from
 * the light to any point on it, and the squared distance within which that casts no shadow.
 */
final class VirtualLights implements GpuResource {
    private static final int GROUPS = 9;
    private static final int FLOATS = 12;

    /** Fills up the shorter groups. */
    private static final float[] BLANK = {0, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 1};

    /** While a source is getting its first paths, they share its power as if there were so many. */
    private static final float FEWEST_PATHS = 8;

    /** The radius of a light, as a share of the root of the area that it stands for. */
    private static final float SOFTENING = 0.6f;

    /** By then light is spread evenly enough for one bounce to stand for the later ones. */
    private static final int BOUNCES_FOR_A_TAIL = 3;

    /** Lights on a glowing mesh count as so much wider, since the wall that it hangs on would show each of them. */
    private static final float GLOW_WIDTH = 3;

    private static final float MOST_KEPT = 0.75f;

    private final DataTexture recordTexture = DataTexture.ofVectors();
    private final DataTexture mapTexture = DataTexture.ofVectors();
    private final Vector2f size = new Vector2f();
    private final ColorRGBA tail = new ColorRGBA();
    private final Vector3f eye = new Vector3f();
    private final int[] sizes = new int[GROUPS];
    private float[] records = new float[0];
    private float[] maps = new float[0];
    private @Nullable Tracing mapped;
    private long mappedRevision;
    private boolean remaps;
    private int mapTexels;
    private int groupSize;

    /** Returns whether any gives light. */
    boolean fill(Tracing tracing, Vector3f camera) {
        remaps = tracing != mapped || tracing.revision != mappedRevision;
        mapped = tracing;
        mappedRevision = tracing.revision;
        eye.set(camera);
        mapTexels = 0;
        groupSize = 0;
        Arrays.fill(sizes, 0);
        for (int i = 0; i < tracing.sources.size(); i++) {
            add(tracing.sources.get(i), i, tracing.bounces);
        }
        if (remaps) {
            mapTexture.upload(maps, 4 * mapTexels);
        }
        return groupSize > 0;
    }

    void applyTo(Material material) {
        for (int group = 0; group < GROUPS; group++) {
            for (int i = sizes[group]; i < groupSize; i++) {
                System.arraycopy(BLANK, 0, records, FLOATS * (GROUPS * i + group), FLOATS);
            }
        }
        recordTexture.upload(records, groupSize * GROUPS * FLOATS);
        Parameters.set(material, "Lights", VarType.Texture2D, recordTexture.texture());
        Parameters.set(material, "Maps", VarType.Texture2D, mapTexture.texture());
        Parameters.set(material, "GroupSize", VarType.Vector2, size.set((float) groupSize, 0));
    }

    @Override
    public void release() {
        recordTexture.release();
        mapTexture.release();
        mapped = null;
    }

    private void add(Source source, int number, int bounces) {
        float weights = 0;
        float laterAreas = 0;
        float later = 1e-6f;
        for (int i = 0; i < source.paths.size(); i++) {
            Path path = source.paths.get(i);
            weights += path.weight;
            for (int light = 1; light < path.count; light++) {
                laterAreas += path.weight * FastMath.sqrt(path.lights[light * Path.FLOATS + Path.AREA]);
                later += path.weight;
            }
        }
        int last = source.lightsPerPath(bounces) - 1;
        tail.set(source.color);
        if (bounces >= BOUNCES_FOR_A_TAIL) {
            tail.set(
                    tail.r * seriesOf(source, last, 0),
                    tail.g * seriesOf(source, last, 1),
                    tail.b * seriesOf(source, last, 2),
                    1);
        }
        weights = Math.max(
                weights, source.lacksPaths() ? FEWEST_PATHS : FastMath.clamp((float) source.wanted, 1, FEWEST_PATHS));
        for (int i = 0; i < source.paths.size(); i++) {
            Path path = source.paths.get(i);
            for (int light = 0; light < path.lights.length / Path.FLOATS; light++) {
                // A light keeps its group, or thin things would flicker. Six paths in a row are evenly spread.
                int group = (i / 6 + 4 * light + 2 * number) % GROUPS;
                // One that ends a short hop stands for no less than its like elsewhere.
                float leastWidth = light > 0
                        ? laterAreas / later
                        : source.isItselfALight() ? GLOW_WIDTH * FastMath.sqrt(path.lights[Path.AREA]) : 0;
                float arrival = path.hasJumped(light) ? path.arrival : 1;
                ColorRGBA color = light == last ? tail : source.color;
                if (light < path.count) {
                    add(color, path, light, group, path.weight * arrival, weights, leastWidth);
                }
                if (path.hasJumped(light) && light < requireNonNull(path.former).count) {
                    add(color, path.former, light, group, path.weight * (1 - arrival), weights, leastWidth);
                }
            }
        }
    }

    /**
     * The last bounce with all that would follow, as a factor on it, if each kept what it has kept of the one before.
     */
    private static float seriesOf(Source source, int last, int channel) {
        float kept = 0;
        float before = 0;
        for (int i = 0; i < source.paths.size(); i++) {
            kept += source.paths.get(i).powerOf(last, channel);
            before += source.paths.get(i).powerOf(last - 1, channel);
        }
        return before > 0 ? 1 / (1 - Math.min(kept / before, MOST_KEPT)) : 1;
    }

    private void add(ColorRGBA color, Path path, int light, int group, float weight, float weights, float leastWidth) {
        int map = mapTexels;
        int side = path.maps.length > 0 ? path.mapSide(light) : 0;
        mapTexels += side * side;
        if (remaps && side > 0) {
            maps = Growth.atLeast(maps, 4 * mapTexels);
            System.arraycopy(path.maps, 4 * path.mapStart(light), maps, 4 * map, 4 * side * side);
        }
        float level = color.r + color.g + color.b;
        if (!(level > 0 && Float.isFinite(level))) {
            return;
        }
        int at = FLOATS * (GROUPS * sizes[group]++ + group);
        int from = Path.FLOATS * light;
        groupSize = Math.max(groupSize, sizes[group]);
        records = Growth.atLeast(records, groupSize * GROUPS * FLOATS);
        for (int axis = 0; axis < 3; axis++) {
            records[at + axis] = path.lights[from + axis] - eye.get(axis);
            records[at + 4 + axis] = path.lights[from + Path.NORMAL + axis];
        }
        float width = Math.max(FastMath.sqrt(path.lights[from + Path.AREA]), leastWidth);
        records[at + 3] = SOFTENING * width / FastMath.sqrt(weights);
        records[at + 7] = (float) map;
        records[at + 11] = (float) side + path.lights[from + Path.SHIFT];
        records[at + 8] = path.lights[from + Path.POWER] * Math.max(color.r, 0) * weight / weights;
        records[at + 9] = path.lights[from + Path.POWER + 1] * Math.max(color.g, 0) * weight / weights;
        records[at + 10] = path.lights[from + Path.POWER + 2] * Math.max(color.b, 0) * weight / weights;
    }
}
