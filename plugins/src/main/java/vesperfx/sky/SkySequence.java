package vesperfx.sky;

import com.jme3.export.InputCapsule;
import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.export.OutputCapsule;
import com.jme3.export.Savable;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.texture.Texture;
import java.io.IOException;
import java.util.Arrays;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.core.internal.setting.Checks;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.core.internal.setting.Settings;
import vesperfx.core.internal.setting.VectorSetting;

/**
 * Painted or captured skies at some hours of the day, for a {@link SkyState} to blend. They light the scene and colour
 * the fog as the scattering sky does. Each is kept in three bytes a texel whatever its range, and the sequence can be
 * saved as a {@code .j3o}.
 *
 * <p>Only what is above the horizon is kept, at up to 4,096 texels around. A sun that is far brighter than its sky is
 * found and becomes the directional light. For a picture with none, that follows the state's track.
 */
public final class SkySequence implements Savable {
    private static final int VERSION = 1;
    private static final int MOST_FRAMES = 1024;
    private static final Range BRIGHTNESS = Range.between(0, 1e6f);

    final Timeline<SkyFrame> frames = new Timeline<>();

    private final Settings settings = new Settings();
    private final FloatSetting horizonBlend = settings.number(
            "HorizonBlend", 4, Range.between(0, 90).in("degrees").slidingTo(20));

    /** Counts the changes, so that a sky can tell. */
    int edits;

    /** Makes an empty sequence. */
    public SkySequence() {
        SettingsAccess.register(this, settings);
    }

    /** Puts a cube map or an equirectangular picture at an hour (0 to 24), in place of any that was there. */
    public void add(float hour, Texture picture) {
        add(hour, 1, new Layer(picture, SkyProjection.SPHERE));
    }

    /**
     * Puts a sky of layers at an hour (0 to 24), in place of any that was there. Each lies over those before, by its
     * alpha. They are read at once and not kept.
     *
     * @param brightness a factor on them, from 0 to 1,000,000
     * @throws IllegalArgumentException for a compressed picture, one of over 16,384 pixels, or more than 1,024 hours
     */
    public void add(float hour, float brightness, Layer... layers) {
        BRIGHTNESS.check("Brightness", brightness);
        if (frames.indexOf(hour) < 0 && frames.size() == MOST_FRAMES) {
            throw new IllegalArgumentException("A SkySequence holds at most " + MOST_FRAMES + " pictures");
        } else if (Checks.given("Layers", layers).length == 0) {
            throw new IllegalArgumentException("Layers must not be empty");
        }
        int width = 0;
        for (Layer layer : layers) {
            width = Math.max(width, Canvas.widthFor(Checks.given("Layer", layer).picture, layer.projection));
        }
        Canvas canvas = new Canvas(width);
        for (Layer layer : layers) {
            canvas.lay(layer.picture, layer.projection, brightness);
        }
        frames.put(hour, SkyFrame.encode(canvas));
        edits++;
    }

    /**
     * Gives the picture of an hour a directional light of your choice.
     *
     * @param direction in which the light travels
     * @throws IllegalArgumentException if that hour has no picture
     */
    public void setSun(float hour, Vector3f direction, ColorRGBA color) {
        int index = frames.indexOf(hour);
        if (index < 0) {
            throw new IllegalArgumentException("Hour must be one that has a picture, but was " + hour);
        }
        Settings checks = new Settings();
        VectorSetting way = checks.direction("Direction", Vector3f.UNIT_Y);
        way.set(direction);
        checks.color("Color", ColorRGBA.White).set(color);
        frames.get(index).toSun.set(way.peek()).negateLocal();
        frames.get(index).sunlight.set(color.r, color.g, color.b);
        edits++;
    }

    /** Removes the picture of an hour, and returns whether there was one. */
    public boolean remove(float hour) {
        edits++;
        return frames.remove(hour);
    }

    /** Returns the hours that have pictures, in order. */
    public float[] getHours() {
        return frames.hours();
    }

    /** Returns the height over which pictures give way to a smooth colour. */
    public float getHorizonBlend() {
        return horizonBlend.peek();
    }

    /**
     * Sets the height over which pictures give way to the smooth colour that fog has too (0 to 90 degrees, default 4).
     */
    public void setHorizonBlend(float value) {
        horizonBlend.set(value);
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        OutputCapsule capsule = exporter.getCapsule(this);
        capsule.write(VERSION, "Version", 0);
        settings.write(capsule);
        capsule.write(frames.hours(), "Hours", null);
        byte[][] all = new byte[frames.size()][];
        Arrays.setAll(all, i -> FrameCodec.pack(frames.get(i)));
        capsule.write(all, "Frames", null);
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        InputCapsule capsule = importer.getCapsule(this);
        Timeline.checkVersion(capsule, VERSION, "SkySequence");
        settings.read(capsule);
        float[] hours = capsule.readFloatArray("Hours", new float[0]);
        byte[][] all = capsule.readByteArray2D("Frames", new byte[0][]);
        if (all.length != hours.length || all.length > MOST_FRAMES) {
            throw new IOException("The saved SkySequence is damaged: its hours and pictures differ in number");
        }
        frames.clear();
        for (int i = 0; i < all.length; i++) {
            frames.put(hours[i], FrameCodec.unpack(all[i]));
        }
        edits++;
    }

    /** Whether it has pictures, and a screen can show each as it is. */
    boolean fitsTheScreen() {
        for (int i = 0; i < frames.size(); i++) {
            if (frames.get(i).bright) {
                return false;
            }
        }
        return frames.size() > 0;
    }

    /** A picture, and how it lies on the sky. */
    public static final class Layer {
        private final Texture picture;
        private final SkyProjection projection;

        /** Takes an uncompressed picture. A cube map has its own projection, whichever is named. */
        public Layer(Texture picture, SkyProjection projection) {
            this.picture = Checks.given("Picture", picture);
            this.projection = Checks.given("Projection", projection);
        }
    }
}
