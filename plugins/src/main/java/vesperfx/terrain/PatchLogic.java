package vesperfx.terrain;

import com.jme3.asset.AssetManager;
import com.jme3.light.LightList;
import com.jme3.material.Material;
import com.jme3.material.logic.TechniqueDefLogic;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.Caps;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.TextureUnitException;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.shader.DefineList;
import com.jme3.shader.Shader;
import com.jme3.shader.VarType;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import java.util.EnumSet;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Scenes;
import vesperfx.core.internal.ShadowTechnique;
import vesperfx.core.internal.Sizes;

/** Draws a mesh as patches, with the values of the control above it. Neither the mesh nor the material keeps any. */
final class PatchLogic implements TechniqueDefLogic {
    private final TechniqueDefLogic own;
    private final boolean casts;
    private final Matrix4f inverse = new Matrix4f();
    private final Vector3f eye = new Vector3f();
    private final Vector4f values = new Vector4f();

    PatchLogic(TechniqueDefLogic own, String technique) {
        this.own = own;
        casts = technique.equals(ShadowTechnique.NAME);
    }

    @Override
    public Shader makeCurrent(
            AssetManager assets,
            RenderManager renderManager,
            EnumSet<Caps> caps,
            LightList lights,
            DefineList defines) {
        return own.makeCurrent(assets, renderManager, caps, lights, defines);
    }

    @Override
    public void render(
            RenderManager renderManager, Shader shader, Geometry geometry, LightList lights, Material.BindUnits units) {
        Mesh mesh = geometry.getMesh();
        if (mesh.getMode() != Mesh.Mode.Triangles) {
            return;
        }
        DisplacementControl control = Scenes.above(geometry, DisplacementControl.class);
        Cage cage = control == null ? null : control.cageOf(mesh);
        // With no values the shaders leave the mesh as it is.
        if (control != null && cage != null && geometry.getWorldMatrix().determinant() != 0) {
            describe(control, cage, geometry, control.viewer.camera(renderManager, casts), shader);
        }
        bind(renderManager, shader, "m_CageSeams", cage == null ? null : cage.seams.texture(), units);
        bind(renderManager, shader, "m_CageHeights", control == null ? null : control.getHeightMap(), units);
        mesh.setMode(Mesh.Mode.Patch);
        try {
            own.render(renderManager, shader, geometry, lights, units);
        } finally {
            mesh.setMode(Mesh.Mode.Triangles);
        }
    }

    private void describe(DisplacementControl control, Cage cage, Geometry geometry, Camera camera, Shader shader) {
        float scale = DisplacementControl.scaleOf(geometry);
        geometry.getWorldMatrix().invert(inverse).mult(camera.getLocation(), eye);
        boolean parallel = camera.isParallelProjection();
        set(shader, "m_CageEye", eye.x, eye.y, eye.z, parallel ? 0 : 1);
        float distance = Math.max(camera.getFrustumNear(), 1);
        Image map = control.getHeightMap().getImage();
        set(
                shader,
                "m_CageDetail",
                Sizes.pixelsPerUnit(camera, distance) * (parallel ? scale : distance) / control.getEdgeLength(),
                (float) control.getMaxSplits(),
                cage.uvsPerUnit * control.getTiling() * (float) Math.max(map.getWidth(), map.getHeight()),
                cage.edge / (float) control.getMaxSplits());
        float depth = control.getDepth() / scale;
        boolean bends = geometry.getMaterial().getParam("NormalMap") == null;
        set(shader, "m_CageShape", depth, -depth * control.getMidLevel(), control.getTiling(), bends ? 1 : 0);
    }

    private void set(Shader shader, String name, float x, float y, float z, float w) {
        shader.getUniform(name).setValue(VarType.Vector4, values.set(x, y, z, w));
    }

    private static void bind(
            RenderManager renderManager,
            Shader shader,
            String name,
            @Nullable Texture texture,
            Material.BindUnits units) {
        try {
            if (texture != null) {
                renderManager.getRenderer().setTexture(units.textureUnit, texture);
            }
        } catch (TextureUnitException e) {
            throw new IllegalStateException("A material leaves no texture unit for displacement", e);
        }
        shader.getUniform(name).setValue(VarType.Int, units.textureUnit++);
    }
}
