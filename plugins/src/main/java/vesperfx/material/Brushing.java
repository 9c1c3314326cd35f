package vesperfx.material;

/**
 * The way in which the strokes of {@link BrushedMetals} run. The material's {@code Brushing} is 0, 1 or 2, in this
 * order.
 */
public enum Brushing {
    /** Along u, as on a sheet. */
    STRAIGHT(0),
    /** In circles about the middle of the UVs, as on a turned disc. */
    CIRCULAR(1),
    /** Outwards from there. */
    RADIAL(2);

    final int parameter;

    Brushing(int parameter) {
        this.parameter = parameter;
    }
}
