package vesperfx.camera;

/** How a {@link ToneFilter} fits exposed light into the range of a screen. */
public enum ToneCurve {
    /** Leaves all below 0.7 as it is, and rolls the rest off with its hue, paling slowly towards white. */
    NEUTRAL,
    /** Reinhard's: compresses luminance throughout, so that the filter's white reaches 1. */
    PHOTOGRAPHIC,
    /** The filter's spline, on each channel. */
    SPLINE,
    /** None: the screen cuts off what is above 1. */
    LINEAR
}
