package vesperfx.testapps.scenes;

import com.jme3.asset.AssetManager;
import com.jme3.light.Light;
import com.jme3.light.PointLight;
import com.jme3.light.SpotLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Node;
import com.jme3.scene.control.AbstractControl;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Cars that drive the city's roads, each with a headlight and a tail light. */
public final class Traffic {
    private static final int CARS_PER_LANE = 5;
    private static final float LANE = 2.6f;
    private static final float LENGTH = City.SIDE * City.PITCH;

    private final Node node = new Node("traffic");
    private final List<Light> lights = new ArrayList<>();

    public Traffic(AssetManager assets) {
        Random random = new Random(5);
        Material paint = CityMaterials.pbr(assets, 0.35f);
        Material glow = CityMaterials.glow(assets);
        for (int road = 1; road < City.SIDE; road++) {
            for (int heading = 0; heading < 4; heading++) {
                Quaternion turn = new Quaternion().fromAngleAxis(heading * FastMath.HALF_PI, Vector3f.UNIT_Y);
                float speed = random.nextFloat(9, 15);
                for (int i = 0; i < CARS_PER_LANE; i++) {
                    Vector3f start = new Vector3f(
                            road * City.PITCH - LENGTH / 2 - LANE,
                            0,
                            (i + 0.9f * random.nextFloat()) * LENGTH / CARS_PER_LANE);
                    Node car = car(
                            new ColorRGBA(random.nextFloat(), random.nextFloat(), random.nextFloat(), 1), paint, glow);
                    car.setLocalRotation(turn);
                    car.addControl(new Driver(start, speed));
                    node.attachChild(car);
                }
            }
        }
    }

    public Node node() {
        return node;
    }

    /** The cars move these lights, which are not in the scene. */
    public List<Light> lights() {
        return lights;
    }

    private static Node car(ColorRGBA color, Material paint, Material glow) {
        MeshBuilder body = new MeshBuilder();
        body.box(new Vector3f(0, 0.2f, 0), new Vector3f(1.8f, 0.7f, 4.2f), color);
        body.walls(
                new Vector3f(0, 0.9f, -0.3f), new Vector3f(1.6f, 0.5f, 2.1f), Vector2f.ZERO, 1, Textures.grey(0.02f));
        body.level(new Vector3f(0, 1.4f, -0.3f), 1.6f, 2.1f, color);
        MeshBuilder lamps = new MeshBuilder();
        for (float side : new float[] {-0.62f, 0.62f}) {
            lamps.box(new Vector3f(side, 0.6f, 2.12f), new Vector3f(0.45f, 0.22f, 0.1f), Textures.grey(3));
            lamps.box(
                    new Vector3f(side, 0.6f, -2.12f),
                    new Vector3f(0.45f, 0.2f, 0.1f),
                    new ColorRGBA(2, 0.03f, 0.02f, 1));
        }
        Node car = new Node("car");
        car.attachChild(body.build("body", paint));
        car.attachChild(lamps.build("lamps", glow));
        return car;
    }

    /** Drives a car along its own z axis, and carries its lights along. */
    private final class Driver extends AbstractControl {
        private final Vector3f place;
        private final float speed;
        private final Vector3f scratch = new Vector3f();
        private final SpotLight head =
                new SpotLight(Vector3f.ZERO, Vector3f.UNIT_Z, 30, new ColorRGBA(55, 55, 50, 1), 0.12f, 0.62f);
        private final PointLight tail = new PointLight(Vector3f.ZERO, new ColorRGBA(3, 0.06f, 0.03f, 1), 4);

        Driver(Vector3f start, float speed) {
            this.place = start;
            this.speed = speed;
            lights.add(head);
            lights.add(tail);
        }

        @Override
        protected void controlUpdate(float tpf) {
            place.z = (place.z + speed * tpf) % LENGTH;
            Quaternion turn = spatial.getLocalRotation();
            spatial.setLocalTranslation(turn.multLocal(scratch.set(place).subtractLocal(0, 0, LENGTH / 2)));
            head.setPosition(turn.multLocal(scratch.set(0, 0.9f, 2.3f)).addLocal(spatial.getLocalTranslation()));
            head.setDirection(turn.multLocal(scratch.set(0, -0.1f, 1).normalizeLocal()));
            tail.setPosition(turn.multLocal(scratch.set(0, 0.7f, -2.8f)).addLocal(spatial.getLocalTranslation()));
        }

        @Override
        protected void controlRender(RenderManager renderManager, ViewPort viewPort) {}
    }
}
