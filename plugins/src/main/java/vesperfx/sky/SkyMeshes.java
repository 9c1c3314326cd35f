package vesperfx.sky;

import com.jme3.bounding.BoundingSphere;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import java.nio.ShortBuffer;
import java.util.Arrays;
import vesperfx.core.internal.Noise;

/**
 * The meshes of the sky. Their directions are in the normals and every position is 0, so that a game's rays and
 * surveys find nothing in them.
 */
final class SkyMeshes {
    /** The sines of the rings under the horizon. */
    static final float[] LOWER_RINGS = {-0.01f, -0.5f, -1};

    private static final int STARS = 3000;

    private SkyMeshes() {}

    /** The points of the {@link Dome}, and then those of the lower rings, each with two colours. */
    static Mesh dome() {
        int rings = Dome.RINGS + LOWER_RINGS.length;
        float[] directions = Arrays.copyOf(Dome.DIRECTIONS, 3 * rings * Dome.SEGMENTS);
        for (int point = Dome.POINTS; point < rings * Dome.SEGMENTS; point++) {
            float sine = LOWER_RINGS[point / Dome.SEGMENTS - Dome.RINGS];
            for (int axis = 0; axis < 3; axis++) {
                directions[3 * point + axis] = axis == 1
                        ? sine
                        : FastMath.sqrt(1 - sine * sine) * directions[3 * (point % Dome.SEGMENTS) + axis];
            }
        }
        ShortBuffer indices = BufferUtils.createShortBuffer(6 * (rings - 1) * Dome.SEGMENTS);
        for (int ring = 1; ring < rings; ring++) {
            int inner = (ring == Dome.RINGS ? 0 : ring - 1) * Dome.SEGMENTS;
            int outer = ring * Dome.SEGMENTS;
            for (int segment = 0; segment < Dome.SEGMENTS; segment++) {
                int next = (segment + 1) % Dome.SEGMENTS;
                for (int index : new int[] {
                    inner + segment, inner + next, outer + next, inner + segment, outer + next, outer + segment
                }) {
                    indices.put((short) index);
                }
            }
        }
        Mesh mesh = facing(directions);
        mesh.setBuffer(VertexBuffer.Type.Index, 3, indices);
        for (VertexBuffer.Type type :
                new VertexBuffer.Type[] {VertexBuffer.Type.TexCoord, VertexBuffer.Type.TexCoord2}) {
            mesh.setBuffer(type, 3, new float[directions.length]);
            mesh.getBuffer(type).setUsage(VertexBuffer.Usage.Stream);
        }
        return mesh;
    }

    /** A triangle for each star, with its colour. Most are faint, and many lie along one band. */
    static Mesh stars() {
        float[] directions = new float[9 * STARS];
        float[] colors = new float[9 * STARS];
        for (int star = 0; star < STARS; star++) {
            float across = 2 * Noise.at(star, 0, 7) - 1;
            across *= star % 5 < 2 ? 0.3f * Noise.at(star, 1, 7) : 1;
            float angle = FastMath.TWO_PI * Noise.at(star, 2, 7);
            float radius = FastMath.sqrt(1 - across * across);
            float[] direction = {across, radius * FastMath.cos(angle), radius * FastMath.sin(angle)};
            float brightness = Math.min(0.022f * FastMath.pow((star + 1f) / STARS, -0.8f), 2);
            float warmth = 0.6f * Noise.at(star, 3, 7) - 0.35f;
            float[] color = {brightness * (1 + warmth), brightness, brightness * (1 - warmth)};
            for (int corner = 0; corner < 3; corner++) {
                System.arraycopy(direction, 0, directions, 9 * star + 3 * corner, 3);
                System.arraycopy(color, 0, colors, 9 * star + 3 * corner, 3);
            }
        }
        Mesh mesh = facing(directions);
        mesh.setBuffer(VertexBuffer.Type.TexCoord, 3, colors);
        return mesh;
    }

    /** One triangle around the unit circle. */
    static Mesh disc() {
        return facing(new float[] {-1.7321f, -1, 0, 1.7321f, -1, 0, 0, 2, 0});
    }

    private static Mesh facing(float[] directions) {
        Mesh mesh = new Mesh();
        mesh.setBuffer(VertexBuffer.Type.Position, 3, new float[directions.length]);
        mesh.setBuffer(VertexBuffer.Type.Normal, 3, directions);
        mesh.setBound(new BoundingSphere(Float.POSITIVE_INFINITY, Vector3f.ZERO));
        return mesh;
    }
}
