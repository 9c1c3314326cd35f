package vesperfx.quality;

import java.util.Arrays;

/** What a run of frames has cost. Times are in seconds. */
final class Readings {
    /** A run has at least this many frames, and lasts at least this long. */
    private static final int LEAST_FRAMES = 8;

    private static final double LEAST_SECONDS = 0.25;
    private static final int MOST_FRAMES = 128;

    /** A game that has ground to a few frames a second cannot wait for as many. */
    private static final int LEAST_SLOW_FRAMES = 5;

    private static final double SLOW_SECONDS = 0.6;

    /** From the start of one frame to the start of the next. */
    double interval;

    /** The part of that before the buffers are swapped. */
    double cpu;

    /** The GPU's own time, or NaN where that cannot be measured. */
    double gpu = Double.NaN;

    double triangles;
    double bytes;

    /** The length of the whole run. */
    double seconds;

    private final double[][] frames = new double[5][MOST_FRAMES];
    private double elapsed;
    private int count;

    /** Returns true if the frame ends a run, whose figures are then in the fields. */
    boolean add(double frameInterval, double frameCpu, double frameGpu, long frameTriangles, long frameBytes) {
        frames[0][count] = frameInterval;
        frames[1][count] = frameCpu;
        frames[2][count] = frameGpu;
        frames[3][count] = (double) frameTriangles;
        frames[4][count++] = (double) frameBytes;
        elapsed += frameInterval;
        if (count < (elapsed < SLOW_SECONDS ? LEAST_FRAMES : LEAST_SLOW_FRAMES)
                || (elapsed < LEAST_SECONDS && count < MOST_FRAMES)) {
            return false;
        }
        interval = typical(frames[0]);
        cpu = typical(frames[1]);
        gpu = typical(frames[2]);
        triangles = typical(frames[3]);
        bytes = typical(frames[4]);
        seconds = interval * count;
        restart();
        return true;
    }

    void restart() {
        count = 0;
        elapsed = 0;
    }

    /**
     * The mean without the greatest, and with none over twice the median. The median alone would not show that every
     * third frame misses its vsync. NaNs, which sort last, are left out.
     */
    private double typical(double[] values) {
        Arrays.sort(values, 0, count);
        int known = count;
        while (known > 0 && Double.isNaN(values[known - 1])) {
            known--;
        }
        double sum = 0;
        for (int i = 0; i < known - 1; i++) {
            sum += Math.min(values[i], 2 * values[known / 2]);
        }
        return known < 2 ? Double.NaN : sum / (known - 1);
    }
}
