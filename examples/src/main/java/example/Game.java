package example;

import com.jme3.app.SimpleApplication;
import com.jme3.light.AmbientLight;
import com.jme3.light.PointLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Sphere;
import com.jme3.scene.shape.Torus;
import vesperfx.afterlight.AfterlightState;
import vesperfx.clutter.BuiltInKinds;
import vesperfx.clutter.ClutterSprayer;
import vesperfx.progressive.ProgressiveNode;
import vesperfx.weather.WeatherPreset;
import vesperfx.weather.WeatherState;

/** A lawn with a hundred lamps and a dense sculpture, in the rain. */
public class Game extends SimpleApplication {
    public static void main(String[] args) {
        new Game().start();
    }

    @Override
    public void simpleInitApp() {
        // A stock scene.
        Geometry lawn = matte(new Box(50, 0.1f, 50), new ColorRGBA(0.08f, 0.13f, 0.04f, 1));
        rootNode.attachChild(lawn.move(0, -0.1f, 0));
        Geometry sculpture = matte(new Torus(300, 100, 0.5f, 1.5f), new ColorRGBA(0.8f, 0.7f, 0.6f, 1));
        sculpture.move(0, 1.9f, 0);
        rootNode.addLight(new AmbientLight(new ColorRGBA(0.05f, 0.07f, 0.13f, 1)));
        for (int i = 0; i < 100; i++) {
            addLamp(new Vector3f(i % 10 * 8 - 36, 2.5f, i / 10 * 8 - 36), i % 3 == 0);
        }
        cam.setLocation(new Vector3f(2, 2, 10));
        cam.lookAt(new Vector3f(0, 1.5f, 0), Vector3f.UNIT_Y);

        // VesperFX.
        stateManager.attach(new AfterlightState());
        stateManager.attach(new WeatherState(WeatherPreset.storm()));
        rootNode.attachChild(ProgressiveNode.of(sculpture));
        ClutterSprayer grass = new ClutterSprayer(BuiltInKinds.grass());
        grass.setDensity(20);
        rootNode.attachChild(grass.spray(assetManager, lawn));
    }

    private void addLamp(Vector3f place, boolean blue) {
        ColorRGBA color = blue ? new ColorRGBA(1, 2, 4, 1) : new ColorRGBA(4, 2.4f, 1, 1);
        rootNode.addLight(new PointLight(place, color, 9));
        Material glow = new Material(assetManager, "Common/MatDefs/Misc/Unshaded.j3md");
        glow.setColor("Color", color.mult(0.4f));
        rootNode.attachChild(new Geometry("bulb", new Sphere(8, 12, 0.15f), glow).move(place));
        rootNode.attachChild(
                matte(new Box(0.03f, 1.2f, 0.03f), ColorRGBA.DarkGray).move(place.x, 1.2f, place.z));
    }

    private Geometry matte(Mesh mesh, ColorRGBA color) {
        Material material = new Material(assetManager, "Common/MatDefs/Light/Lighting.j3md");
        material.setBoolean("UseMaterialColors", true);
        material.setColor("Diffuse", color);
        material.setColor("Ambient", color);
        return new Geometry("thing", mesh, material);
    }
}
