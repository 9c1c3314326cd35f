package vesperfx.terrain;

import static java.util.Objects.requireNonNull;

import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.math.ColorRGBA;
import com.jme3.renderer.Caps;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.texture.Image.Format;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.PieceGeometry;
import vesperfx.core.internal.Rects;
import vesperfx.core.internal.Scenes;
import vesperfx.core.internal.Stage;
import vesperfx.core.internal.Target;
import vesperfx.core.internal.View;
import vesperfx.core.internal.setting.Checks;
import vesperfx.core.internal.setting.ColorSetting;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.surface.internal.Input;
import vesperfx.surface.internal.Relighting;
import vesperfx.surface.internal.Silhouettes;
import vesperfx.surface.internal.Surfaces;
import vesperfx.weather.WeatherFilter;

/**
 * Lays snow on a scene's own materials: on what faces up, above a height, and not under shelter. It is lit as the
 * surface was, and shadows, decals, afterlights and wetness take it for the surface. {@link SnowState} adds one and
 * lets the weather drive it.
 *
 * <p>The snow has no thickness. It draws the opaque scene a second time, unless another effect already does that, and
 * may stand anywhere in its processor.
 */
public final class SnowFilter extends WeatherFilter {
    /** A Boolean of a spatial's user data. Files hold it, so it must stay. */
    private static final String RECEIVES = "VesperSnow";

    private static final Range HEIGHT =
            Range.between(-1e6f, 1e6f).in("world units").sliding(-50, 600);
    private static final float[] SCREEN = {0, 0, 1, 1};

    private final FloatSetting cover = settings.number("Cover", 1, Range.between(0, 1));
    private final FloatSetting slope =
            settings.number("Slope", 35, Range.between(5, 80).in("degrees"));
    private final FloatSetting snowLine = settings.number("SnowLine", HEIGHT.min(), HEIGHT);
    private final FloatSetting summitLine = settings.number("SummitLine", HEIGHT.max(), HEIGHT);
    private final FloatSetting lineSoftness = settings.number(
            "LineSoftness", 40, Range.between(0.001f, 1e5f).in("world units").slidingTo(200));
    private final FloatSetting grain = settings.number(
            "Grain", 0.1f, Range.between(0, 100).in("world units").slidingTo(2));
    private final ColorSetting color = settings.color("Color", new ColorRGBA(0.78f, 0.8f, 0.84f, 1));
    private final Target settled = own(new Target(null, Format.RGBA16F));
    private final Silhouettes spared = own(new Silhouettes());
    private final Rects screen = own(new Rects());
    private final Predicate<Geometry> isSpared = this::staysBare;
    private @Nullable Parts parts;

    /** Makes a full cover at every height. */
    public SnowFilter() {
        super("SnowFilter", Stage.SNOW, "terrain/Snow.j3md", Input.MATERIAL);
        screen.upload(SCREEN, SCREEN.length);
        own(() -> {
            parts().relighting.release();
            parts = null;
        });
    }

    /**
     * Sets whether snow lies on a spatial and those under it. By default it does on all but skinned meshes. One further
     * down may say otherwise. It is kept in the spatial's user data, and so is cloned and saved with it.
     */
    public static void setReceiver(Spatial spatial, boolean receives) {
        Checks.given("Spatial", spatial).setUserData(RECEIVES, receives);
    }

    /** Returns how much of open, level ground is under snow. */
    public float getCover() {
        return cover.get();
    }

    /** Sets how much of open, level ground is under snow (0 to 1, default 1). */
    public void setCover(float cover) {
        this.cover.set(cover);
    }

    /** Returns the steepest slope that is wholly covered. */
    public float getSlope() {
        return slope.get();
    }

    /**
     * Sets the steepest slope that is wholly covered (5 to 80 degrees, default 35). Ledges on steeper ones catch some.
     */
    public void setSlope(float slope) {
        this.slope.set(slope);
    }

    /** Returns the height under which none lies. */
    public float getSnowLine() {
        return snowLine.get();
    }

    /** Sets the height under which none lies (within 1,000,000 world units of 0, default the lowest). */
    public void setSnowLine(float snowLine) {
        this.snowLine.set(snowLine);
    }

    /** Returns the height over which it lies whatever the cover. */
    public float getSummitLine() {
        return summitLine.get();
    }

    /**
     * Sets the height over which it lies whatever the cover (within 1,000,000 world units of 0, default the highest).
     */
    public void setSummitLine(float summitLine) {
        this.summitLine.set(summitLine);
    }

    /** Returns the range of heights over which it thins out at those lines. */
    public float getLineSoftness() {
        return lineSoftness.get();
    }

    /** Sets the range of heights over which it thins out at those lines (0.001 to 100,000 world units, default 40). */
    public void setLineSoftness(float lineWidth) {
        this.lineSoftness.set(lineWidth);
    }

    /** Returns the size of the smallest patches of a thin cover. */
    public float getGrain() {
        return grain.get();
    }

    /**
     * Sets the size of the smallest patches of a thin cover (0 to 100 world units, default 0.1). At 0 it thins evenly.
     */
    public void setGrain(float grain) {
        this.grain.set(grain);
    }

    /** Returns the snow's linear colour. */
    public ColorRGBA getColor() {
        return color.get();
    }

    /** Sets the snow's linear colour (channels at least 0, default 0.78, 0.8, 0.84). */
    public void setColor(ColorRGBA color) {
        this.color.set(color);
    }

    @Override
    protected void attach(View view) {
        Gpu.require(view.renderManager().getRenderer(), getName(), Caps.FloatTexture, Caps.MeshInstancing);
        super.attach(view);
        parts = new Parts(view);
    }

    @Override
    protected boolean hasWork(View view) {
        if (!hasSnow()) {
            return false;
        }
        expectGroundCover();
        spared.choose(view, isSpared);
        view.lights().surveyScopes();
        return true;
    }

    @Override
    protected void draw(View view, Material effect) {
        Material settle = parts().settle;
        bindInputs(settle);
        bindGroundCover(settle, "CoverDepth", "CoverPlace", "CoverLean");
        settle.setTexture("Spared", spared.draw(view));
        settle.setVector3("Eye", view.camera().location());
        view.draw(settle, settled.borrowed(view, 1));
        effect.setTexture("Settled", settled.color(0));
    }

    @Override
    protected void blend(View view, Material effect) {
        screen.select(effect, 0, 1);
        parts().relighting.draw(screen, effect);
        settings.applyTo(parts().paint);
        parts().paint.setTexture("Settled", settled.color(0));
        paintSurface(parts().paint);
        view.bind(view.viewPort().getOutputFrameBuffer());
    }

    boolean hasSnow() {
        return cover.peek() > 0 || summitLine.peek() < HEIGHT.max();
    }

    private boolean staysBare(Geometry geometry) {
        boolean skinned =
                !(geometry instanceof PieceGeometry) && geometry.getMesh().isAnimated();
        return !Scenes.says(geometry, RECEIVES, !skinned) && !parts().surfaces.isSeeThrough(geometry);
    }

    private Parts parts() {
        return requireNonNull(parts);
    }

    /** What exists only while the filter is in a viewport. */
    private static final class Parts {
        final Relighting relighting;
        final Surfaces surfaces;
        final Material settle;
        final Material paint;

        Parts(View view) {
            relighting = new Relighting(view);
            surfaces = new Surfaces(view);
            settle = new Material(view.assetManager(), "VesperFX/MatDefs/terrain/Settle.j3md");
            paint = new Material(view.assetManager(), "VesperFX/MatDefs/terrain/SnowSurface.j3md");
            // The buffer's alphas hold flags, which must stay.
            paint.getAdditionalRenderState().setBlendMode(BlendMode.Custom);
            paint.getAdditionalRenderState()
                    .setCustomBlendFactors(
                            RenderState.BlendFunc.Src_Alpha,
                            RenderState.BlendFunc.One_Minus_Src_Alpha,
                            RenderState.BlendFunc.Zero,
                            RenderState.BlendFunc.One);
        }
    }
}
