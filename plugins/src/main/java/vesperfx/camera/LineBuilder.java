package vesperfx.camera;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.mesh.IndexBuffer;
import com.jme3.util.BufferUtils;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import vesperfx.core.internal.setting.Checks;
import vesperfx.core.internal.setting.Range;

/**
 * Builds lines, points and wireframes of any width in pixels, antialiased, with caps and joins. Colour, width, cap and
 * join hold for what is added after them. The result is a plain geometry, which is one draw, and can be moved, cloned
 * and saved. It is unlit, casts no shadow and cannot be picked.
 */
public final class LineBuilder {
    /** The definition of the material that draws these meshes. */
    public static final String DEFINITION = "VesperFX/MatDefs/camera/Lines.j3md";

    private static final int MOST_SEGMENTS = 1_000_000;
    private static final Range WIDTH = Range.between(0, 1024).in("pixels");

    /** Enough for a line to lie whole on a face that is 70 degrees aslant. */
    private static final float WIREFRAME_BIAS = 1.5f;

    private final List<Segment> segments = new ArrayList<>();
    private ColorRGBA color = ColorRGBA.White.clone();
    private float width = 2;
    private Cap cap = Cap.ROUND;
    private Join join = Join.ROUND;
    private boolean hasWireframe;

    /** How a line ends. */
    public enum Cap {
        /** In a half circle. */
        ROUND(0),
        /** At its point. */
        BUTT(1),
        /** Half of its width beyond its point. */
        SQUARE(2);

        private final int code;

        Cap(int code) {
            this.code = code;
        }
    }

    /** How a line turns a corner. */
    public enum Join {
        /** In an arc. */
        ROUND(3),
        /** In a point; or, at a corner sharper than 29 degrees, as a bevel. */
        MITER(4),
        /** Cut off straight. */
        BEVEL(5);

        private final int code;

        Join(int code) {
            this.code = code;
        }
    }

    /** Makes a builder for white, round lines, 2 pixels wide. */
    public LineBuilder() {}

    /** Sets the colour and the opacity. */
    public LineBuilder color(ColorRGBA value) {
        for (float channel : Checks.given("color", value).getColorArray()) {
            Range.atLeast(0, 1).check("color", channel);
        }
        color = value.clone();
        return this;
    }

    /** Sets the width (0 to 1,024 pixels). A line thinner than a pixel is drawn fainter. */
    public LineBuilder width(float pixels) {
        width = WIDTH.check("width", pixels);
        return this;
    }

    /** Sets how lines end. */
    public LineBuilder cap(Cap value) {
        cap = Checks.given("cap", value);
        return this;
    }

    /** Sets how lines turn. */
    public LineBuilder join(Join value) {
        join = Checks.given("join", value);
        return this;
    }

    /** Adds a dot as large as the width: square with the cap {@code SQUARE}, and else round. */
    public LineBuilder point(Vector3f place) {
        Vector3f at = checked(place);
        int code = cap == Cap.SQUARE ? cap.code : Cap.ROUND.code;
        reserve(1);
        segments.add(new Segment(new Vector3f[] {at, at, at, at}, code, code));
        return this;
    }

    /** Adds a line through points. Through one, it is a dot. */
    public LineBuilder line(Vector3f... points) {
        return path(points, false);
    }

    /** Adds a line through points and back to the first. */
    public LineBuilder loop(Vector3f... points) {
        return path(points, true);
    }

    /**
     * Adds the edges of a mesh of triangles, in its own space, as it is now. Those between faces that bend by less than
     * {@code creaseAngle} (0 to 180 degrees) are left out: 0 keeps all, and 1 drops the diagonals of flat quads.
     */
    public LineBuilder wireframe(Mesh mesh, float creaseAngle) {
        Range.between(0, 180).in("degrees").check("creaseAngle", creaseAngle);
        Mesh.Mode mode = Checks.given("mesh", mesh).getMode();
        if (mode != Mesh.Mode.Triangles && mode != Mesh.Mode.TriangleStrip && mode != Mesh.Mode.TriangleFan) {
            throw new IllegalArgumentException("mesh must be made of triangles, but its mode was " + mode);
        }
        reserve(mesh.getTriangleCount());
        List<Vector3f> corners = new ArrayList<>();
        if (mesh.getVertexCount() > 0) {
            IndexBuffer indices = mesh.getIndicesAsList();
            Vector3f[] places = BufferUtils.getVector3Array(
                    mesh.getFloatBuffer(VertexBuffer.Type.Position).duplicate());
            for (int i = 0; i < indices.size(); i++) {
                corners.add(checked(places[indices.get(i)]));
            }
        }
        List<Vector3f> ends = MeshEdges.of(corners, creaseAngle * FastMath.DEG_TO_RAD);
        reserve(ends.size() / 2);
        for (int i = 0; i < ends.size(); i += 2) {
            line(ends.get(i), ends.get(i + 1));
        }
        hasWireframe = true;
        return this;
    }

    /** Returns what has been added, as a geometry in the transparent bucket with a material of its own. */
    public Geometry build(AssetManager assetManager) {
        Geometry geometry = new Geometry("lines", buildMesh());
        Material material = new Material(Checks.given("assetManager", assetManager), DEFINITION);
        material.setFloat("DepthBias", hasWireframe ? WIREFRAME_BIAS : 0);
        geometry.setMaterial(material);
        geometry.setQueueBucket(Bucket.Transparent);
        geometry.setShadowMode(ShadowMode.Off);
        return geometry;
    }

    /** Returns what has been added as a mesh alone, to replace that of a geometry built earlier. */
    public Mesh buildMesh() {
        Mesh mesh = new Mesh();
        VertexBuffer.Type[] types = {
            VertexBuffer.Type.Position,
            VertexBuffer.Type.TexCoord2,
            VertexBuffer.Type.TexCoord3,
            VertexBuffer.Type.TexCoord4,
            VertexBuffer.Type.TexCoord,
            VertexBuffer.Type.Color
        };
        FloatBuffer[] buffers = new FloatBuffer[types.length];
        Arrays.setAll(buffers, i -> BufferUtils.createFloatBuffer(4 * segments.size() * (i < 4 ? 3 : 4)));
        IntBuffer indices = BufferUtils.createIntBuffer(6 * segments.size());
        for (int i = 0; i < segments.size(); i++) {
            segments.get(i).putInto(buffers);
            indices.put(4 * i)
                    .put(4 * i + 2)
                    .put(4 * i + 1)
                    .put(4 * i + 1)
                    .put(4 * i + 2)
                    .put(4 * i + 3);
        }
        for (int i = 0; i < types.length; i++) {
            mesh.setBuffer(types[i], i < 4 ? 3 : 4, buffers[i]);
        }
        mesh.setBuffer(VertexBuffer.Type.Index, 3, indices);
        if (!segments.isEmpty()) {
            mesh.updateBound();
        }
        return mesh;
    }

    private LineBuilder path(Vector3f[] given, boolean asLoop) {
        reserve(Checks.given("points", given).length - (asLoop ? 0 : 1));
        List<Vector3f> points = new ArrayList<>();
        for (Vector3f point : given) {
            if (points.isEmpty() || !points.get(points.size() - 1).equals(point)) {
                points.add(checked(point));
            }
        }
        if (asLoop && points.size() > 1 && points.get(0).equals(points.get(points.size() - 1))) {
            points.remove(points.size() - 1);
        }
        int count = points.size();
        if (count == 1) {
            return point(points.get(0));
        }
        boolean closed = asLoop && count > 2;
        for (int i = 0; i < (closed ? count : count - 1); i++) {
            Vector3f[] run = new Vector3f[4];
            for (int j = 0; j < run.length; j++) {
                run[j] = points.get(closed ? (i + j - 1 + count) % count : Math.max(0, Math.min(i + j - 1, count - 1)));
            }
            segments.add(new Segment(
                    run, closed || i > 0 ? join.code : cap.code, closed || i < count - 2 ? join.code : cap.code));
        }
        return this;
    }

    private void reserve(int more) {
        if (more > MOST_SEGMENTS - segments.size()) {
            throw new IllegalArgumentException("a LineBuilder holds at most " + MOST_SEGMENTS + " segments");
        }
    }

    private static Vector3f checked(Vector3f point) {
        if (!Vector3f.isValidVector(point)) {
            throw new IllegalArgumentException("a point must be finite, but was " + point);
        }
        return point.clone();
    }

    /** A straight piece. Files hold its vertices, so their layout, which {@code Lines.vert} describes, must stay. */
    private final class Segment {
        /** The point before it, its two ends, and the point after it. */
        private final Vector3f[] run;

        private final int ends;
        private final float ownWidth = width;
        private final ColorRGBA ownColor = color;

        Segment(Vector3f[] run, int start, int end) {
            this.run = run;
            this.ends = start + 8 * end;
        }

        void putInto(FloatBuffer[] buffers) {
            for (int corner = 0; corner < 4; corner++) {
                int end = corner / 2;
                put(buffers[0], run[1 + end]);
                put(buffers[1], run[2 - end]);
                put(buffers[2], run[0]);
                put(buffers[3], run[3]);
                buffers[4].put(end).put(corner % 2 * 2 - 1f).put(ownWidth).put(ends);
                buffers[5].put(ownColor.r).put(ownColor.g).put(ownColor.b).put(ownColor.a);
            }
        }

        private void put(FloatBuffer buffer, Vector3f point) {
            buffer.put(point.x).put(point.y).put(point.z);
        }
    }
}
