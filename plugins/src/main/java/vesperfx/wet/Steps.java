package vesperfx.wet;

/** Cuts a frame's time into the fixed steps of a simulation. */
final class Steps {
    static final float SECONDS = 1 / 60f;

    /** After a longer frame the water falls behind, or catching up would make the next frame longer still. */
    private static final int MOST = 8;

    private double owed;

    /** Returns how many steps are due. */
    int take(double seconds) {
        owed += seconds / SECONDS;
        // Frames of just one step must not alternate between none and two.
        int due = (int) Math.min(owed + 0.01, MOST);
        owed = Math.min(owed - due, 1);
        return due;
    }
}
