package vesperfx.shadow;

import static java.util.Objects.requireNonNull;

import com.jme3.light.DirectionalLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Caps;
import com.jme3.texture.FrameBuffer;
import org.jspecify.annotations.Nullable;
import vesperfx.core.Quality;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.Stage;
import vesperfx.core.internal.View;
import vesperfx.core.internal.air.FogLayer;
import vesperfx.core.internal.light.ViewShadows;
import vesperfx.core.internal.setting.ChoiceSetting;
import vesperfx.core.internal.setting.ColorSetting;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.surface.internal.Input;
import vesperfx.surface.internal.SunMarch;
import vesperfx.surface.internal.SurfaceFilter;

/**
 * Shafts of sunlight: the air scatters the sun wherever no shadow lies in it. The sun may be off the screen or behind
 * the camera. For lamps, a {@code BeamFilter} does the same with the shadows of a {@link LampShadowFilter}.
 *
 * <p>It reads the maps of a {@link SunShadowFilter}, or draws coarser ones where there is none. It only adds light,
 * over glass and smoke too. It belongs after stock shadows, water and fog, and before bloom.
 */
public final class LightShaftFilter extends SurfaceFilter {
    private static final int OWN_SIDE = 1024;
    private static final int OWN_CASCADES = 2;

    private final FogLayer layer = new FogLayer(settings, 0.006f, 0);
    private final FloatSetting forwardScatter = settings.number("ForwardScatter", 0.5f, Range.between(0, 0.9f));
    private final FloatSetting distance = settings.number(
            "Distance", 50, Range.between(0.01f, 1e6f).in("world units").sliding(5, 200));
    private final ColorSetting color = settings.color("Color", ColorRGBA.White);
    private final ChoiceSetting<Quality> quality = settings.choice("Quality", Quality.MEDIUM);

    private final SunMarch march = own(new SunMarch(this::bindMarch));
    private final Vector3f sunlight = new Vector3f();
    private final Vector3f toSun = new Vector3f();
    private @Nullable SunAtlas ownMaps;
    private boolean usesOwnMaps;

    /** Makes shafts in a light haze. */
    public LightShaftFilter() {
        super("LightShaftFilter", Stage.BEAMS, "VesperFX/MatDefs/shadow/LightShaft.j3md", Input.DEPTH);
        own(() -> {
            requireNonNull(ownMaps).release();
            ownMaps = null;
        });
    }

    /** Returns the share of light that a world unit of air scatters. */
    public float getDensity() {
        return layer.density.peek();
    }

    /** Sets the share of light that a world unit of air scatters (0 to 100, default 0.006). */
    public void setDensity(float value) {
        layer.density.set(value);
    }

    /** Returns how fast the air thins with height. */
    public float getFalloff() {
        return layer.falloff.peek();
    }

    /** Sets how fast the air thins with height (0 to 100 per world unit, default 0). */
    public void setFalloff(float value) {
        layer.falloff.set(value);
    }

    /** Returns the height at which the air has its density. */
    public float getBaseHeight() {
        return layer.baseHeight.peek();
    }

    /** Sets the height at which the air has its density (within 1,000,000 world units of 0, default 0). */
    public void setBaseHeight(float value) {
        layer.baseHeight.set(value);
    }

    /** Returns how much brighter the air is towards the sun. */
    public float getForwardScatter() {
        return forwardScatter.peek();
    }

    /** Sets how much brighter the air is towards the sun (0 to 0.9, default 0.5). */
    public void setForwardScatter(float value) {
        forwardScatter.set(value);
    }

    /** Returns how far the air reaches. */
    public float getDistance() {
        return distance.peek();
    }

    /** Sets how far the air reaches (0.01 to 1,000,000 world units, default 50). */
    public void setDistance(float value) {
        distance.set(value);
    }

    /** Returns a linear factor on the sun's colour. */
    public ColorRGBA getColor() {
        return color.get();
    }

    /** Sets a linear factor on the sun's colour (channels at least 0, default white). */
    public void setColor(ColorRGBA value) {
        color.set(value);
    }

    /** Returns the resolution. */
    public Quality getQuality() {
        return quality.peek();
    }

    /** Sets the resolution (full at {@code HIGH}, half at the default {@code MEDIUM}, or a quarter). */
    public void setQuality(Quality value) {
        quality.set(value);
    }

    @Override
    public void setEnabled(boolean enabled) {
        super.setEnabled(enabled);
        if (!enabled && ownMaps != null) {
            ownMaps.forget();
        }
    }

    @Override
    protected void attach(View view) {
        super.attach(view);
        Gpu.require(view.renderManager().getRenderer(), getName(), Caps.FloatColorBufferRGBA);
        ownMaps = new CascadeAtlas(view);
    }

    @Override
    protected boolean isOverlay() {
        return true;
    }

    @Override
    protected boolean hasWork(View view) {
        DirectionalLight shadowed = ViewShadows.of(view).sun();
        DirectionalLight sun = SunAtlas.sunOf(view, shadowed);
        SunAtlas maps = requireNonNull(ownMaps);
        boolean shows = sun != null && getDensity() > 0 && view.canDrawInScene();
        usesOwnMaps = shows && shadowed == null;
        if (!usesOwnMaps) {
            maps.release();
        }
        if (sun == null || !shows) {
            return false;
        }
        if (usesOwnMaps) {
            // Shadows fade over the last fifth of their distance.
            maps.update(sun.getDirection(), OWN_SIDE, OWN_CASCADES, getDistance() / 0.8f, 0);
        }
        ColorRGBA tint = color.peek();
        sunlight.set(sun.getColor().r, sun.getColor().g, sun.getColor().b).multLocal(tint.r, tint.g, tint.b);
        view.camera()
                .directionToView(sun.getDirection(), toSun)
                .normalizeLocal()
                .negateLocal();
        return true;
    }

    @Override
    protected void draw(View view, Material effect) {
        FrameBuffer picture = view.renderManager().getRenderer().getCurrentFrameBuffer();
        Vector3f air = layer.seenFrom(view.camera().location().y);
        march.draw(view, air, getDistance(), getQuality(), effect);
        effect.setVector3("Layer", air);
        effect.setVector3("Sunlight", sunlight.maxLocal(Vector3f.ZERO));
        effect.setVector3("ToSun", toSun);
        view.draw(effect, picture);
    }

    private void bindMarch(Material pass) {
        bindInputs(pass);
        if (usesOwnMaps && pass.getMaterialDef().getMaterialParam(ViewShadows.SUN) != null) {
            requireNonNull(ownMaps).applyTo(pass);
        }
    }
}
