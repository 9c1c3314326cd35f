package vesperfx.sky;

import com.jme3.math.Vector3f;
import java.util.function.IntFunction;

/** Reads colours of the {@link Dome} in a fixed list of directions. Those that point down get the horizon's. */
final class DomeSampler {
    private final int[] firsts;
    private final int[] seconds;
    private final float[] shares;

    DomeSampler(int count, IntFunction<Vector3f> directions) {
        firsts = new int[count];
        seconds = new int[count];
        shares = new float[2 * count];
        for (int i = 0; i < count; i++) {
            Vector3f direction = directions.apply(i);
            float ring = Dome.ringAt(direction.y);
            float segment = Dome.segmentAt(direction.x, direction.z);
            int below = Math.min((int) ring, Dome.RINGS - 2);
            firsts[i] = 3 * (below * Dome.SEGMENTS + (int) segment);
            seconds[i] = 3 * (below * Dome.SEGMENTS + ((int) segment + 1) % Dome.SEGMENTS);
            shares[2 * i] = segment % 1;
            shares[2 * i + 1] = ring - (float) below;
        }
    }

    float read(float[] colors, int index, int channel) {
        int first = firsts[index] + channel;
        int second = seconds[index] + channel;
        float across = shares[2 * index];
        float low = colors[first] + across * (colors[second] - colors[first]);
        float high = colors[first + 3 * Dome.SEGMENTS];
        high += across * (colors[second + 3 * Dome.SEGMENTS] - high);
        return low + shares[2 * index + 1] * (high - low);
    }
}
