package vesperfx.weather;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * When lightning strikes, from where and how brightly. Each flash has two to four strokes from two sides. It follows
 * from the time alone, so it is the same at any frame rate, and it knows no engine.
 */
final class Flashes {
    static final double SPEED_OF_SOUND = 343;

    /** A stroke comes at once and fades with this time constant, in seconds. */
    static final double DECAY = 0.055;

    /** A flash is known this many seconds before it shows, so that its shadows can be drawn beforehand. */
    static final double NOTICE = 0.3;

    private static final double STROKE_LENGTH = 9 * DECAY;

    /** Flashes within this distance, in world units, have the full brightness. */
    private static final double CLOSE = 600;

    private final Random random = new Random(12);
    private final List<Flash> flashes = new ArrayList<>();
    private final double[] recentStrokes = new double[8];
    private final double[] levels = new double[2];
    private double time;

    /** The expected number of flashes that has still to pass before the next. The first comes soon. */
    private double due = 0.35;

    private double busyUntil;
    private int strokes;

    /** One flash. Its sides are azimuths and elevations, in radians. */
    static final class Flash {
        final double[] azimuths = new double[2];
        final double[] elevations = new double[2];
        double[] times = new double[0];
        double[] peaks = new double[0];
        double distance;
        boolean heard;

        double start() {
            return times[0];
        }

        double end() {
            return times[times.length - 1] + STROKE_LENGTH;
        }
    }

    Flashes() {
        Arrays.fill(recentStrokes, Double.NEGATIVE_INFINITY);
    }

    /**
     * Starts a flash now, or as soon as the last has ended.
     *
     * @param limit the most strokes in any {@code window} seconds
     */
    void strike(double distance, int limit, double window) {
        schedule(time, distance, limit, window);
        measure(time, time);
    }

    /** Moves on, with flashes at a mean rate a second. With no time passing, the light stays as it was. */
    void advance(double seconds, double rate, int limit, double window) {
        if (seconds <= 0) {
            return;
        }
        double from = time;
        time += seconds;
        for (due -= rate * seconds; due <= 0 && rate > 0; due += 0.3 - 0.7 * Math.log(1 - random.nextDouble())) {
            double start = time + due / rate + NOTICE;
            if (start > busyUntil - 1) { // or a high rate would build up a queue that outlasts the storm
                schedule(start, 300 + 2200 * random.nextDouble() * random.nextDouble(), limit, window);
            }
        }
        measure(from, time);
    }

    /** One side's mean brightness over the last step, so that no stroke falls between two frames. */
    float level(int side) {
        return (float) levels[side];
    }

    /** The flash that shows, or else the next that is known; or null. */
    @Nullable
    Flash current() {
        for (int i = 0; i < flashes.size(); i++) {
            if (flashes.get(i).end() > time) {
                return flashes.get(i);
            }
        }
        return null;
    }

    boolean hasBegun(Flash flash) {
        return flash.start() <= time;
    }

    /** Returns a flash whose sound has arrived and has not been returned before; or null. */
    @Nullable
    Flash nextThunder() {
        for (int i = 0; i < flashes.size(); i++) {
            Flash flash = flashes.get(i);
            if (!flash.heard && flash.start() + flash.distance / SPEED_OF_SOUND <= time) {
                flash.heard = true;
                return flash;
            }
            if (flash.heard && flash.end() < time) {
                flashes.remove(i--);
            }
        }
        return null;
    }

    int pending() {
        return flashes.size();
    }

    private void schedule(double earliest, double distance, int limit, double window) {
        Flash flash = new Flash();
        flash.distance = distance;
        flash.azimuths[0] = 2 * Math.PI * random.nextDouble();
        flash.azimuths[1] = flash.azimuths[0] + 1 + 1.5 * random.nextDouble();
        flash.elevations[0] = Math.toRadians(32 + 18 * random.nextDouble());
        flash.elevations[1] = Math.toRadians(55 + 20 * random.nextDouble());
        flash.times = new double[2 + random.nextInt(3)];
        flash.peaks = new double[flash.times.length];
        double at = Math.max(earliest, busyUntil);
        for (int i = 0; i < flash.times.length; i++) {
            // The margin keeps the limit in what is seen, where a stroke is up to two frames late.
            at = Math.max(at, recentStrokes[Math.floorMod(strokes - limit, recentStrokes.length)] + 1.1 * window);
            flash.times[i] = at;
            flash.peaks[i] = Math.sqrt(Math.min(1, CLOSE / distance)) * (i == 0 ? 1 : 0.4 + 0.5 * random.nextDouble());
            recentStrokes[strokes++ % recentStrokes.length] = at;
            at += 0.12 + 0.14 * random.nextDouble();
        }
        busyUntil = flash.end() + NOTICE;
        flashes.add(flash);
    }

    private void measure(double from, double to) {
        Arrays.fill(levels, 0);
        for (int i = 0; i < flashes.size(); i++) {
            Flash flash = flashes.get(i);
            for (int stroke = 0; stroke < flash.times.length; stroke++) {
                levels[stroke % 2] += flash.peaks[stroke] * mean(from - flash.times[stroke], to - flash.times[stroke]);
            }
        }
    }

    private static double mean(double from, double to) {
        if (to < 0 || from >= STROKE_LENGTH) {
            return 0;
        }
        if (from == to) {
            return Math.exp(-to / DECAY);
        }
        return DECAY
                * (Math.exp(-Math.max(from, 0) / DECAY) - Math.exp(-Math.min(to, STROKE_LENGTH) / DECAY))
                / (to - from);
    }
}
