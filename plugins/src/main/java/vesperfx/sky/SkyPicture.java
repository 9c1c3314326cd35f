package vesperfx.sky;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import vesperfx.core.internal.light.Luminance;

/** The colours of a sky on the {@link Dome}, and of what it lights. All are exposed for the screen. */
final class SkyPicture {
    /** Brighter colours are pressed in under 1. {@code Sky.frag} has the same number. */
    static final float KNEE = 0.55f;

    /** For the dome's two colours: all but the sun's haze, and that without its phase function. */
    final float[] smooth = new float[3 * Dome.POINTS];

    final float[] haze = new float[3 * Dome.POINTS];

    /** The sky without clouds. */
    final float[] bare = new float[3 * Dome.POINTS];

    /** The same as the screen shows it and the fog takes it. */
    final float[] backdrop = new float[3 * Dome.POINTS];

    /** The sky with its clouds spread evenly, as it lights the scene. */
    final float[] radiance = new float[3 * Dome.POINTS];

    /** The light that fog has from all around: some of the whole sky, of the horizon and of the sun. */
    final Vector3f diffuse = new Vector3f();

    /** The one directional light: the sun, or by night the moon. */
    final Vector3f toLight = new Vector3f();

    final Vector3f light = new Vector3f();

    /** Towards what lights the clouds, its colour there, and that of their shade. */
    final Vector3f toCloudLight = new Vector3f();

    final Vector3f cloudLight = new Vector3f();
    final Vector3f cloudShade = new Vector3f();

    final Vector3f toSun = new Vector3f();
    final Vector3f sunDisc = new Vector3f();
    final Vector3f moonDisc = new Vector3f();

    /** From 0 to 1. */
    float stars;

    /** The radiance on the screen of a physical one of 1, under a sun of irradiance 1. */
    float exposure;

    static float ramp(float from, float to, float value) {
        float share = FastMath.saturate((value - from) / (to - from));
        return share * share * (3 - 2 * share);
    }

    /**
     * Makes {@link #backdrop} of {@link #bare}, as {@code Sky.frag} does. Each channel gives way halfway as by itself
     * and halfway as the brightest, so a glow turns yellow and then white, but slowly.
     */
    private void press(float headroom) {
        for (int at = 0; at < bare.length; at += 3) {
            float peak = Math.max(bare[at], Math.max(bare[at + 1], bare[at + 2]));
            for (int i = at; i < at + 3; i++) {
                float over = Math.max((peak + bare[i]) / 2 - KNEE, 0);
                backdrop[i] = bare[i] * (1 - over * over / ((over + headroom) * (over + KNEE)));
            }
        }
    }

    /** Makes the backdrop, colours the clouds by the sky in {@link #radiance}, and spreads them over that. */
    void finish(Scenery scenery) {
        press(scenery.headroom);
        Dome.lightUnder(radiance, cloudShade);
        float grey = cloudShade.dot(Luminance.WEIGHTS);
        cloudShade.multLocal(0.6f).addLocal(0.4f * grey, 0.4f * grey, 0.42f * grey);
        cloudShade.scaleAdd(0.06f * (1 - scenery.gloom), cloudLight, cloudShade).multLocal(1 - 0.55f * scenery.gloom);
        cloudLight.multLocal(1 - 0.93f * scenery.gloom).scaleAdd(1.2f * scenery.gloom, cloudShade, cloudLight);
        cloudShade.multLocal(scenery.moment.shadeTint);
        cloudLight.multLocal(scenery.moment.cloudTint);
        for (int point = 0; point < Dome.POINTS; point++) {
            float share = 0.8f * scenery.cover * Math.min(8 * Dome.heightOf(point), 1);
            for (int channel = 0; channel < 3; channel++) {
                float cloud = cloudShade.get(channel) + 0.4f * cloudLight.get(channel);
                radiance[3 * point + channel] += share * (cloud - radiance[3 * point + channel]);
            }
        }
        light.multLocal(scenery.moment.sunTint).multLocal(1 - 0.96f * scenery.gloom);
        Dome.lightUnder(backdrop, diffuse).multLocal(0.7f).scaleAdd(0.1f, light, diffuse);
        for (int i = 0; i < 3 * Dome.SEGMENTS; i++) {
            diffuse.set(i % 3, diffuse.get(i % 3) + 0.25f * backdrop[i] / Dome.SEGMENTS);
        }
        sunDisc.multLocal(1 - scenery.gloom);
        moonDisc.multLocal(1 - scenery.gloom);
        stars *= 1 - scenery.gloom;
    }
}
