package vesperfx.shadow;

import com.jme3.bounding.BoundingVolume;
import com.jme3.light.LightList;
import com.jme3.material.MatParam;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.material.RenderState.FaceCullMode;
import com.jme3.math.Matrix4f;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.Spatial.CullHint;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.instancing.InstancedGeometry;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.PieceGeometry;
import vesperfx.core.internal.ShadowTechnique;
import vesperfx.core.internal.View;

/** Finds what casts into a cascade, on the screen or off it, says whether that has changed, and draws it. */
final class Casters {
    private final View view;
    private final Material plain;
    private final RenderState state = new RenderState();
    private final LightList noLights = new LightList(null);
    private final List<Geometry> found = new ArrayList<>();
    private long signature;
    private boolean restless;
    private float highest;

    Casters(View view) {
        this.view = view;
        this.plain = new Material(view.assetManager(), "Common/MatDefs/Shadow/PreShadow.j3md");
        state.setFaceCullMode(FaceCullMode.Off);
        state.setColorWrite(false);
    }

    void find(Cascade cascade) {
        found.clear();
        signature = 0;
        restless = false;
        highest = 0;
        for (Spatial scene : view.viewPort().getScenes().getArray()) {
            visit(scene, cascade);
        }
    }

    /** A number that differs when a caster has come, gone or moved. */
    long signature() {
        return signature;
    }

    /** Whether one of them can change its shape unseen. */
    boolean areRestless() {
        return restless;
    }

    /** Draws them into what is bound, with a cascade's camera. */
    void draw(Cascade cascade, Runnable bind) {
        RenderManager renderManager = view.renderManager();
        RenderState forced = renderManager.getForcedRenderState();
        cascade.openTo(highest);
        renderManager.setCamera(cascade.camera, false);
        bind.run();
        renderManager.setForcedRenderState(state);
        try {
            for (int i = 0; i < found.size(); i++) {
                draw(found.get(i), renderManager);
            }
        } finally {
            renderManager.setForcedRenderState(forced);
        }
    }

    private void draw(Geometry geometry, RenderManager renderManager) {
        if (geometry instanceof InstancedGeometry) {
            // The engine has left out the instances that are off the screen.
            ((InstancedGeometry) geometry).updateInstances(null);
        }
        Material own = geometry.getMaterial();
        if (ShadowTechnique.isIn(own)) {
            String before = ShadowTechnique.enter(own, renderManager);
            renderManager.renderGeometry(geometry, noLights);
            own.selectTechnique(before, renderManager);
        } else if (renderManager.getRenderFilter() == null
                || renderManager.getRenderFilter().test(geometry)) {
            renderManager.setWorldMatrix(geometry.isIgnoreTransform() ? Matrix4f.IDENTITY : geometry.getWorldMatrix());
            plain.render(geometry, noLights, renderManager);
        }
        if (geometry instanceof InstancedGeometry) {
            ((InstancedGeometry) geometry).updateInstances(view.viewPort().getCamera());
        }
    }

    private void visit(Spatial spatial, Cascade cascade) {
        BoundingVolume bound = spatial.getWorldBound();
        if (bound == null || spatial.getCullHint() == CullHint.Always) {
            return;
        }
        float height = cascade.heightOf(bound);
        if (Float.isNaN(height)) {
            return;
        }
        if (spatial instanceof Node) {
            List<Spatial> children = ((Node) spatial).getChildren();
            for (int i = 0; i < children.size(); i++) {
                visit(children.get(i), cascade);
            }
        } else if (spatial instanceof Geometry && casts((Geometry) spatial)) {
            highest = Math.max(highest, height);
            add((Geometry) spatial);
        }
    }

    private static boolean casts(Geometry geometry) {
        ShadowMode mode = geometry.getShadowMode();
        return (mode == ShadowMode.Cast || mode == ShadowMode.CastAndReceive)
                && !geometry.isGrouped()
                && geometry.getMaterial() != null
                && geometry.getQueueBucket() != Bucket.Sky
                && geometry.getQueueBucket() != Bucket.Gui;
    }

    private void add(Geometry geometry) {
        found.add(geometry);
        Mesh mesh = geometry.getMesh();
        mix(System.identityHashCode(mesh));
        mix(System.identityHashCode(geometry.getMaterial()));
        for (int i = 0; i < geometry.getMaterial().getParamsMap().size(); i++) {
            MatParam parameter = geometry.getMaterial().getParamsMap().getValue(i);
            if (parameter.getVarType().isTextureType()) {
                mix(System.identityHashCode(parameter.getValue()));
            } else if (parameter.getName().equals("AlphaDiscardThreshold")) {
                mix(Objects.hashCode(parameter.getValue()));
            }
        }
        mix(geometry.getLodLevel());
        for (int i = 0; i < 12; i++) {
            mix(Float.floatToRawIntBits(geometry.getWorldMatrix().get(i / 4, i % 4)));
        }
        String definition = geometry.getMaterial().getMaterialDef().getAssetName();
        restless |= mesh.isAnimated()
                || mesh.hasMorphTargets()
                || geometry instanceof InstancedGeometry
                || geometry instanceof PieceGeometry
                || hasChanged(mesh.getBuffer(VertexBuffer.Type.Position))
                || (mesh.getNumLodLevels() == 0 && hasChanged(mesh.getBuffer(VertexBuffer.Type.Index)))
                || (ShadowTechnique.isIn(geometry.getMaterial())
                        && (definition == null || !definition.startsWith("Common/")));
    }

    private static boolean hasChanged(@Nullable VertexBuffer buffer) {
        return buffer != null && buffer.isUpdateNeeded();
    }

    private void mix(int value) {
        signature = (Long.rotateLeft(signature, 23) ^ value) * 0x9E3779B97F4A7C15L;
    }
}
