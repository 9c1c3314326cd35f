package vesperfx.shadow;

import com.jme3.bounding.BoundingBox;
import com.jme3.bounding.BoundingSphere;
import com.jme3.bounding.BoundingVolume;
import com.jme3.light.LightList;
import com.jme3.material.MatParamOverride;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.material.RenderState.FaceCullMode;
import com.jme3.math.Matrix4f;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.Spatial.CullHint;
import com.jme3.scene.instancing.InstancedGeometry;
import com.jme3.shader.VarType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import vesperfx.core.internal.ShadowTechnique;
import vesperfx.core.internal.View;
import vesperfx.surface.internal.Surfaces;

/** What casts into some region, on the screen or off it. It says whether that has changed, and draws it. */
final class Casters {
    private static final float ENDLESS = 1e20f;

    final RenderState state = new RenderState();

    private final View view;
    private final Signatures signatures;
    private final Material plain;
    private final LightList noLights = new LightList(null);
    private final MatParamOverride solid = new MatParamOverride(VarType.Float, "AlphaDiscardThreshold", null);
    private final List<Geometry> found = new ArrayList<>();
    private long[] own = new long[64];
    private long signature;
    private boolean restless;

    Casters(View view) {
        this.view = view;
        this.signatures = Signatures.of(view);
        this.plain = new Material(view.assetManager(), "Common/MatDefs/Shadow/PreShadow.j3md");
        state.setFaceCullMode(FaceCullMode.Off);
        state.setColorWrite(false);
    }

    /** How far a bound reaches from its centre, along a unit vector. An endless one gives a large number. */
    static float extentOf(BoundingVolume bound, float x, float y, float z) {
        if (bound instanceof BoundingSphere) {
            return finite(((BoundingSphere) bound).getRadius());
        }
        BoundingBox box = (BoundingBox) bound;
        return finite(Math.abs(x) * box.getXExtent() + Math.abs(y) * box.getYExtent() + Math.abs(z) * box.getZExtent());
    }

    /** Becomes those of the viewport's scenes whose bounds pass a test. */
    void find(Predicate<BoundingVolume> region) {
        clear();
        for (Spatial scene : view.viewPort().getScenes().getArray()) {
            visit(scene, region);
        }
    }

    /** Becomes those of some others whose bounds pass a test. */
    void pick(Casters others, Predicate<BoundingVolume> region) {
        clear();
        for (int i = 0; i < others.size(); i++) {
            if (region.test(others.get(i).getWorldBound())) {
                add(others.get(i), others.own[i]);
            }
        }
    }

    void clear() {
        found.clear();
        signature = 0;
        restless = false;
    }

    void add(Geometry geometry, long itsSignature) {
        own = found.size() < own.length ? own : Arrays.copyOf(own, 2 * own.length);
        own[found.size()] = itsSignature;
        found.add(geometry);
        signature += itsSignature;
        restless = restless || Signatures.isRestless(geometry);
    }

    int size() {
        return found.size();
    }

    Geometry get(int index) {
        return found.get(index);
    }

    long signatureAt(int index) {
        return own[index];
    }

    /** A number that differs when one of them has come, gone, moved or changed. */
    long signature() {
        return signature;
    }

    /** Whether one of them can change its shape unseen. */
    boolean areRestless() {
        return restless;
    }

    /** Draws them into what is bound, with the camera that is set. */
    void draw() {
        RenderManager renderManager = view.renderManager();
        RenderState forced = renderManager.getForcedRenderState();
        renderManager.setForcedRenderState(state);
        renderManager.addForcedMatParam(solid);
        try {
            for (int i = 0; i < found.size(); i++) {
                draw(found.get(i), renderManager);
            }
        } finally {
            renderManager.removeForcedMatParam(solid);
            renderManager.setForcedRenderState(forced);
        }
    }

    private void draw(Geometry geometry, RenderManager renderManager) {
        if (geometry instanceof InstancedGeometry) {
            // The engine has left out the instances that are off the screen.
            ((InstancedGeometry) geometry).updateInstances(null);
        }
        Material material = geometry.getMaterial();
        // With a threshold and no map, the engine's shader would cut holes by whichever texture is bound.
        solid.setEnabled(!ShadowTechnique.isCustom(material) && !ShadowTechnique.isCutOut(material));
        if (ShadowTechnique.isIn(material)) {
            String before = ShadowTechnique.enter(material, renderManager);
            renderManager.renderGeometry(geometry, noLights);
            material.selectTechnique(before, renderManager);
        } else if (renderManager.getRenderFilter() == null
                || renderManager.getRenderFilter().test(geometry)) {
            renderManager.setWorldMatrix(geometry.isIgnoreTransform() ? Matrix4f.IDENTITY : geometry.getWorldMatrix());
            plain.render(geometry, noLights, renderManager);
        }
        if (geometry instanceof InstancedGeometry) {
            ((InstancedGeometry) geometry).updateInstances(view.viewPort().getCamera());
        }
    }

    private void visit(Spatial spatial, Predicate<BoundingVolume> region) {
        BoundingVolume bound = spatial.getWorldBound();
        // A sky gives the nodes above it a bound that is endless, or NaN.
        if (bound == null
                || spatial.getCullHint() == CullHint.Always
                || !(region.test(bound) || (spatial instanceof Node && !Float.isFinite(bound.getVolume())))) {
            return;
        }
        if (spatial instanceof Node) {
            List<Spatial> children = ((Node) spatial).getChildren();
            for (int i = 0; i < children.size(); i++) {
                visit(children.get(i), region);
            }
        } else if (spatial instanceof Geometry && casts((Geometry) spatial)) {
            add((Geometry) spatial, signatures.of((Geometry) spatial));
        }
    }

    private static float finite(float extent) {
        return extent < ENDLESS ? extent : ENDLESS;
    }

    private static boolean casts(Geometry geometry) {
        ShadowMode mode = geometry.getShadowMode();
        return (mode == ShadowMode.Cast || mode == ShadowMode.CastAndReceive)
                && !geometry.isGrouped()
                && geometry.getMaterial() != null
                && (geometry.getLocalShadowMode() == mode || !Surfaces.isClear(geometry.getMaterial()))
                && geometry.getQueueBucket() != Bucket.Sky
                && geometry.getQueueBucket() != Bucket.Gui;
    }
}
