package vesperfx.shadow;

/** How a {@link SunShadowFilter} spreads its texels. Both ways take the same memory. */
public enum SunLayout {
    /** Squares of growing size along the view. Their edges hold still, and the far ones are seldom drawn. */
    CASCADES,
    /**
     * One warped map about the viewer. It is sharper close by, and is not drawn again when the camera turns. Its edges
     * change as the camera travels, and far shadows are coarser.
     */
    FACETS
}
