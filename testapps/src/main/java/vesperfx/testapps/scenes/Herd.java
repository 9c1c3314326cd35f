package vesperfx.testapps.scenes;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import vesperfx.testapps.shell.Models;

/** Where the copies of a model stand: on a square grid on y = 0, each turned its own way. */
public final class Herd {
    public static final int SIDE = 40;

    /** From one copy to the next: half as much again as the model's longer side. */
    public final float spacing;

    public final float height;

    private final Transform own;
    private final Vector3f foot;

    /** Takes a model that has no parent. */
    public Herd(Spatial model) {
        model.updateGeometricState();
        BoundingBox bounds = Models.bounds(model);
        spacing = 3 * Math.max(bounds.getXExtent(), bounds.getZExtent());
        height = 2 * bounds.getYExtent();
        own = model.getLocalTransform().clone();
        foot = bounds.getCenter().subtract(0, bounds.getYExtent(), 0);
    }

    /** Puts a copy of the model on the grid, by its number. */
    public void place(Spatial copy, int number) {
        stand(copy, spotOf(number), headingOf(number));
    }

    public Vector3f spotOf(int number) {
        return new Vector3f((float) (number % SIDE), 0, (float) Math.floorDiv(number, SIDE)).multLocal(spacing);
    }

    public static float headingOf(int number) {
        return FastMath.TWO_PI * Textures.noise(number, 8);
    }

    /** Puts a copy's foot on a spot. */
    public void stand(Spatial copy, Vector3f spot, float heading) {
        Quaternion turn = new Quaternion().fromAngles(0, heading, 0);
        copy.setLocalScale(own.getScale());
        copy.setLocalRotation(turn.mult(own.getRotation()));
        copy.setLocalTranslation(turn.mult(own.getTranslation().subtract(foot)).addLocal(spot));
    }

    /** At one corner, where the next copy would stand, and at twice their height. */
    public Vector3f eye() {
        return new Vector3f(-spacing, 2 * height, -spacing);
    }

    /** The middle of the grid. */
    public Vector3f middle() {
        return new Vector3f(1, 0, 1).multLocal(spacing * (SIDE - 1) / 2);
    }
}
