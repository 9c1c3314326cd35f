package vesperfx.sky;

import com.jme3.math.Vector3f;

/** The shape of the air: what does not depend on how much there is of it. Lengths are in kilometres. */
final class Planet {
    static final double RADIUS = 6360;

    /** The air is cut into this many shells, thinnest at the ground. */
    static final int LAYERS = 32;

    /** For each shell, there are so many heights of the sun from its horizon to its zenith. */
    static final int SUN_ANGLES = 48;

    private static final double TOP = 100;

    /** For the middle of each shell, its distance from the planet's centre and the sine of its horizon's dip. */
    static final float[] RADII = new float[LAYERS];

    static final float[] HORIZONS = new float[LAYERS];

    /** The gas, haze and ozone between the middle of each shell and the sun. */
    static final float[] SUN_COLUMNS = new float[3 * LAYERS * SUN_ANGLES];

    static {
        for (int layer = 0; layer < LAYERS; layer++) {
            double radius = RADIUS + heightOf(layer + 0.5);
            RADII[layer] = (float) radius;
            HORIZONS[layer] = (float) horizonAt(radius);
            for (int angle = 0; angle < SUN_ANGLES; angle++) {
                double share = angle / (SUN_ANGLES - 1.0);
                double sine = HORIZONS[layer] + share * share * (1 - HORIZONS[layer]);
                toSpace(radius, sine, SUN_COLUMNS, 3 * (layer * SUN_ANGLES + angle));
            }
        }
    }

    private Planet() {}

    /** Stores the unit vector at a bearing, from -z towards +x, and an elevation, both in radians. */
    static Vector3f towards(double bearing, double elevation, Vector3f store) {
        double level = Math.cos(elevation);
        return store.set(
                (float) (level * Math.sin(bearing)), (float) Math.sin(elevation), (float) (-level * Math.cos(bearing)));
    }

    /** Of a shell's floor, or of a place within it. */
    static double heightOf(double layer) {
        double share = layer / LAYERS;
        return TOP * share * share * share;
    }

    /** The sine of the horizon's elevation, which is at most 0. */
    static double horizonAt(double radius) {
        return -Math.sqrt(Math.max(1 - RADIUS * RADIUS / (radius * radius), 0));
    }

    /** How far a line that rises by a sine goes from a radius until it leaves a greater one. */
    static double distanceOut(double from, double sine, double to) {
        return Math.sqrt(Math.max(to * to - from * from * (1 - sine * sine), 0)) - from * sine;
    }

    static double radiusAfter(double from, double sine, double distance) {
        return Math.sqrt(from * from + distance * (distance + 2 * from * sine));
    }

    /** Stores the three columns from a radius to the top of the air. */
    static void toSpace(double radius, double sine, float[] store, int at) {
        double length = distanceOut(radius, sine, RADIUS + TOP);
        // The pieces grow along the line, as the air thins.
        int pieces = 6;
        store[at] = 0;
        store[at + 1] = 0;
        store[at + 2] = 0;
        for (int i = 0; i < pieces; i++) {
            double from = (double) i / pieces;
            double to = (i + 1.0) / pieces;
            addColumns(radius, sine, length * from * from * from, length * to * to * to, store, at);
        }
    }

    /** Adds the kilometres of gas and of haze, as dense as at the ground, and of ozone, along a part of a line. */
    static void addColumns(double radius, double sine, double from, double to, float[] store, int at) {
        int steps = 6;
        double step = (to - from) / steps;
        for (int i = 0; i < steps; i++) {
            double height = Math.max(radiusAfter(radius, sine, from + (i + 0.5) * step) - RADIUS, 0);
            store[at] += (float) (step * Math.exp(-height / 8));
            store[at + 1] += (float) (step * Math.exp(-height / 1.2));
            store[at + 2] += (float) (step * Math.max(1 - Math.abs(height - 25) / 15, 0));
        }
    }
}
