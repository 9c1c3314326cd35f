package vesperfx.wet;

import static java.util.Objects.requireNonNull;

import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.renderer.Caps;
import com.jme3.scene.Spatial;
import com.jme3.shader.VarType;
import com.jme3.texture.Texture2D;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.Parameters;
import vesperfx.core.internal.Stage;
import vesperfx.core.internal.View;
import vesperfx.core.internal.setting.Checks;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.core.internal.setting.VectorSetting;
import vesperfx.surface.internal.Input;
import vesperfx.weather.WeatherFilter;

/**
 * Makes a scene's own materials wet. Porous surfaces darken and all turn glossy; puddles gather on level ground, with
 * ripples; each lamp leaves a streak, and the ground mirrors the scene. What stands under a roof stays dry.
 *
 * <p>The water is a clear coat over the lit, opaque scene, so the filter may stand anywhere in its processor, and glass
 * lies over it. It mirrors only what is on the screen, and the sky's light for the rest. It draws the opaque scene a
 * second time, unless another effect already does that. {@link WetState} adds one and lets the rain drive it.
 */
public final class WetSurfaceFilter extends WeatherFilter {
    /** A Boolean of a spatial's user data. Files hold it, so it must stay. */
    private static final String WETTABLE = "VesperWettable";

    private static final Range SHARE = Range.between(0, 1);
    private static final Range DENT = Range.between(0.001f, 2).in("world units");
    private static final int MOST_DISTURBANCES = 128;

    private final FloatSetting wetness = settings.number("Wetness", 1, SHARE);
    private final FloatSetting puddles = settings.number("Puddles", 0.35f, SHARE);
    private final FloatSetting rainfall = settings.number("Rainfall", 0.7f, SHARE);
    private final FloatSetting darkening = settings.number("Darkening", 1, Range.between(0, 1.5f));
    private final FloatSetting roughness = settings.number("Roughness", 0.28f, Range.between(0.1f, 1));
    private final FloatSetting relief = settings.number(
            "Relief", 0.03f, Range.between(0, 10).slidingTo(0.1f).in("world units"));
    private final FloatSetting streaks =
            settings.number("Streaks", 1, Range.between(0, 100).slidingTo(4));
    private final FloatSetting stretch = settings.number("Stretch", 3, Range.between(1, 10));
    private final FloatSetting reflections =
            settings.number("Reflections", 1, Range.between(0, 100).slidingTo(4));
    private final FloatSetting rippleTile = settings.number(
            "RippleTile", 3, Range.between(0.1f, 1000).slidingTo(10).in("world units"));
    private final FloatSetting maskSize = settings.number(
            "MaskSize", 24, Range.between(0.1f, 100_000).slidingTo(100).in("world units"));
    private final VectorSetting maskOrigin = settings.vector("MaskOrigin", new Vector3f(), "world units");

    private final Queue<Vector4f> disturbances = new ArrayDeque<>();
    private final Vector4f levels = new Vector4f();
    private final Vector4f clouds = new Vector4f();
    private final Vector3f maskPlace = new Vector3f();
    private final Runnable beforeScene = this::readyTheWater;
    private final Consumer<Material> inputs = this::bindWater;
    private @Nullable Texture2D mask;
    private @Nullable WetPasses passes;
    private @Nullable View view;

    /** Makes a soaked world in steady rain. */
    public WetSurfaceFilter() {
        super("WetSurfaceFilter", Stage.REFLECTIONS, "wet/Coat.j3md", Input.MATERIAL);
        own(() -> {
            passes().release();
            passes = null;
            view = null;
        });
    }

    /**
     * Sets whether a spatial and those under it get wet (default true). One further down may say otherwise. It is kept
     * in the spatial's user data, and so is cloned and saved with it.
     */
    public static void setReceiver(Spatial spatial, boolean wettable) {
        Checks.given("Spatial", spatial).setUserData(WETTABLE, wettable);
    }

    /**
     * Sends rings over the water from a point, as a footstep does; call it in each frame for a wheel's wake. It counts
     * within 8 world units of the camera in x and z. Of more than 128 that wait for their step, the oldest is dropped.
     *
     * @param radius of the dent, from 0.001 to 2 world units; a foot is about 0.12
     * @param strength from 0 to 1
     */
    public void disturb(Vector3f point, float radius, float strength) {
        if (!Vector3f.isValidVector(point)) {
            throw new IllegalArgumentException("Point must be finite, but was " + point);
        }
        disturbances.add(
                new Vector4f(point.x, point.z, DENT.check("Radius", radius), SHARE.check("Strength", strength)));
        if (disturbances.size() > MOST_DISTURBANCES) {
            disturbances.remove();
        }
    }

    /** Returns how wet open surfaces are. */
    public float getWetness() {
        return wetness.peek();
    }

    /** Sets how wet open surfaces are (0 to 1, default 1). At 0 the filter does nothing. */
    public void setWetness(float share) {
        wetness.set(share);
    }

    /** Returns about what share of level ground is under water. */
    public float getPuddles() {
        return puddles.peek();
    }

    /**
     * Sets about what share of level ground is under water (0 to 1, default 0.35). Below a wetness of a quarter they
     * shrink.
     */
    public void setPuddles(float share) {
        puddles.set(share);
    }

    /** Returns how hard the rain strikes the water. */
    public float getRainfall() {
        return rainfall.peek();
    }

    /** Sets how hard the rain strikes the water (0 to 1, default 0.7). */
    public void setRainfall(float amount) {
        rainfall.set(amount);
    }

    /** Returns how much porous surfaces darken. */
    public float getDarkening() {
        return darkening.peek();
    }

    /** Sets how much porous surfaces darken (0 to 1.5, default 1, at which soaked brick keeps 0.45). */
    public void setDarkening(float factor) {
        darkening.set(factor);
    }

    /** Returns the roughness of soaked surfaces outside the puddles. */
    public float getRoughness() {
        return roughness.peek();
    }

    /**
     * Sets the roughness of soaked surfaces outside the puddles (0.1 to 1, default 0.28). Streaks grow longer and
     * fainter with it.
     */
    public void setRoughness(float value) {
        roughness.set(value);
    }

    /** Returns the factor on what water mirrors of the lights. */
    public float getStreaks() {
        return streaks.peek();
    }

    /** Sets the factor on what water mirrors of the lights (0 to 100, default 1). 0 saves their passes. */
    public void setStreaks(float factor) {
        streaks.set(factor);
    }

    /** Returns how many times more slender a lamp's streak is than in nature. */
    public float getStretch() {
        return stretch.peek();
    }

    /** Sets how many times more slender a lamp's streak is than in nature (1 to 10, default 3). */
    public void setStretch(float factor) {
        stretch.set(factor);
    }

    /** Returns the factor on what water mirrors of the scene and the sky. */
    public float getReflections() {
        return reflections.peek();
    }

    /** Sets the factor on what water mirrors of the scene and the sky (0 to 100, default 1). 0 saves their passes. */
    public void setReflections(float factor) {
        reflections.set(factor);
    }

    /** Returns the width after which the ripples repeat. */
    public float getRippleTile() {
        return rippleTile.peek();
    }

    /** Sets the width after which the ripples repeat (0.1 to 1,000 world units, default 3). Their size follows it. */
    public void setRippleTile(float worldUnits) {
        rippleTile.set(worldUnits);
    }

    /** Returns the width of the puddles' mask. */
    public float getMaskSize() {
        return maskSize.peek();
    }

    /** Sets the width of the puddles' mask (0.1 to 100,000 world units, default 24). */
    public void setMaskSize(float worldUnits) {
        maskSize.set(worldUnits);
    }

    /** Returns where the mask's first texel lies. */
    public Vector3f getMaskOrigin() {
        return maskOrigin.get();
    }

    /** Sets where the mask's first texel lies (default the origin). From there u runs along x, and v along z. */
    public void setMaskOrigin(Vector3f corner) {
        maskOrigin.set(corner);
    }

    /** Returns how deep the dark joints of a surface with no normal map are taken to be. */
    public float getRelief() {
        return relief.peek();
    }

    /**
     * Sets how deep the dark joints of a surface with no normal map are taken to be (0 to 10 world units, default
     * 0.03). They break up its reflections.
     */
    public void setRelief(float worldUnits) {
        relief.set(worldUnits);
    }

    /** Returns the painted mask, or null while the generated one is used. */
    public @Nullable Texture2D getMask() {
        return mask;
    }

    /**
     * Sets a mask whose red says where water gathers first: white first, and black never. Its own wrap mode says what
     * lies beyond it. With null (the default), a generated one is used.
     */
    public void setMask(@Nullable Texture2D painted) {
        mask = painted;
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        super.write(exporter);
        exporter.getCapsule(this).write(mask, "Mask", null);
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        super.read(importer);
        mask = (Texture2D) importer.getCapsule(this).readSavable("Mask", null);
    }

    @Override
    protected void attach(View joined) {
        Gpu.require(joined.renderManager().getRenderer(), getName(), Caps.FloatTexture, Caps.MeshInstancing);
        super.attach(joined);
        view = joined;
        passes = new WetPasses(joined);
    }

    @Override
    protected boolean hasWork(View frame) {
        if (wetness.peek() == 0) {
            disturbances.clear();
            return false;
        }
        expectGroundCover();
        FrameHooks.of(frame).beforeScene(beforeScene);
        return true;
    }

    @Override
    protected void draw(View frame, Material effect) {
        WetPasses wet = passes();
        bindInputs(wet.soak);
        wet.fillBuffer();
        // It does not rain from a clear sky, so the sun's glint goes as the rain comes.
        Parameters.set(
                effect,
                "Glints",
                VarType.Texture2D,
                streaks.peek() > 0 ? wet.glints.draw(inputs, 1 - rainfall.peek()) : null);
        Vector3f sky = wet.sky.light(frame, 0.1f);
        overcast(clouds);
        sky.multLocal(1 - clouds.w).addLocal(clouds.x * clouds.w, clouds.y * clouds.w, clouds.z * clouds.w);
        Parameters.set(
                effect,
                "Mirror",
                VarType.Texture2D,
                reflections.peek() > 0 ? wet.mirror.draw(inputs, sky, clouds, roughness.peek()) : null);
        effect.setVector3("Sky", sky);
        wet.bind(effect);
    }

    /** A game's own shaders read the water too, so it is ready before the scene. */
    private void readyTheWater() {
        View frame = requireNonNull(view);
        WetPasses wet = passes();
        Material water = wet.water.values();
        wet.ripples.update(rainfall.peek(), disturbances);
        wet.ripples.applyTo(water, rippleTile.peek());
        wet.drains.applyTo(frame, water);
        bindGroundCover(water, "WetCover", "WetCoverPlace", "WetCoverLean");
        Vector3f eye = frame.camera().location();
        double u = ((double) eye.x - maskOrigin.peek().x) / maskSize.peek();
        double v = ((double) eye.z - maskOrigin.peek().z) / maskSize.peek();
        maskPlace.set((float) (mask == null ? u % 1 : u), (float) (mask == null ? v % 1 : v), 1 / maskSize.peek());
        float level = puddles.peek() * Math.min(1, 4 * wetness.peek());
        Parameters.set(water, "WetMask", VarType.Texture2D, mask == null ? wet.mask.texture() : mask);
        Parameters.set(water, "WetMaskPlace", VarType.Vector3, maskPlace);
        Parameters.set(
                water,
                "WetLevels",
                VarType.Vector4,
                levels.set(wetness.peek(), level, rainfall.peek(), roughness.peek()));
        Parameters.set(water, "WetEye", VarType.Vector3, eye);
        wet.meetGeometries(WETTABLE);
    }

    private void bindWater(Material material) {
        bindInputs(material);
        passes().bind(material);
    }

    private WetPasses passes() {
        return requireNonNull(passes);
    }
}
