package vesperfx.terrain;

import com.jme3.light.LightList;
import com.jme3.material.Material;
import com.jme3.math.Matrix3f;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.Caps;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Mesh;
import com.jme3.shader.VarType;
import java.util.Arrays;
import vesperfx.core.internal.Dial;
import vesperfx.core.internal.Dials;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.PieceMaterial;

/**
 * A terrain's own look, with the heights ahead of its vertex shaders. It draws the tiles that the present pass needs.
 */
final class SheetMaterial extends PieceMaterial {
    /** The tiles of one draw. {@code Tile.vert} has the same number. */
    private static final int BATCH = 64;

    private static final Caps[] NEEDS = {Caps.MeshInstancing, Caps.FloatTexture};

    private final Sheet sheet;
    private final Mesh tile;
    private final Vector4f[] records = new Vector4f[2 * BATCH];
    private final Matrix3f toWorld = new Matrix3f();
    private final Matrix3f toView = new Matrix3f();
    private final Matrix4f inverse = new Matrix4f();
    private final Vector3f eye = new Vector3f();
    private final float[] box = new float[6];
    private final float[] batchBox = new float[6];
    private int count;

    SheetMaterial(Sheet sheet, Material look) {
        super(TileHook.applyTo(look.getMaterialDef()), look, sheet);
        this.sheet = sheet;
        tile = sheet.terrain.sight().tile;
        Arrays.setAll(records, i -> new Vector4f());
        Ground ground = sheet.terrain.ground();
        setTexture("TerrainHeights", ground.heightTexture);
        setTexture("TerrainSlopes", ground.slopeTexture);
        setVector3("TerrainSize", ground.size());
        setParam("TerrainTiles", VarType.Vector4Array, records);
        setParam("TerrainToWorld", VarType.Matrix3, toWorld);
        setParam("TerrainToView", VarType.Matrix3, toView);
    }

    @Override
    protected void drawPieces(LightList lights, RenderManager renderManager) {
        Matrix4f world = sheet.getWorldMatrix();
        if (world.determinant() == 0) {
            return;
        }
        Gpu.require(renderManager.getRenderer(), "SmoothTerrain", NEEDS);
        Ground ground = sheet.terrain.ground();
        ground.upload(renderManager.getRenderer());
        world.invert(inverse).toRotationMatrix(toWorld);
        toWorld.transposeLocal();
        renderManager.getCurrentCamera().getViewMatrix().toRotationMatrix(toView);
        toView.multLocal(toWorld);
        Sight sight = sheet.terrain.sight();
        Camera camera = sight.viewer.camera(renderManager, isDrawingShadowMap());
        inverse.mult(camera.getLocation(), eye);
        sight.viewer.look(renderManager, world);
        float error = sheet.terrain.getPixelError() * Dials.of(renderManager).factor(Dial.PIXEL_ERROR);
        Splits splits = sight.splitsFor(camera, eye, sheet.getWorldScale(), error);
        visit(splits, ground.tree.rootLevel, 0, 0, lights, renderManager);
        flush(lights, renderManager);
    }

    private void visit(Splits splits, int level, int x, int z, LightList lights, RenderManager renderManager) {
        TileTree tree = sheet.terrain.ground().tree;
        if (!tree.has(level, x, z)) {
            return;
        }
        // While it morphs, a tile lies between its own heights and its parent's.
        float slack = level < tree.rootLevel ? tree.error(level + 1, x / 2, z / 2) : 0;
        tree.box(level, x, z, box);
        box[1] -= slack;
        box[4] += slack + sheet.room();
        if (!sheet.terrain.sight().viewer.mayShow(box) || !sheet.covers(box)) {
            return;
        }
        if (splits.of(level, x, z) == 0) {
            add(splits, level, x, z);
            if (count == BATCH) {
                flush(lights, renderManager);
            }
            return;
        }
        float half = (float) (TileTree.CELLS << level - 1);
        int nearest = (eye.x > box[0] + half ? 1 : 0) + (eye.z > box[2] + half ? 2 : 0);
        for (int i = 0; i < 4; i++) {
            visit(splits, level - 1, 2 * x + (i ^ nearest) % 2, 2 * z + (i ^ nearest) / 2, lights, renderManager);
        }
    }

    private void add(Splits splits, int level, int x, int z) {
        float own = splits.of(level + 1, x / 2, z / 2);
        float besideX = Math.min(own, splits.of(level + 1, x / 2 + x % 2 * 2 - 1, z / 2));
        float besideZ = Math.min(own, splits.of(level + 1, x / 2, z / 2 + z % 2 * 2 - 1));
        records[2 * count].set((float) x, (float) z, (float) level, own);
        records[2 * count + 1].set(
                x % 2 == 0 ? besideX : own,
                z % 2 == 0 ? besideZ : own,
                x % 2 == 0 ? own : besideX,
                z % 2 == 0 ? own : besideZ);
        for (int axis = 0; axis < 3; axis++) {
            batchBox[axis] = count == 0 ? box[axis] : Math.min(batchBox[axis], box[axis]);
            batchBox[axis + 3] = count == 0 ? box[axis + 3] : Math.max(batchBox[axis + 3], box[axis + 3]);
        }
        count++;
    }

    private void flush(LightList lights, RenderManager renderManager) {
        int tiles = count;
        count = 0;
        if (tiles > 0) {
            gatherLights(lights, batchBox);
            drawPiece(tile, tiles, renderManager);
        }
    }
}
