package vesperfx.material;

import com.jme3.anim.MorphControl;
import com.jme3.light.DirectionalLight;
import com.jme3.light.LightProbe;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.mesh.MorphTarget;
import com.jme3.scene.shape.Sphere;
import com.jme3.util.BufferUtils;
import java.util.Collections;
import java.util.function.Function;
import vesperfx.testing.Pixels;
import vesperfx.testing.Props;
import vesperfx.testing.Rig;

/** A rig that looks along -z through a parallel camera, at 2.4 units on 120 pixels. The camera is far off. */
abstract class Easel {
    static final int SIDE = 120;
    static final float PIXEL = 2.4f / SIDE;

    final Rig rig = Rig.offscreen(SIDE, SIDE, true);

    Easel() {
        rig.look(new Vector3f(0, 0, 150), Vector3f.ZERO).parallel(1.2f);
    }

    final Geometry add(Mesh mesh, ColorRGBA color, float roughness, float metallic) {
        Material material = Props.pbr(rig.assets, color, roughness, metallic);
        material.setBoolean("UseSpecularAA", false);
        return Props.add(rig.root, mesh, material, 0, 0, 0);
    }

    final Geometry addBall(ColorRGBA color, float roughness, float metallic) {
        return add(new Sphere(96, 96, 1), color, roughness, metallic);
    }

    /** A white sun that shines from a direction. */
    final DirectionalLight sunFrom(float x, float y, float z) {
        DirectionalLight sun = new DirectionalLight(new Vector3f(-x, -y, -z).normalizeLocal(), ColorRGBA.White);
        rig.root.addLight(sun);
        return sun;
    }

    /** A probe that is white all round, in its reflections too. */
    final void furnace() {
        LightProbe probe = Props.probe();
        probe.getPrefilteredEnvMap().getImage().getData().forEach(face -> face.putInt(0, -1));
        probe.getArea().setRadius(1e4f);
        probe.setNbMipMaps(1);
        rig.root.addLight(probe);
    }

    static float place(int pixel) {
        return (pixel + 0.5f - SIDE / 2f) * PIXEL;
    }

    static Vector3f at(Pixels picture, float x, float y) {
        return picture.at((int) (x / PIXEL + SIDE / 2f), (int) (y / PIXEL + SIDE / 2f));
    }

    /** The largest error on the unit ball, short of its rim, against a colour for each normal. */
    static double errorOnBall(Pixels seen, Function<Vector3f, Vector3f> due) {
        double worst = 0;
        for (int i = 0; i < seen.count(); i++) {
            Vector3f normal = new Vector3f(place(i % SIDE), place(i / SIDE), 0);
            if (normal.length() < 0.93f) {
                Vector3f error = due.apply(normal.setZ(FastMath.sqrt(1 - normal.lengthSquared())))
                        .subtract(seen.at(i));
                worst = Math.max(worst, Math.max(Math.abs(error.x), Math.max(Math.abs(error.y), Math.abs(error.z))));
            }
        }
        return worst;
    }

    static Vector3f grey(double level) {
        return Vector3f.UNIT_XYZ.mult((float) level);
    }

    /** Gives a geometry one morph target, at full weight, that moves all of it. */
    static void morph(Geometry geometry, Vector3f shift) {
        MorphTarget target = new MorphTarget("shift");
        target.setBuffer(
                VertexBuffer.Type.Position,
                BufferUtils.createFloatBuffer(
                        Collections.nCopies(geometry.getVertexCount(), shift).toArray(Vector3f[]::new)));
        geometry.getMesh().addMorphTarget(target);
        geometry.getParent().addControl(new MorphControl());
        geometry.setMorphState(new float[] {1});
    }
}
