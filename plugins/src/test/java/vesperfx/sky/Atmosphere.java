package vesperfx.sky;

import com.jme3.math.Vector3f;
import java.util.Arrays;
import java.util.Random;

/** The sky by brute force, with no tables, under a sun of irradiance 1. Lengths are in kilometres. */
record Atmosphere(double gas, double haze, double ozone) {
    private static final double RADIUS = 6360;
    private static final double TOP = 100;
    private static final double[] GAS = {5.8e-3, 13.5e-3, 33.1e-3};
    private static final double[] OZONE = {2e-3, 1.75e-3, 0.085e-3};
    private static final double G = 0.76;

    /** Light that is scattered once. */
    Vector3f single(Vector3f view, Vector3f sun) {
        double[] point = {0, RADIUS, 0};
        double length = toTop(point, view);
        double[] depth = new double[3];
        double[] sum = new double[3];
        int steps = 200;
        for (int i = 0; i < steps; i++) {
            double from = length * Math.pow((double) i / steps, 3);
            double step = length * Math.pow((i + 1.0) / steps, 3) - from;
            double[] here = along(point, view, from + step / 2);
            double[] lit = sunlight(here, sun);
            for (int c = 0; c < 3; c++) {
                double half = extinction(heightOf(here), c) * step / 2;
                sum[c] += Math.exp(-depth[c] - half) * lit[c] * step * scattering(heightOf(here), c, view.dot(sun));
                depth[c] += 2 * half;
            }
        }
        return new Vector3f((float) sum[0], (float) sum[1], (float) sum[2]);
    }

    /** All the light in one channel, by random walks over ground of albedo 0.2. */
    double walked(Vector3f view, Vector3f sun, int channel, int walks) {
        Random random = new Random(1);
        double densest = extinction(0, channel) + ozone * OZONE[channel];
        double sum = 0;
        for (int walk = 0; walk < walks; walk++) {
            double[] point = {0, RADIUS + 1e-6, 0};
            Vector3f way = view;
            double weight = 1;
            boolean first = true;
            while (weight > 0.01 && heightOf(point) < TOP) {
                double step = -Math.log(1 - random.nextDouble()) / densest;
                double ground = toGround(point, way);
                point = along(point, way, Math.min(step, ground - 1e-6));
                double height = heightOf(point);
                Vector3f next = new Vector3f((float) random.nextGaussian(), (float) random.nextGaussian(), (float)
                                random.nextGaussian())
                        .normalizeLocal();
                if (ground <= step) {
                    Vector3f up = new Vector3f((float) point[0], (float) point[1], (float) point[2]).normalizeLocal();
                    weight *= 0.2;
                    sum += weight * sunlight(point, sun)[channel] * Math.max(up.dot(sun), 0) / Math.PI;
                    way = next.addLocal(up).normalizeLocal();
                } else if (random.nextDouble() * densest < extinction(height, channel)) {
                    weight /= extinction(height, channel);
                    // The first bounce is taken from the integral, which has no noise.
                    sum += first
                            ? 0
                            : weight * scattering(height, channel, way.dot(sun)) * sunlight(point, sun)[channel];
                    weight *= 4 * Math.PI * scattering(height, channel, way.dot(next));
                    way = next;
                    first = false;
                }
            }
        }
        return single(view, sun).get(channel) + sum / walks;
    }

    double[] sunlight(double[] point, Vector3f sun) {
        double[] depth = new double[3];
        double length = toTop(point, sun);
        int steps = 40;
        for (int i = 0; i < steps; i++) {
            double from = length * Math.pow((double) i / steps, 2);
            double step = length * Math.pow((i + 1.0) / steps, 2) - from;
            double height = heightOf(along(point, sun, from + step / 2));
            for (int c = 0; c < 3; c++) {
                depth[c] += extinction(height, c) * step;
            }
        }
        return Arrays.stream(depth)
                .map(each -> Double.isFinite(toGround(point, sun)) ? 0 : Math.exp(-each))
                .toArray();
    }

    private double scattering(double height, int channel, double mu) {
        double lobe =
                3 * (1 - G * G) * (1 + mu * mu) / (8 * Math.PI * (2 + G * G) * Math.pow(1 + G * G - 2 * G * mu, 1.5));
        return gas * GAS[channel] * Math.exp(-height / 8) * 3 * (1 + mu * mu) / (16 * Math.PI)
                + haze * 0.021 * Math.exp(-height / 1.2) * lobe;
    }

    private double extinction(double height, int channel) {
        return gas * GAS[channel] * Math.exp(-height / 8)
                + haze * 0.021 / 0.9 * Math.exp(-height / 1.2)
                + ozone * OZONE[channel] * Math.max(1 - Math.abs(height - 25) / 15, 0);
    }

    private static double heightOf(double[] p) {
        return Math.max(Math.sqrt(p[0] * p[0] + p[1] * p[1] + p[2] * p[2]) - RADIUS, 0);
    }

    private static double[] along(double[] p, Vector3f way, double t) {
        return new double[] {p[0] + way.x * t, p[1] + way.y * t, p[2] + way.z * t};
    }

    private static double toTop(double[] p, Vector3f way) {
        double b = p[0] * way.x + p[1] * way.y + p[2] * way.z;
        return Math.sqrt(Math.max(b * b - Math.pow(heightOf(p) + RADIUS, 2) + Math.pow(RADIUS + TOP, 2), 0)) - b;
    }

    private static double toGround(double[] p, Vector3f way) {
        double b = p[0] * way.x + p[1] * way.y + p[2] * way.z;
        double root = b * b - Math.pow(heightOf(p) + RADIUS, 2) + RADIUS * RADIUS;
        return b < 0 && root > 0 ? -b - Math.sqrt(root) : Double.POSITIVE_INFINITY;
    }
}
