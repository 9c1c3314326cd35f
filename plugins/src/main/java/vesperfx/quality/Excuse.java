package vesperfx.quality;

/**
 * Notices when the frame time is not the knobs' doing, as when the game's own logic or a slow display sets it. A {@link
 * Governor} then aims at the time that it can have, and so does not keep the picture poor for nothing.
 */
final class Excuse {
    /** Turning all the knobs has been of no use if the time has changed by less than this. */
    private static final double NO_GAIN = 0.05;

    /** The frame time when the knobs started down, or 0. */
    private double before;

    /** The frame time that is put up with, or 0. */
    private double accepted;

    private double cpu;
    private double waited;

    void descend(Readings now) {
        before = before == 0 ? now.interval : before;
    }

    void endDescent() {
        before = 0;
    }

    /** Hears that frames are too slow with every knob right down. */
    void atTheBottom(double target, Readings now) {
        if (Double.isNaN(now.gpu) ? Math.abs(now.interval - before) < NO_GAIN * before : now.gpu < target) {
            accepted = now.interval;
            cpu = now.cpu;
            waited = 0;
        }
    }

    /** The frame time to aim at. With no GPU timer, vsync can hide that the cause has gone, so it expires. */
    double timeFor(double target, Readings now) {
        waited += now.seconds;
        if (now.interval < Patience.EASED * accepted
                || (cpu > target && now.cpu < Patience.EASED * cpu)
                || (Double.isNaN(now.gpu) && waited > Patience.LONGEST_WAIT)) {
            accepted = 0;
        }
        return Math.max(target, accepted);
    }

    boolean applies() {
        return accepted > 0;
    }

    void forget() {
        before = 0;
        accepted = 0;
    }
}
