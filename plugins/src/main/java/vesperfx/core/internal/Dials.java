package vesperfx.core.internal;

import com.jme3.renderer.RenderManager;
import java.util.Arrays;
import vesperfx.core.Quality;

/**
 * Where an application's governor and its features meet, without knowing each other. A feature reads its {@link Dial}
 * whenever it draws, and applies it on top of the game's settings, which never change. That reading is also how the
 * governor learns which dials have any effect.
 */
@SuppressWarnings("EnumOrdinal") // both enums are declared in an order that means something
public final class Dials {
    private static final Quality[] QUALITIES = Quality.values();

    /** The most bytes that streamed models may hold. The governor writes it. */
    public long memoryLimit = Long.MAX_VALUE;

    /** The bytes that streamed models need for the present views. The governor sets it back to 0 after each frame. */
    public long memoryNeeded;

    private final float[] levels = new float[Dial.values().length];
    private final boolean[] read = new boolean[levels.length];

    private Dials() {
        Arrays.fill(levels, 1);
    }

    public static Dials of(RenderManager renderManager) {
        return SharedState.of(renderManager).get(Dials.class, unused -> new Dials());
    }

    /** The factor on a setting: 1 until the dial is turned down. */
    public float factor(Dial dial) {
        return (float) Math.pow(dial.extreme, 1 - take(dial));
    }

    /** The quality that is wanted, or the highest that the dial allows. */
    public Quality cap(Dial dial, Quality wanted) {
        return QUALITIES[Math.min(wanted.ordinal(), Math.round(take(dial) * (float) (QUALITIES.length - 1)))];
    }

    /** Turns a dial, from 0 for right down to 1. */
    public void set(Dial dial, float level) {
        levels[dial.ordinal()] = level;
    }

    /** Whether any feature has read a dial since this was last asked. */
    public boolean wasRead(Dial dial) {
        boolean was = read[dial.ordinal()];
        read[dial.ordinal()] = false;
        return was;
    }

    private float take(Dial dial) {
        read[dial.ordinal()] = true;
        return levels[dial.ordinal()];
    }
}
