package vesperfx.fog;

import com.jme3.effect.ParticleEmitter;
import com.jme3.material.Material;
import com.jme3.material.MaterialDef;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.shader.VarType;
import com.jme3.texture.Texture;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Parameters;
import vesperfx.core.internal.View;
import vesperfx.core.internal.ViewPart;
import vesperfx.core.internal.air.ViewFog;
import vesperfx.surface.internal.BlendedPass;
import vesperfx.surface.internal.Surfaces;

/** Fogs a viewport's blended objects by their own distance, and softens its particles. */
final class Coats implements ViewPart, BlendedPass.Coat {
    private final View view;
    private final Surfaces surfaces;
    private final Material values;
    private final CoatLogic logic;
    private final Balls balls = new Balls();
    private final Matrix4f screenFromPixel = new Matrix4f();
    private final Matrix4f viewFromPixel = new Matrix4f();
    private final Vector2f origin = new Vector2f();
    private final Vector3f softness = new Vector3f();
    private @Nullable SoftParticlesFilter softener;
    private @Nullable Texture sceneDepth;

    private Coats(View view) {
        this.view = view;
        surfaces = new Surfaces(view);
        values = new Material(new MaterialDef(view.assetManager(), "VesperFX coat"));
        logic = new CoatLogic(values);
    }

    /** Returns a viewport's, which will then have a hand in this frame. */
    static Coats join(View view) {
        Coats coats = view.part(Coats.class, Coats::new);
        BlendedPass pass = BlendedPass.of(view);
        pass.coatWith(coats);
        if (view.canDrawInScene()) {
            pass.takeSeeThrough();
        }
        return coats;
    }

    /** For this frame. */
    void soften(SoftParticlesFilter filter, Texture depth) {
        softener = filter;
        sceneDepth = depth;
    }

    @Override
    public void lay(Geometry geometry, Material material) {
        ViewFog.of(view).applyTo(values);
        int features = feature("VesperFog", CoatedShaders.FOG)
                | feature("VesperFogVolumes", CoatedShaders.VOLUMES)
                | feature("VesperHaze", CoatedShaders.HAZE)
                | softenIfWanted(geometry);
        if (features == 0 || material.getMaterialDef().getTechniqueDefsNames().isEmpty()) {
            return;
        }
        bindCamera();
        logic.replace(surfaces.techniqueOf(material), features, surfaces.blendModeOf(geometry));
    }

    @Override
    public void lift() {
        logic.restore();
    }

    @Override
    public void beforeFilters() {
        softener = null;
        sceneDepth = null;
    }

    @Override
    public void release() {
        beforeFilters();
        balls.release();
    }

    private int feature(String parameter, int flag) {
        return values.getParam(parameter) == null ? 0 : flag;
    }

    private int softenIfWanted(Geometry geometry) {
        boolean soft = softener != null && softener.softens(geometry, softness);
        VolumeParticleControl volume = soft ? geometry.getControl(VolumeParticleControl.class) : null;
        boolean round = volume != null && volume.isEnabled();
        if (soft) {
            Parameters.set(values, CoatLogic.SCENE_DEPTH, VarType.Texture2D, sceneDepth);
        }
        Parameters.set(
                values, "VesperSoft", VarType.Vector3, softness.setZ(volume == null ? 0 : volume.getThickness()));
        if (round) {
            balls.applyTo(values, (ParticleEmitter) geometry, view.camera());
        }
        return (soft ? CoatedShaders.SOFT : 0) | (round ? CoatedShaders.BALL : 0);
    }

    private void bindCamera() {
        // The engine draws the translucent bucket after the filters, straight into the viewport's place in the window.
        Camera camera = view.viewPort().getCamera();
        origin.set((float) (int) (camera.getViewPortLeft() * (float) camera.getWidth()), (float)
                (int) (camera.getViewPortBottom() * (float) camera.getHeight()));
        screenFromPixel.m00 = 1f / (float) view.width();
        screenFromPixel.m11 = 1f / (float) view.height();
        screenFromPixel.m03 = -origin.x * screenFromPixel.m00;
        screenFromPixel.m13 = -origin.y * screenFromPixel.m11;
        view.camera().viewFromScreen().mult(screenFromPixel, viewFromPixel);
        Parameters.set(values, "VesperOrigin", VarType.Vector2, origin);
        Parameters.set(values, "VesperViewFromPixel", VarType.Matrix4, viewFromPixel);
        Parameters.set(
                values, "VesperViewFromWorld", VarType.Matrix3, view.camera().viewFromWorld());
    }
}
