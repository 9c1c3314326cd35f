package vesperfx.bounce;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import java.util.Arrays;

/** Traces one path and its lights' shadow maps. It can stop after any ray of a map, and go on in the next frame. */
final class Walk {
    /** A plane is pushed back by this share of its distance, for the curve of what it stands for. */
    private static final float BIAS = 0.01f;

    /** A texel is wide, so a plane shades from this share of its ray's length on. */
    private static final float NEAREST_SHADED = 0.6f;

    final Path result;

    private final Snapshot scene;
    private final int bounces;
    private final Photon photon = new Photon();
    private final Vector3f origin = new Vector3f();
    private final Vector3f normal = new Vector3f();
    private final Vector3f way = new Vector3f();
    private int number;
    private int texel;

    Walk(Snapshot scene, int bounces, boolean shadows) {
        this.scene = scene;
        this.bounces = bounces;
        this.result = new Path(bounces + 1, shadows);
    }

    /** Finds the lights of a source's path. */
    void begin(Source source, int path) {
        number = path;
        texel = 0;
        result.count = 0;
        result.firstSide = source.isItselfALight() ? Path.FINE_MAP_SIDE : Path.MAP_SIDE;
        result.revision = source.revision;
        int most = source.lightsPerPath(bounces);
        boolean alive = source.start(path, scene, photon);
        while (alive && store() && result.count < most) {
            int dimension = 2 * result.count - (source.isItselfALight() ? 2 : 0);
            Photon.around(
                    photon.normal,
                    FastMath.sqrt(1 - Path.chance(path, dimension)),
                    Path.chance(path, dimension + 1),
                    way);
            alive = scene.trace(liftedFrom(result.count - 1), way, Float.POSITIVE_INFINITY, Snapshot.Start.SURFACE);
            if (alive) {
                // The paths that leave a surface spread over about the half sphere that they reach.
                photon.area = Math.max(photon.area, 2 * FastMath.TWO_PI * scene.distance * scene.distance);
                photon.land(scene);
            }
        }
    }

    /** Traces the maps until the scene's rays are spent, and returns whether they are done. */
    boolean finish() {
        int texels = result.maps.length == 0 ? 0 : result.mapStart(result.count);
        for (; texel < texels && scene.spent < 0; texel++) {
            traceTexel();
        }
        return texel == texels;
    }

    /** Returns false for a light that gives nothing, or that a NaN has reached. */
    private boolean store() {
        float sum = photon.power.r + photon.power.g + photon.power.b;
        if (!(sum > 0 && photon.area > 0 && Float.isFinite(sum + photon.area + photon.position.dot(photon.normal)))) {
            return false;
        }
        int at = Path.FLOATS * result.count++;
        for (int axis = 0; axis < 3; axis++) {
            result.lights[at + axis] = photon.position.get(axis);
            result.lights[at + Path.NORMAL + axis] = photon.normal.get(axis);
        }
        // In 256ths, which a shader can take out of a larger number exactly.
        result.lights[at + Path.SHIFT] = (float) ((158 * number + 97 * result.count) & 255 | 1) / 256;
        result.lights[at + Path.AREA] = photon.area;
        result.lights[at + Path.POWER] = photon.power.r;
        result.lights[at + Path.POWER + 1] = photon.power.g;
        result.lights[at + Path.POWER + 2] = photon.power.b;
        return true;
    }

    /** Also sets the normal. */
    private Vector3f liftedFrom(int light) {
        float[] lights = result.lights;
        int at = light * Path.FLOATS;
        origin.set(lights[at], lights[at + 1], lights[at + 2]);
        normal.set(lights[at + Path.NORMAL], lights[at + Path.NORMAL + 1], lights[at + Path.NORMAL + 2]);
        return origin.scaleAdd(
                Snapshot.clearanceAt(origin, 0.1f * FastMath.sqrt(lights[at + Path.AREA])), normal, origin);
    }

    /**
     * The map is half an octahedron, turned to fill its square. Each light's is shifted by a part of a texel, so that
     * their steps blend.
     */
    private void traceTexel() {
        int light = 0;
        while (result.mapStart(light + 1) <= texel) {
            light++;
        }
        int side = result.mapSide(light);
        int column = (texel - result.mapStart(light)) % side;
        int row = (texel - result.mapStart(light)) / side;
        float shift = result.lights[light * Path.FLOATS + Path.SHIFT];
        float u = FastMath.clamp(2 * ((float) column + 1 - shift) / (float) side - 1, -0.98f, 0.98f);
        float v = FastMath.clamp(2 * ((float) row + 1 - 13 * shift % 1) / (float) side - 1, -0.98f, 0.98f);
        liftedFrom(light);
        Photon.about(normal, (u + v) / 2, (u - v) / 2, 1 - Math.max(Math.abs(u), Math.abs(v)), way)
                .normalizeLocal();
        int at = 4 * texel;
        Arrays.fill(result.maps, at, at + 4, 0);
        if (scene.trace(origin, way, Float.POSITIVE_INFINITY, Snapshot.Start.SURFACE)) {
            int first = light * Path.FLOATS;
            way.set(scene.position)
                    .subtractLocal(result.lights[first], result.lights[first + 1], result.lights[first + 2]);
            float scale = 1 / Math.min(way.dot(scene.normal) - BIAS * scene.distance, -1e-12f);
            for (int axis = 0; axis < 3; axis++) {
                result.maps[at + axis] = scene.normal.get(axis) * scale;
            }
            result.maps[at + 3] = FastMath.sqr(NEAREST_SHADED * scene.distance);
        }
    }
}
