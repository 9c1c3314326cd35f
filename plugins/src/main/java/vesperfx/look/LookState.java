package vesperfx.look;

import static java.util.Objects.requireNonNull;

import com.jme3.app.state.AppState;
import com.jme3.app.state.AppStateManager;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.scene.Spatial.CullHint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vesperfx.afterlight.AfterlightState;
import vesperfx.camera.ToneFilter;
import vesperfx.core.Quality;
import vesperfx.core.internal.FilterState;
import vesperfx.core.internal.SceneFilter;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.core.internal.setting.Checks;
import vesperfx.core.internal.setting.ChoiceSetting;
import vesperfx.core.internal.setting.Setting;
import vesperfx.core.internal.setting.Settings;
import vesperfx.fog.FogState;
import vesperfx.occlusion.OcclusionState;
import vesperfx.quality.QualityGovernorState;
import vesperfx.quality.QualityKnob;
import vesperfx.shadow.ShadowState;
import vesperfx.sky.SkyState;
import vesperfx.terrain.TerrainShadowState;

/**
 * Gives a scene a good look in one line: a sky that lights it, haze, shadows, occlusion, cheap lamps and exposure. It
 * scales their distances to the scene, and gives a {@link QualityGovernorState} the knob {@code LookQuality}.
 *
 * <p>Each part can be changed or disabled, and what the game has set there is left alone. A part steps aside for a
 * state of its class that the game attaches, and the sky for one that the scene has. Scenes that have no shadow mode
 * cast and receive shadows while this is enabled.
 */
public final class LookState extends FilterState {
    private static final Quality[] QUALITIES = Quality.values();

    private final Settings settings = new Settings();
    private final ChoiceSetting<Quality> quality = settings.choice("Quality", Quality.MEDIUM);
    private final ToneFilter tone = new ToneFilter();
    private final SkyState sky;
    private final FogState fog;
    private final ShadowState shadows;
    private final TerrainShadowState terrainShadows;
    private final OcclusionState occlusion;
    private final AfterlightState afterlights;
    private final AppState[] parts;

    private final Levels levels;
    private final Fit fit;
    private final Outline outline = new Outline();
    private final Suggestion<Float> compensation = new Suggestion<>(tone::getCompensation, tone::setCompensation);
    private final Setting<?> hazeColor;
    private final ColorRGBA plainHaze;
    private final QualityKnob knob = new QualityKnob("LookQuality", QUALITIES.length, this::turn);
    private final List<Spatial> shadowed = new ArrayList<>();

    /** The parts have a manager of their own, so that they come and go in the same frame as this. */
    private @Nullable AppStateManager manager;

    private @Nullable AppStateManager host;
    private @Nullable QualityGovernorState governor;
    private int stepsDown;
    private float snowStops;
    private boolean fitted;
    private boolean hasOwnSky;

    /** Makes one of {@code MEDIUM} quality for the application's main viewport. */
    public LookState() {
        this(Quality.MEDIUM);
    }

    /** Makes one for the application's main viewport. */
    public LookState(Quality quality) {
        this(null, quality);
    }

    /** Makes one for another viewport, such as one half of a split screen. */
    public LookState(Quality quality, ViewPort viewPort) {
        this(Checks.given("ViewPort", viewPort), quality);
    }

    private LookState(@Nullable ViewPort view, Quality wanted) {
        super(view);

        sky = view == null ? new SkyState() : new SkyState(view);
        fog = view == null ? new FogState() : new FogState(view);
        shadows = view == null ? new ShadowState() : new ShadowState(view);
        terrainShadows = view == null ? new TerrainShadowState() : new TerrainShadowState(view);
        occlusion = view == null ? new OcclusionState() : new OcclusionState(view);
        afterlights = view == null ? new AfterlightState() : new AfterlightState(view);
        parts = new AppState[] {sky, fog, shadows, terrainShadows, occlusion, afterlights};
        levels = new Levels(shadows, occlusion.getFilter(), afterlights.getFilter(), tone);
        fit = new Fit(shadows, occlusion.getFilter(), fog.getFilter());
        hazeColor = SettingsAccess.of(fog.getFilter()).list().stream()
                .filter(setting -> setting.name().equals("Color"))
                .findFirst()
                .get();
        plainHaze = fog.getFilter().getColor();
        shadows.getSun().setFollowsMaterials(true);
        sky.setHdr(true);
        occlusion.getFilter().setStrength(1.4f);
        tone.setMaxExposure(0.5f); // the sky's night is bright enough to play already
        SettingsAccess.register(this, settings);
        setQuality(wanted);
    }

    /** Returns the quality that was set, whatever a governor has done. */
    public Quality getQuality() {
        return quality.get();
    }

    /** Sets the quality of all parts (default {@code MEDIUM}). {@code HIGH} adds lamp shadows and light shafts. */
    public void setQuality(Quality level) {
        quality.set(level);
        applyQuality();
    }

    /** Returns the sky, which has the hour. */
    public SkyState getSky() {
        return sky;
    }

    /** Returns the haze. */
    public FogState getFog() {
        return fog;
    }

    /** Returns the shadows of the sun and the lamps, and the light shafts. */
    public ShadowState getShadows() {
        return shadows;
    }

    /** Returns the distant shadows, which need a baked terrain. */
    public TerrainShadowState getTerrainShadows() {
        return terrainShadows;
    }

    /** Returns the ambient occlusion. */
    public OcclusionState getOcclusion() {
        return occlusion;
    }

    /** Returns the state that takes over the scene's lamps. */
    public AfterlightState getAfterlights() {
        return afterlights;
    }

    /** Returns the filter of exposure, glow and grading. */
    public ToneFilter getTone() {
        return tone;
    }

    /** Has the next frame look at the scene's size and its sky again. It does so itself when either plainly changes. */
    public void refit() {
        fitted = false;
    }

    @Override
    public void stateAttached(AppStateManager stateManager) {
        host = stateManager;
    }

    @Override
    public void stateDetached(AppStateManager stateManager) {
        Arrays.stream(parts).forEach(part -> part.stateDetached(stateManager));
        super.stateDetached(stateManager);
    }

    @Override
    public void update(float tpf) {
        if (outline.hasChanged(viewPort()) || !fitted) {
            survey();
        }
        AppStateManager own = requireNonNull(manager);
        AppStateManager game = requireNonNull(host);
        for (AppState part : parts) {
            boolean wanted = suitsTheScene(part) && !sharesViewPortWith(game.getState(part.getClass()));
            if (wanted && !own.hasState(part)) {
                own.attach(part);
            } else if (!wanted && own.hasState(part)) {
                own.detach(part);
            }
        }
        offerKnobTo(game.getState(QualityGovernorState.class));
        own.update(tpf);
        exposeForSnow();
    }

    @Override
    public void render(RenderManager renderManager) {
        if (manager != null) {
            manager.render(renderManager);
        }
        super.render(renderManager);
    }

    @Override
    public void postRender() {
        if (manager != null) {
            manager.postRender();
        }
    }

    @Override
    protected SceneFilter[] filters() {
        return new SceneFilter[] {tone};
    }

    @Override
    protected void onEnable() {
        manager = new AppStateManager(getApplication());
        fitted = false;
    }

    @Override
    protected void onDisable() {
        AppStateManager own = requireNonNull(manager);
        Arrays.stream(parts).forEach(own::detach);
        own.update(0);
        manager = null;
        offerKnobTo(null);
        shadowed.stream()
                .filter(scene -> scene.getLocalShadowMode() == ShadowMode.CastAndReceive)
                .forEach(scene -> scene.setShadowMode(ShadowMode.Inherit));
        shadowed.clear();
        super.onDisable();
    }

    /** With no sky of ours to take its colour from, a haze would glow grey, unless the game has given it one. */
    private boolean suitsTheScene(AppState part) {
        if (part != fog) {
            return part != sky || !hasOwnSky;
        }
        return isUnderOurSky() || !hazeColor.peek().equals(plainHaze);
    }

    private boolean isUnderOurSky() {
        SkyState others = requireNonNull(host).getState(SkyState.class);
        return others != null && sharesViewPortWith(others) ? others.isEnabled() : !hasOwnSky && sky.isEnabled();
    }

    /** Our sky dims as it snows, and the meter takes the white ground for bright enough, which leaves it grey. */
    private void exposeForSnow() {
        float stops = isUnderOurSky() ? Math.min(1, 2 * environment().getSnowfall()) : 0;
        if (stops != snowStops) {
            snowStops = stops;
            compensation.offer(stops);
        }
    }

    private void survey() {
        List<Geometry> shown = new ArrayList<>();
        for (Spatial scene : viewPort().getScenes().getArray()) {
            if (scene.getLocalShadowMode() == ShadowMode.Inherit) {
                scene.setShadowMode(ShadowMode.CastAndReceive);
                shadowed.add(scene);
            }
            scene.depthFirstTraversal(part -> {
                if (part instanceof Geometry && part.getCullHint() != CullHint.Always) {
                    shown.add((Geometry) part);
                }
            });
        }
        hasOwnSky = shown.stream().anyMatch(part -> part.getQueueBucket() == Bucket.Sky && !isOurs(part));
        shown.removeIf(part -> part.getQueueBucket() == Bucket.Sky);
        fitted = fit.apply(viewPort().getCamera(), shown);
    }

    private static boolean isOurs(Geometry geometry) {
        Material material = geometry.getMaterial();
        return material != null
                && String.valueOf(material.getMaterialDef().getAssetName()).startsWith("VesperFX/");
    }

    private void offerKnobTo(@Nullable QualityGovernorState present) {
        if (present == governor) {
            return;
        }
        if (governor != null) {
            governor.removeKnob(knob);
        }
        governor = present;
        // In a split screen the first look has the name.
        if (present != null
                && present.getKnobs().stream()
                        .noneMatch(other -> other.getName().equals(knob.getName()))) {
            present.addKnob(knob);
        }
    }

    private void turn(int position) {
        stepsDown = QUALITIES.length - 1 - position;
        applyQuality();
    }

    @SuppressWarnings("EnumOrdinal") // the qualities are declared in order
    private void applyQuality() {
        levels.apply(QUALITIES[Math.max(quality.peek().ordinal() - stepsDown, 0)]);
    }
}
