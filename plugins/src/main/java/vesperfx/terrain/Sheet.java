package vesperfx.terrain;

import com.jme3.bounding.BoundingBox;
import com.jme3.bounding.BoundingVolume;
import com.jme3.collision.Collidable;
import com.jme3.collision.CollisionResults;
import com.jme3.material.Material;
import com.jme3.scene.Mesh;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.PieceGeometry;
import vesperfx.core.internal.setting.Checks;

/** The child through which a terrain's ground is drawn. Its mesh is a rough one, for what forces a material on it. */
class Sheet extends PieceGeometry {
    private static final int ROUGH_CELLS = 128;

    /** Its tiles are 256 cells wide. */
    private static final int BLOCK_LEVEL = 4;

    final SmoothTerrain terrain;
    private @Nullable Mesh rough;
    private int roughRevision;

    Sheet(String name, SmoothTerrain terrain, Material look) {
        super(name);
        this.terrain = terrain;
        material = new SheetMaterial(this, look);
        fit(0);
    }

    /** Takes the ground's bound, with room above it. */
    final void fit(float room) {
        TileTree tree = terrain.ground().tree;
        float[] box = tree.box(tree.rootLevel, 0, 0, new float[6]);
        box[4] += room;
        setModelBound(toBound(box, new BoundingBox()));
    }

    /** How far above the ground it may lie. */
    float room() {
        return 0;
    }

    /** Whether a tile with a box has anything to show. */
    boolean covers(float[] box) {
        return true;
    }

    /** It takes a copy, since the heights have to go into it. */
    @Override
    public void setMaterial(Material look) {
        material = new SheetMaterial(this, Checks.given("Material", look).clone());
    }

    @Override
    public final void setMesh(Mesh other) {
        throw new UnsupportedOperationException("'" + name + "' is part of a SmoothTerrain, and keeps its mesh");
    }

    @Override
    public Mesh getMesh() {
        Ground ground = terrain.ground();
        if (rough == null || roughRevision != ground.revision()) {
            if (rough != null) {
                rough.getBufferList().forEach(Gpu::free);
            }
            Field field = ground.field;
            int spacing = (Math.max(field.columns, field.rows) - 2) / ROUGH_CELLS + 1;
            rough = Grids.of(field, Area.all(field.columns, field.rows), spacing);
            rough.setBound(mesh.getBound());
            roughRevision = ground.revision();
        }
        return rough;
    }

    @Override
    public final int shapeRevision() {
        return terrain.ground().revision();
    }

    @Override
    public final void forEachMesh(Predicate<BoundingVolume> wanted, Consumer<Mesh> action) {
        Ground ground = terrain.ground();
        ground.tree.find(
                BLOCK_LEVEL,
                box -> wanted.test(toBound(box, new BoundingBox())),
                area -> action.accept(Grids.of(ground.field, area, 1)));
    }

    @Override
    public int collideWith(Collidable other, CollisionResults results) {
        getWorldBound(); // this brings the world matrix up to date
        return getWorldMatrix().determinant() == 0 ? 0 : Picking.collide(this, terrain.ground().tree, other, results);
    }
}
