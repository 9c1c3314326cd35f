package vesperfx.quality;

/**
 * Keeps a {@link Governor} from repeating a turn up that has failed, until the load has eased. Where no figure would
 * show that, it allows another try after a wait that doubles each time.
 */
final class Patience {
    /** A figure has eased at this share of what it was. */
    static final double EASED = 0.87;

    static final double LONGEST_WAIT = 120;
    private static final double FIRST_WAIT = 8;

    private final double[] before = new double[5];
    private boolean holding;
    private double waited;
    private double wait;

    void start() {
        holding = true;
        waited = 0;
        wait = Math.min(LONGEST_WAIT, Math.max(FIRST_WAIT, 2 * wait));
    }

    void forget() {
        holding = false;
        wait = 0;
    }

    /** The first run that it hears of is the one that it compares the others with. */
    boolean holds(Readings now, boolean blind) {
        if (!holding) {
            return false;
        }
        // A time that is a small part of the frame is mostly noise, and was not what set the limit.
        boolean eased = eased(0, now.interval, 0)
                || eased(1, now.cpu, now.interval / 2)
                || eased(2, now.gpu, now.interval / 3)
                || eased(3, now.triangles, 0)
                || eased(4, now.bytes, 0);
        waited += now.seconds;
        holding = !eased && !(blind && waited > wait);
        return holding;
    }

    private boolean eased(int figure, double value, double least) {
        if (waited == 0) {
            before[figure] = value;
        }
        return before[figure] > least && value < EASED * before[figure];
    }
}
