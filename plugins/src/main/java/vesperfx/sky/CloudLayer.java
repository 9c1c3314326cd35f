package vesperfx.sky;

import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.renderer.RenderManager;
import com.jme3.texture.Texture2D;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.SharedState;

/** An application's layer of cloud, as the sky draws it and its shadows find it. */
final class CloudLayer implements GpuResource {
    /** Whether a sky is shown. That one alone changes the layer. */
    boolean taken;

    /** The unit vector towards the light that it shades. */
    final Vector3f toLight = new Vector3f(0, 1, 0);

    /** The share of that light that thick cloud takes. */
    float shadow;

    /** Its height, 1 / the width of a tile, the density at which cloud begins, and 1 if there is any. */
    private final Vector4f shape = new Vector4f();

    /** In tiles: the large shapes, and how far the small ones have gone beyond that. */
    private final Vector4f scroll = new Vector4f();

    private double driftX;
    private double driftZ;

    /** Null for the built-in one, which is not made until a sky needs it. */
    private @Nullable CloudMap map;

    private @Nullable Texture2D heaps;
    private @Nullable Texture2D wisps;

    private CloudLayer() {}

    static CloudLayer of(RenderManager renderManager) {
        return SharedState.of(renderManager).get(CloudLayer.class, unused -> new CloudLayer());
    }

    boolean isClear() {
        return shape.w == 0;
    }

    void reshape(@Nullable CloudMap chosen, float height, float width, float cover) {
        if (chosen != map) {
            freeTextures();
            map = chosen;
        }
        // The small shapes add up to a quarter either way, which a clear or a closed sky has to get past.
        float threshold =
                1 - cover + 0.25f * (SkyPicture.ramp(0.15f, 0, cover) - 1.6f * SkyPicture.ramp(0.7f, 1, cover));
        shape.set(height, 1 / width, threshold, cover > 0 ? 1 : 0);
    }

    /** Moves it by so many world units. */
    void drift(double x, double z) {
        driftX += x * shape.y;
        driftZ += z * shape.y;
        // The small shapes go a little faster and aside, so that clouds form and melt.
        scroll.set((float) (-driftX % 1), (float) (-driftZ % 1), (float) ((0.8 * driftZ - 1.5 * driftX) % 1), (float)
                ((-0.8 * driftX - 1.5 * driftZ) % 1));
    }

    /** Sets the parameters of {@code Clouds.glsllib}. The vectors stay up to date by themselves. */
    void applyTo(Material material) {
        if (heaps == null || wisps == null) {
            heaps = (map != null ? map : CloudMap.heaps()).newTexture();
            wisps = CloudMap.wisps().newTexture();
        }
        material.setTexture("Heaps", isClear() ? null : heaps);
        material.setTexture("Wisps", wisps);
        material.setVector4("CloudShape", shape);
        material.setVector4("CloudScroll", scroll);
    }

    @Override
    public void release() {
        freeTextures();
        taken = false;
        shape.zero();
    }

    private void freeTextures() {
        Gpu.free(heaps == null ? null : heaps.getImage());
        Gpu.free(wisps == null ? null : wisps.getImage());
        heaps = null;
        wisps = null;
    }
}
