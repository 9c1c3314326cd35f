package vesperfx.weather;

import static java.util.Objects.requireNonNull;

import com.jme3.material.Material;
import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Parameters;
import vesperfx.core.internal.Target;
import vesperfx.core.internal.View;
import vesperfx.core.internal.air.SharedSky;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;

/**
 * Rain or snow in depth, in one pass over the screen: four layers of streaks, each twice as far as the last, and a haze
 * for what is too far to tell apart. Walls hide what is behind them, lamps light what is near them, and nothing falls
 * in {@link Shelter}.
 *
 * <p>The layers are shells around the camera whose poles lie along the direction of fall. So streaks keep their place
 * when it turns or rolls, and converge overhead and underfoot as real ones do. When it moves they lean, and show no
 * parallax; {@link PrecipitationFilter} has drops that do.
 */
public final class RainLayersFilter extends FallFilter {
    static final float NEAR_DISTANCE = 2;

    /**
     * Lamplight and shelter change slowly across the screen, so they are worked out once for this many pixels a side.
     */
    private static final int COARSENESS = 16;

    /** The haze's share of a flash, and of the light from all around at night. */
    private static final float HAZE_ALBEDO = 0.42f;

    /** {@code Haze.glsllib} has the same two numbers. */
    private static final float SKY_DISTANCE = 300;

    private static final float THINNING = 12;

    /** The sine of the elevation that wet ground mostly mirrors. */
    private static final float MIRRORED_RISE = 0.3f;

    private final FloatSetting nearDistance = settings.number(
            "NearDistance",
            NEAR_DISTANCE,
            Range.between(0.5f, 200).in("world units").slidingTo(12));
    private final FloatSetting haze = settings.number("Haze", 0.005f, Ranges.HAZE);
    private final FloatSetting gloom = settings.number("Gloom", 0.25f, Ranges.SHARE);
    private final Target coarse = own(new Target(null, Format.RGBA8));
    private final Shells shells = new Shells();
    private final Vector2f tileSize = new Vector2f();
    private final Vector4f tile = new Vector4f();
    private final Vector4f hazeLight = new Vector4f();
    private final Vector3f flashLight = new Vector3f();
    private final Vector3f flashDirection = new Vector3f();
    private @Nullable Material coarsePass;

    /** Makes steady rain. */
    public RainLayersFilter() {
        super("RainLayersFilter", "RainLayers.j3md");
    }

    /** Returns the distance at which the layers begin. */
    public float getNearDistance() {
        return nearDistance.peek();
    }

    /**
     * Sets the distance at which streaks begin, in world units (0.5 to 200, default 2). They end at 16 times it. To
     * take over from a {@link PrecipitationFilter} with no border, make it 0.6 of that filter's range.
     */
    public void setNearDistance(float worldUnits) {
        nearDistance.set(worldUnits);
    }

    /** Returns the haze's extinction. */
    public float getHaze() {
        return haze.peek();
    }

    /** Sets the extinction of the haze, per world unit (0 to 10, default 0.005). The sky is 300 units deep in it. */
    public void setHaze(float perWorldUnit) {
        haze.set(perWorldUnit);
    }

    /** Returns the gloom. */
    public float getGloom() {
        return gloom.peek();
    }

    /**
     * Sets how far a sunlit scene is dimmed and greyed, as by cloud (0 to 1, default 0.25). It goes by the strength of
     * the scene's sun, so it leaves a night alone.
     */
    public void setGloom(float share) {
        gloom.set(share);
    }

    @Override
    protected void attach(View view) {
        super.attach(view);
        coarsePass = new Material(view.assetManager(), "VesperFX/MatDefs/weather/RainLight.j3md");
    }

    @Override
    protected boolean hasWork(View view) {
        boolean falls = startFalling(16 * nearDistance.peek());
        if (falls) {
            weather().hazer = this;
        }
        return falls;
    }

    @Override
    protected void draw(View view, Material effect) {
        WeatherView weather = weather();
        Material pass = requireNonNull(coarsePass);
        settings.applyTo(pass);
        weather.light.lamps.applyTo(pass);
        weather.rainMap().applyTo(pass, "CoverDepth", "CoverPlace", "CoverLean");
        int across = view.width() / COARSENESS + 2;
        int up = view.height() / COARSENESS + 2;
        Parameters.setFloat(pass, "Reach", weather.rainMap().column.reach());
        pass.setVector2("TileSize", tileSize.set((float) across, (float) up));
        view.draw(pass, coarse.sized(across, 4 * up));
        effect.setVector4(
                "CoarseTile",
                tile.set(1 - 1 / tileSize.x, 0.25f - 0.25f / tileSize.y, 0.5f / tileSize.x, 0.125f / tileSize.y));
        coarse.color(0).setMagFilter(Texture.MagFilter.Bilinear);
        coarse.color(0).setMinFilter(Texture.MinFilter.BilinearNoMipMaps);
        effect.setTexture("Coarse", coarse.color(0));

        shells.advance(this, nearDistance.peek(), weather);
        shells.applyTo(effect);
        weather.rainMap().applyTo(effect, "CoverDepth", "CoverPlace", "CoverLean");
        bindLight(effect);
        bindHaze(effect, weather);
    }

    /** See {@link #overcast}. The colour is made brighter by what the gloom will take. */
    Vector4f overcastToCome(Vector4f store) {
        findHazeLight(weather());
        store.set(hazeLight).multLocal(1 / (1 - 0.8f * hazeLight.w));
        float reach = SKY_DISTANCE / (weather().isUnderSky() ? 1 + THINNING * MIRRORED_RISE : 1);
        return store.setW(1 - FastMath.exp(-haze.peek() * reach));
    }

    private void findHazeLight(WeatherView weather) {
        float dimming = gloom.peek() * weather.light.daylight;
        Vector3f ambient = weather.light.ambient;
        float grey = (ambient.x + ambient.y + ambient.z) / 3;
        // Cloud is grey and a little blue, whatever the colour of the sun.
        hazeLight.set(
                0.3f * ambient.x + 0.62f * grey, 0.3f * ambient.y + 0.7f * grey, 0.3f * ambient.z + 0.8f * grey, 0);
        // By day, thin cloud is nearly white and thick cloud dark.
        float byDay = 0.85f * (1 - gloom.peek()) * (1 - 0.45f * gloom.peek());
        hazeLight.multLocal(FastMath.interpolateLinear(weather.light.daylight, HAZE_ALBEDO, byDay)).w = dimming;
    }

    private void bindHaze(Material effect, WeatherView weather) {
        findHazeLight(weather);
        bindRainHaze(effect);
        Parameters.setFloat(effect, "Haze", haze.peek()); // its own, should there be two
        SharedSky.of(weather.view.renderManager()).addFlash(HAZE_ALBEDO * FLASH_SHARE, flashLight.zero());
        effect.setVector4("HazeLight", hazeLight);
        effect.setVector3("FlashLight", flashLight);
        effect.setVector3("FlashDirection", flashDirection.set(weather.flashDirection));
    }
}
