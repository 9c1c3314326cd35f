package vesperfx.shadow;

import static java.util.Objects.requireNonNull;

import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.material.Material;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.renderer.Caps;
import com.jme3.scene.Geometry;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import vesperfx.core.Quality;
import vesperfx.core.internal.Dial;
import vesperfx.core.internal.Dials;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.SavedLists;
import vesperfx.core.internal.Stage;
import vesperfx.core.internal.Target;
import vesperfx.core.internal.View;
import vesperfx.core.internal.light.DirectLight;
import vesperfx.core.internal.setting.BooleanSetting;
import vesperfx.core.internal.setting.Checks;
import vesperfx.core.internal.setting.ChoiceSetting;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.IntSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.surface.internal.CoarseGrid;
import vesperfx.surface.internal.GlowGuard;
import vesperfx.surface.internal.Input;
import vesperfx.surface.internal.SurfaceFilter;

/**
 * Soft, coloured shadows from the whole sky, on things that move too. The sky is cut into patches, each with a shadow
 * map, and a surface loses the ambient light and probe light of those that it cannot see. Suns and lamps are left.
 *
 * <p>It goes by the scene's light probe, or by the picture that the probe was made from. Light from under the horizon
 * is the ground's, and is never hidden. What casts follows the shadow modes, and everything lit receives.
 */
public final class SkyShadowFilter extends SurfaceFilter {
    private static final String FOLDER = "VesperFX/MatDefs/shadow/";

    private final IntSetting patches = settings.count("Patches", 24, Range.between(1, SkyMaps.MOST_PATCHES));
    private final IntSetting resolution =
            settings.count("Resolution", 512, Range.between(64, 1024).in("texels"));
    private final FloatSetting distance = settings.number(
            "Distance", 40, Range.between(0.01f, 1e6f).in("world units").sliding(5, 200));
    private final FloatSetting strength = settings.number("Strength", 0.9f, Range.between(0, 1));
    private final BooleanSetting sparesGlow = settings.flag("SparesGlow", true);
    private final ChoiceSetting<Quality> quality = settings.choice("Quality", Quality.MEDIUM);

    private final CoarseGrid grid = own(new CoarseGrid(this::bindInputs));
    private final Target loss = own(new Target(null, Format.RGBA16F));
    private @Nullable Texture sky;
    private @Nullable SkyLight light;
    private @Nullable Parts parts;

    /** Makes shadows for the scene's light probe, or for an even sky where it has none. */
    public SkyShadowFilter() {
        super("SkyShadowFilter", Stage.SKY_SHADOWS, "VesperFX/MatDefs/surface/Loss.j3md", Input.NORMAL);
        own(() -> {
            parts().maps.release();
            parts().lights.release();
            parts = null;
        });
    }

    /** Makes shadows for a picture of the sky, as {@link #setSky} takes it. */
    public SkyShadowFilter(Texture picture) {
        this();
        setSky(Checks.given("picture", picture));
    }

    /** Returns the picture of the sky, or null. */
    public @Nullable Texture getSky() {
        return sky;
    }

    /**
     * Sets the picture of the sky: a panorama or a cube map, as {@code SkyFactory} takes them. It is read now, and only
     * its proportions count. With null, the default, the filter follows the scene's probe, which holds no sharp sun.
     *
     * @throws IllegalArgumentException if it is compressed, or has no pixels in main memory
     */
    public void setSky(@Nullable Texture picture) {
        light = picture == null ? null : new SkyLight(picture);
        sky = picture;
    }

    /** Returns the number of patches that the sky is cut into. */
    public int getPatches() {
        return patches.peek();
    }

    /** Sets the number of patches that the sky is cut into (1 to 32, default 24). */
    public void setPatches(int value) {
        patches.set(value);
    }

    /** Returns the side of each of a patch's two maps. */
    public int getResolution() {
        return resolution.peek();
    }

    /** Sets the side of each of a patch's two maps (64 to 1,024 texels, default 512). */
    public void setResolution(int value) {
        resolution.set(value);
    }

    /** Returns the distance at which shadows have faded away. */
    public float getDistance() {
        return distance.peek();
    }

    /** Sets the distance at which shadows have faded away (0.01 to 1,000,000 world units, default 40). */
    public void setDistance(float value) {
        distance.set(value);
    }

    /** Returns the share of the hidden light that is taken. */
    public float getStrength() {
        return strength.peek();
    }

    /** Sets the share of the hidden light that is taken (0 to 1, default 0.9). */
    public void setStrength(float value) {
        strength.set(value);
    }

    /** Returns whether unlit and emissive materials are left alone. */
    public boolean isSparesGlow() {
        return sparesGlow.peek();
    }

    /** Sets whether unlit and emissive materials are left alone (default true). */
    public void setSparesGlow(boolean value) {
        sparesGlow.set(value);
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
        if (!enabled && parts != null) {
            parts.maps.forget();
        }
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        super.write(exporter);
        SavedLists.writeOne(exporter.getCapsule(this), "Sky", sky);
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        super.read(importer);
        try {
            setSky(SavedLists.readOne(importer.getCapsule(this), "Sky", Texture.class, getName()));
        } catch (IllegalArgumentException e) {
            throw new IOException("A saved SkyShadowFilter cannot be read: " + e.getMessage(), e);
        }
    }

    @Override
    protected void attach(View view) {
        super.attach(view);
        Gpu.require(view.renderManager().getRenderer(), getName(), Caps.FloatTexture);
        grid.attach(view, getName(), true);
        parts = new Parts(view);
    }

    @Override
    protected boolean hasWork(View view) {
        if (light == null) {
            light = new SkyLight(null);
        }
        light.cut(getPatches());
        if (light.count() == 0 || getStrength() == 0 || !view.canDrawInScene()) {
            parts().maps.forget();
            return false;
        }
        light.follow(view.lights().daylight());
        parts().maps.update(light, getResolution(), getDistance());
        parts().glow.survey(view, isSparesGlow());
        view.lights().surveyScopes();
        return true;
    }

    @Override
    protected boolean needsDepthAlone() {
        return parts().glow.needsDepthAlone();
    }

    @Override
    protected boolean wantsSurfaceOf(Geometry geometry) {
        return parts().glow.wantsSurfaceOf(geometry);
    }

    @Override
    protected boolean mayMoveToChain() {
        return true;
    }

    @Override
    protected void draw(View view, Material effect) {
        Parts all = parts();
        Quality allowed = Dials.of(view.renderManager()).cap(Dial.OCCLUSION_QUALITY, getQuality());
        grid.begin(view, CoarseGrid.spacingAt(allowed), false);
        all.maps.applyTo(all.hidden);
        all.share.setTexture("Noisy", grid.gatherRows(view, all.hidden));
        all.lights.applyTo(all.share, 0);
        grid.bind(all.share);
        view.draw(all.share, grid.borrow(view, loss));

        grid.bind(effect);
        bindEdits(effect);
        all.glow.bindLoss(view, effect, loss.color(0), hasMovedToChain());
        effect.getAdditionalRenderState().setBlendMode(hasMovedToChain() ? BlendMode.Off : BlendMode.Modulate);
    }

    private Parts parts() {
        return requireNonNull(parts);
    }

    /** What exists only while the filter is in a viewport. */
    private static final class Parts {
        final SkyMaps maps;
        final DirectLight lights;
        final GlowGuard glow;
        final Material hidden;
        final Material share;

        Parts(View view) {
            maps = new SkyMaps(view);
            lights = new DirectLight(view);
            glow = new GlowGuard(view);
            hidden = new Material(view.assetManager(), FOLDER + "SkyHidden.j3md");
            share = new Material(view.assetManager(), FOLDER + "SkyShare.j3md");
        }
    }
}
