package vesperfx.material;

/**
 * The way in which the strokes of {@link BrushedMetals} run. Its {@link #parameter} is the material's {@code Brushing}.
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
