package vesperfx.core.internal;

/** Keys of a spatial's user data by which features tell each other of it. Files hold them, so they must stay. */
public final class UserKeys {
    /** A Boolean: whether the spatial and those under it keep off the rain. Without it, the weather decides. */
    public static final String COVER = "VesperCover";

    private UserKeys() {}
}
