package vesperfx.testapps.apps;

import com.jme3.asset.DesktopAssetManager;
import com.jme3.light.AmbientLight;
import com.jme3.light.LightProbe;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.post.filters.FXAAFilter;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Locale;
import vesperfx.core.internal.HalfTexture;
import vesperfx.core.internal.Panorama;
import vesperfx.core.internal.light.Harmonics;
import vesperfx.shadow.SkyShadowFilter;
import vesperfx.testapps.scenes.Lamps;
import vesperfx.testapps.scenes.Outdoors;
import vesperfx.testapps.scenes.Plaza;
import vesperfx.testapps.shell.Models;
import vesperfx.testapps.shell.Show;
import vesperfx.testapps.shell.TestApp;

/** A square or a model that nothing lights but a picture of the sky. A Radiance file takes the painted one's place. */
final class SkyShadowsApp implements TestApp {
    private static final String PICTURE = "sky picture";

    /** The sky is scaled until white ground shows this much. */
    private static final float EXPOSURE = 0.75f;

    @Override
    public Spatial load(Path file) {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".hdr")) {
            return Models.load(file);
        }
        Node plaza = Plaza.build(new DesktopAssetManager(true));
        plaza.setUserData(PICTURE, Models.picture(file));
        return plaza;
    }

    @Override
    public void start(Show show) {
        Spatial model = show.model();
        Texture given = model == null ? null : model.getUserData(PICTURE);
        Texture picture = given == null ? sunset() : given;
        SkyShadowFilter filter = new SkyShadowFilter(picture);
        if (model == null || given != null) {
            show.root().detachAllChildren();
            show.root().attachChild(Plaza.build(show.assets()));
            show.view(Plaza.EYE, Plaza.TARGET);
        } else {
            Lamps.takeFrom(model);
            model.setShadowMode(ShadowMode.CastAndReceive);
            filter.setDistance(filter.getDistance() * Indoors.scaleOf(model));
        }
        lightBy(picture, show.root());
        show.root().attachChild(Outdoors.sky(show.assets(), picture, show.root()));
        show.filters().addFilter(new FXAAFilter());
        show.present(filter);
    }

    /** A warm glow low on one side, and a cool sky that is brightest on the other. */
    private static Texture sunset() {
        ByteBuffer texels = BufferUtils.createByteBuffer(8 * 256 * 128);
        for (int i = 0; i < 256 * 128; i++) {
            Vector3f way = Panorama.direction((i % 256 + 0.5f) / 256, ((float) (i >> 8) + 0.5f) / 128, new Vector3f());
            float warm = 60 * FastMath.exp(70 * (way.dot(new Vector3f(0.86f, 0.42f, 0.29f)) - 1));
            float cool = 0.1f + 9 * FastMath.exp(22 * (way.dot(new Vector3f(-0.7f, 0.65f, 0.3f)) - 1));
            float haze = 0.3f * FastMath.exp(-6 * Math.abs(way.y));
            HalfTexture.put(
                    texels, warm + 0.3f * cool + haze, 0.55f * (warm + cool + haze), 0.2f * warm + cool + 0.4f * haze);
        }
        return new Texture2D(new Image(Format.RGBA16F, 256, 128, texels, ColorSpace.Linear));
    }

    /** Adds the picture's light as a probe, which is all that stock knows of it. */
    private static void lightBy(Texture picture, Node root) {
        Harmonics harmonics = new Harmonics();
        Panorama.read("The sky", picture, (way, area, color) -> harmonics.add(way, area, color.r, color.g, color.b));
        harmonics.diffuse();
        Vector3f ground = harmonics.at(Vector3f.UNIT_Y, 0, new Vector3f());
        float gain = 3 * EXPOSURE / Math.max(ground.x + ground.y + ground.z, 1e-9f);
        float[] sums = harmonics.coefficients;
        LightProbe probe = Outdoors.whiteProbe();
        for (int i = 0; i < sums.length; i++) {
            probe.getShCoeffs()[i / 3].set(i % 3, sums[i] / Math.max(sums[i % 3], 1e-9f));
        }
        root.addLight(probe);
        root.addLight(new AmbientLight(new ColorRGBA(gain * sums[0], gain * sums[1], gain * sums[2], 1)));
    }
}
