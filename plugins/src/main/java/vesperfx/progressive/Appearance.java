package vesperfx.progressive;

import java.util.Arrays;

/**
 * Puts a change of attributes in the terms of a change of shape, as a length. A texture that slides counts by how far
 * it slides. A wrong normal or colour counts by the size of the patch that has it, times how wrong it is.
 */
final class Appearance {
    private static final float NORMAL_WEIGHT = 0.15f;
    private static final float COLOR_WEIGHT = 0.7f;

    /** The floats after a wedge's position that count. Tangents follow from the others. */
    final int channels;

    private final Surface surface;

    /** For each part and channel: the length that a unit stands for, or for a patch's size if it is negative. */
    private final float[] scales;

    Appearance(Surface surface) {
        this.surface = surface;
        channels = Attribute.TANGENT.offsetIn(surface.mask) - 3;
        scales = new float[surface.partMasks.length * channels];
        for (Attribute attribute : new Attribute[] {Attribute.NORMAL, Attribute.UV, Attribute.UV2, Attribute.COLOR}) {
            if (attribute.isIn(surface.mask)) {
                int offset = attribute.offsetIn(surface.mask);
                float[] lengths = attribute.floats == 2 ? lengthsOfUv(offset) : null;
                for (int part = 0; part < surface.partMasks.length; part++) {
                    float scale = lengths != null
                            ? lengths[part]
                            : attribute == Attribute.NORMAL ? -NORMAL_WEIGHT : -COLOR_WEIGHT;
                    Arrays.fill(
                            scales,
                            part * channels + offset - 3,
                            part * channels + offset - 3 + attribute.floats,
                            scale);
                }
            }
        }
    }

    /** A wedge's attribute as a length, where patches have a size. */
    float value(int wedge, int channel, float size) {
        return surface.wedges[wedge * surface.stride + 3 + channel] * scale(wedge, channel, size);
    }

    /** The squared difference between a wedge and a place in a triangle. */
    float difference(int wedge, int corner, float[] shares, float size) {
        int[] corners = surface.corners;
        if (surface.partOf[corners[corner]] != surface.partOf[wedge]) {
            return Float.POSITIVE_INFINITY;
        }
        float[] all = surface.wedges;
        int stride = surface.stride;
        float sum = 0;
        for (int i = 3; i < 3 + channels; i++) {
            float first = all[corners[corner] * stride + i];
            float there = first
                    + shares[0] * (all[corners[corner + 1] * stride + i] - first)
                    + shares[1] * (all[corners[corner + 2] * stride + i] - first);
            float change = (there - all[wedge * stride + i]) * scale(wedge, i - 3, size);
            sum += change * change;
        }
        return sum;
    }

    /** Whether a line between two wedges at one point would show even on a flat surface. */
    boolean areDistinct(int first, int second) {
        boolean distinct = surface.partOf[first] != surface.partOf[second];
        if (first != second && Attribute.COLOR.isIn(surface.mask)) {
            for (int i = 3 + channels - Attribute.COLOR.floats; i < 3 + channels; i++) {
                distinct |= surface.wedges[first * surface.stride + i] != surface.wedges[second * surface.stride + i];
            }
        }
        return distinct;
    }

    private float scale(int wedge, int channel, float size) {
        float scale = scales[surface.partOf[wedge] * channels + channel];
        return scale < 0 ? -scale * size : scale;
    }

    private float[] lengthsOfUv(int offset) {
        double[] areas = new double[surface.partMasks.length];
        double[] uvAreas = new double[areas.length];
        float[] all = surface.wedges;
        float[] normal = new float[3];
        for (int at = 0; at < 3 * surface.triangleCount; at += 3) {
            int a = surface.corners[at] * surface.stride;
            int b = surface.corners[at + 1] * surface.stride;
            int c = surface.corners[at + 2] * surface.stride;
            int part = surface.partOf[surface.corners[at]];
            areas[part] += Triangles.cross(all, a, b, c, normal);
            uvAreas[part] += Math.abs(Triangles.crossFlat(all, a + offset, b + offset, c + offset));
        }
        float[] lengths = new float[areas.length];
        for (int part = 0; part < areas.length; part++) {
            // A palette has no area at all. Any change of its UVs then counts in full.
            lengths[part] = (float) Math.sqrt(areas[part] / Math.max(uvAreas[part], 1e-6));
        }
        return lengths;
    }
}
