package vesperfx.testapps.scenes;

import com.jme3.asset.AssetManager;
import com.jme3.light.Light;
import com.jme3.light.PointLight;
import com.jme3.light.SpotLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Node;
import com.jme3.scene.control.AbstractControl;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Cars that drive the city's roads, each with a headlight and a tail light. They take turns at the crossings. */
public final class Traffic {
    private static final float LANE = 2.6f;
    private static final float SPEED = 9;

    /** A car from the side, as z and y, anticlockwise. */
    private static final float[] BODY = {-2.1f, 0.25f, 2.1f, 0.25f, 2.1f, 0.75f, 1.1f, 0.92f, -1.9f, 0.95f, -2.1f, 0.85f
    };

    private static final float[] CABIN = {-1.7f, 0.9f, 1.1f, 0.9f, 0.4f, 1.4f, -1.1f, 1.4f};

    private final Node node = new Node("traffic");
    private final List<Light> lights = new ArrayList<>();
    private final float length;

    /** Fills the whole city thinly. */
    public Traffic(AssetManager assets) {
        this(assets, City.SIDE, 0.25f);
    }

    /** Fills so many blocks on a side, with at most one car in each lane of a block. */
    Traffic(AssetManager assets, int side, float share) {
        length = side * City.PITCH;
        Random random = new Random(5);
        Material paint = CityMaterials.pbr(assets, 0.35f);
        Material glow = CityMaterials.glow(assets);
        for (int road = 1; road < side; road++) {
            for (int heading = 0; heading < 4; heading++) {
                Quaternion turn = new Quaternion().fromAngleAxis(heading * FastMath.HALF_PI, Vector3f.UNIT_Y);
                for (int block = 0; block < side; block++) {
                    float along = (block + heading % 2 / 2f + random.nextFloat(0.25f)) * City.PITCH;
                    ColorRGBA color = new ColorRGBA(random.nextFloat(), random.nextFloat(), random.nextFloat(), 1);
                    if (random.nextFloat() < share) {
                        Node car = car(color.mult(color).setAlpha(1), paint, glow);
                        car.setLocalRotation(turn);
                        car.addControl(new Driver(new Vector3f(road * City.PITCH - length / 2 - LANE, 0, along)));
                        node.attachChild(car);
                    }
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
        body.prism(Vector3f.ZERO, BODY, 1.8f, color);
        body.prism(Vector3f.ZERO, CABIN, 1.6f, Textures.grey(0.02f));
        body.box(new Vector3f(0, 1.4f, -0.35f), new Vector3f(1.6f, 0.04f, 1.5f), color);
        float[] wheel = new float[16];
        for (int i = 0; i < wheel.length; i += 2) {
            wheel[i] = 0.34f * FastMath.cos(i * FastMath.TWO_PI / wheel.length);
            wheel[i + 1] = 0.34f * FastMath.sin(i * FastMath.TWO_PI / wheel.length);
        }
        for (float z : new float[] {-1.3f, 1.3f}) {
            body.prism(new Vector3f(0, 0.33f, z), wheel, 1.86f, Textures.grey(0.015f));
        }
        MeshBuilder lamps = new MeshBuilder();
        for (float side : new float[] {-0.62f, 0.62f}) {
            lamps.box(new Vector3f(side, 0.5f, 2.12f), new Vector3f(0.45f, 0.22f, 0.1f), Textures.grey(3));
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
        private final Vector3f scratch = new Vector3f();
        private final SpotLight head =
                new SpotLight(Vector3f.ZERO, Vector3f.UNIT_Z, 30, new ColorRGBA(55, 55, 50, 1), 0.12f, 0.62f);
        private final PointLight tail = new PointLight(Vector3f.ZERO, new ColorRGBA(3, 0.06f, 0.03f, 1), 4);

        Driver(Vector3f start) {
            this.place = start;
            lights.add(head);
            lights.add(tail);
        }

        @Override
        protected void controlUpdate(float tpf) {
            place.z = (place.z + SPEED * tpf) % length;
            Quaternion turn = spatial.getLocalRotation();
            spatial.setLocalTranslation(turn.multLocal(scratch.set(place).subtractLocal(0, 0, length / 2)));
            head.setPosition(turn.multLocal(scratch.set(0, 0.9f, 2.3f)).addLocal(spatial.getLocalTranslation()));
            head.setDirection(turn.multLocal(scratch.set(0, -0.1f, 1).normalizeLocal()));
            tail.setPosition(turn.multLocal(scratch.set(0, 0.7f, -2.8f)).addLocal(spatial.getLocalTranslation()));
        }

        @Override
        protected void controlRender(RenderManager renderManager, ViewPort viewPort) {}
    }
}
