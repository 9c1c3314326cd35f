package vesperfx.material;

import com.jme3.light.LightList;
import com.jme3.material.MatParam;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.material.RenderState.BlendFunc;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.material.RenderState.FaceCullMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Matrix3f;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Geometry;
import com.jme3.shader.VarType;
import com.jme3.texture.Image.Format;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Axes;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.Overrides;
import vesperfx.core.internal.Parameters;
import vesperfx.core.internal.Target;
import vesperfx.core.internal.View;
import vesperfx.core.internal.light.LampRecord;
import vesperfx.core.internal.light.ViewShadows;
import vesperfx.surface.internal.Surfaces;

/** Draws one translucent body for one light: into its map, and then onto the scene. */
final class BodyPass implements GpuResource {
    static final String DEFINITION = "VesperFX/MatDefs/material/Translucency.j3md";

    /** What a body's own material says of its shape and colour. */
    private static final String[] SHARED = {
        "NumberOfMorphTargets", "NumberOfTargetsBuffers", "MorphWeights", "AlphaDiscardThreshold", "UseVertexColor"
    };

    /** The tangent of half the widest angle that a lamp's map takes. */
    private static final float WIDEST = 4;

    private final View view;
    private final Surfaces surfaces;
    private final Overrides values;
    private final Target map = new Target(null, Format.RGBA16F);

    /** For each of the game's materials, one that measures and one that glows. */
    private final Map<Material, Material[]> standIns = new WeakHashMap<>();

    private final LightList noLights = new LightList(null);
    private final RenderState least = new RenderState();
    private final RenderState adding = new RenderState();
    private final Matrix3f frame = new Matrix3f();
    private final Vector3f center = new Vector3f();
    private final Vector3f[] axes = {new Vector3f(), new Vector3f(), new Vector3f()};
    private final Map<String, Vector4f> vectors = new HashMap<>();
    private float radius;
    private boolean clear;

    BodyPass(View view) {
        this.view = view;
        surfaces = new Surfaces(view);
        values = new Overrides(view);
        least.setBlendMode(BlendMode.Custom);
        least.setCustomBlendFactors(BlendFunc.One, BlendFunc.One, BlendFunc.One, BlendFunc.One);
        least.setBlendEquation(RenderState.BlendEquation.Min);
        least.setFaceCullMode(FaceCullMode.Off);
        least.setDepthTest(false);
        adding.setBlendMode(BlendMode.Additive);
        adding.setDepthWrite(false);
        adding.setPolyOffset(0, -2);
    }

    /** Takes a body, and a sphere that holds it. */
    void begin(TranslucencyControl body, Vector3f middle, float size, float fade) {
        radius = size;
        clear = body.getClarity() > 0;
        Parameters.set(values.values(), "Center", VarType.Vector3, center.set(middle));
        body.extinction(size, fade, vector("Extinction"));
        vector("Look").set(body.getBlur(), body.getWrap(), body.getHalo(), body.getSurfaceTint());
        vector("Volume").set(body.getClarity(), 1 / body.getRefractiveIndex(), 0, 0);
    }

    /** Takes one of {@link BodyLights}. */
    void aim(float[] light, float fade) {
        boolean sun = light[LampRecord.RADIUS] == 0;
        Vector3f way = axes[2].set(light[0], light[1], light[2]);
        if (sun) {
            vector("Place").set(0, 0, 0, 0);
            vector("Lens").set(0, 1, radius, 0);
        } else {
            // A lamp in the very middle looks down.
            way.subtractLocal(center).addLocal(0, 1e-4f * radius, 0);
            vector("Place").set(way.x, way.y, way.z, 1 / light[LampRecord.RADIUS]);
            float far = Math.max(way.negateLocal().length() / radius, 0.01f);
            vector("Lens")
                    .set(1 / far, Math.max(FastMath.sqrt(Math.max(far * far - 1, 0)), 1 / WIDEST) / far, radius, 0);
        }
        Axes.across(way.normalizeLocal(), axes[0]);
        way.cross(axes[0], axes[1]);
        Parameters.set(
                values.values(),
                "Frame",
                VarType.Matrix3,
                frame.setRow(0, axes[0]).setRow(1, axes[1]).setRow(2, way));
        int color = LampRecord.COLOR;
        vector("Light")
                .set(light[color], light[color + 1], light[color + 2], light[LampRecord.KEYS])
                .multLocal(fade, fade, fade, 1);
        int axis = LampRecord.AXIS;
        vector("Cone").set(light[axis], light[axis + 1], light[axis + 2], light[LampRecord.CONE_OFFSET]);
    }

    void draw(List<Geometry> parts, int resolution) {
        RenderManager renderManager = view.renderManager();
        RenderState forced = renderManager.getForcedRenderState();
        try {
            view.bindCleared(map.sized(resolution, resolution), ColorRGBA.White);
            for (int i = 0; i < parts.size(); i++) {
                Material measure = standInFor(parts.get(i), 0);
                Parameters.set(measure, "Bone", VarType.Boolean, TranslucencyControl.isBone(parts.get(i)));
                draw(parts.get(i), measure, least);
            }
            view.resumeScene();
            for (int i = 0; i < parts.size(); i++) {
                if (!TranslucencyControl.isBone(parts.get(i))) {
                    renderManager.setForcedRenderState(forced);
                    adding.setFaceCullMode(surfaces.cullingOf(parts.get(i)));
                    Material glow = standInFor(parts.get(i), 1);
                    glow.setBoolean("Clear", clear);
                    Parameters.set(glow, "Map", VarType.Texture2D, map.color(0));
                    ViewShadows.of(view).applyTo(glow);
                    draw(parts.get(i), glow, adding);
                }
            }
        } finally {
            renderManager.setForcedMaterial(null);
            renderManager.setForcedRenderState(forced);
        }
    }

    @Override
    public void release() {
        map.release();
    }

    private void draw(Geometry part, Material material, RenderState state) {
        values.copyTo(material);
        view.renderManager().setForcedRenderState(state);
        view.renderManager().setForcedMaterial(material);
        view.renderManager().renderGeometry(part, noLights);
    }

    private Vector4f vector(String name) {
        Vector4f vector = vectors.computeIfAbsent(name, unused -> new Vector4f());
        Parameters.set(values.values(), name, VarType.Vector4, vector);
        return vector;
    }

    private Material standInFor(Geometry part, int pass) {
        Material own = part.getMaterial();
        Material[] both = standIns.get(own);
        if (both == null) {
            both = new Material[] {
                new Material(view.assetManager(), DEFINITION), new Material(view.assetManager(), DEFINITION)
            };
            both[0].setBoolean("Measures", true);
            standIns.put(own, both);
        }
        for (String name : SHARED) {
            follow(both[pass], name, own.getParam(name));
        }
        boolean phong = own.getMaterialDef().getMaterialParam("BaseColor") == null;
        MatParam color = !phong
                ? own.getParam("BaseColor")
                : Boolean.TRUE.equals(own.getParamValue("UseMaterialColors")) ? own.getParam("Diffuse") : null;
        both[pass].setParam(
                "BaseColor",
                VarType.Vector4,
                color == null || color.getVarType() != VarType.Vector4 ? ColorRGBA.White : color.getValue());
        follow(both[pass], "BaseColorMap", own.getParam(phong ? "DiffuseMap" : "BaseColorMap"));
        return both[pass];
    }

    private static void follow(Material standIn, String name, @Nullable MatParam original) {
        VarType type = standIn.getMaterialDef().getMaterialParam(name).getVarType();
        Parameters.set(
                standIn, name, type, original == null || original.getVarType() != type ? null : original.getValue());
    }
}
