package vesperfx.shadow;

import com.jme3.material.Material;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.renderer.Limits;
import com.jme3.renderer.Renderer;
import com.jme3.shader.VarType;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import java.util.Arrays;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.Parameters;
import vesperfx.core.internal.Target;
import vesperfx.core.internal.View;

/** The cascades in one depth texture, each drawn only when it must be, as {@code SunShadows.glsllib} reads them. */
final class SunAtlas implements GpuResource {
    static final int MOST_CASCADES = 4;

    /** The filter is at most so many texels wide. Where the softness would need more, the texels grow. */
    private static final float WIDEST_FILTER = 8;

    /** A change waits until each cascade's map is so many frames old. */
    private static final int[] PATIENCE = {1, 1, 2, 4};

    private final View view;
    private final Casters casters;
    private final Slices slices = new Slices();
    private final Target target = new Target(Format.Depth24);
    private final Cascade[] cascades = new Cascade[MOST_CASCADES];
    private final long[] signatures = new long[MOST_CASCADES];
    private final boolean[] stale = new boolean[MOST_CASCADES];
    private final int[] ages = new int[MOST_CASCADES];
    private final Runnable bindTile = this::bindTile;
    private final Matrix4f[] maps = new Matrix4f[MOST_CASCADES];
    private final Vector4f[] spheres = new Vector4f[MOST_CASCADES];
    private final Vector4f[] tiles = new Vector4f[MOST_CASCADES];
    private final Vector4f eye = new Vector4f();
    private final Vector4f ahead = new Vector4f();
    private final Vector3f forward = new Vector3f();
    private final int largest;
    private int resolution;
    private int count;
    private int drawing;

    SunAtlas(View view) {
        this.view = view;
        this.casters = new Casters(view);
        this.largest = view.renderManager().getRenderer().getLimits().getOrDefault(Limits.TextureSize, 2048);
        Arrays.setAll(cascades, i -> new Cascade());
        Arrays.setAll(maps, i -> new Matrix4f());
        Arrays.setAll(spheres, i -> new Vector4f());
        Arrays.setAll(tiles, i -> new Vector4f());
    }

    /** Brings the maps up to date, before the scene is drawn. */
    void update(Vector3f sunDirection, int wantedResolution, int wantedCount, float distance, float softness) {
        int size = Math.min(wantedResolution, largest / 2);
        if (size != resolution || wantedCount != count || !target.isIntact()) {
            forget();
        }
        resolution = size;
        count = wantedCount;
        Vector3f place = view.camera().location();
        float end = slices.fit(view.camera(), distance, softness / WIDEST_FILTER * size / 2, cascades, count);
        // All look before any draws, since drawing a mesh takes the mark of its change.
        for (int i = 0; i < count; i++) {
            if (!stale[i] && cascades[i].holds(place, size)) {
                casters.find(cascades[i]);
                stale[i] = casters.areRestless()
                        || casters.signature() != signatures[i]
                        || !cascades[i].faces(sunDirection);
            }
        }
        for (drawing = 0; drawing < count; drawing++) {
            Cascade cascade = cascades[drawing];
            ages[drawing] = Math.min(ages[drawing] + 1, PATIENCE[drawing]);
            if (!cascade.holds(place, size) || (stale[drawing] && ages[drawing] == PATIENCE[drawing])) {
                cascade.place(place, sunDirection, size);
                casters.find(cascade);
                casters.draw(cascade, bindTile);
                signatures[drawing] = casters.signature();
                stale[drawing] = false;
                ages[drawing] = 0;
            }
            cascade.mapFrom(place, maps[drawing]);
            Vector3f center = cascade.sphereCenter;
            spheres[drawing].set(center.x, center.y, center.z, cascade.sphereRadius);
            float width = Math.min(softness / cascade.texel, WIDEST_FILTER);
            tiles[drawing].set(cascade.texel, cascade.depthOfTexel(), width, size);
        }
        eye.set(place.x, place.y, place.z, count);
        view.camera().forward(forward);
        ahead.set(forward.x, forward.y, forward.z, end);
    }

    /** Has every map drawn in the next frame. */
    void forget() {
        for (Cascade cascade : cascades) {
            cascade.forget();
        }
    }

    void applyTo(Material material) {
        Texture depths = target.depth();
        if (depths.getShadowCompareMode() == Texture.ShadowCompareMode.Off) {
            depths.setShadowCompareMode(Texture.ShadowCompareMode.LessOrEqual);
            depths.setMinFilter(Texture.MinFilter.BilinearNoMipMaps);
            depths.setMagFilter(Texture.MagFilter.Bilinear);
        }
        Parameters.set(material, "VesperSunShadows", VarType.Texture2D, depths);
        Parameters.set(material, "VesperSunMaps", VarType.Matrix4Array, maps);
        Parameters.set(material, "VesperSunSpheres", VarType.Vector4Array, spheres);
        Parameters.set(material, "VesperSunTiles", VarType.Vector4Array, tiles);
        Parameters.set(material, "VesperSunEye", VarType.Vector4, eye);
        Parameters.set(material, "VesperSunAhead", VarType.Vector4, ahead);
    }

    static void withdrawFrom(Material material) {
        Parameters.set(material, "VesperSunShadows", VarType.Texture2D, null);
    }

    @Override
    public void release() {
        target.release();
    }

    private void bindTile() {
        Renderer renderer = view.renderManager().getRenderer();
        view.bind(target.sized(Math.min(count, 2) * resolution, (count + 1) / 2 * resolution));
        renderer.setViewPort(drawing % 2 * resolution, drawing / 2 * resolution, resolution, resolution);
        renderer.setClipRect(drawing % 2 * resolution, drawing / 2 * resolution, resolution, resolution);
        renderer.clearBuffers(false, true, false);
    }
}
