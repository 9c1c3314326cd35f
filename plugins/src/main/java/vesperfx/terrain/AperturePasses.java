package vesperfx.terrain;

import com.jme3.light.DirectionalLight;
import com.jme3.light.Light;
import com.jme3.light.LightList;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Matrix3f;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.queue.GeometryList;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.shader.VarType;
import com.jme3.texture.Texture2D;
import java.util.ArrayList;
import java.util.List;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.Scenes;
import vesperfx.core.internal.View;
import vesperfx.core.internal.light.DirectLight;
import vesperfx.core.internal.light.ViewShadows;
import vesperfx.surface.internal.GlowGuard;

/**
 * The passes of a {@link TerrainShadowFilter} in one viewport: one for each terrain in view, and one for all models.
 */
final class AperturePasses implements GpuResource {
    final GlowGuard glow;
    private final View view;
    private final DirectLight lights;
    private final Material cones;
    private final LightList noLights = new LightList(null);
    private final List<ApertureControl> terrains = new ArrayList<>();
    private final List<Geometry> models = new ArrayList<>();
    private final Vector3f toSun = new Vector3f();
    private final Vector3f viewToSun = new Vector3f();
    private final Vector4f ownSun = new Vector4f();
    private final Vector4f weights = new Vector4f();
    private final Vector4f span = new Vector4f();
    private final Vector3f scratch = new Vector3f();
    private final Vector3f eye = new Vector3f();
    private final Matrix3f turn = new Matrix3f();
    private final Matrix3f ownFromView = new Matrix3f();
    private final Matrix4f mapFromView = new Matrix4f();

    AperturePasses(View view) {
        this.view = view;
        glow = new GlowGuard(view);
        lights = new DirectLight(view);
        cones = new Material(view.assetManager(), "VesperFX/MatDefs/terrain/Cones.j3md");
    }

    /** Looks at a frame whose queue is full, and returns whether it has anything to shade. */
    boolean survey(List<ApertureControl> controls) {
        terrains.clear();
        models.clear();
        for (int i = 0; i < controls.size(); i++) {
            if (controls.get(i).map() != null) {
                terrains.add(controls.get(i));
            }
        }
        GeometryList opaque = view.viewPort().getQueue().getList(Bucket.Opaque);
        for (int i = 0; i < opaque.size() && terrains.size() < controls.size(); i++) {
            ApertureControl control = Scenes.above(opaque.get(i), ApertureControl.class);
            if (control != null
                    && control.map() == null
                    && opaque.get(i).getMesh().getBuffer(VertexCones.BUFFER) != null) {
                models.add(opaque.get(i));
            }
        }
        glow.survey(view, true);
        return count() > 0;
    }

    int count() {
        return terrains.size() + (hasModels() ? 1 : 0);
    }

    boolean hasModels() {
        return !models.isEmpty();
    }

    /** Gives the effect this frame's lights. */
    void light(Material effect, float sunDegrees) {
        List<Light> suns = view.lights().daylight().suns;
        DirectionalLight sun = ViewShadows.of(view).sun();
        sun = sun != null || suns.isEmpty() ? sun : (DirectionalLight) suns.get(0);
        toSun.set(sun == null ? Vector3f.UNIT_Y : sun.getDirection())
                .normalizeLocal()
                .negateLocal();
        ownSun.w = sunDegrees * FastMath.DEG_TO_RAD;
        effect.setColor("Sunlight", sun == null ? ColorRGBA.Black : sun.getColor());
        effect.setVector3("ToSun", view.camera().directionToView(toSun, viewToSun));
        effect.setBoolean("Spares", glow.spares());
        lights.applyTo(effect, 0);
    }

    /** Draws them into what is bound, which has the scene's depth. */
    void drawModels(float sunDegrees) {
        RenderManager renderManager = view.renderManager();
        cones.setVector4("Sun", ownSun.set(toSun.x, toSun.y, toSun.z, sunDegrees * FastMath.DEG_TO_RAD));
        for (int i = 0; i < models.size(); i++) {
            cones.setBoolean("Casts", casts(models.get(i)));
            renderManager.setWorldMatrix(models.get(i).getWorldMatrix());
            cones.render(models.get(i), noLights, renderManager);
        }
    }

    /** Readies the effect for a pass. */
    void select(int pass, Material effect) {
        ApertureMap map = pass < terrains.size() ? terrains.get(pass).map() : null;
        effect.setTexture("Cones", map == null ? null : map.cones);
        effect.setTexture("Slopes", map == null ? null : map.slopes);
        if (map == null) {
            effect.setTexture("Horizon", null);
            return;
        }
        Spatial terrain = terrains.get(pass).getSpatial();
        Vector3f scale = terrain.getWorldScale();
        terrain.getWorldRotation().toRotationMatrix(turn).transposeLocal();
        turn.mult(toSun, scratch);
        Texture2D horizon = map.horizonTowards(scratch, weights);
        effect.setTexture("Horizon", horizon);
        effect.setVector4(
                "Sun",
                ownSun.set(scratch.x, horizon == null ? scratch.y : FastMath.asin(scratch.y), scratch.z, ownSun.w));
        effect.setVector4("Bearings", weights);
        turn.mult(ownFromView.set(view.camera().viewFromWorld()).transposeLocal(), ownFromView);
        effect.setMatrix4("MapFromView", mapFromView);
        effect.setParam("OwnFromView", VarType.Matrix3, ownFromView);
        turn.mult(scratch.set(view.camera().location()).subtractLocal(terrain.getWorldTranslation()), eye);
        scratch.set(1 / (map.extent.x * scale.x), 1, 1 / (map.extent.y * scale.z));
        for (int i = 0; i < 12; i++) {
            mapFromView.set(
                    i / 4, i % 4, scratch.get(i / 4) * (i % 4 < 3 ? ownFromView.get(i / 4, i % 4) : eye.get(i / 4)));
        }
        span.set(
                map.extent.z * scale.y,
                map.extent.w * scale.y,
                terrains.get(pass).getReach(),
                casts(terrain) ? 1 : 0);
        effect.setVector4("Span", span);
    }

    @Override
    public void release() {
        lights.release();
    }

    private static boolean casts(Spatial spatial) {
        return spatial.getShadowMode() == ShadowMode.Cast || spatial.getShadowMode() == ShadowMode.CastAndReceive;
    }
}
