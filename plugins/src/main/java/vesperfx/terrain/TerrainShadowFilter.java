package vesperfx.terrain;

import static java.util.Objects.requireNonNull;

import com.jme3.material.Material;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.renderer.Caps;
import com.jme3.scene.Geometry;
import com.jme3.texture.Image.Format;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.Scenes;
import vesperfx.core.internal.Stage;
import vesperfx.core.internal.Target;
import vesperfx.core.internal.View;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.surface.internal.Input;
import vesperfx.surface.internal.SurfaceFilter;

/**
 * Draws the soft sun shadows and the sky light that an {@link ApertureBaker} has baked, at any distance and hour, on
 * the ground and on what stands there. They take over where the cascades of a {@code SunShadowFilter} end.
 *
 * <p>It follows the scene's own sun, draws nothing of the scene again but baked models and what glows, and may stand
 * anywhere in its processor. It ignores shadow modes, and leaves transparent objects alone.
 */
public final class TerrainShadowFilter extends SurfaceFilter {
    private final FloatSetting strength = settings.number("Strength", 1, Range.between(0, 1));
    private final FloatSetting skyStrength = settings.number("SkyStrength", 0.8f, Range.between(0, 1));
    private final FloatSetting sunRadius = settings.number(
            "SunRadius", 1.5f, Range.between(0.1f, 30).in("degrees").slidingTo(10));
    private final FloatSetting startDistance = settings.number(
            "StartDistance", 0, Range.between(0, 1e6f).in("world units").slidingTo(500));
    private final List<ApertureControl> controls = new ArrayList<>();
    private final Target models = own(new Target(Format.Depth, Format.RGBA16F));
    private @Nullable AperturePasses passes;

    /** Makes shadows that take all of the sun. */
    public TerrainShadowFilter() {
        super("TerrainShadowFilter", Stage.FAR_SHADOWS, "VesperFX/MatDefs/terrain/Shade.j3md", Input.NORMAL);
        own(() -> {
            passes().release();
            passes = null;
            controls.clear();
        });
    }

    /** Returns the share of the sun that a shadow takes. */
    public float getStrength() {
        return strength.get();
    }

    /** Sets the share of the sun that a shadow takes (0 to 1, default 1). */
    public void setStrength(float strength) {
        this.strength.set(strength);
    }

    /** Returns the share of ambient light that hidden sky takes. */
    public float getSkyStrength() {
        return skyStrength.get();
    }

    /**
     * Sets the share of ambient light that hidden sky takes (0 to 1, default 0.8). The rest stands for light from the
     * ground.
     */
    public void setSkyStrength(float skyStrength) {
        this.skyStrength.set(skyStrength);
    }

    /** Returns the sun's angular radius, which softens the shadows. */
    public float getSunRadius() {
        return sunRadius.get();
    }

    /** Sets the sun's angular radius, which softens the shadows (0.1 to 30 degrees, default 1.5). */
    public void setSunRadius(float sunRadius) {
        this.sunRadius.set(sunRadius);
    }

    /** Returns the depth at which the sun's shadows have faded in. */
    public float getStartDistance() {
        return startDistance.get();
    }

    /**
     * Sets the depth at which the sun's shadows have faded in (0 to 1,000,000 world units, default 0). Set it to where
     * stock shadows end.
     */
    public void setStartDistance(float startDistance) {
        this.startDistance.set(startDistance);
    }

    @Override
    protected void attach(View view) {
        super.attach(view);
        Gpu.require(view.renderManager().getRenderer(), getName(), Caps.FloatTexture);
        passes = new AperturePasses(view);
    }

    @Override
    protected boolean hasWork(View view) {
        Scenes.find(view.viewPort(), ApertureControl.class, controls);
        if (getStrength() + getSkyStrength() == 0 || !passes().survey(controls)) {
            return false;
        }
        view.lights().surveyScopes();
        return true;
    }

    @Override
    protected boolean needsDepthAlone() {
        return passes().glow.needsDepthAlone();
    }

    @Override
    protected boolean wantsSurfaceOf(Geometry geometry) {
        return passes().glow.wantsSurfaceOf(geometry);
    }

    @Override
    protected boolean mayMoveToChain() {
        return passes().count() == 1;
    }

    @Override
    protected void draw(View view, Material effect) {
        passes().light(effect, getSunRadius());
        if (passes().hasModels()) {
            bindWithDepth(view, models.borrowed(view, 1), 1);
            passes().drawModels(getSunRadius());
        }
        effect.setBoolean("InChain", hasMovedToChain());
        effect.getAdditionalRenderState().setBlendMode(hasMovedToChain() ? BlendMode.Off : BlendMode.Modulate);
        select(0, effect);
    }

    @Override
    protected void blend(View view, Material effect) {
        for (int i = 0; i < passes().count(); i++) {
            select(i, effect);
            view.drawOverCurrent(effect);
        }
    }

    private void select(int pass, Material effect) {
        effect.setTexture("Models", passes().hasModels() ? models.color(0) : null);
        passes().select(pass, effect);
    }

    private AperturePasses passes() {
        return requireNonNull(passes);
    }
}
