package vesperfx.camera;

import com.jme3.math.FastMath;
import com.jme3.math.Matrix4f;

/** Where a thing is and was a frame ago, and whether it got there by a jump. */
final class Pose {
    /** A frame's speed is a jump if it is more than so many times the recent one, plus what is always allowed. */
    private static final float SURGE = 4;

    private static final float FREE_UNITS_A_SECOND = 3;
    private static final float FREE_RADIANS_A_SECOND = 1.5f;

    /** The seconds in which the memory of a speed fades to 37%. It bridges the frames in which a mouse says nothing. */
    private static final float MEMORY = 0.15f;

    final Matrix4f now = new Matrix4f();
    final Matrix4f before = new Matrix4f();

    /** The frame in which it was last moved. */
    long frame = -2;

    boolean moves;
    boolean jumps;

    /** In radians, since the last frame. */
    float turn;

    private final Pace travel = new Pace(FREE_UNITS_A_SECOND);
    private final Pace spin = new Pace(FREE_RADIANS_A_SECOND);

    /** One that was not seen in the last frame counts as still. */
    void moveTo(Matrix4f world, long inFrame, float seconds) {
        before.set(inFrame == frame + 1 ? now : world);
        now.set(world);
        frame = inFrame;
        moves = !now.equals(before);
        float distance = 0;
        turn = 0;
        for (int column = 0; moves && column < 4; column++) {
            float change = 0;
            float length = 0;
            for (int row = 0; row < 3; row++) {
                change += FastMath.sqr(now.get(row, column) - before.get(row, column));
                length += FastMath.sqr(now.get(row, column));
            }
            if (column == 3) {
                distance = FastMath.sqrt(change);
            } else if (length > 0) {
                turn = Math.max(turn, 2 * FastMath.asin(FastMath.sqrt(change / length) / 2));
            }
        }
        if (seconds > 0) {
            boolean leaps = travel.surges(distance / seconds, seconds);
            jumps = spin.surges(turn / seconds, seconds) || leaps;
        }
    }

    /** A speed, and those just before it. */
    private static final class Pace {
        private final float free;
        private float last;
        private float recent;

        Pace(float free) {
            this.free = free;
        }

        boolean surges(float speed, float seconds) {
            boolean surges = !(speed <= SURGE * Math.max(last, recent) + free);
            recent = Math.max(recent * (float) Math.exp(-seconds / MEMORY), surges ? 0 : speed);
            last = Float.isFinite(speed) ? speed : 0;
            return surges;
        }
    }
}
