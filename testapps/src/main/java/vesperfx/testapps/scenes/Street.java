package vesperfx.testapps.scenes;

import com.jme3.asset.AssetManager;
import com.jme3.light.Light;
import com.jme3.light.PointLight;
import com.jme3.material.Material;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.material.RenderState.FaceCullMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import java.util.ArrayList;
import java.util.List;

/** The {@link Alley} with things to stand under: an awning, a glass roof and a tunnel. It has lamps and lit windows. */
public final class Street {
    public static final Vector3f EYE = new Vector3f(-1.2f, 1.7f, 21);
    public static final Vector3f TARGET = new Vector3f(1.2f, 2.3f, 8);

    /** The first so many of {@link #lamps} are on posts. */
    public static final int POSTS = 5;

    private static final float LAMP_HEIGHT = 3.9f;
    private static final float[][] LAMPS = {{-2.7f, 13}, {2.7f, 6}, {-2.7f, -1}, {2.7f, 25}, {-2.7f, -27}};
    private static final ColorRGBA LAMPLIGHT = new ColorRGBA(1, 0.74f, 0.42f, 1);
    private static final ColorRGBA IRON = Textures.grey(0.05f);

    private Street() {}

    public static Node build(AssetManager assets) {
        Node street = Alley.build(assets);
        ((Geometry) street.getChild("road")).getMaterial().setFloat("Roughness", 0.35f);
        ((Geometry) street.getChild("walls")).getMaterial().setColor("BaseColor", new ColorRGBA(0.5f, 0.65f, 0.7f, 1));
        ((Geometry) street.getChild("pavement")).getMaterial().setFloat("Roughness", 0.55f);
        MeshBuilder solid = new MeshBuilder();
        MeshBuilder glow = new MeshBuilder();
        shop(solid, glow);
        for (float[] lamp : LAMPS) {
            solid.box(new Vector3f(lamp[0], 0, lamp[1]), new Vector3f(0.1f, LAMP_HEIGHT - 0.2f, 0.1f), IRON);
            glow.box(
                    new Vector3f(lamp[0], LAMP_HEIGHT - 0.2f, lamp[1]),
                    new Vector3f(0.24f, 0.32f, 0.24f),
                    LAMPLIGHT.mult(1.6f));
            solid.box(new Vector3f(lamp[0], LAMP_HEIGHT + 0.12f, lamp[1]), new Vector3f(0.34f, 0.07f, 0.34f), IRON);
        }
        // The tunnel: a bridge over the whole street.
        solid.box(new Vector3f(0, 3.6f, -14), new Vector3f(20, 1.6f, 16), Textures.grey(0.3f));
        solid.underside(new Vector3f(0, 3.6f, -14), 20, 16, Textures.grey(0.3f));
        for (int side = -1; side <= 1; side += 2) {
            solid.box(new Vector3f(side * 3.9f, 0, -14), new Vector3f(0.9f, 3.6f, 16), Textures.grey(0.35f));
        }
        Material matte = CityMaterials.pbr(assets, 0.7f);
        street.attachChild(solid.build("fittings", matte));
        street.attachChild(glow.build("lit glass", CityMaterials.glow(assets)));
        street.attachChild(glassRoof(assets));
        return street;
    }

    /** Glowing signs, which are no lights. */
    public static Geometry signs(AssetManager assets) {
        MeshBuilder signs = new MeshBuilder();
        signs.box(new Vector3f(3.3f, 2.2f, 3), new Vector3f(0.7f, 1.8f, 0.1f), new ColorRGBA(3, 0.2f, 0.5f, 1));
        signs.box(new Vector3f(0.6f, 3.9f, -5.9f), new Vector3f(2.6f, 0.7f, 0.1f), new ColorRGBA(0.2f, 1.6f, 2.2f, 1));
        return signs.build("signs", CityMaterials.glow(assets));
    }

    /** Railings, four units long from the origin along z. */
    public static Geometry fence(AssetManager assets) {
        MeshBuilder bars = new MeshBuilder();
        for (int i = 0; i <= 16; i++) {
            bars.box(new Vector3f(0, 0, 0.25f * i), new Vector3f(0.04f, 1.1f, 0.07f), IRON);
        }
        bars.box(new Vector3f(0, 0.95f, 2), new Vector3f(0.05f, 0.07f, 4), IRON);
        return bars.build("fence", assets);
    }

    public static List<Light> lamps() {
        List<Light> lamps = new ArrayList<>();
        for (float[] lamp : LAMPS) {
            lamps.add(new PointLight(new Vector3f(lamp[0], LAMP_HEIGHT, lamp[1]), LAMPLIGHT.mult(2.2f), 10));
        }
        lamps.add(new PointLight(new Vector3f(3.1f, 2, 14), new ColorRGBA(1.6f, 1.2f, 0.8f, 1), 5));
        lamps.add(new PointLight(new Vector3f(0, 3, -13), new ColorRGBA(1.1f, 1.8f, 2, 1), 9));
        return lamps;
    }

    private static void shop(MeshBuilder solid, MeshBuilder glow) {
        for (int stripe = 0; stripe < 12; stripe++) {
            ColorRGBA cloth = stripe % 2 == 0 ? new ColorRGBA(0.5f, 0.05f, 0.04f, 1) : Textures.grey(0.7f);
            Vector3f corner = new Vector3f(1.7f, 2.45f, 11 + 0.5f * (float) stripe);
            Vector3f along = new Vector3f(0, 0, 0.5f);
            Vector3f up = new Vector3f(Alley.WALL - 1.7f, 1.35f, 0);
            solid.box(corner.add(0, -0.22f, 0.25f), new Vector3f(0.02f, 0.22f, 0.5f), cloth);
            solid.quad(corner, along, up, Vector2f.ZERO, Vector2f.ZERO, cloth);
            solid.quad(corner, up, along, Vector2f.ZERO, Vector2f.ZERO, cloth);
        }
        for (int pane = 0; pane < 4; pane++) {
            float z = pane < 2 ? 11.4f + 1.1f * (float) pane : 12.7f + 0.9f * (float) pane;
            solid.box(new Vector3f(Alley.WALL, 0.8f, z + 0.4f), new Vector3f(0.1f, 1.6f, 0.92f), IRON);
            glow.box(
                    new Vector3f(Alley.WALL, 0.87f, z + 0.4f), new Vector3f(0.14f, 1.46f, 0.76f), LAMPLIGHT.mult(0.7f));
        }
    }

    private static Geometry glassRoof(AssetManager assets) {
        MeshBuilder pane = new MeshBuilder();
        pane.level(new Vector3f(-3, 2.5f, 7), 2, 4, new ColorRGBA(0.5f, 0.7f, 0.7f, 0.25f));
        Material glass = CityMaterials.pbr(assets, 0.15f);
        glass.getAdditionalRenderState().setBlendMode(BlendMode.Alpha);
        glass.getAdditionalRenderState().setFaceCullMode(FaceCullMode.Off);
        Geometry roof = pane.build("glass roof", glass);
        roof.setQueueBucket(Bucket.Transparent);
        roof.setShadowMode(ShadowMode.Off);
        return roof;
    }
}
