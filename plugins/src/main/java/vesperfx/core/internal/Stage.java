package vesperfx.core.internal;

/** The places in a frame, in order. */
public enum Stage {
    /** It goes into the surface buffer itself, so that all else takes it for the surface. */
    SNOW,
    /** The change that decals make to the forward colour. */
    SURFACE_EDITS,
    /** Each kind of shadow takes its share of the light that those before it have left. */
    SUN_SHADOWS,
    /** Those that are baked into a terrain. */
    FAR_SHADOWS,
    LAMP_SHADOWS,
    /** Those of clouds, and stock ones. */
    SHADOWS,
    SKY_SHADOWS,
    OCCLUSION,
    /** Afterlights and virtual lights. */
    LIGHTS,
    /** What surfaces pass on of all the light before. */
    BLEED,
    SKIN,
    /** Light that has come through a body is diffuse already. */
    TRANSLUCENCY,
    REFLECTIONS,
    FOG,
    CLOUDS,
    /** Outlines. Half of one lies on the background, whose fog would take it. */
    INK,
    /** What glass will refract is complete here. */
    GLASS,
    /** The first place after the transparent objects. */
    BEAMS,
    RAIN,
    MIST,
    /** The game's own filters, such as bloom. */
    STOCK,
    FOCUS,
    MOTION,
    /** Objects that fade near the camera. They have no depth, so a blur would take them for the background. */
    FADE,
    LENS,
    GRADE,
    PAINT,
    /** Selection highlights, whose colours nothing may change. */
    MARKS,
    /** FXAA. */
    ANTIALIASING;

    /** Whether the place is between the opaque and the transparent objects, rather than in the filter chain. */
    public boolean isInScene() {
        return compareTo(BEAMS) < 0;
    }

    /** Whether it is in the scene, and yet must not be under the stock shadows, occlusion and water of the chain. */
    boolean followsStock() {
        return this == FOG || this == CLOUDS;
    }
}
