package vesperfx.bounce;

import static java.util.Objects.requireNonNull;

import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.export.Savable;
import com.jme3.light.DirectionalLight;
import com.jme3.light.Light;
import com.jme3.light.PointLight;
import com.jme3.light.SpotLight;
import com.jme3.material.Material;
import com.jme3.renderer.Caps;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vesperfx.core.Quality;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.SavedLists;
import vesperfx.core.internal.Stage;
import vesperfx.core.internal.View;
import vesperfx.core.internal.setting.BooleanSetting;
import vesperfx.core.internal.setting.ChoiceSetting;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.IntSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.surface.internal.CoarseGrid;
import vesperfx.surface.internal.Input;
import vesperfx.surface.internal.SurfaceFilter;

/**
 * Instant radiosity. It follows paths of light from chosen lights and from each {@link AreaLightControl} through the
 * scene, leaves a virtual light wherever one lands, and lights the opaque objects with those. It adds only what has
 * bounced, and the glow of the meshes: a light still has to be in the scene, or be an afterlight, to shine itself.
 *
 * <p>Paths are traced on the render thread, within a budget of rays a frame and only while something changes. They see
 * the scene's rigid meshes, on the screen or off it. Each virtual light has a small shadow map, so that little passes
 * through walls. The filter runs between the opaque and the transparent objects, wherever it stands in its processor,
 * and reads the surface buffer.
 */
public final class RadiosityFilter extends SurfaceFilter {
    private final FloatSetting strength =
            settings.number("Strength", 1, Range.between(0, 100).slidingTo(4));
    private final IntSetting virtualLights =
            settings.count("VirtualLights", 512, Range.between(16, 4096).slidingTo(2048));
    private final IntSetting bounces = settings.count("Bounces", 3, Range.between(1, Path.MOST_BOUNCES));
    private final IntSetting rayBudget =
            settings.count("RayBudget", 2048, Range.between(64, 1_000_000).slidingTo(16_384));
    private final FloatSetting distance = settings.number(
            "Distance", 25, Range.between(0.01f, 100_000).slidingTo(100).in("world units"));
    private final BooleanSetting shadows = settings.flag("Shadows", true);
    private final ChoiceSetting<Quality> quality = settings.choice("Quality", Quality.MEDIUM);

    private final List<Light> lights = new ArrayList<>();
    private final CoarseGrid grid = own(new CoarseGrid(this::bindInputs));
    private final VirtualLights textures = own(new VirtualLights());

    /** It outlives a removal, since a filter is taken out and put back whenever another has to go before it. */
    private @Nullable Tracing tracing;

    private @Nullable Material gatherPass;

    /** Makes a filter with no lights. */
    public RadiosityFilter() {
        super("RadiosityFilter", Stage.LIGHTS, "VesperFX/MatDefs/bounce/Bounce.j3md", Input.MATERIAL);
    }

    /**
     * Has a light bounce; adding it again does nothing. Changes of its colour, and switching it, show at once. A move
     * shows over some frames.
     *
     * @param light a {@link PointLight}, a {@link SpotLight} or a {@link DirectionalLight}
     * @throws IllegalArgumentException for null or another kind of light
     */
    public void addLight(Light light) {
        if (!canBounce(light)) {
            throw new IllegalArgumentException(
                    "RadiosityFilter takes a PointLight, a SpotLight or a DirectionalLight, not "
                            + (light == null ? "null" : "a light of the type " + light.getType()));
        }
        if (!lights.contains(light)) {
            lights.add(light);
        }
    }

    /** Removes a light, whose bounce ends at once. One that the filter does not have is ignored. */
    public void removeLight(Light light) {
        lights.remove(light);
    }

    /** Returns a copy of the list of lights. */
    public List<Light> getLights() {
        return new ArrayList<>(lights);
    }

    /**
     * Has the scene read anew, and all paths traced from the start. Only vertices and pixels that were changed in place
     * need this.
     */
    public void refresh() {
        tracing = null;
    }

    /**
     * Returns whether the last frame's virtual lights were complete, and those of the scene as it then was. At a
     * strength of 0 there is nothing to wait for.
     */
    public boolean isSettled() {
        return getStrength() == 0 || (tracing != null && tracing.isSettled());
    }

    /** Returns the factor on all that it adds. */
    public float getStrength() {
        return strength.peek();
    }

    /** Sets a factor on all that it adds (0 to 100, default 1, which is true to life). */
    public void setStrength(float value) {
        strength.set(value);
    }

    /** Returns the most virtual lights. */
    public int getVirtualLights() {
        return virtualLights.peek();
    }

    /**
     * Sets the most virtual lights, which all sources share (16 to 4,096, default 512). The time to draw grows with it.
     * While things move, up to as many again are fading out.
     */
    public void setVirtualLights(int value) {
        virtualLights.set(value);
    }

    /** Returns how often light bounces. */
    public int getBounces() {
        return bounces.peek();
    }

    /**
     * Sets how often light bounces (1 to 8, default 3). Each bounce of a path is a virtual light, so more bounces mean
     * fewer paths. From 3 on, the last one also stands for all that would follow.
     */
    public void setBounces(int value) {
        bounces.set(value);
    }

    /** Returns the rays that a frame may trace. */
    public int getRayBudget() {
        return rayBudget.peek();
    }

    /**
     * Sets the rays that a frame may trace (64 to 1,000,000, default 2,048). A virtual light takes 65, or 256 on a
     * glowing mesh, or 1 without shadows. Reading a new mesh is charged to it too.
     */
    public void setRayBudget(int value) {
        rayBudget.set(value);
    }

    /** Returns how far from the camera bounced light matters. */
    public float getDistance() {
        return distance.peek();
    }

    /**
     * Sets how far from the camera bounced light matters (0.01 to 100,000 world units, default 25). A sun bounces only
     * within it, and sources beyond it get fewer paths.
     */
    public void setDistance(float value) {
        distance.set(value);
    }

    /** Returns whether virtual lights cast shadows. */
    public boolean isShadows() {
        return shadows.peek();
    }

    /** Sets whether virtual lights cast shadows (default true). Without them, bounced light passes through walls. */
    public void setShadows(boolean value) {
        shadows.set(value);
    }

    /** Returns the quality. */
    public Quality getQuality() {
        return quality.peek();
    }

    /**
     * Sets the quality (default {@code MEDIUM}, which works on one pixel in nine). {@code LOW} takes one in 25, and
     * {@code HIGH} one in four.
     */
    public void setQuality(Quality value) {
        quality.set(value);
    }

    @Override
    protected void attach(View view) {
        super.attach(view);
        Gpu.require(view.renderManager().getRenderer(), getName(), Caps.FloatTexture);
        grid.attach(view, getName(), true);
        gatherPass = new Material(view.assetManager(), "VesperFX/MatDefs/bounce/Gather.j3md");
    }

    @Override
    protected boolean hasWork(View view) {
        if (getStrength() == 0) {
            return false;
        }
        if (tracing == null || !tracing.isFor(view, getBounces(), isShadows())) {
            tracing = new Tracing(view, getBounces(), isShadows());
        }
        tracing.advance(lights, getVirtualLights(), getDistance(), getRayBudget());
        return textures.fill(tracing, view.camera().location());
    }

    @Override
    protected void draw(View view, Material effect) {
        grid.begin(view, Spacing.of(view, getQuality()), true);
        textures.applyTo(requireNonNull(gatherPass));
        grid.gather(view, gatherPass, false, effect);
    }

    private static boolean canBounce(@Nullable Object light) {
        return light instanceof PointLight || light instanceof SpotLight || light instanceof DirectionalLight;
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        super.write(exporter);
        exporter.getCapsule(this).write(lights.toArray(new Savable[0]), "Lights", null);
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        super.read(importer);
        lights.clear();
        for (Savable saved : SavedLists.read(
                importer.getCapsule(this),
                "Lights",
                RadiosityFilter::canBounce,
                "RadiosityFilter",
                "a light that can bounce")) {
            lights.add((Light) saved);
        }
    }
}
