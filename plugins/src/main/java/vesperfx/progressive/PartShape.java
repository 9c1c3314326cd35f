package vesperfx.progressive;

import java.util.Arrays;
import vesperfx.core.internal.Boxes;

/** What is known of one part of a model without any of its triangles at hand. */
final class PartShape {
    /** Around it at all its levels. That of a part with no triangles is empty. */
    final float[] box = Boxes.empty();

    /** The least u and v, and the greatest. */
    final float[] uvBox = new float[4];

    /** The length that a unit of UV stands for, where its texture is stretched the most; or 0, if that is unknown. */
    float uvLength;

    static PartShape[] arrayOf(int count) {
        PartShape[] shapes = new PartShape[count];
        Arrays.setAll(shapes, part -> new PartShape());
        return shapes;
    }
}
