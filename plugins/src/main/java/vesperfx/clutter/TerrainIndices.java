package vesperfx.clutter;

import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.mesh.IndexBuffer;
import org.jspecify.annotations.Nullable;

/**
 * The triangles of a terrain patch at full detail; its own mesh has those of its level of detail at the moment. This
 * goes by name, so that a game with no terrain needs no jme3-terrain.
 */
final class TerrainIndices {
    private static final String PACKAGE = "com.jme3.terrain.geomipmap.";

    private TerrainIndices() {}

    static boolean isPatch(@Nullable Class<?> type) {
        return type != null && (type.getName().equals(PACKAGE + "TerrainPatch") || isPatch(type.getSuperclass()));
    }

    static Mesh atFullDetail(Geometry patch) {
        VertexBuffer positions = patch.getMesh().getBuffer(VertexBuffer.Type.Position);
        int side = (int) Math.round(Math.sqrt(positions.getNumElements()));
        IndexBuffer strip;
        try {
            Class<?> grid =
                    Class.forName(PACKAGE + "LODGeomap", true, patch.getClass().getClassLoader());
            Class<?> flag = boolean.class;
            strip = (IndexBuffer) grid.getMethod("writeIndexArrayLodDiff", int.class, flag, flag, flag, flag, int.class)
                    .invoke(
                            grid.getConstructor(int.class, float[].class).newInstance(side, new float[side * side]),
                            1,
                            false,
                            false,
                            false,
                            false,
                            side);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("This version of jme3-terrain cannot be sprayed", e);
        }
        Mesh mesh = new Mesh();
        mesh.setMode(Mesh.Mode.TriangleStrip);
        mesh.setBuffer(positions);
        mesh.setBuffer(VertexBuffer.Type.Index, 3, strip.getFormat(), strip.getBuffer());
        return mesh;
    }
}
