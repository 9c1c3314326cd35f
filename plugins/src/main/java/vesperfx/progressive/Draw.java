package vesperfx.progressive;

import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Boxes;

/** One cluster as a pass draws it: once, or for many copies with one call. Objects of this class are reused. */
final class Draw {
    /** The attributes of {@code Morph.vert}. One buffer of all four would trip the renderer's cache of pointers. */
    private static final VertexBuffer.Type[] TYPES = {
        VertexBuffer.Type.TexCoord3,
        VertexBuffer.Type.TexCoord4,
        VertexBuffer.Type.TexCoord5,
        VertexBuffer.Type.InstanceData
    };

    final List<Placement> copies = new ArrayList<>();

    /** Around all that it draws, in the node's space. */
    final float[] box = Boxes.empty();

    Cluster cluster;
    boolean mirrored;

    /** Of the nearest copy. */
    float distance;

    private VertexBuffer @Nullable [] records;
    private boolean written;

    Draw(Cluster cluster) {
        this.cluster = cluster;
    }

    void start(Cluster newCluster, Placement first, float newDistance, float[] firstBox) {
        cluster = newCluster;
        mirrored = first.mirrored;
        distance = newDistance;
        written = false;
        copies.clear();
        System.arraycopy(firstBox, 0, box, 0, 6);
    }

    /** The copies' transforms and eyes. */
    VertexBuffer[] records() {
        if (records == null) {
            records = new VertexBuffer[TYPES.length];
            for (int i = 0; i < TYPES.length; i++) {
                records[i] = new VertexBuffer(TYPES[i]);
                records[i].setupData(
                        VertexBuffer.Usage.Stream, 4, VertexBuffer.Format.Float, BufferUtils.createFloatBuffer(4));
                records[i].setInstanced(true);
            }
        }
        for (int i = 0; i < records.length && !written; i++) {
            FloatBuffer data = (FloatBuffer) records[i].getData();
            data = data.capacity() < 4 * copies.size() ? BufferUtils.createFloatBuffer(6 * copies.size()) : data;
            data.clear();
            for (int k = 0; k < copies.size(); k++) {
                Placement copy = copies.get(k);
                if (i < 3) {
                    data.put(copy.rows, 4 * i, 4);
                } else {
                    data.put(copy.eye.x).put(copy.eye.y).put(copy.eye.z).put(copy.eye.w);
                }
            }
            data.flip();
            records[i].updateData(data);
        }
        written = true;
        return records;
    }
}
