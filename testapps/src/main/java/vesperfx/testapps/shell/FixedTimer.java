package vesperfx.testapps.shell;

import com.jme3.system.Timer;

/** A timer that steps exactly 1/60 s a frame, so that a run can be repeated. */
final class FixedTimer extends Timer {
    private static final int RATE = 60;

    private long frames;

    @Override
    public long getTime() {
        return frames;
    }

    @Override
    public long getResolution() {
        return RATE;
    }

    @Override
    public float getFrameRate() {
        return RATE;
    }

    @Override
    public float getTimePerFrame() {
        return 1f / RATE;
    }

    @Override
    public void update() {
        frames++;
    }

    @Override
    public void reset() {
        frames = 0;
    }
}
