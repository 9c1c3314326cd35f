package vesperfx.core.internal;

import vesperfx.core.Quality;

/** What the library's features let a governor turn down, in the order in which it does so. */
public enum Dial {
    PIXEL_ERROR("PixelError", 8, 0, true, true),
    CLUTTER_DENSITY("ClutterDensity", 0.25f, 0, true, false),
    RAIN_DENSITY("RainDensity", 0.25f, 0, true, false),
    OCCLUSION_QUALITY("OcclusionQuality", 1, Quality.values().length, false, false),
    LIGHT_QUALITY("LightQuality", 1, Quality.values().length, false, false);

    /** The public name of its knob. */
    public final String title;

    /** The positions that it has, or 0 if it turns smoothly. */
    public final int positions;

    public final boolean savesTriangles;
    public final boolean savesMemory;

    /** The factor on the game's own setting, when it is turned right down. */
    final float extreme;

    Dial(String title, float extreme, int positions, boolean savesTriangles, boolean savesMemory) {
        this.title = title;
        this.extreme = extreme;
        this.positions = positions;
        this.savesTriangles = savesTriangles;
        this.savesMemory = savesMemory;
    }
}
