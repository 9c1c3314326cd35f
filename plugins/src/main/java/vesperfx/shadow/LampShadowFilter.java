package vesperfx.shadow;

import static java.util.Objects.requireNonNull;

import com.jme3.export.InputCapsule;
import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.export.OutputCapsule;
import com.jme3.export.Savable;
import com.jme3.light.Light;
import com.jme3.light.PointLight;
import com.jme3.light.SpotLight;
import com.jme3.material.Material;
import com.jme3.material.TechniqueDef.LightMode;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Caps;
import com.jme3.renderer.queue.GeometryList;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.texture.Texture;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.Raster;
import vesperfx.core.internal.SavedLists;
import vesperfx.core.internal.Stage;
import vesperfx.core.internal.View;
import vesperfx.core.internal.light.DirectLight;
import vesperfx.core.internal.light.LampRecord;
import vesperfx.core.internal.light.LightScopes;
import vesperfx.core.internal.light.ViewShadows;
import vesperfx.core.internal.setting.BooleanSetting;
import vesperfx.core.internal.setting.Checks;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.IntSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.surface.internal.Input;
import vesperfx.surface.internal.SurfaceFilter;
import vesperfx.surface.internal.Surfaces;

/**
 * Soft shadows for point and spot lights, and pictures that spot lights project. Mark the lamps that cast; those that
 * matter most get a shadow, which is drawn again only when something near it changes.
 *
 * <p>Afterlights, their beams and the rain all take these shadows. A lamp that the engine draws itself has its share
 * taken from the opaque picture afterwards. What casts follows the shadow modes, and everything lit receives. A
 * viewport takes one such filter, anywhere in its processor.
 */
public final class LampShadowFilter extends SurfaceFilter {
    private final BooleanSetting allLamps = settings.flag("AllLamps", false);
    private final IntSetting maxLamps = settings.count("MaxLamps", 8, Range.between(1, 32));
    private final IntSetting resolution =
            settings.count("Resolution", 512, Range.between(32, 2048).in("texels"));
    private final FloatSetting penumbraAngle =
            settings.number("PenumbraAngle", 1, Range.between(0, 10).in("degrees"));
    private final FloatSetting strength = settings.number("Strength", 1, Range.between(0, 1));
    private final FloatSetting clearance = settings.number(
            "Clearance", 0.25f, Range.between(0.001f, 1000).in("world units").slidingTo(1));
    private final FloatSetting fadeTime =
            settings.number("FadeTime", 0.5f, Range.between(0, 60).in("seconds").slidingTo(3));

    private final Set<Light> marked = new LinkedHashSet<>();
    private final Map<Light, Slide> slides = new LinkedHashMap<>();
    private @Nullable LampMaps maps;
    private @Nullable DirectLight lights;
    private @Nullable Surfaces surfaces;
    private boolean litByVertex;

    /** Makes one with no lamp marked. */
    public LampShadowFilter() {
        super("LampShadowFilter", Stage.LAMP_SHADOWS, "VesperFX/MatDefs/shadow/LampShadow.j3md", Input.MATERIAL);
        own(() -> {
            requireNonNull(maps).release();
            requireNonNull(lights).release();
            maps = null;
            lights = null;
        });
    }

    /**
     * Marks a lamp as casting. That does not make it shine: it must also be in the scene or in an afterlight filter.
     *
     * @throws IllegalArgumentException unless it is a {@link PointLight} or a {@link SpotLight}
     */
    public void addLamp(Light lamp) {
        LampRecord.requireLamp("LampShadowFilter", lamp);
        marked.add(lamp);
    }

    /** Takes a lamp's mark away. One that has none is ignored. */
    public void removeLamp(Light lamp) {
        marked.remove(lamp);
    }

    /** Returns a copy of the list of marked lamps. */
    public List<Light> getLamps() {
        return new ArrayList<>(marked);
    }

    /** Returns whether a lamp had a shadow in the last frame: it casts, it is in view, and it is within the budget. */
    public boolean isShadowing(Light lamp) {
        return maps != null && maps.isShadowing(Checks.given("lamp", lamp));
    }

    /** Returns the picture that a spot light projects, or null. */
    public @Nullable Texture getPicture(SpotLight lamp) {
        Slide slide = slides.get(lamp);
        return slide == null ? null : slide.picture;
    }

    /**
     * Has a spot light project a picture, upright, or with null none. It fills the square around the outer cone, and
     * is a factor on the lamp's colour. The lamp need not cast, and keeps it outside the budget.
     */
    public void setPicture(SpotLight lamp, @Nullable Texture picture) {
        setPicture(lamp, picture, Vector3f.UNIT_Y);
    }

    /** The same, with the picture's top turned towards a direction of the world. */
    public void setPicture(SpotLight lamp, @Nullable Texture picture, Vector3f top) {
        Checks.given("lamp", lamp);
        if (!Vector3f.isValidVector(top) || top.lengthSquared() == 0) {
            throw new IllegalArgumentException("top must be a finite direction, but was " + top);
        }
        if (picture == null) {
            slides.remove(lamp);
        } else {
            Raster.imageOf("picture", picture);
            slides.put(lamp, new Slide(picture, top));
        }
    }

    /** Returns whether every lamp counts as marked. */
    public boolean isAllLamps() {
        return allLamps.peek();
    }

    /** Sets whether every lamp counts as marked (default false). Bulk lights never cast. */
    public void setAllLamps(boolean value) {
        allLamps.set(value);
    }

    /** Returns the most lamps that have a shadow at once. */
    public int getMaxLamps() {
        return maxLamps.peek();
    }

    /** Sets the most lamps that have a shadow at once (1 to 32, default 8). */
    public void setMaxLamps(int value) {
        maxLamps.set(value);
    }

    /** Returns the side of each of a lamp's six maps. */
    public int getResolution() {
        return resolution.peek();
    }

    /** Sets the side of each of a lamp's six maps (32 to 2,048 texels, default 512). */
    public void setResolution(int value) {
        resolution.set(value);
    }

    /** Returns the angle that an edge takes, seen from the lamp. */
    public float getPenumbraAngle() {
        return penumbraAngle.peek();
    }

    /** Sets the angle that an edge takes, seen from the lamp (0 to 10 degrees, default 1). */
    public void setPenumbraAngle(float value) {
        penumbraAngle.set(value);
    }

    /** Returns the share of a lamp that a shadow takes. */
    public float getStrength() {
        return strength.peek();
    }

    /** Sets the share of a lamp that a shadow takes (0 to 1, default 1). */
    public void setStrength(float value) {
        strength.set(value);
    }

    /** Returns how far a lamp's own housing reaches. */
    public float getClearance() {
        return clearance.peek();
    }

    /** Sets how far a lamp's own housing reaches (0.001 to 1,000 world units, default 0.25). */
    public void setClearance(float value) {
        clearance.set(value);
    }

    /** Returns how long a shadow takes to enter or leave the budget. */
    public float getFadeTime() {
        return fadeTime.peek();
    }

    /** Sets how long a shadow takes to enter or leave the budget (0 to 60 seconds, default 0.5). */
    public void setFadeTime(float value) {
        fadeTime.set(value);
    }

    @Override
    public void setEnabled(boolean enabled) {
        super.setEnabled(enabled);
        if (!enabled && maps != null) {
            maps.forget();
        }
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        super.write(exporter);
        OutputCapsule capsule = exporter.getCapsule(this);
        capsule.write(marked.toArray(new Savable[0]), "Lamps", null);
        capsule.write(slides.keySet().toArray(new Savable[0]), "Projectors", null);
        capsule.write(slides.values().stream().map(slide -> slide.picture).toArray(Savable[]::new), "Pictures", null);
        capsule.write(slides.values().stream().map(slide -> slide.top).toArray(Savable[]::new), "Tops", null);
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        super.read(importer);
        InputCapsule capsule = importer.getCapsule(this);
        marked.clear();
        slides.clear();
        for (Savable lamp : SavedLists.readLamps(capsule, "Lamps", getName())) {
            marked.add((Light) lamp);
        }
        Savable[] spots = SavedLists.read(capsule, "Projectors", SpotLight.class::isInstance, getName(), "a SpotLight");
        Savable[] pictures = SavedLists.read(capsule, "Pictures", Texture.class::isInstance, getName(), "a Texture");
        Savable[] tops = SavedLists.read(capsule, "Tops", Vector3f.class::isInstance, getName(), "a Vector3f");
        if (pictures.length != spots.length || tops.length != spots.length) {
            throw new IOException("A saved LampShadowFilter has " + pictures.length + " pictures and " + tops.length
                    + " directions for " + spots.length + " lamps");
        }
        for (int i = 0; i < spots.length; i++) {
            slides.put((Light) spots[i], new Slide((Texture) pictures[i], (Vector3f) tops[i]));
        }
    }

    @Override
    protected void attach(View view) {
        super.attach(view);
        Gpu.require(view.renderManager().getRenderer(), getName(), Caps.FloatTexture);
        maps = new LampMaps(view, this);
        lights = new DirectLight(view);
        surfaces = new Surfaces(view);
    }

    @Override
    protected boolean hasWork(View view) {
        if (ViewShadows.of(view).hasLamps()) {
            warnOnce("A viewport takes one LampShadowFilter; mark all its lamps in the first");
            return false;
        }
        if (!view.canDrawInScene() || !requireNonNull(maps).update() || !anyInColorPass(view)) {
            return false;
        }
        GeometryList opaque = view.viewPort().getQueue().getList(Bucket.Opaque);
        litByVertex = false;
        for (int i = 0; i < opaque.size() && !litByVertex; i++) {
            litByVertex = requireNonNull(surfaces).lightModeOf(opaque.get(i)) == LightMode.MultiPass;
        }
        return true;
    }

    @Override
    protected void blend(View view, Material effect) {
        // Afterlights may have adopted them since.
        if (anyInColorPass(view)) {
            if (litByVertex) {
                warnOnce("In multi-pass mode, Lighting works out a lamp's falloff at its vertices, so LampShadowFilter"
                        + " darkens large triangles too much; attach an AfterlightState, or use single-pass mode");
            }
            requireNonNull(lights).applyTo(effect, 0);
            super.blend(view, effect);
        }
    }

    boolean casts(Light lamp) {
        return strength.peek() > 0 && (allLamps.peek() || marked.contains(lamp));
    }

    @Nullable
    Slide slideOf(Light lamp) {
        return slides.get(lamp);
    }

    int slideCount() {
        return slides.size();
    }

    private static boolean anyInColorPass(View view) {
        LightScopes scopes = view.lights().surveyScopes();
        ViewShadows shadows = ViewShadows.of(view);
        for (int i = 0; i < scopes.size(); i++) {
            List<Light> kept = scopes.get(i).kept;
            for (int k = 0; k < kept.size(); k++) {
                if (shadows.slotOf(kept.get(k)) > 0) {
                    return true;
                }
            }
        }
        return false;
    }
}
