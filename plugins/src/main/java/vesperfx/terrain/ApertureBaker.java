package vesperfx.terrain;

import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.scene.Spatial;
import com.jme3.terrain.Terrain;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.core.internal.Work;
import vesperfx.core.internal.setting.BooleanSetting;
import vesperfx.core.internal.setting.Checks;
import vesperfx.core.internal.setting.IntSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.core.internal.setting.Settings;

/**
 * Bakes how much sky each point of a terrain or a rigid model sees, for a {@link TerrainShadowFilter}. Make it on the
 * thread that owns the spatial; {@link #bake} may then run on any, and be watched and stopped from any.
 */
public final class ApertureBaker {
    static final int MOST_TEXELS = 2049;

    private final Settings settings = new Settings();
    private final IntSetting resolution =
            settings.count("Resolution", 513, Range.between(2, MOST_TEXELS).in("texels"));
    private final BooleanSetting horizons = settings.flag("Horizons", true);
    private final IntSetting rays = settings.count("Rays", 128, Range.between(8, 4096));
    private final Work work = new Work();
    private final AtomicReference<@Nullable Supplier<ApertureControl>> job = new AtomicReference<>();

    /**
     * Copies the shape of a {@code TerrainQuad}, a {@link SmoothTerrain} or a model, at its present scale.
     *
     * @throws IllegalArgumentException for a height that is not finite, or a model with no rigid mesh or more than
     *     2,000,000 vertices
     */
    public ApertureBaker(Spatial spatial) {
        SettingsAccess.register(this, settings);
        Vector3f scale = Checks.given("Spatial", spatial).getWorldScale().clone();
        if (!(Math.min(scale.x, Math.min(scale.y, scale.z)) > 0)) {
            throw new IllegalArgumentException(
                    "'" + spatial.getName() + "' must have a scale above 0, but has " + scale);
        }
        if (spatial instanceof Terrain) {
            Land land = new Land((Terrain) spatial);
            Field field = new Field(land.columns, land.rows, land.get());
            job.set(() -> new ApertureControl(mapOf(field, scale), null));
        } else {
            VertexCones cones = new VertexCones(spatial);
            job.set(() -> {
                cones.bake(getRays(), work);
                return new ApertureControl(null, cones);
            });
        }
    }

    /** Returns the most texels on a side of a terrain's map. */
    public int getResolution() {
        return resolution.get();
    }

    /**
     * Sets the most texels on a side of a terrain's map (2 to 2,049, default 513). It has no more than the terrain has
     * heights.
     */
    public void setResolution(int resolution) {
        this.resolution.set(resolution);
    }

    /** Returns whether a terrain's map also has the horizon at 36 bearings. */
    public boolean isHorizons() {
        return horizons.get();
    }

    /**
     * Sets whether a terrain's map also has the horizon at 36 bearings (default true). That gives peaks their long
     * shadows, and takes 60 bytes a texel in place of 12.
     */
    public void setHorizons(boolean horizons) {
        this.horizons.set(horizons);
    }

    /** Returns the rays from each vertex of a model. */
    public int getRays() {
        return rays.get();
    }

    /** Sets the rays from each vertex of a model (8 to 4,096, default 128). */
    public void setRays(int rays) {
        this.rays.set(rays);
    }

    /**
     * Bakes on all cores, and returns the control to add to the spatial.
     *
     * @throws java.util.concurrent.CancellationException after {@link #cancel}
     * @throws IllegalStateException if it has been called before
     */
    public ApertureControl bake() {
        Supplier<ApertureControl> waiting = job.getAndSet(null);
        if (waiting == null) {
            throw new IllegalStateException("An ApertureBaker bakes once");
        }
        work.check();
        ApertureControl control = waiting.get();
        work.finish();
        return control;
    }

    /** Returns how far the bake has come, from 0 to 1. */
    public float getProgress() {
        return work.progress();
    }

    /** Stops the bake, now or when it starts. */
    public void cancel() {
        work.cancel();
    }

    private ApertureMap mapOf(Field field, Vector3f scale) {
        int columns = Math.min(field.columns, getResolution());
        int rows = Math.min(field.rows, getResolution());
        float stepX = (field.columns - 1f) / (columns - 1f);
        float stepZ = (field.rows - 1f) / (rows - 1f);
        float[] heights = new float[columns * rows];
        float low = Float.POSITIVE_INFINITY;
        float high = Float.NEGATIVE_INFINITY;
        for (int i = 0; i < heights.length; i++) {
            float height = field.between((float) (i % columns) * stepX, (float) Math.floorDiv(i, columns) * stepZ, 1);
            low = Math.min(low, height);
            high = Math.max(high, height);
            heights[i] = height * scale.y;
        }
        work.span(0, 0.8f);
        Horizons seen = new Horizons(columns, rows, heights, stepX * scale.x, stepZ * scale.z, work);
        work.span(0.8f, 1);
        Vector4f extent =
                new Vector4f((field.columns - 1f) / 2, (field.rows - 1f) / 2, low, Math.max(high - low, 1e-6f));
        return new ApertureMap(seen, extent, scale.y, isHorizons(), work);
    }
}
