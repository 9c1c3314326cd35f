package vesperfx.shadow;

import static java.util.Objects.requireNonNull;

import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.light.DirectionalLight;
import com.jme3.material.MatParam;
import com.jme3.material.Material;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Caps;
import com.jme3.renderer.queue.GeometryList;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.shader.VarType;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.Parameters;
import vesperfx.core.internal.SavedLists;
import vesperfx.core.internal.Stage;
import vesperfx.core.internal.View;
import vesperfx.core.internal.light.DirectLight;
import vesperfx.core.internal.light.ViewShadows;
import vesperfx.core.internal.setting.BooleanSetting;
import vesperfx.core.internal.setting.Checks;
import vesperfx.core.internal.setting.ChoiceSetting;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.IntSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.surface.internal.GlowGuard;
import vesperfx.surface.internal.Input;
import vesperfx.surface.internal.Silhouettes;
import vesperfx.surface.internal.SurfaceFilter;
import vesperfx.surface.internal.Surfaces;

/**
 * The sun's shadows, in place of {@code DirectionalLightShadowFilter} and with the same shadow modes. They hold still
 * as the camera moves, need no bias, and take only the sun's share of a surface's light. They are drawn under
 * afterlights, fog and transparent objects, wherever the filter stands in its processor.
 */
public final class SunShadowFilter extends SurfaceFilter {
    private final IntSetting resolution = settings.count(
            "Resolution", 2048, Range.between(64, 8192).in("texels").slidingTo(4096));
    private final IntSetting cascades =
            settings.count("Cascades", SunAtlas.MOST_MAPS, Range.between(1, SunAtlas.MOST_MAPS));
    private final ChoiceSetting<SunLayout> layout = settings.choice("Layout", SunLayout.CASCADES);
    private final FloatSetting distance = settings.number(
            "Distance", 150, Range.between(0.01f, 1e6f).in("world units").sliding(5, 500));
    private final FloatSetting penumbraWidth = settings.number(
            "PenumbraWidth", 0.03f, Range.between(0, 1000).in("world units").slidingTo(0.5f));
    private final FloatSetting strength = settings.number("Strength", 1, Range.between(0, 1));
    private final BooleanSetting followsMaterials = settings.flag("FollowsMaterials", false);
    private final BooleanSetting sparesGlow = settings.flag("SparesGlow", true);
    private final BooleanSetting showCascades = settings.flag("ShowCascades", false);

    private final Silhouettes fewer = own(new Silhouettes());
    private final List<Material> readers = new ArrayList<>();
    private final Vector3f toSun = new Vector3f();
    private @Nullable DirectionalLight light;
    private @Nullable Parts parts;
    private boolean fewReceive;

    /** Makes shadows for the scene's own sun: the directional light nearest its root. */
    public SunShadowFilter() {
        super("SunShadowFilter", Stage.SUN_SHADOWS, "VesperFX/MatDefs/shadow/SunShadow.j3md", Input.MATERIAL);
        own(() -> {
            parts().atlas.release();
            parts().lights.release();
            parts = null;
            withdraw();
        });
    }

    /** Makes shadows for one light. */
    public SunShadowFilter(DirectionalLight light) {
        this();
        setLight(Checks.given("light", light));
    }

    /** Returns the light that was set, or null. */
    public @Nullable DirectionalLight getLight() {
        return light;
    }

    /** Sets the light. With null, the default, it is the scene's own sun. A saved filter holds a copy of a set one. */
    public void setLight(@Nullable DirectionalLight sun) {
        light = sun;
    }

    /** Returns the side of each cascade's map. */
    public int getResolution() {
        return resolution.peek();
    }

    /**
     * Sets the side of each cascade's map (64 to 8,192 texels, default 2,048). It is at most half of the GPU's largest
     * texture.
     */
    public void setResolution(int value) {
        resolution.set(value);
    }

    /** Returns the number of maps, from fine and near to coarse and far. */
    public int getCascades() {
        return cascades.peek();
    }

    /** Sets the number of maps, from fine and near to coarse and far (1 to 4, default 4). */
    public void setCascades(int value) {
        cascades.set(value);
    }

    /** Returns how the texels are spread. */
    public SunLayout getLayout() {
        return layout.peek();
    }

    /** Sets how the texels are spread (default {@code CASCADES}). Facets get the memory that the cascades would. */
    public void setLayout(SunLayout value) {
        layout.set(value);
    }

    /** Returns the depth at which shadows have faded away. */
    public float getDistance() {
        return distance.peek();
    }

    /** Sets the depth at which shadows have faded away (0.01 to 1,000,000 world units, default 150). */
    public void setDistance(float value) {
        distance.set(value);
    }

    /** Returns the width of a shadow's edge. */
    public float getPenumbraWidth() {
        return penumbraWidth.peek();
    }

    /** Sets the width of a shadow's edge (0 to 1,000 world units, default 0.03). It is never less than two texels. */
    public void setPenumbraWidth(float value) {
        penumbraWidth.set(value);
    }

    /** Returns the share of the sun that a shadow takes. */
    public float getStrength() {
        return strength.peek();
    }

    /** Sets the share of the sun that a shadow takes (0 to 1, default 1). */
    public void setStrength(float value) {
        strength.set(value);
    }

    /** Returns whether the sun's bumps and highlights are taken away exactly. */
    public boolean isFollowsMaterials() {
        return followsMaterials.peek();
    }

    /**
     * Sets whether the sun's bumps and highlights are taken away exactly (default false). That needs the surface
     * buffer.
     */
    public void setFollowsMaterials(boolean value) {
        followsMaterials.set(value);
    }

    /** Returns whether unlit and emissive materials are left alone. */
    public boolean isSparesGlow() {
        return sparesGlow.peek();
    }

    /** Sets whether unlit and emissive materials are left alone (default true). */
    public void setSparesGlow(boolean value) {
        sparesGlow.set(value);
    }

    /** Returns whether each cascade is tinted. */
    public boolean isShowCascades() {
        return showCascades.peek();
    }

    /** Sets whether each cascade is tinted (default false). */
    public void setShowCascades(boolean value) {
        showCascades.set(value);
    }

    /**
     * Keeps a material whose shader imports {@code SunShadows.glsllib} supplied with the shadows, until {@link
     * #removeReader}. Readers are not saved.
     */
    public void addReader(Material material) {
        MatParam declared = Checks.given("material", material).getMaterialDef().getMaterialParam(ViewShadows.SUN);
        if (declared == null || declared.getVarType() != VarType.Int) {
            throw new IllegalArgumentException(
                    material.getMaterialDef().getName() + " must declare the parameter Int VesperSunShadows");
        }
        removeReader(material);
        readers.add(material);
    }

    /** Leaves a material unshadowed again. */
    public void removeReader(Material material) {
        if (readers.remove(material)) {
            ViewShadows.withdrawSun(material);
        }
    }

    @Override
    public void setEnabled(boolean enabled) {
        super.setEnabled(enabled);
        if (!enabled) {
            withdraw();
        }
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        super.write(exporter);
        SavedLists.writeOne(exporter.getCapsule(this), "Light", light);
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        super.read(importer);
        light = SavedLists.readOne(importer.getCapsule(this), "Light", DirectionalLight.class, getName());
    }

    @Override
    protected void attach(View view) {
        super.attach(view);
        Gpu.require(view.renderManager().getRenderer(), getName(), Caps.FloatTexture);
        parts = new Parts(view);
    }

    @Override
    protected boolean hasWork(View view) {
        DirectionalLight sun = SunAtlas.sunOf(view, light);
        boolean twice = sun != null && sun == ViewShadows.of(view).sun();
        if (twice) {
            warnOnce("Two SunShadowFilters have the same sun, and the second draws nothing; a ShadowState holds one");
        }
        if (sun == null || twice || strength.peek() == 0 || !view.canDrawInScene()) {
            withdraw();
            return false;
        }
        SunAtlas atlas = parts().atlasOf(view, layout.peek());
        atlas.update(sun.getDirection(), resolution.peek(), cascades.peek(), distance.peek(), penumbraWidth.peek());
        atlas.withhold(sun, strength.peek());
        ViewShadows.of(view).publishSun(atlas.parameters, sun);
        for (int i = 0; i < readers.size(); i++) {
            atlas.applyTo(readers.get(i));
        }
        RenderQueue queue = view.viewPort().getQueue();
        parts().glow.survey(view, sparesGlow.peek());
        // Whichever are fewer are drawn again, to tell the two kinds apart.
        fewReceive = balanceOf(queue.getList(Bucket.Opaque)) < 0;
        fewer.choose(view, parts().isAmongFewer);
        view.lights().surveyScopes();
        return true;
    }

    @Override
    protected boolean needsDepthAlone() {
        return !followsMaterials.peek() && parts().glow.needsDepthAlone();
    }

    @Override
    protected boolean wantsSurfaceOf(Geometry geometry) {
        return followsMaterials.peek() || parts().glow.wantsSurfaceOf(geometry);
    }

    @Override
    protected boolean mayMoveToChain() {
        return true;
    }

    @Override
    protected void draw(View view, Material effect) {
        DirectionalLight sun = requireNonNull(SunAtlas.sunOf(view, light));
        Parameters.set(effect, "Fewer", VarType.Texture2D, fewer.draw(view));
        effect.setBoolean("FewReceive", fewReceive);
        effect.setBoolean("Spares", parts().glow.spares());
        effect.setColor("Sunlight", sun.getColor());
        effect.setVector3(
                "ToSun",
                view.camera().directionToView(sun.getDirection(), toSun).negateLocal());
        parts().atlas.applyTo(effect);
        parts().lights.applyTo(effect, 0);
        effect.setBoolean("InChain", hasMovedToChain());
        effect.getAdditionalRenderState().setBlendMode(hasMovedToChain() ? BlendMode.Off : BlendMode.Modulate);
    }

    /** How many more receive than do not. */
    private static int balanceOf(GeometryList geometries) {
        int balance = 0;
        for (int i = 0; i < geometries.size(); i++) {
            balance += isDarkened(geometries.get(i)) ? 1 : -1;
        }
        return balance;
    }

    private static boolean isDarkened(Geometry geometry) {
        return SelfShading.receives(geometry) && !SelfShading.isDoneBy(geometry);
    }

    /** What changes meanwhile goes unseen, so the maps start afresh. */
    private void withdraw() {
        if (parts != null) {
            parts.atlas.forget();
        }
        for (int i = 0; i < readers.size(); i++) {
            ViewShadows.withdrawSun(readers.get(i));
        }
    }

    private Parts parts() {
        return requireNonNull(parts);
    }

    /** What exists only while the filter is in a viewport. */
    private final class Parts {
        SunAtlas atlas;
        final GlowGuard glow;
        final DirectLight lights;
        final Predicate<Geometry> isAmongFewer;

        Parts(View view) {
            view.part(SelfShading.class, SelfShading::new);
            atlas = new CascadeAtlas(view);
            glow = new GlowGuard(view);
            lights = new DirectLight(view);
            Surfaces surfaces = new Surfaces(view);
            isAmongFewer = geometry -> isDarkened(geometry) == fewReceive && !surfaces.isSeeThrough(geometry);
        }

        SunAtlas atlasOf(View view, SunLayout wanted) {
            if (atlas instanceof FacetAtlas != (wanted == SunLayout.FACETS)) {
                atlas.release();
                atlas = wanted == SunLayout.FACETS ? new FacetAtlas(view) : new CascadeAtlas(view);
            }
            return atlas;
        }
    }
}
