package vesperfx.bounce;

import com.jme3.material.Material;
import com.jme3.material.RenderState.FaceCullMode;
import com.jme3.material.TechniqueDef.LightMode;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import org.jspecify.annotations.Nullable;
import vesperfx.surface.internal.Surfaces;

/** One geometry as it was when the scene was last looked at. */
final class Piece {
    final Matrix4f world = new Matrix4f();
    final Matrix4f inverse = new Matrix4f();
    final Paint albedo = new Paint();
    final Paint glow = new Paint();
    Geometry geometry;
    Mesh mesh;

    /** Null until a ray first comes near. */
    @Nullable
    Shape shape;

    /** 1 or -1, for the winding that is drawn; 0 if both are. */
    int front;

    /** Rays pass where the albedo's alpha is under it. */
    float threshold;

    /** Changes when the mesh gets other buffers or other bounds. */
    int stamp;

    /** Whether it stops rays. */
    boolean solid;

    private boolean followed;

    Piece(Geometry geometry) {
        this.geometry = geometry;
        this.mesh = geometry.getMesh();
    }

    /** Returns whether anything has changed. */
    boolean follow(Geometry present, Surfaces surfaces, Paint scratch) {
        boolean changed = geometry != present;
        geometry = present;
        if (mesh != present.getMesh() || stamp != stampOf(mesh) || !followed) {
            changed = true;
            followed = true;
            mesh = present.getMesh();
            stamp = stampOf(mesh);
            shape = null;
        }
        if (changed || !world.equals(present.getWorldMatrix())) {
            changed = true;
            if (world.set(present.getWorldMatrix()).determinant() == 0) {
                inverse.zero(); // so no ray meets it
            } else {
                world.invert(inverse);
            }
        }
        Material material = present.getMaterial();
        boolean unlit = surfaces.lightModeOf(present) == LightMode.Disable;
        if (unlit) {
            scratch.clear();
        } else {
            scratch.readAlbedo(material);
        }
        changed |= albedo.take(scratch);
        if (unlit && material.getMaterialDef().getMaterialParam("ColorMap") == null) {
            scratch.clear();
        } else {
            scratch.readGlow(material, unlit);
            if (unlit && scratch.isBlack()) {
                scratch.readGlow(material, false); // what it gives a BloomFilter
            }
        }
        changed |= glow.take(scratch);
        boolean newSolid = !surfaces.isSeeThrough(present);
        float newThreshold = unlit ? 0 : Paint.numberOf(material, "AlphaDiscardThreshold");
        FaceCullMode culling = surfaces.cullingOf(present);
        int newFront = culling == FaceCullMode.Off ? 0 : culling == FaceCullMode.Front ? -1 : 1;
        changed |= Float.compare(threshold, newThreshold) != 0 || front != newFront || solid != newSolid;
        solid = newSolid;
        threshold = newThreshold;
        front = newFront;
        return changed;
    }

    /** Changes when the way that its glow is spread over its triangles does. A colour that pulses need not count. */
    long glowStamp() {
        long sum = 31L * System.identityHashCode(mesh) + stamp;
        sum = 31 * sum + System.identityHashCode(glow.image);
        return 31 * (31 * sum + geometry.getWorldScale().hashCode()) + front;
    }

    /** Not its indices, which terrain changes with its level of detail. */
    private static int stampOf(Mesh mesh) {
        int stamp = System.identityHashCode(
                mesh.getBuffer(VertexBuffer.Type.Position).getData());
        return 31 * (31 * stamp + mesh.getVertexCount())
                + Float.floatToIntBits(mesh.getBound().getVolume());
    }

    /** Stores a triangle's first corner and the edges from there, in world space. */
    void edges(Shape triangles, int triangle, Vector3f corner, Vector3f first, Vector3f second) {
        triangles.corner(triangle, 0, corner);
        world.multNormal(triangles.corner(triangle, 1, first).subtractLocal(corner), first);
        world.multNormal(triangles.corner(triangle, 2, second).subtractLocal(corner), second);
        world.mult(corner, corner);
    }
}
