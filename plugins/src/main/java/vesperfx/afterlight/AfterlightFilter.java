package vesperfx.afterlight;

import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.export.Savable;
import com.jme3.light.Light;
import com.jme3.light.PointLight;
import com.jme3.light.SpotLight;
import com.jme3.material.Material;
import com.jme3.renderer.Caps;
import java.io.IOException;
import java.util.List;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.Stage;
import vesperfx.core.internal.View;
import vesperfx.core.internal.setting.BooleanSetting;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.surface.internal.Input;
import vesperfx.surface.internal.SurfaceFilter;

/**
 * Adds point and spot lights after the colour pass, so that a light costs only the pixels it reaches. At its defaults
 * the picture is the one that stock jME gives with the same lights in single-pass mode.
 *
 * <p>Give a light to this filter <em>instead of</em> adding it to the scene; one that is in both shines twice. The
 * filter follows each light's position, direction, colour, radius, angles and enabled state from frame to frame.
 *
 * <p>The light is added between the opaque and the transparent objects, wherever the filter stands in its processor.
 * It casts no shadows, and it does not light transparent objects, {@code Unshaded} or the sky. One filter serves one
 * viewport; several may share the same lights. It needs OpenGL 3.2 or OpenGL ES 3.0 with float render targets.
 */
public final class AfterlightFilter extends SurfaceFilter {
    /** The most lights that one filter takes. */
    public static final int MAX_LIGHTS = 262_144;

    private final FloatSetting intensity = settings.number("Intensity", 1, Range.atLeast(0, 16));
    private final FloatSetting specular = settings.number("Specular", 1, Range.atLeast(0, 4));
    private final BooleanSetting beforeTransparent = settings.flag("BeforeTransparent", true);
    private final LightSet lights = new LightSet();
    private final LightLists lists = own(new LightLists());

    /** Makes a filter with no lights. */
    public AfterlightFilter() {
        super("AfterlightFilter", Stage.LIGHTS, "VesperFX/MatDefs/afterlight/Afterlight.j3md", Input.MATERIAL);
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

    /** Removes every light. */
    public void clearLights() {
        lights.clear();
    }

    /** Returns a copy of the list of lights, in no particular order. */
    public List<Light> getLights() {
        return lights.copy();
    }

    /** Returns the factor on every light's colour. */
    public float getIntensity() {
        return intensity.get();
    }

    /** Sets a factor on every light's colour (at least 0, default 1). At 0 the filter does no lighting work. */
    public void setIntensity(float factor) {
        intensity.set(factor);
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

    @Override
    protected void attach(View view) {
        super.attach(view);
        Gpu.require(view.renderManager().getRenderer(), getName(), Caps.FloatTexture);
    }

    @Override
    protected boolean hasWork(View view) {
        lights.publishTo(view.lights(), intensity.peek());
        return intensity.peek() > 0 && lists.update(lights, view.camera());
    }

    @Override
    protected boolean waitsForChain() {
        return !beforeTransparent.peek();
    }

    @Override
    protected void draw(View view, Material effect) {
        lists.applyTo(effect);
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        super.write(exporter);
        exporter.getCapsule(this).write(lights.copy().toArray(new Savable[0]), "Lights", null);
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        super.read(importer);
        lights.clear();
        for (Savable saved : importer.getCapsule(this).readSavableArray("Lights", new Savable[0])) {
            if (!(saved instanceof PointLight || saved instanceof SpotLight)) {
                throw new IOException("A saved AfterlightFilter holds " + saved + " in place of a point or spot light");
            }
            lights.add((Light) saved);
        }
    }
}
