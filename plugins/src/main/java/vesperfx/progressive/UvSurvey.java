package vesperfx.progressive;

/** How one part's UVs lie on its triangles. It takes them in any number of goes. */
final class UvSurvey {
    /** The share of the area that may be stretched more than the length that is reported. */
    private static final double OUTLIERS = 0.05;

    /** Lengths are counted by this many leading bits: in quarters of an octave. */
    private static final int BITS = 10;

    final float[] box = {Float.MAX_VALUE, Float.MAX_VALUE, -Float.MAX_VALUE, -Float.MAX_VALUE};
    long triangles;
    double uvArea;

    private final double[] areasByLength = new double[1 << BITS];
    private final float[] normal = new float[3];
    private double area;

    /** Takes the triangle that starts at a corner. */
    void add(Soup soup, int corner) {
        float[] all = soup.vertices;
        int uv = Attribute.UV.offsetIn(soup.mask);
        int a = soup.corners[corner] * soup.stride;
        int b = soup.corners[corner + 1] * soup.stride;
        int c = soup.corners[corner + 2] * soup.stride;
        for (int axis = 0; axis < 2; axis++) {
            int at = uv + axis;
            box[axis] = Math.min(Math.min(box[axis], all[a + at]), Math.min(all[b + at], all[c + at]));
            box[2 + axis] = Math.max(Math.max(box[2 + axis], all[a + at]), Math.max(all[b + at], all[c + at]));
        }
        double own = Triangles.cross(all, a, b, c, normal) / 2;
        double mapped = Math.abs(Triangles.crossFlat(all, a + uv, b + uv, c + uv)) / 2;
        triangles++;
        uvArea += mapped;
        if (own > 0) {
            area += own;
            areasByLength[Float.floatToIntBits((float) Math.sqrt(own / mapped)) >>> 31 - BITS] += own;
        }
    }

    /** See {@link PartShape#uvLength}. A palette, whose triangles have no area in the texture, has none. */
    float length() {
        double above = 0;
        for (int i = areasByLength.length - 1; i >= 0; i--) {
            above += areasByLength[i];
            if (above > OUTLIERS * area) {
                float length = Float.intBitsToFloat(i + 1 << 31 - BITS);
                return length > 0 && length < 1e12f ? length : 0;
            }
        }
        return 0;
    }
}
