package vesperfx.occlusion;

import static java.util.Objects.requireNonNull;

import com.jme3.material.Material;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.renderer.Caps;
import com.jme3.scene.Geometry;
import com.jme3.texture.Texture2D;
import org.jspecify.annotations.Nullable;
import vesperfx.core.Quality;
import vesperfx.core.internal.Dial;
import vesperfx.core.internal.Dials;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.Stage;
import vesperfx.core.internal.View;
import vesperfx.core.internal.light.DirectLight;
import vesperfx.core.internal.setting.BooleanSetting;
import vesperfx.core.internal.setting.ChoiceSetting;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.surface.internal.CoarseGrid;
import vesperfx.surface.internal.GlowGuard;
import vesperfx.surface.internal.Input;
import vesperfx.surface.internal.SurfaceFilter;

/**
 * Ambient occlusion: it takes ambient light out of corners and from under things. It finds them in the depth buffer,
 * and also draws the scene's {@link OccluderControl}s and {@link BoneOccluderControl}s.
 *
 * <p>It runs between the opaque and the transparent objects, wherever it stands in its processor, and before
 * afterlights. The light of suns and lamps is left, as far as the scene's lights and the surface's normal tell it from
 * the ambient; stock shadows are not known to it. Without an occluder, what is off the screen or hidden casts nothing.
 */
public final class OcclusionFilter extends SurfaceFilter {
    private static final String FOLDER = "VesperFX/MatDefs/occlusion/";

    private final FloatSetting radius = settings.number(
            "Radius", 1, Range.between(0.001f, 10_000).slidingTo(5).in("world units"));
    private final FloatSetting strength =
            settings.number("Strength", 1, Range.between(0, 16).slidingTo(4));
    private final ChoiceSetting<Quality> quality = settings.choice("Quality", Quality.MEDIUM);
    private final FloatSetting growth =
            settings.number("Growth", 0.15f, Range.between(0, 1).slidingTo(0.5f));
    private final FloatSetting direct = settings.number("Direct", 0, Range.between(0, 1));
    private final BooleanSetting screenSpace = settings.flag("ScreenSpace", true);
    private final BooleanSetting sparesGlow = settings.flag("SparesGlow", true);
    private final BooleanSetting showAlone = settings.flag("ShowAlone", false);

    private final CoarseGrid grid = own(new CoarseGrid(this::bindInputs));
    private final Occluders occluders = own(new Occluders());
    private final Outcome outcome = own(new Outcome());
    private @Nullable Passes passes;
    private Quality allowed = Quality.MEDIUM;

    /** Makes a filter with a radius of 1. */
    public OcclusionFilter() {
        super("OcclusionFilter", Stage.OCCLUSION, "VesperFX/MatDefs/surface/Loss.j3md", Input.NORMAL);
        own(() -> {
            passes().light.release();
            passes = null;
        });
    }

    /** Returns how far things occlude. */
    public float getRadius() {
        return radius.peek();
    }

    /** Sets how far things occlude (0.001 to 10,000 world units, default 1). They fade out towards that. */
    public void setRadius(float value) {
        radius.set(value);
    }

    /** Returns how dark it is. */
    public float getStrength() {
        return strength.peek();
    }

    /** Sets the power to which the open share of the sky is raised (0 to 16, default 1, which is true to life). */
    public void setStrength(float value) {
        strength.set(value);
    }

    /** Returns the quality. */
    public Quality getQuality() {
        return quality.peek();
    }

    /**
     * Sets the quality (default {@code MEDIUM}, which works on one pixel in four). {@code LOW} takes one in 16. {@code
     * HIGH} takes all, and follows normal maps, for which it needs the scene drawn into the surface buffer.
     */
    public void setQuality(Quality value) {
        quality.set(value);
    }

    /** Returns how fast the radius grows with distance. */
    public float getGrowth() {
        return growth.peek();
    }

    /**
     * Sets what the radius gains for each unit of distance beyond 25 radii from a perspective camera (0 to 1, default
     * 0.15), so that far hills and houses keep their shade.
     */
    public void setGrowth(float value) {
        growth.set(value);
    }

    /** Returns the share of direct light that is occluded too. */
    public float getDirect() {
        return direct.peek();
    }

    /**
     * Sets the share of the light of suns and stock lamps that is occluded too (0 to 1, default 0). Raise it for a
     * scene with little ambient light, or with stock shadows.
     */
    public void setDirect(float value) {
        direct.set(value);
    }

    /** Returns whether the depth buffer occludes. */
    public boolean isScreenSpace() {
        return screenSpace.peek();
    }

    /** Sets whether the depth buffer occludes (default true). If false, only the occluders do. */
    public void setScreenSpace(boolean value) {
        screenSpace.set(value);
    }

    /** Returns whether unlit and glowing materials are left alone. */
    public boolean isSparesGlow() {
        return sparesGlow.peek();
    }

    /**
     * Sets whether unlit and glowing materials are left alone (default true). Turn it off where those hold baked
     * light. In a scene with no light at all they are always darkened.
     */
    public void setSparesGlow(boolean value) {
        sparesGlow.set(value);
    }

    /** Returns whether the occlusion is shown in place of the scene. */
    public boolean isShowAlone() {
        return showAlone.peek();
    }

    /** Sets whether the occlusion is shown in place of the opaque scene, for tuning (default false). */
    public void setShowAlone(boolean value) {
        showAlone.set(value);
    }

    /**
     * Returns the share of the sky that each pixel has open, with the strength applied, in the red channel. It is
     * always the same texture; read it at the viewport's coordinates from 0 to 1. Transparent objects and later filters
     * get this frame's, and opaque objects the last one's. It is white while the filter draws nothing.
     */
    public Texture2D getTexture() {
        return outcome.published();
    }

    @Override
    public void setEnabled(boolean enabled) {
        super.setEnabled(enabled);
        if (!enabled) {
            outcome.withdraw();
        }
    }

    @Override
    protected void attach(View view) {
        super.attach(view);
        Gpu.require(view.renderManager().getRenderer(), getName(), Caps.FloatTexture);
        grid.attach(view, getName(), false);
        passes = new Passes(view);
    }

    @Override
    protected boolean hasWork(View view) {
        if (getStrength() == 0 || !(occluders.gather(view) || isScreenSpace())) {
            outcome.withdraw();
            return false;
        }
        allowed = Dials.of(view.renderManager()).cap(Dial.OCCLUSION_QUALITY, getQuality());
        passes().glow.survey(view, isSparesGlow());
        view.lights().surveyScopes();
        return true;
    }

    @Override
    protected boolean needsDepthAlone() {
        return allowed != Quality.HIGH && passes().glow.needsDepthAlone();
    }

    @Override
    protected boolean wantsSurfaceOf(Geometry geometry) {
        return allowed == Quality.HIGH || passes().glow.wantsSurfaceOf(geometry);
    }

    @Override
    protected boolean mayMoveToChain() {
        return !isShowAlone();
    }

    @Override
    protected void draw(View view, Material effect) {
        Passes all = passes();
        boolean high = allowed == Quality.HIGH;
        int spacing = CoarseGrid.spacingAt(allowed);
        grid.begin(view, spacing, false);
        all.horizons.setBoolean("FineSteps", high);
        all.dim.setTexture("Noisy", isScreenSpace() ? grid.gatherRows(view, all.horizons) : null);
        all.occluder.setBoolean("Bumps", high);
        all.dim.setTexture("Occluders", occluders.draw(view, grid, all.occluder));
        all.dim.setBoolean("Bumps", high);
        all.light.applyTo(all.dim, getDirect());
        grid.bind(all.dim);
        outcome.draw(view, all.dim, spacing);

        grid.bind(effect);
        bindEdits(effect);
        all.glow.bindLoss(view, effect, outcome.loss(), hasMovedToChain());
        effect.setBoolean("FullSize", high && !all.glow.isMultisampled());
        effect.getAdditionalRenderState()
                .setBlendMode(hasMovedToChain() || isShowAlone() ? BlendMode.Off : BlendMode.Modulate);
    }

    private Passes passes() {
        return requireNonNull(passes);
    }

    /** What exists only while the filter is in a viewport. */
    private static final class Passes {
        final GlowGuard glow;
        final DirectLight light;
        final Material horizons;
        final Material occluder;
        final Material dim;

        Passes(View view) {
            glow = new GlowGuard(view);
            light = new DirectLight(view);
            horizons = new Material(view.assetManager(), FOLDER + "Horizons.j3md");
            occluder = new Material(view.assetManager(), FOLDER + "Occluder.j3md");
            dim = new Material(view.assetManager(), FOLDER + "Dim.j3md");
        }
    }
}
