package vesperfx.core.internal.air;

import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.renderer.RenderManager;
import com.jme3.shader.VarType;
import com.jme3.texture.Texture;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Parameters;
import vesperfx.core.internal.SharedState;
import vesperfx.core.internal.light.Daylight;

/** What an application's sky shows to the features that do not know it. */
public final class SharedSky {
    /** Towards the flash of lightning, and in w its brightness. Materials hold this very object. */
    public final Vector4f flash = new Vector4f(0, 1, 0, 0);

    /** The colour of a full flash. Materials hold this very object. */
    public final Vector3f flashColor = Daylight.PLAIN_FLASH.toVector3f();

    /** The light that fog has from all around, while there is a {@link #haze}. */
    public final Vector3f diffuse = new Vector3f();

    /** The sky without its sun and the shapes of its clouds, laid out as {@code Fog.glsllib} reads it; or null. */
    public @Nullable Texture haze;

    private SharedSky() {}

    public static SharedSky of(RenderManager renderManager) {
        return SharedState.of(renderManager).get(SharedSky.class, unused -> new SharedSky());
    }

    /** Adds a share of the present flash's light. */
    public Vector3f addFlash(float share, Vector3f light) {
        return light.scaleAdd(share * flash.w, flashColor, light);
    }

    /** Sets the parameters of {@code vfxHazeAt}, or clears them if there is no sky or it is not wanted. */
    public void applyTo(Material material, boolean wanted) {
        Parameters.set(material, "VesperHaze", VarType.Texture2D, wanted ? haze : null);
        Parameters.set(material, "VesperDiffuse", VarType.Vector3, diffuse);
    }
}
