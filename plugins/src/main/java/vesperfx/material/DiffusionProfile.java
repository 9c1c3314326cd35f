package vesperfx.material;

/**
 * How far light goes under skin: d'Eon and Luebke's sum of six Gaussians, as one row of weights. A blur along rows and
 * then along columns with it is exact across an edge that follows either. It knows no engine.
 */
final class DiffusionProfile {
    /** In square millimetres. */
    private static final double[] VARIANCES = {0.0064, 0.0484, 0.187, 0.567, 1.99, 7.41};

    private static final double[][] WEIGHTS = {
        {0.233, 0.100, 0.118, 0.113, 0.358, 0.078},
        {0.455, 0.336, 0.198, 0.007, 0.004, 0},
        {0.649, 0.344, 0, 0.007, 0, 0}
    };

    /** The root mean square of the distance that red goes, in millimetres. */
    private static final double SCATTER = 1.665;

    /** Where the outermost read lies, in millimetres, as the number of reads grows. */
    private static final double REACH = 5;

    private DiffusionProfile() {}

    /**
     * Four numbers for the middle, and for each of so many pairs of reads: the weight of one read in red, green and
     * blue, and its distance in multiples of the scatter. Each has the light that is nearer to it than to the others.
     */
    static float[][] kernel(int pairs) {
        float[][] taps = new float[pairs + 1][4];
        for (int tap = 0; tap <= pairs; tap++) {
            double from = tap == 0 ? -place(1, pairs) / 2 : (place(tap - 1, pairs) + place(tap, pairs)) / 2;
            double to = tap == pairs ? 100 : (place(tap, pairs) + place(tap + 1, pairs)) / 2;
            for (int channel = 0; channel < 3; channel++) {
                taps[tap][channel] = (float) (beyond(from, channel) - beyond(to, channel));
            }
            taps[tap][3] = (float) (place(tap, pairs) / SCATTER);
        }
        return taps;
    }

    private static double place(int tap, int pairs) {
        return REACH * Math.pow(tap / (pairs + 0.6), 1.8);
    }

    /** The share of the light that ends up past a line at a distance. */
    private static double beyond(double millimetres, int channel) {
        double sum = 0;
        for (int i = 0; i < VARIANCES.length; i++) {
            double deviations = millimetres / Math.sqrt(VARIANCES[i]);
            // A logistic curve that is within 0.0002 of the normal distribution.
            sum += WEIGHTS[channel][i] / (1 + Math.exp(deviations * (1.5976 + 0.070566 * deviations * deviations)));
        }
        return sum;
    }
}
