package vesperfx.testapps.scenes;

import com.jme3.anim.Armature;
import com.jme3.anim.Joint;
import com.jme3.anim.SkinningControl;
import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.VertexBuffer;
import java.util.List;
import vesperfx.core.internal.Meshes;

/** A skinned figure, 1.75 tall, that walks on the spot and faces along z. */
public final class Walker {
    /** For each part: its parent, its joint, its middle and its half size. */
    private static final float[][] PARTS = {
        {-1, 0, 0.95f, 0, 0, 1.2f, 0, 0.19f, 0.32f, 0.13f},
        {0, 0, 1.5f, 0, 0, 1.63f, 0, 0.1f, 0.12f, 0.11f},
        {0, 0.1f, 0.95f, 0, 0.1f, 0.73f, 0, 0.085f, 0.28f, 0.09f},
        {2, 0.1f, 0.5f, 0, 0.1f, 0.28f, 0, 0.065f, 0.26f, 0.07f},
        {3, 0.1f, 0.08f, 0, 0.1f, 0.05f, 0.06f, 0.06f, 0.05f, 0.13f},
        {0, 0.24f, 1.43f, 0, 0.24f, 1.28f, 0, 0.055f, 0.19f, 0.055f},
        {5, 0.24f, 1.13f, 0, 0.24f, 0.96f, 0, 0.045f, 0.2f, 0.045f}
    };

    /** The parts from the third on come again, mirrored. */
    private static final int TWINS = PARTS.length - 2;

    private Walker() {}

    public static Node build(AssetManager assets, ColorRGBA color, float phase) {
        Node figure = new Node("walker");
        Material skin = Car.paint(assets, color, 0.7f);
        Joint[] joints = new Joint[PARTS.length + TWINS];
        for (int i = 0; i < joints.length; i++) {
            boolean twin = i >= PARTS.length;
            float[] part = PARTS[twin ? i - TWINS : i];
            Vector3f mirror = new Vector3f(twin ? -1 : 1, 1, 1);
            joints[i] = new Joint("part " + i);
            Vector3f place = new Vector3f(part[1], part[2], part[3]);
            int parent = (int) part[0];
            if (parent >= 0) {
                place.subtractLocal(PARTS[parent][1], PARTS[parent][2], PARTS[parent][3]);
                joints[twin && parent > 0 ? parent + TWINS : parent].addChild(joints[i]);
            }
            joints[i].setLocalTranslation(place.multLocal(mirror));
            Geometry shape = Car.rounded(new Vector3f(part[7], part[8], part[9]), 0.8f, 14, skin);
            shape.move(new Vector3f(part[4], part[5], part[6]).multLocal(mirror));
            figure.attachChild(new Geometry("part", boundTo(i, shape), skin));
        }
        Armature armature = new Armature(joints);
        armature.update();
        armature.saveBindPose();
        figure.addControl(new Clockwork(seconds -> stride(joints, 5 * seconds + phase)));
        figure.addControl(new SkinningControl(armature));
        return figure;
    }

    /** One that walks round a point. */
    public static Node circling(AssetManager assets, Vector3f center, float radius) {
        Node pivot = new Node("circling");
        pivot.attachChild(build(assets, new ColorRGBA(0.7f, 0.6f, 0.1f, 1), 0).move(radius, 0, 0));
        Quaternion turn = new Quaternion();
        pivot.addControl(new Clockwork(seconds -> pivot.setLocalRotation(turn.fromAngles(0, -seconds / radius, 0))));
        pivot.setLocalTranslation(center);
        pivot.setShadowMode(ShadowMode.CastAndReceive);
        return pivot;
    }

    private static Mesh boundTo(int joint, Geometry shape) {
        shape.updateGeometricState();
        Mesh mesh = Meshes.transformed(shape, shape.getWorldMatrix());
        byte[] indices = new byte[4 * mesh.getVertexCount()];
        float[] weights = new float[indices.length];
        for (int i = 0; i < indices.length; i += 4) {
            indices[i] = (byte) joint;
            weights[i] = 1;
        }
        mesh.setBuffer(VertexBuffer.Type.BoneIndex, 4, indices);
        mesh.setBuffer(VertexBuffer.Type.BoneWeight, 4, weights);
        for (VertexBuffer.Type type : List.of(VertexBuffer.Type.HWBoneIndex, VertexBuffer.Type.HWBoneWeight)) {
            VertexBuffer empty = new VertexBuffer(type);
            empty.setUsage(VertexBuffer.Usage.CpuOnly);
            mesh.setBuffer(empty);
        }
        mesh.setMaxNumWeights(1);
        mesh.generateBindPose();
        return mesh;
    }

    private static void stride(Joint[] joints, float angle) {
        for (int side = 0; side < 2; side++) {
            float own = angle + FastMath.PI * (float) side;
            float swing = 0.4f * FastMath.sin(own);
            float[] bends = {swing, 0.8f * Math.max(0, -FastMath.cos(own)), 0, -swing, -0.4f};
            for (int i = 0; i < TWINS; i++) {
                joints[2 + i + side * TWINS].setLocalRotation(new Quaternion().fromAngles(bends[i], 0, 0));
            }
        }
        joints[0].setLocalTranslation(new Vector3f(0, 0.925f + 0.025f * FastMath.cos(2 * angle), 0));
    }
}
