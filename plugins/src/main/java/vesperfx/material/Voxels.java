package vesperfx.material;

/**
 * A tile of solid and empty cells, by u, v and how far they have sunk, and its signed distances. It knows no engine.
 */
final class Voxels {
    final int side;
    final int layers;

    private final boolean[] solid;

    Voxels(int side, int layers) {
        this.side = side;
        this.layers = layers;
        this.solid = new boolean[side * side * layers];
    }

    /** Fills all that lies under a height map. */
    void fill(Heights heights) {
        Heights small = heights.shrunk(side, side);
        for (int pile = 0; pile < side * side; pile++) {
            int row = pile / side;
            float top = small.between(
                    (pile % side + 0.5f) * small.width / side - 0.5f, (row + 0.5f) * small.height / side - 0.5f);
            for (int layer = 0; layer < layers; layer++) {
                solid[layer * side * side + pile] = (layer + 0.5f) / layers > 1 - top;
            }
        }
    }

    /** Fills the cells that a triangle touches. Each corner is three numbers from 0 to 1. */
    void fill(float[] corners) {
        float longest = 0;
        for (int i = 0; i < 9; i++) {
            longest = Math.max(longest, Math.abs(corners[i] - corners[(i + 3) % 9]) * (i % 3 == 2 ? layers : side));
        }
        int steps = 1 + (int) (2 * longest);
        for (int first = 0; first <= steps; first++) {
            for (int second = 0; first + second <= steps; second++) {
                int cell = 0;
                for (int axis = 2; axis >= 0; axis--) {
                    int size = axis == 2 ? layers : side;
                    float place = corners[axis]
                            + (first * (corners[3 + axis] - corners[axis])
                                            + second * (corners[6 + axis] - corners[axis]))
                                    / steps;
                    cell = cell * size + Math.max(0, Math.min((int) (place * size), size - 1));
                }
                solid[cell] = true;
            }
        }
    }

    /** From each cell's middle to the nearest border between solid and empty, in cells; below 0 within a solid. */
    float[] distances() {
        float[] outside = squaresTo(true);
        float[] inside = squaresTo(false);
        for (int i = 0; i < solid.length; i++) {
            float distance = Math.min((float) Math.sqrt(solid[i] ? inside[i] : outside[i]) - 0.5f, 2 * side);
            int layer = i / (side * side);
            // The floor is solid too.
            outside[i] = Math.min(solid[i] ? -distance : distance, layers - layer - 0.5f);
        }
        return outside;
    }

    private float[] squaresTo(boolean kind) {
        float[] cells = new float[solid.length];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = solid[i] == kind ? 0 : Distances.FAR;
        }
        Distances.square(cells, side, side, 1);
        return cells;
    }
}
