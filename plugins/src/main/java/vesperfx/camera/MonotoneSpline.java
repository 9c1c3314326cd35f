package vesperfx.camera;

import vesperfx.core.internal.setting.Checks;
import vesperfx.core.internal.setting.Range;

/** A smooth curve through points that never overshoots them, and is level beyond the first and the last. */
final class MonotoneSpline {
    static final int MOST_POINTS = 16;

    private final float[] points;
    private final float[] slopes;

    /** Takes an x and a y for each point. Throws {@link IllegalArgumentException} under the given name. */
    MonotoneSpline(String name, float[] xy, Range inputs, Range outputs) {
        points = Checks.given(name, xy).clone();
        if (xy.length % 2 != 0 || xy.length < 4 || xy.length > 2 * MOST_POINTS) {
            throw new IllegalArgumentException(name + " must have an input and an output for each of 2 to "
                    + MOST_POINTS + " points, but had " + xy.length + " numbers");
        }
        slopes = new float[xy.length / 2];
        for (int i = 0; i < slopes.length; i++) {
            inputs.check(name + "'s inputs", input(i));
            outputs.check(name + "'s outputs", output(i));
            if (i > 0 && input(i) < input(i - 1) + 1e-6f) {
                throw new IllegalArgumentException(
                        name + "'s inputs must rise, but " + input(i) + " came after " + input(i - 1));
            }
        }
        for (int i = 0; i < slopes.length; i++) {
            slopes[i] = i == 0 ? chord(0) : i == pieces() ? slopeAtEnd() : slopeWithin(i);
        }
    }

    float[] points() {
        return points.clone();
    }

    int pieces() {
        return slopes.length - 1;
    }

    float input(int point) {
        return points[2 * point];
    }

    float output(int point) {
        return points[2 * point + 1];
    }

    float width(int piece) {
        return input(piece + 1) - input(piece);
    }

    /** The factor of t to a power from 1 to 3, in how far a piece has risen at the share t of its width. */
    float coefficient(int piece, int power) {
        float rise = output(piece + 1) - output(piece);
        float start = slopes[piece] * width(piece);
        float end = slopes[piece + 1] * width(piece);
        return power == 1 ? start : power == 2 ? 3 * rise - 2 * start - end : start + end - 2 * rise;
    }

    float at(float x) {
        float y = output(0);
        for (int i = 0; i < pieces(); i++) {
            float t = Math.max(0, Math.min(1, (x - input(i)) / width(i)));
            y += ((coefficient(i, 3) * t + coefficient(i, 2)) * t + coefficient(i, 1)) * t;
        }
        return y;
    }

    private float chord(int piece) {
        return (output(piece + 1) - output(piece)) / width(piece);
    }

    /** The harmonic mean of the two chords, weighted by their widths (Fritsch and Butland). */
    private float slopeWithin(int point) {
        float before = chord(point - 1);
        float after = chord(point);
        float share = (width(point - 1) + 2 * width(point)) / (3 * (width(point - 1) + width(point)));
        return before * after > 0 ? 1 / (share / before + (1 - share) / after) : 0;
    }

    /** That with which the last piece ends without a bend, so that a shoulder does not rise again. */
    private float slopeAtEnd() {
        return (3 * chord(pieces() - 1) - slopes[pieces() - 1]) / 2;
    }
}
