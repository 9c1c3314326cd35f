package vesperfx.sky;

import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import vesperfx.core.internal.setting.ColorSetting;

/** A {@link SkyTrack} at one time, in fields that a frame can change without garbage. */
final class Moment {
    final Vector3f toSun = new Vector3f();
    final Vector3f skyTint = new Vector3f();
    final Vector3f sunTint = new Vector3f();
    final Vector3f ambientTint = new Vector3f();
    final Vector3f cloudTint = new Vector3f();
    final Vector3f shadeTint = new Vector3f();
    float gas;
    float haze;
    float ozone;
    float brightness;
    boolean lampsOn;

    private final Vector3f aside = new Vector3f();

    void blend(SkyTrack track, double hour) {
        int index = track.keys.before(hour);
        SkyKey from = track.keys.get(index);
        SkyKey to = track.keys.get(index + 1);
        float share = track.keys.progress(hour);
        sunAt(track, hour, toSun);
        gas = byRatio(from.getGas(), to.getGas(), share);
        haze = byRatio(from.getHaze(), to.getHaze(), share);
        ozone = byRatio(from.getOzone(), to.getOzone(), share);
        brightness = byRatio(from.getBrightness(), to.getBrightness(), share);
        mix(from.skyTint, to.skyTint, share, skyTint);
        mix(from.sunTint, to.sunTint, share, sunTint);
        mix(from.ambientTint, to.ambientTint, share, ambientTint);
        mix(from.cloudTint, to.cloudTint, share, cloudTint);
        mix(from.shadeTint, to.shadeTint, share, shadeTint);
        lampsOn = from.isLampsOn();
    }

    Vector3f sunAt(SkyTrack track, double hour, Vector3f store) {
        int index = track.keys.before(hour);
        track.keys.get(index).toSun(store);
        return turn(store, track.keys.get(index + 1).toSun(aside), track.keys.progress(hour));
    }

    /** Turns a unit vector by a share of the way to another, which is lost. Opposites go by any way. */
    static Vector3f turn(Vector3f from, Vector3f to, float share) {
        float cosine = from.dot(to);
        float sine = to.scaleAdd(-cosine, from, to).length();
        if (sine < 1e-5f && cosine > 0) {
            return from;
        } else if (sine < 1e-5f) {
            to.set(Math.abs(from.y) < 0.9f ? Vector3f.UNIT_Y : Vector3f.UNIT_X);
            to.scaleAdd(-from.dot(to), from, to);
        }
        float angle = share * FastMath.atan2(sine, cosine);
        return from.multLocal(FastMath.cos(angle))
                .addLocal(to.normalizeLocal().multLocal(FastMath.sin(angle)))
                .normalizeLocal();
    }

    /** Notes all that the sky's picture depends on. */
    void noteIn(Changes changes) {
        changes.note(toSun)
                .note(skyTint)
                .note(sunTint)
                .note(ambientTint)
                .note(cloudTint)
                .note(shadeTint);
        changes.note(gas).note(haze).note(ozone).note(brightness);
    }

    SkyKey toKey() {
        SkyKey key = new SkyKey();
        key.setSunElevation(FastMath.clamp((float) Math.toDegrees(Math.asin(FastMath.clamp(toSun.y, -1, 1))), -90, 90));
        key.setSunAzimuth((float) (Math.toDegrees(Math.atan2(toSun.x, -toSun.z)) + 360) % 360);
        key.setGas(gas);
        key.setHaze(haze);
        key.setOzone(ozone);
        key.setBrightness(brightness);
        key.setSkyTint(new ColorRGBA(skyTint));
        key.setSunTint(new ColorRGBA(sunTint));
        key.setAmbientTint(new ColorRGBA(ambientTint));
        key.setCloudTint(new ColorRGBA(cloudTint));
        key.setCloudShadeTint(new ColorRGBA(shadeTint));
        key.setLampsOn(lampsOn);
        return key;
    }

    private static float byRatio(float from, float to, float share) {
        return FastMath.clamp(
                (float) (from * Math.pow((double) to / from, share)), Math.min(from, to), Math.max(from, to));
    }

    private static void mix(ColorSetting from, ColorSetting to, float share, Vector3f store) {
        ColorRGBA a = from.peek();
        ColorRGBA b = to.peek();
        store.set(a.r + share * (b.r - a.r), a.g + share * (b.g - a.g), a.b + share * (b.b - a.b));
    }
}
