package vesperfx.clutter;

import com.jme3.bounding.BoundingBox;
import com.jme3.light.Light;
import com.jme3.light.LightList;
import com.jme3.material.MatParamOverride;
import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Geometry;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.instancing.InstancedGeometry;
import com.jme3.util.SafeArrayList;
import com.jme3.util.TempVars;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Gpu;

/** A stock look that, asked to draw its batch, draws each block that the present camera sees. */
final class BlockMaterial extends Material {
    private final Batch batch;
    private final Repeats repeats;

    /** Whether the look is Phong with no highlight and one normal a face. */
    private final boolean flatAndMatte;

    private final Vector4f place = new Vector4f();
    private final Vector4f firsts = new Vector4f();
    private final Vector4f ends = new Vector4f();
    private final BoundingBox localBox = new BoundingBox();
    private final BoundingBox worldBox = new BoundingBox();
    private final LightList blockLights = new LightList(null);

    BlockMaterial(Batch batch, Material look) {
        super(Looks.hooked(look.getMaterialDef(), batch.drawing().layout().format, batch.modelValues() == null));
        this.batch = batch;
        this.repeats = new Repeats(batch);
        this.flatAndMatte = batch.modelValues() == null && getMaterialDef().getMaterialParam("VertexLighting") != null;
        look.getParams().forEach(parameter -> getParamsMap().put(parameter.getName(), parameter));
        getAdditionalRenderState().copyFrom(look.getAdditionalRenderState());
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
    public void render(Geometry geometry, LightList lights, RenderManager renderManager) {
        Drawing drawing = batch.drawing();
        if (batch.getWorldMatrix().determinant() == 0) {
            return;
        }
        Gpu.require(renderManager.getRenderer(), "ClutterNode", Drawing.NEEDS);
        Sight sight = drawing.sight();
        sight.look(
                drawing.node(),
                batch.getWorldMatrix(),
                renderManager,
                "PreShadow".equals(renderManager.getForcedTechnique()));

        float size = drawing.layout().blockSize;
        for (int i = 0; i < sight.blockCount(); i++) {
            Block block = sight.block(i);
            if (sight.mayShow(block) && select(block, sight.ranks(i))) {
                block.toBox(localBox).transform(batch.getWorldMatrix(), worldBox);
                place.set(block.x * size, block.y * size, block.z * size, size);
                setTexture("ClutterRecords", drawing.textures().of(block));
                boolean lamps = gatherLights(lights);
                if (flatAndMatte) {
                    // With no lamp, the light is the same all over a quad, and its corners can work it out.
                    setBoolean("VertexLighting", !lamps && renderManager.getForcedTechnique() == null);
                }
                super.render(repeats, blockLights, renderManager);
            }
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
        repeats.count = (slots + slotsADraw - 1) / slotsADraw;
        return slots > 0;
    }

    /** Lists the lights that reach the present block, and returns whether any is a point or a spot light. */
    private boolean gatherLights(LightList lights) {
        boolean lamps = false;
        blockLights.clear();
        TempVars vars = TempVars.get();
        for (int i = 0; i < lights.size(); i++) {
            Light light = lights.get(i);
            if (light.getType() == Light.Type.Probe || light.intersectsBox(worldBox, vars)) {
                lamps |= light.getType() == Light.Type.Point || light.getType() == Light.Type.Spot;
                blockLights.add(light);
            }
        }
        vars.release();
        return lamps;
    }

    /** The engine takes a count of instances only from this class of geometry. */
    private static final class Repeats extends InstancedGeometry {
        private final Batch batch;
        int count;

        Repeats(Batch batch) {
            super("clutter block");
            this.batch = batch;
            setMesh(batch.template());
        }

        @Override
        public int getNumVisibleInstances() {
            return count;
        }

        @Override
        public VertexBuffer @Nullable [] getAllInstanceData() {
            return null;
        }

        @Override
        public Vector3f getWorldScale() {
            return batch.getWorldScale();
        }

        @Override
        public SafeArrayList<MatParamOverride> getWorldMatParamOverrides() {
            return batch.getWorldMatParamOverrides();
        }
    }
}
