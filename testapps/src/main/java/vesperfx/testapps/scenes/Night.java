package vesperfx.testapps.scenes;

import com.jme3.asset.AssetManager;
import com.jme3.light.DirectionalLight;
import com.jme3.light.LightProbe;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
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

/** A night sky, a moon, and a little light from the sky, all stock. */
public final class Night {
    private static final ColorRGBA HORIZON = new ColorRGBA(0.035f, 0.03f, 0.06f, 1);
    private static final ColorRGBA ZENITH = new ColorRGBA(0.002f, 0.004f, 0.016f, 1);
    private static final Vector3f SKY_LIGHT = new Vector3f(0.02f, 0.026f, 0.05f);

    private Night() {}

    public static void fall(AssetManager assets, Node root) {
        root.addLight(moon());
        root.addLight(skyLight());
        root.updateGeometricState();
        root.attachChild(sky(assets, Models.bounds(root).getExtent(null).length()));
    }

    public static DirectionalLight moon() {
        return new DirectionalLight(
                new Vector3f(0.5f, -0.7f, -0.3f).normalizeLocal(), new ColorRGBA(0.03f, 0.04f, 0.075f, 1));
    }

    /** PBR materials take ambient light only from a probe. This one is uniform, so it needs no baking. */
    private static LightProbe skyLight() {
        Vector3f[] harmonics = new Vector3f[9];
        Arrays.setAll(harmonics, i -> i == 0 ? SKY_LIGHT.clone() : new Vector3f());
        Image faces = new Image(Format.RGB32F, 1, 1, null, ColorSpace.Linear);
        for (int face = 0; face < 6; face++) {
            ByteBuffer texel = BufferUtils.createByteBuffer(3 * Float.BYTES);
            texel.asFloatBuffer().put(SKY_LIGHT.toArray(null));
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

    /** The sky is a sphere around the camera, which must lie between the clip planes. */
    private static Spatial sky(AssetManager assets, float radius) {
        Texture2D gradient = Textures.paint(2, 256, (u, v) -> {
            float height = Math.max(0, 2 * v - 1);
            return HORIZON.clone()
                    .interpolateLocal(ZENITH, 1 - FastMath.exp(-7 * height))
                    .getAsSrgb();
        });
        gradient.setWrap(Texture.WrapMode.EdgeClamp);
        return SkyFactory.createSky(assets, gradient, Vector3f.UNIT_XYZ, SkyFactory.EnvMapType.EquirectMap, radius);
    }
}
