package vesperfx.terrain;

import static java.util.Objects.requireNonNull;

import com.jme3.app.Application;
import com.jme3.app.state.BaseAppState;
import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.renderer.Caps;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Spatial;
import com.jme3.terrain.Terrain;
import com.jme3.texture.Texture2D;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import vesperfx.core.Environment;
import vesperfx.core.internal.FrameClock;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.Scenes;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.core.internal.SharedState;
import vesperfx.core.internal.setting.Checks;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.IntSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.core.internal.setting.Settings;

/**
 * Runs water over a terrain on the GPU, and draws it. Water from springs and rain fills lakes, carves rock and soil and
 * drops its load, while steep slopes slide. Use it on the render thread.
 *
 * <p>A {@link SmoothTerrain} changes as it is eroded. A {@code TerrainQuad} is hidden behind a smooth copy while the
 * state is enabled, and changes only by {@link #writeBack}. It runs on the {@link Environment}'s time.
 */
public final class ErosionState extends BaseAppState {
    private static final Logger LOGGER = Logger.getLogger(ErosionState.class.getName());
    private static final Range VOLUME = Range.between(-1e9f, 1e9f).in("cubic world units");

    private final Settings settings = new Settings();
    private final FloatSetting speed =
            settings.number("Speed", 8, Range.between(0, 10_000).slidingTo(60));
    private final IntSetting maxSteps =
            settings.count("MaxSteps", 8, Range.between(1, 1000).slidingTo(32));
    private final FloatSetting refreshTime = settings.number(
            "RefreshTime", 0.25f, Range.between(0, 3600).in("seconds").slidingTo(2));
    private final FloatSetting downpour = settings.number(
            "Downpour", 0.001f, Range.between(0, 1).in("world units a second").slidingTo(0.01f));
    private final FloatSetting hidingDepth = settings.number(
            "HidingDepth", 0.5f, Range.between(0.001f, 1000).in("world units").slidingTo(4));
    private final ErosionRules rules;
    private final Watershed watershed;
    private final Basin basin;
    private final Rates rates = new Rates();
    private final List<SpringControl> springs = new ArrayList<>();
    private final List<Vector4f> poured = new ArrayList<>();
    private final Vector3f place = new Vector3f();
    private @Nullable LayerMap layers;
    private @Nullable GpuSolver solver;
    private @Nullable WaterSheet water;
    private double due;
    private double taken;
    private double sinceRefresh;
    private int queued;
    private boolean stale;
    private boolean warned;

    /** Makes one with the default rules. */
    public ErosionState(Terrain terrain) {
        this(terrain, new ErosionRules());
    }

    /**
     * Starts dry, from a {@link SmoothTerrain} or a {@code TerrainQuad} at its present scale. The rules are kept, so
     * later changes to them count.
     *
     * @throws IllegalArgumentException for more than {@link Erosion#MAX_SIDE} heights on a side, one that is not
     *     finite, or cells that are not square
     */
    public ErosionState(Terrain terrain, ErosionRules rules) {
        this.rules = Checks.given("Rules", rules);
        watershed = new Watershed(terrain, rules);
        basin = watershed.basin;
        SettingsAccess.register(this, settings);
    }

    /** Returns the rules. */
    public ErosionRules getRules() {
        return rules;
    }

    /** Returns the terrain that is drawn and eroded: the game's own, or the copy of its {@code TerrainQuad}. */
    public SmoothTerrain getTerrain() {
        return watershed.shown;
    }

    /** Returns the simulated seconds of a second. */
    public float getSpeed() {
        return speed.get();
    }

    /** Sets the simulated seconds of a second (0 to 10,000, default 8). At 0 the water stands still. */
    public void setSpeed(float speed) {
        this.speed.set(speed);
    }

    /** Returns the most steps in a frame. */
    public int getMaxSteps() {
        return maxSteps.get();
    }

    /** Sets the most steps in a frame (1 to 1,000, default 8). Beyond them the simulation slows down. */
    public void setMaxSteps(int maxSteps) {
        this.maxSteps.set(maxSteps);
    }

    /** Returns how often the ground's shape and the queries catch up. */
    public float getRefreshTime() {
        return refreshTime.get();
    }

    /**
     * Sets how often the ground's shape and the queries catch up (0 to 3,600 seconds, default 0.25). Each time waits
     * for the GPU.
     */
    public void setRefreshTime(float refreshTime) {
        this.refreshTime.set(refreshTime);
    }

    /** Returns the rain that the environment's heaviest rainfall adds. */
    public float getDownpour() {
        return downpour.get();
    }

    /**
     * Sets the rain that the environment's heaviest rainfall adds (0 to 1 world units a simulated second, default
     * 0.001).
     */
    public void setDownpour(float downpour) {
        this.downpour.set(downpour);
    }

    /** Returns the thickness at which a layer hides what is under it in the layer map. */
    public float getHidingDepth() {
        return hidingDepth.get();
    }

    /**
     * Sets the thickness at which a layer hides what is under it in the layer map (0.001 to 1,000 world units, default
     * 0.5).
     */
    public void setHidingDepth(float hidingDepth) {
        this.hidingDepth.set(hidingDepth);
    }

    /**
     * Returns a texture that follows the layers, for the {@code AlphaMap} of a stock terrain material whose first three
     * textures are rock, soil and sand.
     */
    public Texture2D getLayerMap() {
        if (layers == null) {
            layers = new LayerMap(basin);
            layers.paint(getHidingDepth());
        }
        return layers.texture;
    }

    /** Returns the water's material, for its look; or null until the state is initialised. */
    public @Nullable Material getWaterMaterial() {
        return water == null ? null : water.getMaterial();
    }

    /**
     * Pours water around a world-space point in the next frame. A point beside the terrain is ignored.
     *
     * @param radius from 0 to 10,000 world units, and at least a cell
     * @param volume in cubic world units, up to a billion; a negative one is taken away
     */
    public void pour(Vector3f point, float radius, float volume) {
        SpringControl.RADIUS.check("Radius", radius);
        VOLUME.check("Volume", volume);
        Vector3f at = watershed.placeOf(point);
        Vector4f source = new Vector4f();
        if (at != null && basin.spread(at.x, at.z, radius, volume, source)) {
            poured.add(source);
        }
    }

    /** Has the next frame take a further number of steps (0 to 1,000,000), whatever the speed, and then refresh. */
    public void skip(int steps) {
        Range.between(0, 1e6f).check("Steps", (float) steps);
        queued = Math.min(queued + steps, 1_000_000);
    }

    /** Returns the simulated seconds of a step, which grow with the root of the cell's size. */
    public float getStepTime() {
        return Rates.secondsOfStep(basin.cellSize);
    }

    /** Returns the water's depth over or under a world-space point, in world units, as of the last refresh. */
    public float getDepth(Vector3f point) {
        Vector3f at = watershed.placeOf(point);
        return at == null ? 0 : basin.waterAt(at.x, at.z, Basin.DEPTH) * basin.cellSize;
    }

    /** Returns the water's level velocity there, in world units a simulated second; zero where it is dry. */
    public Vector3f getFlow(Vector3f point) {
        Vector3f at = watershed.placeOf(point);
        if (at == null) {
            return new Vector3f();
        }
        // A flow lies half a cell beyond its own.
        Vector3f flow = new Vector3f(
                basin.waterAt(Math.max(at.x - 0.5f, 0), at.z, Basin.EAST),
                0,
                basin.waterAt(at.x, Math.max(at.z - 0.5f, 0), Basin.SOUTH));
        float depth = basin.waterAt(at.x, at.z, Basin.DEPTH);
        flow.multLocal(depth > 1e-6f ? basin.cellSize / getStepTime() / Math.max(depth, 2 * flow.length()) : 0);
        return watershed.land.node.getWorldRotation().multLocal(flow);
    }

    /** Refreshes now, and gives a {@code TerrainQuad} the eroded heights. That is slow, so do it seldom. */
    public void writeBack() {
        watershed.adoptEdits();
        refresh();
        watershed.writeBack();
    }

    @Override
    public void update(float tpf) {
        FrameClock clock = SharedState.of(getApplication().getRenderManager()).clock();
        clock.tick(tpf);
        watershed.follow();
        due = Math.min(due + clock.step() * getSpeed() / getStepTime(), getMaxSteps());
        int steps = (int) due + queued;
        due -= Math.floor(due);
        sinceRefresh += clock.realStep();
        if (!poured.isEmpty() || watershed.isEdited()) {
            refresh();
        }
        GpuSolver gpu = requireNonNull(solver);
        if (steps > 0 || !gpu.tide.isIntact()) {
            rates.set(
                    rules,
                    getDownpour()
                            * Environment.of(getApplication().getRenderManager())
                                    .getRainfall(),
                    basin.cellSize);
            findSprings();
            gpu.step(steps);
            taken += steps;
            stale |= steps > 0;
        }
        if (stale && (queued > 0 || sinceRefresh >= getRefreshTime())) {
            refresh();
        }
        queued = 0;
    }

    @Override
    public void render(RenderManager renderManager) {
        GpuSolver gpu = requireNonNull(solver);
        if (!gpu.tide.isIntact()) {
            gpu.step(0);
        }
        requireNonNull(water).show(gpu.tide, taken + due);
    }

    @Override
    protected void initialize(Application application) {
        Gpu.require(
                application.getRenderManager().getRenderer(),
                "ErosionState",
                Caps.FloatTexture,
                Caps.FloatColorBufferRGBA,
                Caps.FrameBufferMRT);
        solver = new GpuSolver(basin, rates, application.getRenderManager(), application.getAssetManager());
        water = new WaterSheet(watershed.shown, basin, application.getAssetManager());
    }

    @Override
    protected void cleanup(Application application) {
        solver = null;
        water = null;
    }

    @Override
    protected void onEnable() {
        watershed.adoptEdits();
        requireNonNull(solver).send();
        requireNonNull(water).survey();
        watershed.shown.attachChild(water);
        watershed.follow();
    }

    @Override
    protected void onDisable() {
        refresh();
        requireNonNull(solver).release();
        watershed.shown.detachChild(water);
        watershed.withdraw();
    }

    private void refresh() {
        boolean changed = !poured.isEmpty() || watershed.isEdited();
        if (solver != null) {
            solver.fetch();
        }
        for (int i = 0; i < poured.size(); i++) {
            basin.pour(poured.get(i));
        }
        poured.clear();
        if (stale || watershed.isEdited()) {
            watershed.exchange();
        }
        if (layers != null) {
            layers.paint(getHidingDepth());
        }
        if (solver != null && water != null && isEnabled()) {
            water.survey();
            if (changed) {
                solver.send();
                solver.step(0);
            }
        }
        sinceRefresh = 0;
        stale = false;
    }

    private void findSprings() {
        Spatial root = watershed.shown;
        while (root.getParent() != null) {
            root = root.getParent();
        }
        springs.clear();
        Scenes.find(root, SpringControl.class, springs);
        for (int i = 0; i < springs.size(); i++) {
            SpringControl spring = springs.get(i);
            watershed.land.toGrid(spring.getSpatial().getWorldTranslation(), place);
            if (rates.springCount < Rates.MOST_SPRINGS) {
                float volume = spring.getRate() * getStepTime();
                rates.springCount +=
                        basin.spread(place.x, place.z, spring.getRadius(), volume, rates.springs[rates.springCount])
                                ? 1
                                : 0;
            } else if (!warned) {
                warned = true;
                LOGGER.warning("A terrain has at most " + Rates.MOST_SPRINGS + " springs, and the others stay dry");
            }
        }
    }
}
