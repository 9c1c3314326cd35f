package vesperfx.sky;

/** How a picture lies on the sky. Its bottom row is the first, as the engine loads textures by default. */
public enum SkyProjection {
    /**
     * The whole sphere by longitude and latitude, as {@code SkyFactory}'s {@code EquirectMap}. A cube map needs none.
     */
    SPHERE,
    /** The same from the horizon up. A picture one pixel wide is a gradient. */
    DOME,
    /** A panorama from the horizon up, with square pixels on a cylinder. Above it there is nothing. */
    CYLINDER,
    /** A tile that repeats on a ceiling, twice as wide as that is high. It fades out towards the horizon. */
    PLANE
}
