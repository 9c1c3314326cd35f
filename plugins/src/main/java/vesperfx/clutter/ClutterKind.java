package vesperfx.clutter;

import static java.util.Objects.requireNonNull;

import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.texture.Texture;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import vesperfx.core.internal.setting.BooleanSetting;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.core.internal.setting.Settings;

/**
 * One sort of small thing: a picture, a clump of pictures, or a small model. Its origin is the anchor that stands on
 * the surface, and y points away from that. Set it up before it goes into a {@link ClutterLibrary}, which fixes it.
 */
public final class ClutterKind {
    /** The most quads in a clump. */
    public static final int MAX_QUADS = 8;

    /** The most vertices in a model. */
    public static final int MAX_VERTICES = 65_536;

    final Settings settings = new Settings();
    final List<ClutterQuad> quads;
    final List<Geometry> parts;

    /** Nine floats a triangle, for rays. */
    final float[] triangles;

    /** How far the farthest point is from the anchor. */
    final float radius;

    private final String name;
    private final FloatSetting sway = settings.number("Sway", 0, Range.between(0, 1));
    private final FloatSetting tintVariation = settings.number("TintVariation", 0.15f, Range.between(0, 1));
    private final BooleanSetting onWalls = settings.flag("OnWalls", false);
    private boolean fixed;

    ClutterKind(String name, List<ClutterQuad> quads, List<Geometry> parts) {
        this.name = requireNonNull(name, "name");
        this.quads = quads;
        this.parts = parts;
        this.triangles = Shapes.triangles(quads, parts);
        float farthest = 0;
        for (int i = 0; i < triangles.length; i += 3) {
            farthest = Math.max(farthest, new Vector3f(triangles[i], triangles[i + 1], triangles[i + 2]).length());
        }
        if (!(farthest > 0) || !Float.isFinite(farthest)) {
            throw new IllegalArgumentException(
                    "The clutter kind '" + name + "' has no triangles, or one that is not finite");
        }
        radius = farthest;
    }

    /** Makes a picture that lies on the ground, such as a leaf, with its top at -z. Sizes are in world units. */
    public static ClutterKind flat(String name, Texture picture, float width, float length) {
        return clump(
                name,
                new ClutterQuad(
                        picture,
                        new Vector3f(-width / 2, 0, length / 2),
                        new Vector3f(width, 0, 0),
                        new Vector3f(0, 0, -length)));
    }

    /** Makes a flat picture that a sprayer puts on walls, the right way up. Sizes are in world units. */
    public static ClutterKind poster(String name, Texture picture, float width, float height) {
        ClutterKind poster = flat(name, picture, width, height);
        poster.setOnWalls(true);
        return poster;
    }

    /** Makes a plant of two crossed copies of a picture, with a sway of 1. Sizes are in world units. */
    public static ClutterKind plant(String name, Texture picture, float width, float height) {
        Vector3f top = new Vector3f(0, height, 0);
        ClutterKind plant = clump(
                name,
                new ClutterQuad(picture, new Vector3f(-width / 2, 0, 0), new Vector3f(width, 0, 0), top),
                new ClutterQuad(picture, new Vector3f(0, 0, width / 2), new Vector3f(0, 0, -width), top));
        plant.setSway(1);
        return plant;
    }

    /** Makes a kind of 1 to {@link #MAX_QUADS} quads that are placed as one. */
    public static ClutterKind clump(String name, ClutterQuad... quads) {
        if (quads.length < 1 || quads.length > MAX_QUADS) {
            throw new IllegalArgumentException(
                    "The clump '" + name + "' must have 1 to " + MAX_QUADS + " quads, but has " + quads.length);
        }
        return new ClutterKind(name, Arrays.asList(quads.clone()), Collections.emptyList());
    }

    /**
     * Makes a kind from a copy of a model's triangles and materials, in its present pose and with its own transform.
     *
     * @throws IllegalArgumentException if it has no triangles or more than {@link #MAX_VERTICES} vertices
     */
    public static ClutterKind model(String name, Spatial model) {
        if (model.getVertexCount() > MAX_VERTICES) {
            throw new IllegalArgumentException("The model of the clutter kind '" + name + "' has "
                    + model.getVertexCount() + " vertices; the most is " + MAX_VERTICES);
        }
        return new ClutterKind(name, Collections.emptyList(), Shapes.flatten(model));
    }

    /** Returns the name. */
    public String getName() {
        return name;
    }

    /** Returns the sway. */
    public float getSway() {
        return sway.get();
    }

    /** Sets how far it bends in the environment's wind (0 to 1, default 0, or 1 for a plant). */
    public void setSway(float amount) {
        checkOpen();
        sway.set(amount);
    }

    /** Returns the variation of tint. */
    public float getTintVariation() {
        return tintVariation.get();
    }

    /** Sets by what share instances differ in brightness, and by half of it in warmth (0 to 1, default 0.15). */
    public void setTintVariation(float share) {
        checkOpen();
        tintVariation.set(share);
    }

    /** Returns whether a sprayer puts it on walls. */
    public boolean isOnWalls() {
        return onWalls.get();
    }

    /**
     * Sets whether a sprayer puts it on walls, with y out of the wall and -z up, instead of on the ground (default
     * false).
     */
    public void setOnWalls(boolean walls) {
        checkOpen();
        onWalls.set(walls);
    }

    @Override
    public String toString() {
        return name;
    }

    void fix() {
        fixed = true;
    }

    boolean lies() {
        return quads.stream().anyMatch(ClutterQuad::lies);
    }

    private void checkOpen() {
        if (fixed) {
            throw new IllegalStateException("The clutter kind '" + name + "' is in a library and can no longer change");
        }
    }
}
