package vesperfx.progressive;

import org.jspecify.annotations.Nullable;

/**
 * The normals of one part's full mesh, in the model's space, as a picture over the box of its UVs. Tangent frames
 * change from level to level; these do not.
 */
final class NormalMap {
    private static final int MOST_SIDE = 4096;

    /** A part with fewer has little to lose. */
    private static final int LEAST_TRIANGLES = 2000;

    /** A triangle is misrepresented if the map is this far off at its middle: the cosine of 25 degrees. */
    private static final float LEAST_COSINE = 0.906f;

    private static final double MOST_WRONG_AREA = 0.03;

    final int width;
    final int height;

    /** Three a texel, from -1 at 0 to 1 at 255. No normal is all zeros, which marks a texel as empty. */
    final byte[] texels;

    private final float[] uvBox;
    private final float[] places = new float[6];
    private final float[] normal = new float[3];
    private double area;
    private double wrongArea;

    private NormalMap(float[] uvBox, double texelsAUnit) {
        this.uvBox = uvBox;
        width = sideFor(texelsAUnit * (uvBox[2] - uvBox[0]));
        height = sideFor(texelsAUnit * (uvBox[3] - uvBox[1]));
        texels = new byte[3 * width * height];
    }

    /** An empty map; or null, if the UVs plainly overlap or use next to none of their box. */
    static @Nullable NormalMap of(UvSurvey uvs) {
        double filled = uvs.uvArea / ((double) (uvs.box[2] - uvs.box[0]) * (uvs.box[3] - uvs.box[1]));
        if (uvs.triangles < LEAST_TRIANGLES || !(filled > 0.05 && filled < 1.05)) {
            return null;
        }
        // A texel a vertex, and up to four where that is cheap.
        double vertices = (double) uvs.triangles / 2;
        return new NormalMap(uvs.box, Math.sqrt(Math.min(4 * vertices, vertices + 1e6) / uvs.uvArea));
    }

    /** Sets the texels whose middles are in the triangle that starts at a corner. */
    void paint(Soup soup, int corner) {
        place(soup, corner);
        float[] p = places;
        double whole = Triangles.crossFlat(p, 0, 2, 4);
        int left = Math.max(0, (int) Math.ceil(Math.min(p[0], Math.min(p[2], p[4]))));
        int right = Math.min(width - 1, (int) Math.floor(Math.max(p[0], Math.max(p[2], p[4]))));
        int top = Math.min(height - 1, (int) Math.floor(Math.max(p[1], Math.max(p[3], p[5]))));
        for (int y = Math.max(0, (int) Math.ceil(Math.min(p[1], Math.min(p[3], p[5])))); y <= top; y++) {
            for (int x = left; x <= right; x++) {
                double dx = x - (double) p[0];
                double dy = y - (double) p[1];
                double second = (dx * (p[5] - p[1]) - dy * (p[4] - p[0])) / whole;
                double third = (dy * (p[2] - p[0]) - dx * (p[3] - p[1])) / whole;
                if (second >= -1e-6 && third >= -1e-6 && second + third <= 1 + 1e-6) {
                    blend(soup, corner, (float) second, (float) third);
                    for (int axis = 0; axis < 3; axis++) {
                        texels[3 * (y * width + x) + axis] = (byte) Math.round(127.5f + 127.5f * normal[axis]);
                    }
                }
            }
        }
    }

    /** Gives each empty texel the nearest painted one's value, for the mips and for triangles that leave a chart. */
    void spread() {
        int[] queue = new int[width * height];
        int count = 0;
        for (int texel = 0; texel < queue.length; texel++) {
            if (!isEmpty(texel)) {
                queue[count++] = texel;
            }
        }
        for (int next = 0; next < count && count < queue.length; next++) {
            int from = queue[next];
            for (int side = 0; side < 4; side++) {
                int x = from % width + (side < 2 ? 2 * side - 1 : 0);
                int y = from / width + (side < 2 ? 0 : 2 * side - 5);
                if (x >= 0 && x < width && y >= 0 && y < height && isEmpty(y * width + x)) {
                    System.arraycopy(texels, 3 * from, texels, 3 * (y * width + x), 3);
                    queue[count++] = y * width + x;
                }
            }
        }
    }

    /** Compares the finished map with a triangle. That finds charts which overlap, and creases too fine for it. */
    void check(Soup soup, int corner) {
        int[] at = soup.corners;
        int stride = soup.stride;
        float own = Triangles.cross(
                soup.vertices, at[corner] * stride, at[corner + 1] * stride, at[corner + 2] * stride, normal);
        place(soup, corner);
        blend(soup, corner, 1 / 3f, 1 / 3f);
        int x = Math.max(0, Math.min(width - 1, Math.round((places[0] + places[2] + places[4]) / 3)));
        int y = Math.max(0, Math.min(height - 1, Math.round((places[1] + places[3] + places[5]) / 3)));
        float cosine = 0;
        for (int axis = 0; axis < 3; axis++) {
            cosine += normal[axis] * ((texels[3 * (y * width + x) + axis] & 255) / 127.5f - 1);
        }
        area += own;
        wrongArea += cosine < LEAST_COSINE ? own : 0;
    }

    boolean isFaithful() {
        return wrongArea < MOST_WRONG_AREA * area;
    }

    /** Three significant bits, so that it halves evenly nearly all the way down. */
    private static int sideFor(double wanted) {
        int side = (int) Math.max(16, Math.min(MOST_SIDE, wanted));
        int unit = Integer.highestOneBit(side) / 4;
        return (side + unit / 2) / unit * unit;
    }

    private boolean isEmpty(int texel) {
        return (texels[3 * texel] | texels[3 * texel + 1] | texels[3 * texel + 2]) == 0;
    }

    /** Finds a triangle's corners in the map, where the middles of texels are whole numbers. */
    private void place(Soup soup, int corner) {
        int uv = Attribute.UV.offsetIn(soup.mask);
        for (int i = 0; i < 6; i++) {
            int axis = i % 2;
            float value = soup.vertices[soup.corners[corner + i / 2] * soup.stride + uv + axis];
            places[i] = (value - uvBox[axis]) / (uvBox[2 + axis] - uvBox[axis]) * (float) (axis == 0 ? width : height)
                    - 0.5f;
        }
    }

    private void blend(Soup soup, int corner, float second, float third) {
        float[] all = soup.vertices;
        float squared = Float.MIN_NORMAL;
        for (int axis = 0; axis < 3; axis++) {
            int at = 3 + axis;
            normal[axis] = all[soup.corners[corner] * soup.stride + at] * (1 - second - third)
                    + all[soup.corners[corner + 1] * soup.stride + at] * second
                    + all[soup.corners[corner + 2] * soup.stride + at] * third;
            squared += normal[axis] * normal[axis];
        }
        float length = (float) Math.sqrt(squared);
        for (int axis = 0; axis < 3; axis++) {
            normal[axis] /= length;
        }
    }
}
