package vesperfx.progressive;

import com.jme3.light.LightList;
import com.jme3.material.Material;
import com.jme3.material.MaterialDef;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector4f;
import com.jme3.renderer.Caps;
import com.jme3.renderer.RenderManager;
import com.jme3.shader.VarType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.PieceMaterial;
import vesperfx.surface.internal.VertexHook;

/** A model's own look, with the morph ahead of its vertex shaders. It draws the chunks that the present pass needs. */
final class PartMaterial extends PieceMaterial {
    private static final String PREFIX = "Progressive";
    private static final Map<String, VarType> PARAMETERS = new HashMap<>();

    private static final Caps[] INSTANCING = {Caps.MeshInstancing};
    private static final Caps[] NOTHING = {};

    /** From the finest level on, and then again. */
    private static final ColorRGBA[] LEVEL_COLORS = {
        new ColorRGBA(0.8f, 0.1f, 0.08f, 1), new ColorRGBA(0.85f, 0.45f, 0.05f, 1), new ColorRGBA(0.7f, 0.7f, 0.08f, 1),
        new ColorRGBA(0.1f, 0.6f, 0.12f, 1), new ColorRGBA(0.05f, 0.5f, 0.7f, 1), new ColorRGBA(0.35f, 0.15f, 0.8f, 1)
    };

    static {
        Stream.of("Eye", "Grid", "ParentGrid").forEach(name -> PARAMETERS.put(PREFIX + name, VarType.Vector4));
        PARAMETERS.put(PREFIX + "Band", VarType.Vector2);
        PARAMETERS.put(PREFIX + "Copies", VarType.Boolean);
        SurfaceDetail.declareIn(PARAMETERS);
    }

    private final Part part;
    private final boolean showsLevels;
    private final ColorRGBA tint = new ColorRGBA();
    private final Vector2f band = new Vector2f();
    private final Vector4f grid = new Vector4f();
    private final Vector4f parentGrid = new Vector4f();
    private final Vector4f eye = new Vector4f();
    private final SurfaceDetail detail;
    private @Nullable PartMaterial levelColors;

    PartMaterial(Part part, Material look, boolean showsLevels) {
        super(hooked(look.getMaterialDef()), look, part);
        this.part = part;
        this.showsLevels = showsLevels;
        setVector4(PREFIX + "Eye", eye);
        setBoolean(PREFIX + "Copies", part.node().hasCopies());
        detail = new SurfaceDetail(part, this);
        setVector2(PREFIX + "Band", band);
        setVector4(PREFIX + "Grid", grid);
        setVector4(PREFIX + "ParentGrid", parentGrid);
    }

    static MaterialDef hooked(MaterialDef look) {
        return new VertexHook(
                        "VesperFX/Shaders/progressive/Morph.vert",
                        "",
                        PARAMETERS,
                        stock -> DetailHook.edit(stock, look.getAssetManager()))
                .applyTo(look);
    }

    @Override
    protected void drawPieces(LightList lights, RenderManager renderManager) {
        ProgressiveNode node = part.node();
        if (node.isShowLevels()
                && !showsLevels
                && renderManager.getForcedTechnique() == null
                && !isDrawingShadowMap()) {
            levelColors().render(part, lights, renderManager);
            return;
        }
        if (part.getWorldMatrix().determinant() == 0) {
            return;
        }
        Gpu.require(renderManager.getRenderer(), "ProgressiveNode", node.hasCopies() ? INSTANCING : NOTHING);
        detail.prepare(renderManager.getCurrentCamera());
        Selection selection = node.select(part, renderManager, isDrawingShadowMap());
        List<Chunk> chunks = selection.chunksOf(part.index);
        for (int i = 0; i < chunks.size(); i++) {
            Draw draw = selection.drawsOf(part.index).get(i);
            describe(chunks.get(i), selection);
            eye.set(draw.copies.get(0).eye);
            gatherLights(lights, draw.box);
            drawCopies(
                    node.meshes().packed(chunks.get(i)),
                    draw.copies.size(),
                    node.hasCopies() ? draw.records() : null,
                    draw.mirrored,
                    renderManager);
        }
    }

    private void describe(Chunk chunk, Selection selection) {
        Hierarchy hierarchy = part.node().meshes().hierarchy();
        float start = selection.bands.starts[chunk.level];
        float length = selection.bands.ends[chunk.level] - start;
        // It arrives a little early, so that rounding leaves no vertex on its way at the end.
        band.set(start, selection.morphs ? Math.min(1.001f / length, 1e30f) : 0);
        int[] corner = chunk.corner;
        grid.set((float) corner[0], (float) corner[1], (float) corner[2], hierarchy.steps[chunk.level]);
        parentGrid.set((float) corner[3], (float) corner[4], (float) corner[5], hierarchy.parentStep(chunk.level));
        detail.describe(chunk.level);
        if (showsLevels) {
            tint.set(LEVEL_COLORS[chunk.level % LEVEL_COLORS.length]).multLocal(0.5f).a = 1;
            setColor("Diffuse", tint);
            setColor("Ambient", tint);
        }
    }

    private PartMaterial levelColors() {
        if (levelColors == null) {
            Material matte = new Material(getMaterialDef().getAssetManager(), "Common/MatDefs/Light/Lighting.j3md");
            matte.setBoolean("UseMaterialColors", true);
            levelColors = new PartMaterial(part, matte, true);
        }
        levelColors.getAdditionalRenderState().copyFrom(getAdditionalRenderState());
        return levelColors;
    }
}
