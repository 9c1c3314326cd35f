package vesperfx.sky;

import static java.util.Objects.requireNonNull;

import com.jme3.material.Material;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.shader.VarType;
import com.jme3.texture.Texture2D;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.Parameters;
import vesperfx.core.internal.light.Harmonics;

/**
 * Paints a {@link SkyPicture} from the two frames of a {@link SkySequence} about an hour, which alone are on the GPU.
 */
final class PaintedSky implements GpuResource {
    private static final String[] PARAMETERS = {"Earlier", "Later"};

    private final @Nullable SkyFrame[] frames = new SkyFrame[2];
    private final @Nullable Texture2D[] textures = new Texture2D[2];
    private final Vector3f[] harmonics = new Vector3f[2 * Harmonics.COUNT];
    private final Vector3f gain = new Vector3f();
    private final Vector3f[] ways = {new Vector3f(), new Vector3f()};
    private final Vector3f light = new Vector3f();
    private float progress;

    PaintedSky() {
        Arrays.setAll(harmonics, i -> new Vector3f());
    }

    /** Finds the frames, gives them to the dome's material, and notes what the picture depends on. */
    void choose(@Nullable SkySequence sequence, double hour, Changes changes, Material material) {
        if (sequence == null || sequence.frames.size() == 0) {
            take(0, null, changes, material);
            take(1, null, changes, material);
            return;
        }
        int index = sequence.frames.before(hour);
        take(0, sequence.frames.get(index), changes, material);
        take(1, sequence.frames.get(index + 1), changes, material);
        progress = sequence.frames.progress(hour);
        changes.note(progress + 1).note((float) (sequence.edits % 1000));
        float band = FastMath.sin(sequence.getHorizonBlend() * FastMath.DEG_TO_RAD);
        Parameters.setFloat(material, "HorizonBlend", Math.max(band, 1e-6f));
        material.setParam("Harmonics", VarType.Vector3Array, harmonics);
    }

    /** Whether there are no frames, or one has no sun of its own. */
    boolean needsPhysicalLight() {
        return frames[0] == null || !hasSun(0) || !hasSun(1);
    }

    /** With no frames, it leaves the picture as it is. */
    void paint(Scenery scenery, SkyPicture picture) {
        if (frames[0] == null) {
            return;
        }
        SkyFrame earlier = frame(0);
        SkyFrame later = frame(1);
        gain.set(scenery.moment.skyTint).multLocal(scenery.moment.brightness * (1 - 0.7f * scenery.gloom));
        for (int i = 0; i < picture.smooth.length; i++) {
            picture.smooth[i] =
                    gain.get(i % 3) * FastMath.interpolateLinear(progress, earlier.smooth[i], later.smooth[i]);
            picture.bare[i] = picture.smooth[i];
            picture.radiance[i] =
                    gain.get(i % 3) * FastMath.interpolateLinear(progress, earlier.detailed[i], later.detailed[i]);
        }
        for (int i = 0; i < harmonics.length; i++) {
            SkyFrame frame = i < Harmonics.COUNT ? earlier : later;
            float[] sums = frame.harmonics.coefficients;
            int at = 3 * (i % Harmonics.COUNT);
            float share = i < Harmonics.COUNT ? 1 - progress : progress;
            harmonics[i]
                    .set(sums[at], sums[at + 1], sums[at + 2])
                    .multLocal(gain)
                    .multLocal(share * frame.headroom);
        }
        paintLights(scenery, picture);
    }

    private void paintLights(Scenery scenery, SkyPicture picture) {
        SkyFrame earlier = frame(0);
        SkyFrame later = frame(1);
        light.zero();
        picture.sunDisc.zero();
        for (int i = 0; i < 2; i++) {
            float share = i == 0 ? 1 - progress : progress;
            ways[i].set(hasSun(i) ? frame(i).toSun : picture.toLight);
            light.scaleAdd(
                    hasSun(i) ? share * scenery.moment.brightness : share,
                    hasSun(i) ? frame(i).sunlight : picture.light,
                    light);
            picture.sunDisc.scaleAdd(frame(i).hadSun ? 6 * share : 0, frame(i).sunlight, picture.sunDisc);
        }
        // A drawn sun stays in the hole that it was cut from, as long as only one picture has one.
        picture.toSun.set(ways[earlier.hadSun ? 0 : 1]);
        picture.toLight.set(Moment.turn(ways[0], ways[1], progress));
        if (earlier.hadSun && later.hadSun) {
            picture.toSun.set(picture.toLight);
        }
        picture.light.set(light);
        picture.toCloudLight.set(picture.toLight);
        picture.cloudLight.set(light).multLocal(0.6f);
        picture.moonDisc.zero();
        picture.stars = 0;
    }

    @Override
    public void release() {
        free(0);
        free(1);
    }

    private SkyFrame frame(int index) {
        return requireNonNull(frames[index]);
    }

    private boolean hasSun(int index) {
        return frame(index).toSun.lengthSquared() > 0;
    }

    private void take(int index, @Nullable SkyFrame frame, Changes changes, Material material) {
        if (frames[index] != frame) {
            free(index);
            frames[index] = frame;
            textures[index] = frame == null ? null : frame.newTexture();
            material.setTexture(PARAMETERS[index], textures[index]);
            changes.force();
        }
    }

    private void free(int index) {
        Texture2D texture = textures[index];
        Gpu.free(texture == null ? null : texture.getImage());
    }
}
