package vesperfx.sky;

import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;

/** All that the sky's picture and light follow from. */
final class Scenery {
    final Moment moment = new Moment();
    final Vector3f toMoon = new Vector3f();
    final Vector3f groundAlbedo = new Vector3f();
    double hour;
    float moonlight;
    float bounces;

    /** The share of the sky that has cloud, and how dark and closed that is. */
    float cover;

    float gloom;

    /** The room above the knee of the curve that keeps the sky under 1. */
    float headroom;

    /** By the heading. */
    final Quaternion turn = new Quaternion();

    void read(SkyState sky, float overcast) {
        hour = sky.presentHour();
        moment.blend(sky.getTrack(), hour);
        moment.sunAt(sky.getTrack(), (hour + 24 * (1.0 - sky.getMoonPhase())) % 24, toMoon);
        turn.fromAngleNormalAxis(-sky.getHeading() * FastMath.DEG_TO_RAD, Vector3f.UNIT_Y);
        turn.multLocal(moment.toSun);
        turn.multLocal(toMoon);
        ColorRGBA ground = sky.groundColor.peek();
        groundAlbedo.set(ground.r, ground.g, ground.b);
        moonlight = sky.getMoonlight();
        bounces = sky.getMultipleScattering();
        cover = Math.max(sky.getCloudCover(), overcast);
        gloom = SkyPicture.ramp(0.55f, 1, cover);
        SkySequence sequence = sky.getSequence();
        headroom = sky.isHdr() || (sequence != null && sequence.fitsTheScreen()) ? 1e9f : 1 - SkyPicture.KNEE;
    }

    void noteIn(Changes changes) {
        moment.noteIn(changes);
        changes.note(toMoon)
                .note(groundAlbedo)
                .note(moonlight)
                .note(bounces)
                .note(cover)
                .note(gloom)
                .note(headroom);
    }
}
