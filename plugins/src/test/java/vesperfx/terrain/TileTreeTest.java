package vesperfx.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import com.jme3.math.Vector3f;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class TileTreeTest {
    @Property(tries = 25, seed = "5")
    void anErrorBoundsEverySampleAlsoAfterAnEdit(
            @ForAll @IntRange(min = 2, max = 300) int columns,
            @ForAll @IntRange(min = 2, max = 80) int rows,
            @ForAll long seed) {
        Random random = new Random(seed);
        Ground ground = new Ground(new Field(columns, rows, Hills.of(columns, rows, (x, z) -> random.nextGaussian())));
        int column = random.nextInt(columns);
        int row = random.nextInt(rows);
        ground.set(new Area(column, row, column, row), new float[] {50});
        TileTree fresh = new TileTree(ground.field);
        for (int level = 0; level <= fresh.rootLevel; level++) {
            for (int i = 0; i < columns * rows; i++) {
                int x = Math.min(i % columns, columns - 2) / (TileTree.CELLS << level);
                int z = Math.min(i / columns, rows - 2) / (TileTree.CELLS << level);
                float off = ground.field.at(i % columns, i / columns)
                        - ground.field.between(i % columns, i / columns, 1 << level);
                if (Math.abs(off) > ground.tree.error(level, x, z) + 1e-4
                        || fresh.error(level, x, z) != ground.tree.error(level, x, z)) {
                    fail("sample " + i + " at level " + level);
                }
            }
        }
    }

    @Property(tries = 40, seed = "6")
    void aTileSplitsOnlyAmongItsOwnLevel(@ForAll @IntRange(min = 40, max = 400) int columns, @ForAll long seed) {
        Random random = new Random(seed);
        TileTree tree = new TileTree(new Field(
                columns, 150, Hills.of(columns, 150, (x, z) -> random.nextInt(3000) == 0 ? 9 : 0)));
        Splits splits = new Splits(tree);
        Vector3f eye = new Vector3f(random.nextInt(400) - 200, random.nextInt(60), random.nextInt(400) - 200);
        splits.look(eye, Vector3f.UNIT_XYZ, 1 + 20 * random.nextFloat(), false, 1);
        for (int level = 1; level < tree.rootLevel; level++) {
            for (int i = 0; i < tree.across(level) * tree.down(level); i++) {
                int x = i % tree.across(level);
                int z = i / tree.across(level);
                for (int[] side : new int[][] {{-1, 0}, {1, 0}, {0, -1}, {0, 1}}) {
                    if (splits.of(level, x, z) > 0) {
                        assertThat(splits.of(level + 1, x + side[0] >> 1, z + side[1] >> 1))
                                .isOne();
                    }
                }
            }
        }
    }
}
