package vesperfx.testapps.apps;

import com.jme3.material.Material;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Sphere;
import com.jme3.terrain.geomipmap.TerrainQuad;
import java.nio.file.Path;
import java.util.List;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.fog.FogState;
import vesperfx.fog.FogVolumeControl;
import vesperfx.sky.SkyState;
import vesperfx.testapps.scenes.Smoke;
import vesperfx.testapps.shell.Show;
import vesperfx.testapps.shell.TestApp;

/** A morning's fog in the valley, with volumes of it, and glass and smoke at all distances. */
final class FogApp implements TestApp {
    @Override
    public Spatial load(Path file) {
        return ValleyScene.load(file);
    }

    @Override
    public void start(Show show) {
        SkyState sky = new SkyState();
        sky.setHour(7);
        sky.setHeading(140);
        show.attach(sky);
        FogState fog = new FogState();
        show.present(fog);
        Spatial ground = ValleyScene.build(show, sky);
        ValleyScene.fit(fog.getFilter(), ground, ground instanceof TerrainQuad ? 12 : 1.2f);
        Node volumes = new Node("volumes");
        if (ground instanceof TerrainQuad terrain) {
            fog.getFilter().setFalloff(0.02f);
            furnish(show, terrain, volumes);
        }
        show.root().attachChild(volumes);
        show.choose(
                "Volumes",
                List.of("shown", "hidden"),
                "shown",
                name -> volumes.setCullHint(name.equals("shown") ? Spatial.CullHint.Inherit : Spatial.CullHint.Always));
        show.offer(SettingsAccess.of(fog.getFilter()).list(), () -> {});
        show.offer(SettingsAccess.of(sky).list().subList(0, 1), () -> {});
    }

    private static void furnish(Show show, TerrainQuad terrain, Node volumes) {
        Material glass = new Material(show.assets(), "Common/MatDefs/Light/PBRLighting.j3md");
        glass.setColor("BaseColor", new ColorRGBA(0.9f, 0.1f, 0.05f, 0.65f));
        glass.setFloat("Roughness", 0.2f);
        glass.setFloat("Metallic", 0);
        glass.getAdditionalRenderState().setBlendMode(BlendMode.Alpha);
        for (int i = 0; i < 5; i++) {
            Vector3f place = new Vector3f(1250 - 130 * i * (1 + 0.4f * i), 0, 60 - 30 * i);
            place.y = terrain.getHeight(new Vector2f(place.x, place.z));
            Geometry balloon = new Geometry("balloon", new Sphere(16, 24, 12), glass);
            balloon.setQueueBucket(Bucket.Transparent);
            show.root().attachChild(balloon.move(place.x, 140 - 10 * i, place.z));
            show.root()
                    .attachChild(Smoke.rising(
                            show.assets(),
                            place.add(-60, 30, -150 - 40 * i),
                            30,
                            new ColorRGBA(0.04f, 0.04f, 0.04f, 0.6f)));
        }
        float[][] banks = {{600, 150, 750}, {100, 200, -600}, {-500, 230, 900}};
        for (float[] bank : banks) {
            FogVolumeControl volume = new FogVolumeControl(FogVolumeControl.Shape.ELLIPSOID, 520, 55, 420);
            volume.setDensity(0.004f);
            Node node = new Node("bank");
            node.addControl(volume);
            volumes.attachChild(node.move(bank[0], bank[1], bank[2]));
        }
    }
}
