package vesperfx.core.internal.setting;

import java.math.BigDecimal;

/** The finite numbers that a setting takes, with their unit. */
public final class Range {
    private final float min;
    private final float max;
    private final float sliderMin;
    private final float sliderMax;
    private final String unit;

    private Range(float min, float max, float sliderMin, float sliderMax, String unit) {
        this.min = min;
        this.max = max;
        this.sliderMin = sliderMin;
        this.sliderMax = sliderMax;
        this.unit = unit;
    }

    /** A closed interval. */
    public static Range between(float min, float max) {
        return new Range(min, max, min, max, "");
    }

    /** An interval with no upper end; a slider stops at {@code sliderMax}. */
    public static Range atLeast(float min, float sliderMax) {
        return new Range(min, Float.MAX_VALUE, min, sliderMax, "");
    }

    /** The same range with a unit, such as "world units". */
    public Range in(String newUnit) {
        return new Range(min, max, sliderMin, sliderMax, newUnit);
    }

    /** The same range with a slider that stops earlier. */
    public Range slidingTo(float top) {
        return sliding(sliderMin, top);
    }

    /** The same range with a slider over a part of it. */
    public Range sliding(float bottom, float top) {
        return new Range(min, max, bottom, top, unit);
    }

    public float sliderMin() {
        return sliderMin;
    }

    public float min() {
        return min;
    }

    public float max() {
        return max;
    }

    public float sliderMax() {
        return sliderMax;
    }

    public boolean contains(float value) {
        return value >= min && value <= max;
    }

    /** Throws {@link IllegalArgumentException}, worded as a setting's, for an argument outside the range. */
    public float check(String name, float value) {
        if (!contains(value)) {
            throw new IllegalArgumentException(name + " must be " + this + ", but was "
                    + String.valueOf(value).replaceFirst("\\.0$", ""));
        }
        return value;
    }

    @Override
    public String toString() {
        String bounds = max == Float.MAX_VALUE
                ? "finite and at least " + plain(min)
                : "between " + plain(min) + " and " + plain(max);
        return unit.isEmpty() ? bounds : bounds + " " + unit;
    }

    private static String plain(float value) {
        return new BigDecimal(Float.toString(value)).stripTrailingZeros().toPlainString();
    }
}
