package vesperfx.clutter;

import com.jme3.asset.AssetManager;
import com.jme3.bounding.BoundingVolume;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.core.internal.setting.Checks;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.core.internal.setting.Settings;

/**
 * Scatters a weighted set of kinds over the triangles of any spatial, a {@code TerrainQuad} included.
 *
 * <p>Positions, heights, areas and "up" are those of the clutter node's own space, which is world space unless the node
 * is moved. The same settings, surface and seed give the same bytes. The sky, other clutter, hidden spatials and the
 * transparent parts of a model get nothing.
 */
public final class ClutterSprayer {
    private static final Range WEIGHT = Range.between(1e-6f, 1e6f);
    private static final Range SCALE = Range.between(ClutterFormat.LEAST_SCALE, ClutterFormat.GREATEST_SCALE);
    private static final Range HEIGHT = Range.between(-1e9f, 1e9f).in("world units");
    private static final Range SLOPE = Range.between(0, 180).in("degrees");

    final List<List<ClutterKind>> sets = new ArrayList<>();
    final List<Float> weights = new ArrayList<>();
    final List<BoundingVolume> clearings = new ArrayList<>();

    private final Settings settings = new Settings();
    private final FloatSetting density = settings.number(
            "Density", 4, Range.between(0, 10_000).in("a square unit").slidingTo(40));
    private final FloatSetting wallDensity = settings.number(
            "WallDensity", 0.1f, Range.between(0, 10_000).in("a square unit").slidingTo(2));
    private final FloatSetting minSlope = settings.number("MinSlope", 0, SLOPE);
    private final FloatSetting maxSlope = settings.number("MaxSlope", 40, SLOPE);
    private final FloatSetting minHeight = settings.number("MinHeight", -1e9f, HEIGHT);
    private final FloatSetting maxHeight = settings.number("MaxHeight", 1e9f, HEIGHT);
    private final FloatSetting spacing =
            settings.number("Spacing", 0, Range.between(0, 64).in("world units"));
    private final FloatSetting clumping = settings.number("Clumping", 0.5f, Range.between(0, 1));
    private final FloatSetting clumpSize =
            settings.number("ClumpSize", 3, Range.between(0.01f, 10_000).in("world units"));
    private final FloatSetting upright = settings.number("Upright", 0.5f, Range.between(0, 1));
    private final FloatSetting minScale = settings.number("MinScale", 0.75f, SCALE);
    private final FloatSetting maxScale = settings.number("MaxScale", 1.25f, SCALE);
    private @Nullable ClutterMask mask;
    private @Nullable BoundingVolume region;
    private long seed;

    /** Makes a sprayer with no kinds. */
    public ClutterSprayer() {
        SettingsAccess.register(this, settings);
    }

    /** Makes a sprayer of equally likely kinds. */
    public ClutterSprayer(Collection<ClutterKind> kinds) {
        this();
        add(kinds, 1);
    }

    /** Adds a kind, with a weight (0.000001 to 1,000,000) that gives its share among those for walls or for ground. */
    public void add(ClutterKind kind, float weight) {
        add(Collections.singleton(kind), weight);
    }

    /** Adds kinds that share a weight evenly, and that clump together. */
    public void add(Collection<ClutterKind> kinds, float weight) {
        if (kinds.isEmpty() || kinds.stream().anyMatch(Objects::isNull)) {
            throw new IllegalArgumentException("A sprayer needs at least one kind in a set, and no null");
        }
        weights.add(WEIGHT.check("Weight", weight));
        sets.add(new ArrayList<>(kinds));
    }

    /** Returns every kind that was added, as a {@link ClutterLibrary} takes them. */
    public List<ClutterKind> getKinds() {
        return sets.stream().flatMap(List::stream).distinct().collect(Collectors.toList());
    }

    /** Sprays a new node, with a library of this sprayer's kinds. The node is in world space. */
    public ClutterNode spray(AssetManager assetManager, Spatial surface) {
        ClutterNode node = new ClutterNode("clutter", new ClutterLibrary(assetManager, getKinds()));
        spray(surface, node);
        return node;
    }

    /** Sprays into a node whose library has this sprayer's kinds, and returns how many instances it added. */
    public int spray(Spatial surface, ClutterNode target) {
        SprayJob job = prepare(surface, target);
        job.run();
        return job.apply();
    }

    /** Copies the settings and the surface for a spray that can run on another thread. */
    public SprayJob prepare(Spatial surface, ClutterNode target) {
        return new SprayJob(plan(surface, target), target);
    }

    /** Keeps anchors out of a copy of a box or a sphere. */
    public void keepClear(BoundingVolume volume) {
        clearings.add(checked("A clearing", volume));
    }

    /** Returns a copy of the region, or null. */
    public @Nullable BoundingVolume getRegion() {
        return region == null ? null : region.clone();
    }

    /** Sprays only within a copy of a box or a sphere, as a brush does. Null, the default, is everywhere. */
    public void setRegion(@Nullable BoundingVolume volume) {
        region = volume == null ? null : checked("Region", volume);
    }

    /** Returns the mask, or null. */
    public @Nullable ClutterMask getMask() {
        return mask;
    }

    /** Sets what scales the density from place to place. Null, the default, is nothing. */
    public void setMask(@Nullable ClutterMask mask) {
        this.mask = mask;
    }

    /** Returns the seed. */
    public long getSeed() {
        return seed;
    }

    /** Sets the seed (default 0). Spraying twice with one seed puts instances on top of each other. */
    public void setSeed(long seed) {
        this.seed = seed;
    }

    /** Returns the density on the ground. */
    public float getDensity() {
        return density.get();
    }

    /** Sets the mean number of ground instances on a square world unit (0 to 10,000, default 4). */
    public void setDensity(float perSquareUnit) {
        density.set(perSquareUnit);
    }

    /** Returns the density on walls. */
    public float getWallDensity() {
        return wallDensity.get();
    }

    /** Sets the tries on a square world unit of wall (0 to 10,000, default 0.1). Posters that overhang are dropped. */
    public void setWallDensity(float perSquareUnit) {
        wallDensity.set(perSquareUnit);
    }

    /** Returns the least slope. */
    public float getMinSlope() {
        return minSlope.get();
    }

    /** Sets the least slope for ground kinds, in degrees from level (0 to 180, default 0). */
    public void setMinSlope(float degrees) {
        minSlope.set(degrees);
    }

    /** Returns the greatest slope. */
    public float getMaxSlope() {
        return maxSlope.get();
    }

    /** Sets the greatest slope for ground kinds, in degrees from level (0 to 180, default 40). */
    public void setMaxSlope(float degrees) {
        maxSlope.set(degrees);
    }

    /** Returns the least height. */
    public float getMinHeight() {
        return minHeight.get();
    }

    /** Sets the least y of an anchor, in world units (within a billion of 0; by default no limit). */
    public void setMinHeight(float y) {
        minHeight.set(y);
    }

    /** Returns the greatest height. */
    public float getMaxHeight() {
        return maxHeight.get();
    }

    /** Sets the greatest y of an anchor, in world units (within a billion of 0; by default no limit). */
    public void setMaxHeight(float y) {
        maxHeight.set(y);
    }

    /** Returns the least spacing. */
    public float getSpacing() {
        return spacing.get();
    }

    /** Sets the least distance between the anchors of one spray, in world units (0 to the block size, default 0). */
    public void setSpacing(float worldUnits) {
        spacing.set(worldUnits);
    }

    /** Returns the clumping. */
    public float getClumping() {
        return clumping.get();
    }

    /** Sets how far each set of kinds gathers in patches, from 0 (even) to 1 (bare between them); default 0.5. */
    public void setClumping(float amount) {
        clumping.set(amount);
    }

    /** Returns the size of a patch. */
    public float getClumpSize() {
        return clumpSize.get();
    }

    /** Sets the size of a patch, in world units (0.01 to 10,000, default 3). */
    public void setClumpSize(float worldUnits) {
        clumpSize.set(worldUnits);
    }

    /** Returns how upright instances stand. */
    public float getUpright() {
        return upright.get();
    }

    /** Sets how instances stand, from 0 (square to the surface) to 1 (straight up); default 0.5. Flat kinds lie. */
    public void setUpright(float share) {
        upright.set(share);
    }

    /** Returns the least scale. */
    public float getMinScale() {
        return minScale.get();
    }

    /** Sets the least scale (1/16 to 15, default 0.75). The compact format has no scale. */
    public void setMinScale(float scale) {
        minScale.set(scale);
    }

    /** Returns the greatest scale. */
    public float getMaxScale() {
        return maxScale.get();
    }

    /** Sets the greatest scale (1/16 to 15, default 1.25). */
    public void setMaxScale(float scale) {
        maxScale.set(scale);
    }

    Spray plan(Spatial surface, ClutterNode target) {
        Layout layout = Checks.given("Target", target).store().layout;
        SprayRules rules = new SprayRules(this, layout);
        return new Spray(rules, new Ground(Checks.given("Surface", surface), target, rules.region), layout);
    }

    private static BoundingVolume checked(String name, @Nullable BoundingVolume volume) {
        if (volume == null || Float.isNaN(volume.getVolume()) || !Vector3f.isValidVector(volume.getCenter())) {
            throw new IllegalArgumentException(name + " must be a box or a sphere with no NaN, but was " + volume);
        }
        return volume.clone();
    }
}
