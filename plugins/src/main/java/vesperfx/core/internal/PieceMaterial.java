package vesperfx.core.internal;

import static java.util.Objects.requireNonNull;

import com.jme3.bounding.BoundingBox;
import com.jme3.light.Light;
import com.jme3.light.LightList;
import com.jme3.material.MatParamOverride;
import com.jme3.material.Material;
import com.jme3.material.MaterialDef;
import com.jme3.math.Vector3f;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.Renderer;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.instancing.InstancedGeometry;
import com.jme3.util.SafeArrayList;
import com.jme3.util.TempVars;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A material that, asked to draw its geometry, draws pieces of its own choice. Every pass, a shadow map's too, can so
 * cull and choose detail with its own camera, and nothing in the scene graph changes while it is drawn.
 */
public abstract class PieceMaterial extends Material {
    /**
     * A renderer undoes a buffer's instancing at its next draw, and forgets to if the buffer has been collected by
     * then. Every mesh that follows would be garbled.
     */
    private static final Map<Renderer, VertexBuffer[]> LAST_RECORDS = Collections.synchronizedMap(new WeakHashMap<>());

    private final Geometry owner;
    private final Piece piece = new Piece();
    private final BoundingBox localBox = new BoundingBox();
    private final BoundingBox worldBox = new BoundingBox();
    private final LightList pieceLights = new LightList(null);

    /** Shares the parameters of a look, under a definition that has at least the same ones. */
    protected PieceMaterial(MaterialDef definition, Material look, Geometry owner) {
        super(definition);
        this.owner = owner;
        DerivedDefinition.share(look, this);
    }

    /** An ordinary material with the present parameters. A game that clones a piece's material wants that, too. */
    @Override
    public final Material clone() {
        return DerivedDefinition.restore(this);
    }

    @Override
    public final void render(Geometry geometry, LightList lights, RenderManager renderManager) {
        if (geometry == owner) {
            drawPieces(lights, renderManager);
        } else if (geometry.getMaterial() == this) {
            // A game has given this to a geometry of its own, which needs the material without the hook.
            geometry.setMaterial(clone());
            renderManager.renderGeometry(geometry, lights);
        }
    }

    protected abstract void drawPieces(LightList lights, RenderManager renderManager);

    protected final boolean isDrawingShadowMap() {
        return getActiveTechnique() != null
                && getActiveTechnique().getDef().getName().equals(ShadowTechnique.NAME);
    }

    /** Lists the lights that reach a box of the owner's space, and returns whether any is a point or a spot light. */
    protected final boolean gatherLights(LightList lights, float[] box) {
        PieceGeometry.toBound(box, localBox).transform(owner.getWorldMatrix(), worldBox);
        boolean lamps = false;
        pieceLights.clear();
        TempVars vars = TempVars.get();
        for (int i = 0; i < lights.size(); i++) {
            Light light = lights.get(i);
            if (light.getType() == Light.Type.Probe || light.intersectsBox(worldBox, vars)) {
                lamps |= light.getType() == Light.Type.Point || light.getType() == Light.Type.Spot;
                pieceLights.add(light);
            }
        }
        vars.release();
        return lamps;
    }

    /** Draws a mesh a number of times, with the lights that were last gathered. */
    protected final void drawPiece(Mesh mesh, int times, RenderManager renderManager) {
        drawCopies(mesh, times, null, false, renderManager);
    }

    /** The same, with attributes for each time, which may mirror all of them. */
    protected final void drawCopies(
            Mesh mesh, int times, VertexBuffer @Nullable [] records, boolean mirrored, RenderManager renderManager) {
        piece.drawn = mesh;
        piece.count = times;
        piece.records = records;
        if (records != null) {
            LAST_RECORDS.put(renderManager.getRenderer(), records);
        }
        // The engine goes by the signs of the scale to tell which faces are the front.
        piece.scale.set(owner.getWorldScale()).multLocal(mirrored ? -1 : 1, 1, 1);
        super.render(piece, pieceLights, renderManager);
    }

    /** The engine takes a count of instances only from this class of geometry. */
    private final class Piece extends InstancedGeometry {
        @Nullable
        Mesh drawn;

        int count;
        VertexBuffer @Nullable [] records;
        final Vector3f scale = new Vector3f();

        Piece() {
            super("VesperFX piece");
        }

        @Override
        public Mesh getMesh() {
            return requireNonNull(drawn);
        }

        @Override
        public int getNumVisibleInstances() {
            return count;
        }

        @Override
        public VertexBuffer @Nullable [] getAllInstanceData() {
            return records;
        }

        @Override
        public Vector3f getWorldScale() {
            return scale;
        }

        @Override
        public SafeArrayList<MatParamOverride> getWorldMatParamOverrides() {
            return owner.getWorldMatParamOverrides();
        }
    }
}
