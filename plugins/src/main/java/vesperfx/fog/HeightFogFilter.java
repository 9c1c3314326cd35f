package vesperfx.fog;

import static java.util.Objects.requireNonNull;

import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.material.RenderState.TestFunction;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector4f;
import com.jme3.renderer.Caps;
import com.jme3.shader.VarType;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import vesperfx.core.Quality;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.Parameters;
import vesperfx.core.internal.Stage;
import vesperfx.core.internal.Target;
import vesperfx.core.internal.View;
import vesperfx.core.internal.ViewCamera;
import vesperfx.core.internal.air.FogLayer;
import vesperfx.core.internal.air.SharedSky;
import vesperfx.core.internal.air.ViewFog;
import vesperfx.core.internal.light.ViewShadows;
import vesperfx.core.internal.setting.BooleanSetting;
import vesperfx.core.internal.setting.ColorSetting;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.surface.internal.Input;
import vesperfx.surface.internal.SunMarch;
import vesperfx.surface.internal.SurfaceFilter;

/**
 * Fog that thins with height, integrated exactly along each line of sight, and the scene's {@link FogVolumeControl}s.
 * Under a {@code SkyState} it has the sky's colour in each direction, and elsewhere a plain one.
 *
 * <p>Glass, particles and rain are fogged by their own distance, whatever their material. It belongs after stock
 * shadows, SSAO and water, and before bloom and tone mapping. It is as bright indoors as out, but for what
 * {@link #setShadowing} takes.
 */
public final class HeightFogFilter extends SurfaceFilter {
    private static final String DEFINITION = "VesperFX/MatDefs/fog/HeightFog.j3md";

    /** {@code Fog.glsllib} has the same number. */
    private static final float SKY_RANGE = 1e6f;

    private final FogLayer layer = new FogLayer(settings, 0.003f, 0.02f);
    private final ColorSetting color = settings.color("Color", new ColorRGBA(0.5f, 0.55f, 0.6f, 1));
    private final BooleanSetting matchesSky = settings.flag("MatchesSky", true);
    private final ColorSetting tint = settings.color("Tint", ColorRGBA.White);
    private final FloatSetting fadeDistance = settings.number(
            "FadeDistance", 0, Range.between(0, 1e6f).in("world units").slidingTo(3000));
    private final FloatSetting shadowing = settings.number("Shadowing", 0, Range.between(0, 1));

    private final SunMarch march = own(new SunMarch(this::bindInputs));
    private final Volumes volumes = own(new Volumes());
    private final Target sampledDepth = own(new Target(Format.Depth24));
    private final StockWater water = new StockWater();
    private final Vector4f light = new Vector4f();
    private final Consumer<Material> parameters = this::applyTo;
    private @Nullable View view;
    private @Nullable Material overlay;
    private @Nullable Texture records;

    /** Makes a light haze that lies low. */
    public HeightFogFilter() {
        super("HeightFogFilter", Stage.FOG, DEFINITION, Input.DEPTH);
        own(() -> view = null);
    }

    /** Returns the extinction at the base height. */
    public float getDensity() {
        return layer.density.peek();
    }

    /** Sets the extinction at the base height (0 to 100 per world unit, default 0.003). One sees about 3 / it far. */
    public void setDensity(float density) {
        layer.density.set(density);
    }

    /** Returns how fast it thins with height. */
    public float getFalloff() {
        return layer.falloff.peek();
    }

    /**
     * Sets how fast it thins with height (0 to 100 per world unit, default 0.02), which is by a factor of e in 1 / it.
     * At 0 it is even, and hides the sky.
     */
    public void setFalloff(float falloff) {
        layer.falloff.set(falloff);
    }

    /** Returns the height at which it has its density. */
    public float getBaseHeight() {
        return layer.baseHeight.peek();
    }

    /**
     * Sets the height at which it has its density (within 1,000,000 world units of 0, default 0). Below, it goes on
     * thickening.
     */
    public void setBaseHeight(float baseHeight) {
        layer.baseHeight.set(baseHeight);
    }

    /** Returns the plain colour. */
    public ColorRGBA getColor() {
        return color.get();
    }

    /**
     * Sets the linear colour that it has where it does not match a sky (channels at least 0, default 0.5, 0.55, 0.6).
     */
    public void setColor(ColorRGBA value) {
        color.set(value);
    }

    /** Returns whether it takes its colour from a {@code SkyState}. */
    public boolean isMatchesSky() {
        return matchesSky.peek();
    }

    /** Sets whether it takes its colour from a {@code SkyState}, if there is one (default true). */
    public void setMatchesSky(boolean value) {
        matchesSky.set(value);
    }

    /** Returns the factor on the sky's colour. */
    public ColorRGBA getTint() {
        return tint.get();
    }

    /** Sets a linear factor on the colour that it takes from a sky (channels at least 0, default white). */
    public void setTint(ColorRGBA value) {
        tint.set(value);
    }

    /** Returns the distance at which things have become sky. */
    public float getFadeDistance() {
        return fadeDistance.peek();
    }

    /**
     * Sets the distance at which opaque things have become sky, however thin the fog (0 to 1,000,000 world units,
     * default 0 for none). They begin to at 0.6 of it. Set to the far plane, it hides where the world ends.
     */
    public void setFadeDistance(float value) {
        fadeDistance.set(value);
    }

    /** Returns the share of its light that it loses in the sun's shadow. */
    public float getShadowing() {
        return shadowing.peek();
    }

    /**
     * Sets the share of its light that it loses in the shadows of a {@code SunShadowFilter} (0 to 1, default 0). Above
     * 0 it costs a march along each line of sight. The fog on transparent things stays lit.
     */
    public void setShadowing(float share) {
        shadowing.set(share);
    }

    /** Returns the extinction at a height, per world unit and without the volumes. */
    public float getDensityAt(float height) {
        return layer.densityAt(height);
    }

    @Override
    protected void attach(View joined) {
        super.attach(joined);
        Gpu.require(joined.renderManager().getRenderer(), getName(), Caps.FloatTexture);
        view = joined;
        overlay = new Material(joined.assetManager(), DEFINITION);
        overlay.getAdditionalRenderState().setBlendMode(BlendMode.PremultAlpha);
    }

    @Override
    protected boolean hasWork(View frame) {
        records = volumes.gather(frame);
        water.find(chain(), frame.camera().location());
        if (water.holdsTheEye() || (getDensity() == 0 && records == null && getFadeDistance() == 0)) {
            return false;
        }
        ViewFog.of(frame).publish(parameters);
        Coats.join(frame);
        return true;
    }

    @Override
    protected boolean mayMoveToChain() {
        return true;
    }

    @Override
    protected void draw(View frame, Material effect) {
        if (hasMovedToChain()) {
            effect.setBoolean("InChain", true);
            bindFog(effect);
        }
    }

    @Override
    protected void blend(View frame, Material effect) {
        Material pass = requireNonNull(overlay);
        bindInputs(pass);
        bindFog(pass);
        FrameBuffer scene = frame.viewPort().getOutputFrameBuffer();
        boolean layered = scene.getSamples() > 1
                && scene.getDepthTarget().getTexture() != null
                && frame.renderManager().getRenderer().getCaps().contains(Caps.GLSL150);
        if (layered) {
            sampledDepth.withDepth(scene.getDepthTarget().getFormat());
            frame.copyDepth(scene, sampledDepth.sized(frame.width(), frame.height(), scene.getSamples()));
        }
        Parameters.set(pass, "SampledDepth", VarType.Texture2D, layered ? sampledDepth.depth() : null);
        Parameters.set(pass, "DepthSamples", VarType.Int, layered ? scene.getSamples() : null);
        RenderState state = pass.getAdditionalRenderState();
        state.setDepthTest(layered);
        for (int draw = 0; draw < (layered ? 2 : 1); draw++) {
            pass.setBoolean("NearLayer", draw == 1);
            state.setDepthFunc(draw == 1 ? TestFunction.GreaterOrEqual : TestFunction.Less);
            frame.draw(pass, scene);
        }
    }

    private void bindFog(Material pass) {
        ViewCamera camera = requireNonNull(view).camera();
        if (getShadowing() > 0 && ViewShadows.of(requireNonNull(view)).sun() != null) {
            march.draw(requireNonNull(view), layer.seenFrom(camera.location().y), SKY_RANGE, Quality.MEDIUM, pass);
        } else {
            SunMarch.withdrawFrom(pass);
        }
        applyTo(pass);
        pass.setBoolean("FromEye", !camera.isParallel());
        Parameters.set(pass, "VesperFogAtEye", VarType.Vector2, layer.at(camera.location().y));
        water.applyTo(pass);
        pass.setBoolean("Fades", getFadeDistance() > 0);
        Parameters.setFloat(
                pass, "PackedFloats", Gpu.packsFloats(requireNonNull(view).viewPort()) ? 1 : 0);
    }

    private void applyTo(Material material) {
        View frame = requireNonNull(view);
        SharedSky sky = SharedSky.of(frame.renderManager());
        sky.applyTo(material, isMatchesSky());
        ColorRGBA factor = (isMatchesSky() && sky.haze != null ? tint : color).peek();
        float eye = frame.camera().location().y;
        Parameters.set(material, "VesperFog", VarType.Vector3, layer.seenFrom(eye));
        Parameters.set(
                material,
                "VesperFogColor",
                VarType.Vector4,
                light.set(factor.r, factor.g, factor.b, layer.clearnessAbove(eye)));
        Parameters.set(material, "VesperFogVolumes", VarType.Texture2D, records);
    }
}
