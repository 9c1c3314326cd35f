package vesperfx.sky;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import java.util.Arrays;
import vesperfx.core.internal.light.Luminance;

/** Paints a {@link SkyPicture} from the scattering of sunlight and moonlight. */
final class PhysicalSky {
    /** The exposure under a high sun, and the light that it is then set by. */
    private static final float NOON_EXPOSURE = 11;

    private static final float NOON_LIGHT = 0.1f;

    /** An eye makes up for most of the dark, by this power of it, but not for what is darker than the limit. */
    private static final float ADAPTATION = 0.62f;

    private static final float LEAST_LIGHT = 4e-6f;

    private static final float GLOW_SHARE = 0.2f;

    /** About 10 degrees up. */
    private static final int GLOW_RING = 8;

    /** Games show less contrast between sun and sky than there is. */
    private static final float SUN_SHARE = 0.4f;

    /** In kilometres. Clouds keep the sun for a while after the ground has lost it. */
    private static final float CLOUD_LIGHT_HEIGHT = 7;

    /** Below this sine of the sun, the air has none of its light. */
    private static final float DARK = -0.36f;

    // A night is shown far brighter and bluer than it is.
    private static final Vector3f MOON_IN_AIR = new Vector3f(0.22f, 0.24f, 0.27f);
    private static final Vector3f MOON_ON_GROUND = new Vector3f(0.075f, 0.105f, 0.185f);
    private static final Vector3f AIRGLOW = new Vector3f(0.0045f, 0.007f, 0.015f);

    private final Scattering scattering = new Scattering();
    private final Vector3f color = new Vector3f();
    private final Vector3f mean = new Vector3f();

    void paint(Scenery scenery, SkyPicture picture) {
        Moment moment = scenery.moment;
        Vector3f toSun = picture.toSun.set(moment.toSun);
        scattering.mix(moment.gas, moment.haze, moment.ozone);
        Arrays.fill(picture.smooth, 0);
        Arrays.fill(picture.haze, 0);
        if (toSun.y > DARK) {
            scattering.addTo(picture.smooth, picture.haze, toSun, Vector3f.UNIT_XYZ, scenery.bounces);
        }
        scattering.air.sunlightAt(0, toSun.y, picture.light);
        expose(scenery, picture);

        float night = SkyPicture.ramp(-0.02f, -0.2f, toSun.y);
        // The moon's share of the night, by how much of it is lit.
        float moon = scenery.moonlight * moment.brightness * (0.5f - 0.5f * scenery.toMoon.dot(toSun));
        if (night > 0) {
            addNight(scenery, picture, night, moon);
        }
        findLights(scenery, picture, moon);
        cloudOver(scenery, picture);
        picture.stars = SkyPicture.ramp(-0.09f, -0.22f, toSun.y) * moment.brightness;
    }

    private void expose(Scenery scenery, SkyPicture picture) {
        sum(picture);
        float light = Dome.lightUnder(picture.radiance, color).dot(Luminance.WEIGHTS)
                + 0.3f
                        * Math.max(picture.toSun.y, 0.1f * sunShare(picture.toSun))
                        * picture.light.dot(Luminance.WEIGHTS)
                        / FastMath.PI;
        // A sunset is judged by its glow, and not by the dark ground under it.
        light += GLOW_SHARE * brightestAt(GLOW_RING, picture.radiance);
        picture.exposure = scenery.moment.brightness
                * NOON_EXPOSURE
                * FastMath.pow(NOON_LIGHT / (light + LEAST_LIGHT), ADAPTATION);
        color.set(scenery.moment.skyTint).multLocal(picture.exposure);
        for (int i = 0; i < picture.smooth.length; i++) {
            picture.smooth[i] *= color.get(i % 3);
            picture.haze[i] *= color.get(i % 3);
        }
    }

    private void addNight(Scenery scenery, SkyPicture picture, float night, float moon) {
        if (moon > 0 && scenery.toMoon.y > DARK) {
            color.set(MOON_IN_AIR).multLocal(scenery.moment.skyTint).multLocal(night * moon);
            scattering.addTo(picture.smooth, null, scenery.toMoon, color, scenery.bounces);
        }
        color.set(AIRGLOW).multLocal(scenery.moment.skyTint).multLocal(night * scenery.moment.brightness);
        for (int point = 0; point < Dome.POINTS; point++) {
            float depth = 0.7f + 0.25f / (Dome.heightOf(point) + 0.2f);
            for (int channel = 0; channel < 3; channel++) {
                picture.smooth[3 * point + channel] += depth * color.get(channel);
            }
        }
    }

    /** Each light passes from the sun to the moon while it is out. */
    private void findLights(Scenery scenery, SkyPicture picture, float moon) {
        Vector3f toSun = picture.toSun;
        float strength = picture.exposure * SUN_SHARE / FastMath.PI;
        float brightest = Math.max(picture.light.x, 1e-20f);
        picture.sunDisc.set(picture.light).multLocal(Math.min(60 * picture.exposure, (3 + 10 * brightest) / brightest));
        // A red disc would be lost in the red around it, since the screen has no more of that.
        picture.sunDisc.maxLocal(color.set(1, 0.16f, 0.03f).multLocal(picture.sunDisc.x));
        scattering
                .air
                .sunlightAt(0, Math.max(scenery.toMoon.y, 0.05f), picture.moonDisc)
                .multLocal(scenery.moment.brightness);
        picture.light.multLocal(strength * sunShare(toSun));
        scattering
                .air
                .sunlightAt(CLOUD_LIGHT_HEIGHT, toSun.y, picture.cloudLight)
                .multLocal(0.9f * strength);
        // The eye has adapted to the dark ground, and would find these clouds glaring.
        float most = Math.min(
                scenery.moment.brightness,
                8 * Dome.lightUnder(picture.smooth, mean).length());
        picture.cloudLight.multLocal(Math.min(1, most / Math.max(picture.cloudLight.x, 1e-20f)));
        picture.cloudLight.multLocal(SkyPicture.ramp(-0.09f, -0.01f, toSun.y));

        // With the moon down, the stars stand in for it, so that a night is never flat.
        color.set(MOON_ON_GROUND)
                .multLocal(0.45f * scenery.moment.brightness + moon * SkyPicture.ramp(-0.05f, 0.2f, scenery.toMoon.y));
        mean.set(scenery.toMoon).setY(Math.max(mean.y, 0.35f)).normalizeLocal();
        picture.toLight.set(toSun.y > -0.012f ? toSun : mean);
        picture.light.scaleAdd(SkyPicture.ramp(-0.012f, -0.12f, toSun.y), color, picture.light);
        picture.toCloudLight.set(toSun.y > -0.09f ? toSun : mean);
        picture.cloudLight.scaleAdd(0.3f * SkyPicture.ramp(-0.09f, -0.2f, toSun.y), color, picture.cloudLight);
    }

    /** Under a closed sky, what shows at the horizon and in the gaps is grey too. */
    private void cloudOver(Scenery scenery, SkyPicture picture) {
        sum(picture);
        Dome.lightUnder(picture.radiance, mean).scaleAdd(0.25f * Math.max(picture.toLight.y, 0), picture.light, mean);
        float grey = mean.dot(Luminance.WEIGHTS);
        mean.multLocal(0.3f).addLocal(0.66f * grey, 0.7f * grey, 0.76f * grey).multLocal(1 - 0.3f * scenery.gloom);
        for (int i = 0; i < picture.smooth.length; i++) {
            picture.smooth[i] += scenery.gloom * (mean.get(i % 3) - picture.smooth[i]);
            picture.haze[i] *= 1 - scenery.gloom;
            picture.radiance[i] += scenery.gloom * (mean.get(i % 3) - picture.radiance[i]);
            picture.bare[i] = picture.radiance[i];
        }
    }

    /** How much of it is above the horizon. */
    private static float sunShare(Vector3f toSun) {
        return SkyPicture.ramp(-0.012f, 0.02f, toSun.y);
    }

    /** In red, and by the squares, so that it does not flicker as the sun passes the dome's points. */
    private static float brightestAt(int ring, float[] colors) {
        float sum = 0;
        for (int point = ring * Dome.SEGMENTS; point < (ring + 1) * Dome.SEGMENTS; point++) {
            sum += colors[3 * point] * colors[3 * point];
        }
        return FastMath.sqrt(4 * sum / Dome.SEGMENTS);
    }

    private static void sum(SkyPicture picture) {
        for (int point = 0; point < Dome.POINTS; point++) {
            float phase = Air.hazePhase(Dome.dot(point, picture.toSun));
            for (int i = 3 * point; i < 3 * point + 3; i++) {
                picture.radiance[i] = picture.smooth[i] + phase * picture.haze[i];
            }
        }
    }
}
