package vesperfx.testapps.scenes;

import com.jme3.asset.AssetManager;
import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.light.LightProbe;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.post.Filter;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.shadow.DirectionalLightShadowFilter;
import com.jme3.shadow.EdgeFilteringMode;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.TextureCubeMap;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import com.jme3.util.SkyFactory;
import java.nio.ByteBuffer;
import java.util.Arrays;
import vesperfx.testapps.shell.Models;

/** A sky, a sun or a moon, and light from the sky, all stock. */
@SuppressWarnings("ImmutableEnumChecker") // the colours are only ever copied
public enum Outdoors {
    NIGHT(rgb(0.035f, 0.03f, 0.06f), rgb(0.002f, 0.004f, 0.016f), rgb(0.02f, 0.026f, 0.05f), rgb(0.03f, 0.04f, 0.075f)),
    DUSK(rgb(0.5f, 0.3f, 0.25f), rgb(0.05f, 0.09f, 0.25f), rgb(0.2f, 0.22f, 0.32f), rgb(0.55f, 0.4f, 0.3f)),
    OVERCAST(rgb(0.75f, 0.78f, 0.82f), rgb(0.5f, 0.56f, 0.66f), rgb(0.8f, 0.83f, 0.9f), rgb(0.4f, 0.37f, 0.32f)),
    DAY(rgb(0.68f, 0.76f, 0.85f), rgb(0.16f, 0.33f, 0.72f), rgb(0.4f, 0.45f, 0.55f), rgb(1.35f, 1.22f, 1));

    private final ColorRGBA horizon;
    private final ColorRGBA zenith;
    private final ColorRGBA ambient;
    private final ColorRGBA direct;

    Outdoors(ColorRGBA horizon, ColorRGBA zenith, ColorRGBA ambient, ColorRGBA direct) {
        this.horizon = horizon;
        this.zenith = zenith;
        this.ambient = ambient;
        this.direct = direct;
    }

    /** Adds the sky and its lights to a scene, and returns the sun or the moon. */
    public DirectionalLight surround(AssetManager assets, Node root) {
        DirectionalLight light = light();
        root.addLight(light);
        fill(root, ambient);
        root.attachChild(sky(assets, gradient(), root));
        return light;
    }

    /** Adds ambient light that PBR materials take too. */
    public static void fill(Node root, ColorRGBA color) {
        root.addLight(new AmbientLight(color));
        root.addLight(whiteProbe());
    }

    /** A new sun or moon. */
    public DirectionalLight light() {
        return new DirectionalLight(new Vector3f(0.5f, -0.7f, -0.3f).normalizeLocal(), direct);
    }

    /** Stock shadows for a view from eye height. */
    public static Filter shadows(AssetManager assets, DirectionalLight sun) {
        return shadows(assets, sun, 45);
    }

    /** The same, up to a distance. */
    public static Filter shadows(AssetManager assets, DirectionalLight sun, float reach) {
        DirectionalLightShadowFilter shadows = new DirectionalLightShadowFilter(assets, 2048, 2);
        shadows.setLight(sun);
        shadows.setShadowZExtend(reach);
        shadows.setShadowZFadeLength(reach / 4.5f);
        shadows.setShadowIntensity(0.45f);
        shadows.setEdgeFilteringMode(EdgeFilteringMode.PCF4);
        return shadows;
    }

    /** PBR materials take ambient light only as a factor on a probe. This one is uniform, so it needs no baking. */
    public static LightProbe whiteProbe() {
        Vector3f[] harmonics = new Vector3f[9];
        Arrays.setAll(harmonics, i -> i == 0 ? new Vector3f(1, 1, 1) : new Vector3f());
        Image faces = new Image(Format.RGB32F, 1, 1, null, ColorSpace.Linear);
        for (int face = 0; face < 6; face++) {
            ByteBuffer texel = BufferUtils.createByteBuffer(3 * Float.BYTES);
            texel.asFloatBuffer().put(new float[] {1, 1, 1});
            faces.addData(texel);
        }
        faces.setMipMapSizes(new int[] {3 * Float.BYTES});
        LightProbe probe = new LightProbe();
        probe.setShCoeffs(harmonics);
        probe.setPrefilteredMap(new TextureCubeMap(faces));
        probe.getArea().setRadius(1e6f);
        probe.setReady(true);
        return probe;
    }

    private Texture2D gradient() {
        Texture2D gradient = Textures.paint(2, 256, (u, v) -> {
            float height = Math.max(0, 2 * v - 1);
            return horizon.clone()
                    .interpolateLocal(zenith, 1 - FastMath.exp(-7 * height))
                    .getAsSrgb();
        });
        gradient.setWrap(Texture.WrapMode.EdgeClamp);
        return gradient;
    }

    /** A stock sky for a scene. It is a sphere around the camera, which must lie between the clip planes. */
    public static Spatial sky(AssetManager assets, Texture panorama, Node root) {
        root.updateGeometricState();
        float radius = Models.bounds(root).getExtent(null).length();
        Spatial sky =
                SkyFactory.createSky(assets, panorama, Vector3f.UNIT_XYZ, SkyFactory.EnvMapType.EquirectMap, radius);
        sky.setShadowMode(ShadowMode.Off);
        return sky;
    }

    private static ColorRGBA rgb(float r, float g, float b) {
        return new ColorRGBA(r, g, b, 1);
    }
}
