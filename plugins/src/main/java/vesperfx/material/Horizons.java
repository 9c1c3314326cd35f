package vesperfx.material;

/**
 * Fits each texel's horizon. Along a unit vector d of uv, its slope is b · d + sqrt(A(d)) for a quadratic form A, in
 * whole depths for a unit of uv, over {@link #UNIT}. The slopes of the rays that escape then fill an ellipse. That is
 * exact for a step, a trench and a round pit; it holds for any depth; and the five numbers can be filtered.
 */
final class Horizons {
    /** b's x and y; and A's factors on x², y² and xy. */
    static final int FLOATS = 5;

    /** It keeps the squares within 16 bits. {@code ReliefMaps.glsllib} has the same number. */
    static final float UNIT = 64;

    private static final int WAYS = 16;

    /** Of the map's width. */
    private static final float REACH = 0.25f;

    private Horizons() {}

    static float[] bake(Heights heights) {
        float[] fits = new float[FLOATS * heights.values.length];
        float[] cosines = new float[WAYS];
        float[] sines = new float[WAYS];
        for (int way = 0; way < WAYS; way++) {
            cosines[way] = (float) Math.cos(2 * Math.PI * way / WAYS);
            sines[way] = (float) Math.sin(2 * Math.PI * way / WAYS);
        }
        float[] slopes = new float[WAYS];
        for (int texel = 0; texel < heights.values.length; texel++) {
            int at = FLOATS * texel;
            for (int way = 0; way < WAYS; way++) {
                slopes[way] = slope(heights, texel, cosines[way], sines[way]) / UNIT;
                fits[at] += slopes[way] * cosines[way] * 2 / WAYS;
                fits[at + 1] += slopes[way] * sines[way] * 2 / WAYS;
            }
            for (int way = 0; way < WAYS; way++) {
                float x = cosines[way];
                float y = sines[way];
                float rest = Math.max(slopes[way] - fits[at] * x - fits[at + 1] * y, 0);
                float squared = rest * rest / WAYS;
                fits[at + 2] += squared * (1 + 2 * (x * x - y * y));
                fits[at + 3] += squared * (1 - 2 * (x * x - y * y));
                fits[at + 4] += squared * 8 * x * y;
            }
        }
        return fits;
    }

    /** The steps grow with the distance, and end where nothing could be steeper. */
    private static float slope(Heights heights, int texel, float alongU, float alongV) {
        float own = heights.values[texel];
        float first = 1f / Math.max(heights.width, heights.height);
        int row = texel / heights.width;
        float slope = 0;
        for (float range = first; range < REACH && slope * range < 1 - own; range += Math.max(first, 0.1f * range)) {
            float there = heights.between(
                    texel % heights.width + alongU * range * heights.width, row + alongV * range * heights.height);
            slope = Math.max(slope, (there - own) / range);
        }
        return slope;
    }
}
