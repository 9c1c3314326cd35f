package vesperfx.sky;

import com.jme3.math.Vector3f;

/** Tells whether a list of numbers, noted in the same order each frame, has moved since it last said so. */
final class Changes {
    /** Of a number, or of 1. For a direction it is 0.006 degrees, which at twilight is 0.3% of the light. */
    private static final float TOLERANCE = 1e-4f;

    private float[] taken = new float[64];
    private float[] noted = new float[64];
    private int count;
    private boolean moved = true;

    Changes note(float value) {
        moved |= Math.abs(value - taken[count]) > TOLERANCE * Math.min(Math.max(Math.abs(value), 1e-3f), 1);
        noted[count++] = value;
        return this;
    }

    Changes note(Vector3f value) {
        return note(value.x + 2).note(value.y + 2).note(value.z + 2);
    }

    /** For what is no number. */
    void force() {
        moved = true;
    }

    /** Ends a frame's list. */
    boolean take() {
        boolean any = moved;
        if (any) {
            float[] old = taken;
            taken = noted;
            noted = old;
        }
        moved = false;
        count = 0;
        return any;
    }
}
