package vesperfx.shadow;

import com.jme3.light.LightProbe;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.texture.Texture;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Panorama;
import vesperfx.core.internal.light.Daylight;
import vesperfx.core.internal.light.Harmonics;

/** The light of a sky, from a picture or a probe: patches above the horizon, and one colour below. */
final class SkyLight {
    /** The samples above the horizon, in rings of equal area. */
    private static final int SEGMENTS = 96;

    private static final int RINGS = 24;

    /** As {@link SkyPatches} has them. Each has its radiance times its solid angle. */
    float[] patches = new float[0];

    /** What a surface that faces down gets. */
    final Vector3f below = new Vector3f();

    private final float[] samples = new float[SkyPatches.FLOATS * SEGMENTS * RINGS];
    private final boolean even;
    private final Vector3f way = new Vector3f();
    private final Vector3f radiance = new Vector3f();
    private final Harmonics harmonics = new Harmonics();
    private int cutInto;

    /** Reads a picture as {@code SkyFactory} shows it. With null the sky is even, until {@link #follow} colours it. */
    SkyLight(@Nullable Texture picture) {
        even = picture == null;
        Panorama.read("Sky", picture, this::add);
        for (int at = 0; at < samples.length; at += SkyPatches.FLOATS) {
            way.set(samples[at], samples[at + 1], samples[at + 2]).normalizeLocal();
            for (int axis = 0; axis < 3; axis++) {
                samples[at + axis] = way.get(axis);
            }
        }
    }

    /** Cuts it into at most so many patches. */
    void cut(int most) {
        if (most != cutInto) {
            cutInto = most;
            patches = SkyPatches.of(samples, most);
        }
    }

    int count() {
        return patches.length / SkyPatches.FLOATS;
    }

    /** Colours an even sky by the scene's probe. Its directions stay, so a changing sky moves no shadow. */
    void follow(Daylight daylight) {
        if (!even) {
            return;
        }
        if (daylight.probes.isEmpty()) {
            harmonics.clear();
            Arrays.fill(harmonics.coefficients, 0, 3, 1);
        } else {
            harmonics.set(((LightProbe) daylight.probes.get(0)).getShCoeffs());
        }
        harmonics.at(way.set(0, -1, 0), 0, below).multLocal(FastMath.PI);
        harmonics.undiffuse();
        for (int at = 0; at < patches.length; at += SkyPatches.FLOATS) {
            harmonics.at(way.set(patches[at], patches[at + 1], patches[at + 2]), 0.02f, radiance);
            for (int channel = 0; channel < 3; channel++) {
                patches[at + SkyPatches.LIGHT + channel] = radiance.get(channel) * FastMath.TWO_PI / count();
            }
        }
    }

    /** A sample's direction is the mean of its light's, so a sun keeps its exact place. */
    private void add(Vector3f direction, float area, ColorRGBA color) {
        radiance.set(color.r, color.g, color.b).multLocal(area);
        if (direction.y <= 0) {
            below.scaleAdd(-direction.y, radiance, below);
            return;
        }
        float around = FastMath.atan2(direction.z, direction.x) / FastMath.TWO_PI + 0.5f;
        int ring = Math.min((int) (direction.y * RINGS), RINGS - 1);
        int at = SkyPatches.FLOATS * (ring * SEGMENTS + (int) (around * SEGMENTS) % SEGMENTS);
        for (int axis = 0; axis < 3; axis++) {
            samples[at + axis] += direction.get(axis) * (radiance.x + radiance.y + radiance.z);
            samples[at + SkyPatches.LIGHT + axis] += radiance.get(axis);
        }
    }
}
