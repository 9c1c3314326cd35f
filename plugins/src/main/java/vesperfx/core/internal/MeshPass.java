package vesperfx.core.internal;

import com.jme3.light.LightList;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;

/** Draws a mesh of the library's own, outside the scene graph, into the frame buffer that is bound. */
public final class MeshPass implements GpuResource {
    private final LightList noLights = new LightList(null);
    private final Geometry geometry;
    private final int components;
    private final float[] positions;
    private int instances = 1;

    /** Describes a list of triangles whose vertices have a position and nothing else. */
    public MeshPass(String name, int components, float[] positions) {
        this.geometry = new Geometry(name);
        this.components = components;
        this.positions = positions;
        makeMesh();
    }

    /** One triangle over the whole viewport, for {@code Screen.vert}. */
    public static MeshPass ofScreen() {
        return new MeshPass("VesperFX screen pass", 3, new float[] {0, 0, 0, 2, 0, 0, 0, 2, 0});
    }

    /** Goes to the material directly: a game's forced material, forced state or render filter is not for this pass. */
    public void draw(RenderManager renderManager, Material material, int times) {
        draw(renderManager, material, noLights, times);
    }

    void draw(RenderManager renderManager, Material material, LightList lights, int times) {
        if (times < 1) {
            return;
        }
        instances = times;
        RenderState forced = renderManager.getForcedRenderState();
        renderManager.setForcedRenderState(null);
        try {
            material.render(geometry, lights, renderManager);
        } finally {
            renderManager.setForcedRenderState(forced);
        }
    }

    @Override
    public void release() {
        Gpu.free(geometry.getMesh().getBuffer(VertexBuffer.Type.Position));
        makeMesh(); // the renderer's caches would take the old buffer for still bound
    }

    private void makeMesh() {
        Mesh mesh = new Mesh() {
            @Override
            public int getInstanceCount() {
                return instances;
            }
        };
        mesh.setBuffer(VertexBuffer.Type.Position, components, positions);
        mesh.setStatic();
        geometry.setMesh(mesh);
        geometry.updateGeometricState();
    }
}
