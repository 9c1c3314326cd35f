package vesperfx.weather;

import com.jme3.math.Vector3f;

/** Is told when the sound of a flash reaches the camera. */
@FunctionalInterface
public interface ThunderListener {
    /**
     * Runs on the render thread, {@code distance / 343} seconds of the environment's time after the flash began.
     *
     * @param direction towards the flash, at unit length
     * @param distance how far off it was, in world units
     */
    void onThunder(Vector3f direction, float distance);
}
