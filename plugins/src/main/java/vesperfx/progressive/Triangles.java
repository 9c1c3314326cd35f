package vesperfx.progressive;

/** Geometry on points in a float array. A point is named by the index of its x. */
final class Triangles {
    private Triangles() {}

    static float squaredDistance(float[] p, int a, int b) {
        float x = p[a] - p[b];
        float y = p[a + 1] - p[b + 1];
        float z = p[a + 2] - p[b + 2];
        return x * x + y * y + z * z;
    }

    /** Stores (b - a) x (c - a), and returns its length, which is twice the area. */
    static float cross(float[] p, int a, int b, int c, float[] store) {
        float ux = p[b] - p[a];
        float uy = p[b + 1] - p[a + 1];
        float uz = p[b + 2] - p[a + 2];
        float vx = p[c] - p[a];
        float vy = p[c + 1] - p[a + 1];
        float vz = p[c + 2] - p[a + 2];
        store[0] = uy * vz - uz * vy;
        store[1] = uz * vx - ux * vz;
        store[2] = ux * vy - uy * vx;
        return (float)
                Math.sqrt((double) store[0] * store[0] + (double) store[1] * store[1] + (double) store[2] * store[2]);
    }

    /** The same for points of two numbers: twice the area, with its sign. */
    static double crossFlat(float[] p, int a, int b, int c) {
        return (double) (p[b] - p[a]) * (p[c + 1] - p[a + 1]) - (double) (p[c] - p[a]) * (p[b + 1] - p[a + 1]);
    }

    /** The squared distance from a point to a triangle. It stores the shares of b and c in the nearest point. */
    static float nearest(float[] p, int point, int a, int b, int c, float[] shares) {
        double ux = p[b] - p[a];
        double uy = p[b + 1] - p[a + 1];
        double uz = p[b + 2] - p[a + 2];
        double vx = p[c] - p[a];
        double vy = p[c + 1] - p[a + 1];
        double vz = p[c + 2] - p[a + 2];
        double x = p[point] - p[a];
        double y = p[point + 1] - p[a + 1];
        double z = p[point + 2] - p[a + 2];
        double uu = ux * ux + uy * uy + uz * uz;
        double uv = ux * vx + uy * vy + uz * vz;
        double vv = vx * vx + vy * vy + vz * vz;
        double pu = x * ux + y * uy + z * uz;
        double pv = x * vx + y * vy + z * vz;
        double determinant = uu * vv - uv * uv;
        double s = pu * vv - pv * uv;
        double t = pv * uu - pu * uv;
        if (s >= 0 && t >= 0 && s + t < determinant) {
            s /= determinant;
            t /= determinant;
        } else {
            // The nearest point of each side, compared by |nearest - point|^2 - |point|^2.
            double first = share(pu, uu);
            double second = share(pv, vv);
            double third = share(pv - pu - uv + uu, uu - 2 * uv + vv);
            double onFirst = first * (first * uu - 2 * pu);
            double onSecond = second * (second * vv - 2 * pv);
            double onThird = uu - 2 * pu + third * (third * (uu - 2 * uv + vv) - 2 * (pv - pu - uv + uu));
            if (onThird < onFirst && onThird < onSecond) {
                s = 1 - third;
                t = third;
            } else {
                s = onFirst < onSecond ? first : 0;
                t = onFirst < onSecond ? 0 : second;
            }
        }
        shares[0] = (float) s;
        shares[1] = (float) t;
        x -= s * ux + t * vx;
        y -= s * uy + t * vy;
        z -= s * uz + t * vz;
        return (float) (x * x + y * y + z * z);
    }

    private static double share(double along, double squaredLength) {
        return along <= 0 ? 0 : along >= squaredLength ? 1 : along / squaredLength;
    }
}
