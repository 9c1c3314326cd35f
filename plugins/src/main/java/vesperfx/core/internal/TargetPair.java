package vesperfx.core.internal;

import com.jme3.texture.Image.Format;

/** Two targets that take turns, for a state that each pass makes from the one before. */
public final class TargetPair implements GpuResource {
    private Target now;
    private Target next;

    public TargetPair(Format... colorFormats) {
        now = new Target(null, colorFormats);
        next = new Target(null, colorFormats);
    }

    /** The one with the state. */
    public Target now() {
        return now;
    }

    /** Returns the other, which is to be drawn into and counts as the one with the state from here on. */
    public Target advance() {
        Target drawn = next;
        next = now;
        now = drawn;
        return drawn;
    }

    @Override
    public void release() {
        now.release();
        next.release();
    }
}
