package vesperfx.shadow;

import com.jme3.light.DirectionalLight;
import com.jme3.light.Light;
import com.jme3.material.Material;
import com.jme3.math.Matrix3f;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.shader.VarType;
import com.jme3.texture.Image.Format;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.Parameters;
import vesperfx.core.internal.View;
import vesperfx.core.internal.light.ViewShadows;

/** The sun's maps in one depth texture, each drawn only when it must be, as {@code SunShadows.glsllib} reads them. */
abstract class SunAtlas implements GpuResource {
    static final int MOST_MAPS = 4;

    /** A filter is at most so many texels wide. Where the softness would need more, the texels grow. */
    static final float WIDEST_FILTER = 8;

    final Consumer<Material> parameters = this::applyTo;
    final View view;
    final DepthAtlas atlas;
    final Casters casters;
    final Matrix4f[] maps = new Matrix4f[MOST_MAPS];
    final Vector4f[] spheres = new Vector4f[MOST_MAPS];
    final Vector4f[] tiles = new Vector4f[MOST_MAPS];

    private final int layout;
    private final Vector4f eye = new Vector4f();
    private final Vector4f ahead = new Vector4f();
    private final Vector3f light = new Vector3f();
    private final Vector3f way = new Vector3f();

    /** The layout is the value of {@code VFX_SUN_SHADOWS}. */
    SunAtlas(View view, Format format, int layout) {
        this.view = view;
        this.atlas = new DepthAtlas(view, format, true);
        this.casters = new Casters(view);
        this.layout = layout;
        Arrays.setAll(maps, i -> new Matrix4f());
        Arrays.setAll(spheres, i -> new Vector4f());
        Arrays.setAll(tiles, i -> new Vector4f());
    }

    /** The light that was chosen, or else the scene's own sun; or null if that does not shine. */
    static @Nullable DirectionalLight sunOf(View view, @Nullable DirectionalLight chosen) {
        List<Light> suns = view.lights().daylight().suns;
        DirectionalLight sun = chosen != null || suns.isEmpty() ? chosen : (DirectionalLight) suns.get(0);
        boolean shines = sun != null
                && sun.isEnabled()
                && sun.getColor().r + sun.getColor().g + sun.getColor().b > 0
                && sun.getDirection().lengthSquared() > 0;
        return shines ? sun : null;
    }

    /** Brings the maps up to date, before the scene is drawn. They get the memory of so many squares of a side. */
    abstract void update(Vector3f sunDirection, int side, int count, float distance, float softness);

    /** Has every map drawn in the next frame. */
    abstract void forget();

    /** Says what a shadow takes. */
    final void withhold(DirectionalLight sun, float share) {
        light.set(sun.getColor().r, sun.getColor().g, sun.getColor().b).multLocal(share);
        way.set(sun.getDirection()).normalizeLocal().negateLocal();
    }

    /** Ends an update. */
    final void serve(int count, float end) {
        Vector3f place = view.camera().location();
        eye.set(place.x, place.y, place.z, count);
        Matrix3f axes = view.camera().viewFromWorld();
        ahead.set(-axes.get(2, 0), -axes.get(2, 1), -axes.get(2, 2), end);
    }

    final void applyTo(Material material) {
        Parameters.set(material, ViewShadows.SUN, VarType.Int, layout);
        Parameters.set(material, ViewShadows.SUN_ATLAS, VarType.Texture2D, atlas.texture());
        Parameters.set(material, "VesperSunMaps", VarType.Matrix4Array, maps);
        Parameters.set(material, "VesperSunSpheres", VarType.Vector4Array, spheres);
        Parameters.set(material, "VesperSunTiles", VarType.Vector4Array, tiles);
        Parameters.set(material, "VesperSunEye", VarType.Vector4, eye);
        Parameters.set(material, "VesperSunAhead", VarType.Vector4, ahead);
        Parameters.set(material, "VesperSunLight", VarType.Vector3, light);
        Parameters.set(material, "VesperSunWay", VarType.Vector3, way);
    }

    @Override
    public void release() {
        atlas.release();
    }
}
