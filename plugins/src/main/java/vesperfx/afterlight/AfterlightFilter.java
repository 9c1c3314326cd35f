package vesperfx.afterlight;

import static java.util.Objects.requireNonNull;

import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.export.Savable;
import com.jme3.light.Light;
import com.jme3.light.PointLight;
import com.jme3.light.SpotLight;
import com.jme3.material.Material;
import com.jme3.renderer.Caps;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial.CullHint;
import com.jme3.shader.VarType;
import com.jme3.texture.Image.Format;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import vesperfx.core.Quality;
import vesperfx.core.internal.Dial;
import vesperfx.core.internal.Dials;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.Parameters;
import vesperfx.core.internal.SavedLists;
import vesperfx.core.internal.Stage;
import vesperfx.core.internal.Target;
import vesperfx.core.internal.View;
import vesperfx.core.internal.light.LampSink;
import vesperfx.core.internal.light.LightLists;
import vesperfx.core.internal.light.LightScopes;
import vesperfx.core.internal.setting.BooleanSetting;
import vesperfx.core.internal.setting.Checks;
import vesperfx.core.internal.setting.ChoiceSetting;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.surface.internal.Input;
import vesperfx.surface.internal.SurfaceFilter;
import vesperfx.surface.internal.Surfaces;

/**
 * Adds point and spot lights after the colour pass, so that a light costs only the pixels it reaches. At its defaults
 * the picture is the one that stock jME gives with the same lights in single-pass mode.
 *
 * <p>Give a light to this filter <em>instead of</em> adding it to the scene; one that is in both shines twice. The
 * filter follows each light's position, direction, colour, radius, angles and enabled state from frame to frame.
 *
 * <p>The light is added between the opaque and the transparent objects, wherever the filter stands in its processor.
 * Transparent objects then take it from the same light lists. Its shadows come from a {@code LampShadowFilter}. It does
 * not light {@code Unshaded} or the sky. One filter serves one viewport; several may share the same lights. It needs
 * OpenGL 3.2 or OpenGL ES 3.0 with float render targets. {@link AfterlightState} does the same for the lights of a
 * scene.
 */
public final class AfterlightFilter extends SurfaceFilter {
    /** The most lights that one filter takes. */
    public static final int MAX_LIGHTS = LightLists.MOST_IN_VIEW;

    private static final Range LENGTH = Range.between(0.001f, 1000).slidingTo(5).in("world units");
    private static final String[] COARSE = {"CoarseLight", "CoarseGuide", "CoarseHighlights"};

    private final FloatSetting strength = settings.number("Strength", 1, Range.atLeast(0, 16));
    private final FloatSetting specular = settings.number("Specular", 1, Range.atLeast(0, 4));
    private final BooleanSetting beforeTransparent = settings.flag("BeforeTransparent", true);
    private final ChoiceSetting<Quality> quality = settings.choice("Quality", Quality.HIGH);
    private final BooleanSetting contactShadows = settings.flag("ContactShadows", false);
    private final FloatSetting contactReach = settings.number("ContactReach", 1.5f, LENGTH);
    private final FloatSetting contactThickness = settings.number("ContactThickness", 0.5f, LENGTH);
    private final LightSet lights = new LightSet();
    private final List<BulkLights> sets = new ArrayList<>();
    private final Consumer<LampSink> afterlights = this::addAfterlightsTo;
    private final Target coarse = own(new Target(null, Format.RGBA16F, Format.RGBA16F, Format.RGBA16F));
    private @Nullable LightLists lists;
    private @Nullable Surfaces surfaces;
    private @Nullable Material coarsePass;
    /** Null unless the scene's lamps are to be adopted. */
    private @Nullable Predicate<Light> staysInScene;

    /** Makes a filter with no lights. */
    public AfterlightFilter() {
        super("AfterlightFilter", Stage.LIGHTS, "VesperFX/MatDefs/afterlight/Afterlight.j3md", Input.MATERIAL);
        own(() -> {
            lists().release();
            lists = null;
        });
    }

    /**
     * Adds a light; adding it again does nothing. A radius of 0 or infinity means that it reaches everything. While a
     * light holds a NaN it is skipped, with one warning in the log.
     *
     * @param light a {@link PointLight} or a {@link SpotLight}
     * @throws IllegalArgumentException for null or another kind of light
     * @throws IllegalStateException if the filter already has {@link #MAX_LIGHTS}
     */
    public void addLight(Light light) {
        lights.add(light);
    }

    /** Removes a light. One that the filter does not have is ignored. */
    public void removeLight(Light light) {
        lights.remove(light);
    }

    /** Adds a set of lights, and follows later changes to it. Adding it again does nothing. */
    public void addLights(BulkLights set) {
        if (!sets.contains(Checks.given("set", set))) {
            sets.add(set);
        }
    }

    /** Removes a set of lights. One that the filter does not have is ignored. */
    public void removeLights(BulkLights set) {
        sets.remove(set);
    }

    /** Removes every light and every set. */
    public void clearLights() {
        lights.clear();
        sets.clear();
    }

    /** Returns a copy of the list of sets. */
    public List<BulkLights> getBulkLights() {
        return new ArrayList<>(sets);
    }

    /** Returns a copy of the list of lights, in no particular order. */
    public List<Light> getLights() {
        return lights.copy();
    }

    /** Returns the factor on every light's colour. */
    public float getStrength() {
        return strength.get();
    }

    /** Sets a factor on the colour of every light that was given to the filter (at least 0, default 1). */
    public void setStrength(float factor) {
        strength.set(factor);
    }

    /** Returns the factor on highlights. */
    public float getSpecular() {
        return specular.get();
    }

    /** Sets a factor on highlights alone (at least 0, default 1). */
    public void setSpecular(float factor) {
        specular.set(factor);
    }

    /** Returns whether the light is added before the transparent objects. */
    public boolean isBeforeTransparent() {
        return beforeTransparent.get();
    }

    /**
     * Sets whether the light is added before the transparent objects (default true). If false, it is added where the
     * filter stands in its processor. After a stock shadow filter, that keeps lamps out of the sun's shadows; the price
     * is that light on a wall then lies over the glass and smoke in front of it.
     */
    public void setBeforeTransparent(boolean before) {
        beforeTransparent.set(before);
    }

    /** Returns the quality. */
    public Quality getQuality() {
        return quality.get();
    }

    /**
     * Sets the quality on opaque objects (default {@code HIGH}, which lights every pixel). {@code MEDIUM} lights one
     * pixel in four and spreads that along each surface. {@code LOW} also leaves out the highlights.
     */
    public void setQuality(Quality level) {
        quality.set(level);
    }

    /** Returns whether lights cast contact shadows. */
    public boolean isContactShadows() {
        return contactShadows.get();
    }

    /**
     * Sets whether every light casts short shadows, found in the depth buffer (default false). Only what is on the
     * screen casts them, and only on opaque objects.
     */
    public void setContactShadows(boolean cast) {
        contactShadows.set(cast);
    }

    /** Returns how far contact shadows reach. */
    public float getContactReach() {
        return contactReach.get();
    }

    /** Sets how far from a surface a thing still shadows it (0.001 to 1000 world units, default 1.5). */
    public void setContactReach(float worldUnits) {
        contactReach.set(worldUnits);
    }

    /** Returns how thick things are taken to be. */
    public float getContactThickness() {
        return contactThickness.get();
    }

    /** Sets how far things are taken to go on behind what is seen (0.001 to 1000 world units, default 0.5). */
    public void setContactThickness(float worldUnits) {
        contactThickness.set(worldUnits);
    }

    @Override
    protected void attach(View view) {
        super.attach(view);
        Gpu.require(view.renderManager().getRenderer(), getName(), Caps.FloatTexture);
        lists = new LightLists(view);
        surfaces = new Surfaces(view);
        coarsePass = new Material(view.assetManager(), "VesperFX/MatDefs/afterlight/Coarse.j3md");
    }

    @Override
    protected void announce(View view) {
        view.lights().publish(afterlights);
    }

    @Override
    protected boolean hasWork(View view) {
        LightLists visible = lists();
        visible.begin();
        addAfterlightsTo(visible);
        boolean hasAfterlights = visible.count() > 0;
        boolean adopts = staysInScene != null
                && view.canDrawInScene()
                && view.lights().surveyScopes().adopt(staysInScene);
        if (adopts) {
            addAdoptedTo(visible, view.lights().scopes());
        }
        if (!visible.finish()) {
            return false;
        }
        ColorPass.of(view).join(this, adopts, hasAfterlights);
        return true;
    }

    @Override
    protected boolean wantsSurfaceOf(Geometry geometry) {
        // A game turns culling off where a bound is wrong.
        return !requireNonNull(surfaces).isUnlit(geometry)
                && (geometry.getCullHint() == CullHint.Never || lists().mayReach(geometry.getWorldBound()));
    }

    @Override
    protected boolean waitsForChain() {
        return !beforeTransparent.peek();
    }

    @Override
    protected void draw(View view, Material effect) {
        Quality allowed = Dials.of(view.renderManager()).cap(Dial.LIGHT_QUALITY, quality.peek());
        boolean halfSize = allowed != Quality.HIGH;
        bindLamps(effect, allowed);
        if (halfSize) {
            Material pass = requireNonNull(coarsePass);
            bindInputs(pass);
            bindLamps(pass, allowed);
            view.draw(pass, coarse.borrowed(view, 2));
        }
        for (int i = 0; i < COARSE.length; i++) {
            Parameters.set(effect, COARSE[i], VarType.Texture2D, halfSize ? coarse.color(i) : null);
        }
    }

    void adoptAllBut(Predicate<Light> stays) {
        staysInScene = stays;
    }

    boolean hasLights() {
        return !sets.isEmpty() || !lights.isEmpty();
    }

    LightLists lists() {
        return requireNonNull(lists);
    }

    void addAfterlightsTo(LampSink sink) {
        lights.addTo(sink, strength.peek());
        for (int i = 0; i < sets.size(); i++) {
            sets.get(i).addTo(sink, strength.peek());
        }
    }

    static void addAdoptedTo(LampSink sink, LightScopes scopes) {
        for (int i = 0; i < scopes.size(); i++) {
            sink.addAll(scopes.get(i).adopted, scopes.get(i).keys(false));
        }
    }

    private void bindLamps(Material material, Quality allowed) {
        lists().applyTo(material);
        material.setBoolean("DiffuseOnly", allowed == Quality.LOW);
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        super.write(exporter);
        exporter.getCapsule(this).write(lights.copy().toArray(new Savable[0]), "Lights", null);
        exporter.getCapsule(this).write(sets.toArray(new Savable[0]), "BulkLights", null);
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        super.read(importer);
        clearLights();
        for (Savable saved : SavedLists.read(
                importer.getCapsule(this),
                "BulkLights",
                BulkLights.class::isInstance,
                "AfterlightFilter",
                "BulkLights")) {
            sets.add((BulkLights) saved);
        }
        for (Savable saved : SavedLists.readLamps(importer.getCapsule(this), "Lights", "AfterlightFilter")) {
            lights.add((Light) saved);
        }
    }
}
