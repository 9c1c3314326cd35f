package vesperfx.clutter;

import com.jme3.light.LightList;
import com.jme3.material.Material;
import com.jme3.math.Vector4f;
import com.jme3.renderer.RenderManager;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.PieceMaterial;

/** A stock look that, asked to draw its batch, draws each block that the present camera sees. */
final class BlockMaterial extends PieceMaterial {
    private final Batch batch;

    /** Whether the look is Phong with no highlight and one normal a face. */
    private final boolean flatAndMatte;

    private final Vector4f place = new Vector4f();
    private final Vector4f firsts = new Vector4f();
    private final Vector4f ends = new Vector4f();
    private int repeats;

    BlockMaterial(Batch batch, Material look) {
        super(
                Looks.hooked(look.getMaterialDef(), batch.drawing().layout().format, batch.modelValues() == null),
                look,
                batch);
        this.batch = batch;

        this.flatAndMatte = batch.modelValues() == null && getMaterialDef().getMaterialParam("VertexLighting") != null;

        Sight sight = batch.drawing().sight();
        setVector4("ClutterBlock", place);
        setVector4("ClutterFirsts", firsts);
        setVector4("ClutterEnds", ends);
        setVector4("ClutterViewer", sight.viewer);
        setVector4("ClutterEye", sight.eye);
        setVector4("ClutterWind", sight.wind);
        setVector2("ClutterFade", sight.thinning.limits);
        if (batch.modelValues() == null) {
            setTexture("ClutterQuads", batch.drawing().layout().library.quadTable());
        } else {
            setVector4("ClutterMesh", batch.modelValues());
        }
    }

    @Override
    protected void drawPieces(LightList lights, RenderManager renderManager) {
        Drawing drawing = batch.drawing();
        if (batch.getWorldMatrix().determinant() == 0) {
            return;
        }
        Gpu.require(renderManager.getRenderer(), "ClutterNode", Drawing.NEEDS);
        Sight sight = drawing.sight();
        sight.look(drawing.node(), batch.getWorldMatrix(), renderManager, isDrawingShadowMap());

        float size = drawing.layout().blockSize;
        for (int i = 0; i < sight.blockCount(); i++) {
            Block block = sight.block(i);
            if (sight.watcher.mayShow(block.bounds) && select(block, sight.ranks(i))) {

                place.set(block.x * size, block.y * size, block.z * size, size);
                setTexture("ClutterRecords", drawing.textures().of(block));
                boolean lamps = gatherLights(lights, block.bounds);
                if (flatAndMatte) {
                    // With no lamp, the light is the same all over a quad, and its corners can work it out.
                    setBoolean("VertexLighting", !lamps && renderManager.getForcedTechnique() == null);
                }
                drawPiece(batch.template(), repeats, renderManager);
            }
        }
        if (flatAndMatte) {
            setBoolean("VertexLighting", false); // or its lamps would be thought unfit to add afterwards
        }
    }

    /** Sets the ranges of records to draw, and returns whether there are any. */
    private boolean select(Block block, int ranks) {
        block.tidy();
        Vector4f model = batch.modelValues();
        int slots = 0;
        for (int i = 0; i < (model == null ? ClutterLibrary.QUAD_GROUPS : 1); i++) {
            int first = block.firstOf(batch.group() + i, 0);
            slots += block.firstOf(batch.group() + i, ranks) - first << i;
            firsts.set(i, (float) first);
            ends.set(i, (float) slots);
        }
        int slotsADraw = model == null ? Shapes.QUADS_A_DRAW : (int) model.y;
        repeats = (slots + slotsADraw - 1) / slotsADraw;
        return slots > 0;
    }
}
