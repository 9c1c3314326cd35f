package vesperfx.sky;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.FastMath;
import com.jme3.math.Matrix3f;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.Spatial.CullHint;
import com.jme3.scene.VertexBuffer;
import com.jme3.shader.VarType;
import java.nio.FloatBuffer;
import vesperfx.core.internal.Gpu;
import vesperfx.core.internal.GpuResource;
import vesperfx.core.internal.air.SharedSky;

/** The sky in the scene graph: a dome with the clouds, and over it the stars, the moon and the sun. */
final class SkyDome implements GpuResource {
    /** The stars turn about this. */
    private static final Vector3f POLE = new Vector3f(0, 0.64f, -0.77f).normalizeLocal();

    private static final float[] NO_HAZE = new float[3 * Dome.SEGMENTS];

    final Node node = new Node("VesperFX sky");

    private final Geometry dome;
    private final Geometry stars;
    private final Geometry moon;
    private final Geometry sun;
    private final Vector4f sunPlace = new Vector4f();
    private final Vector4f moonPlace = new Vector4f();
    private final Vector4f starlight = new Vector4f();
    private final Vector2f finish = new Vector2f();
    private final Matrix3f turn = new Matrix3f();
    private final Quaternion spin = new Quaternion();

    /** The materials hold the picture's own vectors, and so follow it. */
    SkyDome(AssetManager assets, SkyPicture picture, SharedSky shared) {
        dome = add(assets, "Sky", SkyMeshes.dome());
        stars = add(assets, "Stars", SkyMeshes.stars());
        moon = add(assets, "Disc", SkyMeshes.disc());
        sun = add(assets, "Disc", SkyMeshes.disc());
        node.setQueueBucket(Bucket.Sky);
        node.setShadowMode(ShadowMode.Off);
        node.setCullHint(CullHint.Never);

        Material sky = dome.getMaterial();
        sky.setVector3("ToSun", picture.toSun);
        sky.setVector3("ToCloudLight", picture.toCloudLight);
        sky.setVector3("CloudLight", picture.cloudLight);
        sky.setVector3("CloudShade", picture.cloudShade);
        sky.setVector3("Diffuse", picture.diffuse);
        sky.setVector4("Flash", shared.flash);
        sky.setVector3("FlashColor", shared.flashColor);
        sky.setVector2("Finish", finish);
        stars.getMaterial().setParam("Turn", VarType.Matrix3, turn);
        stars.getMaterial().setVector4("Starlight", starlight);
        moon.getMaterial().setVector4("Place", moonPlace);
        moon.getMaterial().setVector3("Light", picture.moonDisc);
        moon.getMaterial().setVector3("ToSun", picture.toSun);
        sun.getMaterial().setVector4("Place", sunPlace);
        sun.getMaterial().setVector3("Light", picture.sunDisc);
    }

    Material skyMaterial() {
        return dome.getMaterial();
    }

    /** The rings under the horizon get its colours. */
    void paint(SkyPicture picture) {
        FloatBuffer first = refill(VertexBuffer.Type.TexCoord, picture.smooth);
        FloatBuffer second = refill(VertexBuffer.Type.TexCoord2, picture.haze);
        for (int ring = 0; ring < SkyMeshes.LOWER_RINGS.length; ring++) {
            first.put(picture.bare, 0, 3 * Dome.SEGMENTS);
            second.put(NO_HAZE);
        }
    }

    /** For each frame. The radii are angles. */
    void update(
            Scenery scenery, SkyPicture picture, CloudLayer clouds, float sunRadius, float moonRadius, boolean packed) {
        sunPlace.set(picture.toSun.x, picture.toSun.y, picture.toSun.z, sunRadius);
        moonPlace.set(scenery.toMoon.x, scenery.toMoon.y, scenery.toMoon.z, moonRadius);
        starlight
                .set(scenery.toMoon.x, scenery.toMoon.y, scenery.toMoon.z, 0)
                .multLocal(1 / FastMath.cos(moonRadius))
                .w = picture.stars;
        finish.set(scenery.headroom, packed ? 1 : 0);
        spin.fromAngleNormalAxis((float) (-scenery.hour / 24 * 2 * Math.PI), POLE);
        scenery.turn.mult(spin, spin).toRotationMatrix(turn);
        show(stars, picture.stars > 0);
        show(sun, sunRadius > 0 && picture.toSun.y > -0.2f && picture.sunDisc.x > 0);
        show(moon, moonRadius > 0 && scenery.toMoon.y > -0.2f && picture.moonDisc.x > 0);
        for (int i = 0; i < node.getQuantity(); i++) {
            clouds.applyTo(((Geometry) node.getChild(i)).getMaterial());
        }
    }

    @Override
    public void release() {
        node.removeFromParent();
        for (Spatial part : node.getChildren()) {
            ((Geometry) part).getMesh().getBufferList().forEach(Gpu::free);
        }
    }

    private FloatBuffer refill(VertexBuffer.Type type, float[] colors) {
        VertexBuffer buffer = dome.getMesh().getBuffer(type);
        buffer.setUpdateNeeded();
        FloatBuffer floats = (FloatBuffer) buffer.getData();
        floats.clear();
        return floats.put(colors);
    }

    private Geometry add(AssetManager assets, String name, Mesh mesh) {
        Geometry part = new Geometry(name, mesh, new Material(assets, "VesperFX/MatDefs/sky/" + name + ".j3md"));
        node.attachChild(part);
        return part;
    }

    private static void show(Geometry part, boolean shown) {
        part.setCullHint(shown ? CullHint.Never : CullHint.Always);
    }
}
