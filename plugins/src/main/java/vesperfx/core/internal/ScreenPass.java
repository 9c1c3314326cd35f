package vesperfx.core.internal;

import com.jme3.light.LightList;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;

/** Draws a material over the whole of the current viewport. */
final class ScreenPass implements GpuResource {
    private final LightList noLights = new LightList(null);
    private final Geometry triangle = new Geometry("VesperFX screen pass");

    ScreenPass() {
        makeMesh();
    }

    /** Goes to the material directly: a game's forced material, forced state or render filter is not for this pass. */
    void draw(RenderManager renderManager, Material material) {
        RenderState forced = renderManager.getForcedRenderState();
        renderManager.setForcedRenderState(null);
        try {
            material.render(triangle, noLights, renderManager);
        } finally {
            renderManager.setForcedRenderState(forced);
        }
    }

    @Override
    public void release() {
        Gpu.free(triangle.getMesh().getBuffer(VertexBuffer.Type.Position));
        makeMesh(); // the renderer's caches would take the old buffer for still bound
    }

    private void makeMesh() {
        Mesh mesh = new Mesh();
        mesh.setBuffer(VertexBuffer.Type.Position, 3, new float[] {0, 0, 0, 2, 0, 0, 0, 2, 0});
        triangle.setMesh(mesh);
        triangle.updateGeometricState();
    }
}
