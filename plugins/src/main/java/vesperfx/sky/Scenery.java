package vesperfx.sky;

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
