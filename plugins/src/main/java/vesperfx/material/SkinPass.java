package vesperfx.material;

import com.jme3.light.Light;
import com.jme3.light.LightList;
import com.jme3.light.LightProbe;
import com.jme3.material.RenderState;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.queue.GeometryList;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.shader.VarType;
import com.jme3.texture.FrameBuffer;
import java.util.ArrayList;
import java.util.List;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.Overrides;
import vesperfx.core.internal.Parameters;
import vesperfx.core.internal.ScenePicture;
import vesperfx.core.internal.Sizes;
import vesperfx.core.internal.View;
import vesperfx.core.internal.light.LampRecord;
import vesperfx.core.internal.light.LightLists;
import vesperfx.surface.internal.ListedDrawing;
import vesperfx.surface.internal.Surfaces;

/** Draws the skin in view once more, to take from the picture the light that has entered it. */
final class SkinPass implements GpuResource {
    private static final String TECHNIQUE = "VesperSkin";

    /** Its reads would stay within a pixel. */
    private static final float LEAST_PIXELS = 0.22f;

    private final View view;
    private final Surfaces surfaces;
    private final ListedDrawing listed;
    private final LightLists lamps;
    private final Overrides inputs;
    private final ScenePicture picture = new ScenePicture();
    private final List<Geometry> skins = new ArrayList<>();
    private final LightList lights = new LightList(null);
    private final RenderState state = new RenderState();

    SkinPass(View view) {
        this.view = view;
        surfaces = new Surfaces(view);
        listed = new ListedDrawing(view);
        lamps = new LightLists(view);
        inputs = new Overrides(view);
        Parameters.declare(inputs.values().getMaterialDef(), "Texture", VarType.Texture2D, null);
        state.setDepthWrite(false);
        state.setPolyOffset(0, -2);
    }

    /** Looks through a full queue, and returns whether any skin is near enough for its scatter to show. */
    boolean find() {
        skins.clear();
        GeometryList queue = view.viewPort().getQueue().getList(Bucket.Opaque);
        for (int i = 0; i < queue.size(); i++) {
            Geometry geometry = queue.get(i);
            if (Models.has(geometry, Skins.DEFINITION) && shows(geometry) && !surfaces.isSeeThrough(geometry)) {
                skins.add(geometry);
            }
        }
        return !skins.isEmpty();
    }

    /** Comes before the target is bound. */
    void prepare() {
        picture.applyTo(view, inputs.values());
        lamps.begin();
        view.lights().addLampsTo(lamps);
        lamps.finish();
        listed.use(lamps, 1);
    }

    void draw(FrameBuffer target) {
        RenderManager renderManager = view.renderManager();
        RenderState forced = renderManager.getForcedRenderState();
        view.bindWithCamera(target);
        renderManager.setForcedTechnique(TECHNIQUE);
        try {
            for (int i = 0; i < skins.size(); i++) {
                Geometry skin = skins.get(i);
                renderManager.setForcedRenderState(forced);
                state.setFaceCullMode(surfaces.cullingOf(skin));
                renderManager.setForcedRenderState(state);
                inputs.force(skin.getMaterial().getMaterialDef());
                listed.force(skin, skin.getMaterial(), withoutLamps(skin.getWorldLightList()));
                renderManager.renderGeometry(skin, lights);
                listed.lift();
            }
        } finally {
            listed.lift();
            inputs.lift();
            renderManager.setForcedTechnique(null);
            renderManager.setForcedRenderState(forced);
            lights.clear();
        }
    }

    @Override
    public void release() {
        lamps.release();
        picture.release();
    }

    private boolean shows(Geometry skin) {
        Float scatter = skin.getMaterial().getParamValue("Scatter");
        Float unit = skin.getMaterial().getParamValue("WorldUnit");
        return scatter != null
                && unit != null
                && unit > 0
                && scatter / unit * Sizes.pixelsPerUnit(view.viewPort().getCamera(), skin.getWorldBound())
                        > LEAST_PIXELS;
    }

    /** The lists have the lamps. */
    private LightList withoutLamps(LightList all) {
        lights.clear();
        for (int i = 0; i < all.size(); i++) {
            Light light = all.get(i);
            if (light.isEnabled()
                    && !LampRecord.isLamp(light)
                    && !(light instanceof LightProbe && !((LightProbe) light).isReady())) {
                lights.add(light);
            }
        }
        return lights;
    }
}
