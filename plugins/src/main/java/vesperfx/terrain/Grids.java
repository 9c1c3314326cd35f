package vesperfx.terrain;

import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import java.util.Arrays;

/** The meshes of a terrain. */
final class Grids {
    private Grids() {}

    /**
     * What every tile is drawn with. Along its edges lie triangles of no area, whose middle vertex has a y of 1. Where
     * the neighbour is coarser, they close the gaps that rounding leaves at the vertices which that lacks.
     */
    static Mesh tile() {
        int side = TileTree.CELLS + 1;
        int fillers = 2 * TileTree.CELLS;
        float[] positions = new float[3 * (side * side + fillers)];
        for (int i = 0; i < side * side; i++) {
            positions[3 * i] = (float) (i % side);
            positions[3 * i + 2] = (float) Math.floorDiv(i, side);
        }
        int[] cells = cells(side, side);
        int[] indices = Arrays.copyOf(cells, cells.length + 3 * fillers);
        // Round the tile, the way that its triangles go.
        int[] steps = {side, 1, -side, -1};
        int from = 0;
        for (int i = 0; i < fillers; i++) {
            int step = steps[4 * i / fillers];
            int middle = side * side + i;
            System.arraycopy(positions, 3 * (from + step), positions, 3 * middle, 3);
            positions[3 * middle + 1] = 1;
            System.arraycopy(new int[] {from + 2 * step, middle, from}, 0, indices, cells.length + 3 * i, 3);
            from += 2 * step;
        }
        return mesh(positions, indices);
    }

    /** A part of a field, with one sample in so many. */
    static Mesh of(Field field, Area area, int spacing) {
        int columns = (area.columns() - 2) / spacing + 2;
        int rows = (area.rows() - 2) / spacing + 2;
        float[] positions = new float[3 * columns * rows];
        for (int i = 0; i < columns * rows; i++) {
            int x = Math.min(area.left + i % columns * spacing, area.right);
            int z = Math.min(area.top + i / columns * spacing, area.bottom);
            positions[3 * i] = (float) x - (float) (field.columns - 1) / 2;
            positions[3 * i + 1] = field.at(x, z);
            positions[3 * i + 2] = (float) z - (float) (field.rows - 1) / 2;
        }
        return mesh(positions, cells(columns, rows));
    }

    private static int[] cells(int columns, int rows) {
        int[] indices = new int[6 * (columns - 1) * (rows - 1)];
        int[] corners = {0, columns, 1, 1, columns, columns + 1};
        for (int i = 0; i < indices.length; i++) {
            indices[i] = i / 6 + i / 6 / (columns - 1) + corners[i % 6];
        }
        return indices;
    }

    private static Mesh mesh(float[] positions, int[] indices) {
        Mesh mesh = new Mesh();
        mesh.setBuffer(VertexBuffer.Type.Position, 3, positions);
        mesh.setBuffer(VertexBuffer.Type.Index, 3, indices);
        mesh.updateBound();
        return mesh;
    }
}
