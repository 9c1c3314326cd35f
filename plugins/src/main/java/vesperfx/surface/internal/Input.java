package vesperfx.surface.internal;

/** What a filter reads of the surface buffer. Each includes those before it. */
public enum Input {
    /** Depth of the opaque scene. Alone, it is copied from the colour pass and costs no second pass of geometry. */
    DEPTH(0),
    /** The shading normal, and roughness or shininess. */
    NORMAL(1),
    /** Diffuse and specular colour, and the shading model. */
    MATERIAL(3);

    final int targets;

    Input(int targets) {
        this.targets = targets;
    }
}
