package vesperfx.testapps.apps;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Torus;
import com.jme3.texture.Texture;
import java.util.List;
import vesperfx.core.internal.Noise;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.terrain.DisplacementControl;
import vesperfx.testapps.scenes.Textures;
import vesperfx.testapps.shell.Show;
import vesperfx.testapps.shell.TestApp;

/** A coarse ring or a model, displaced beside the plain one. */
final class DisplacementApp implements TestApp {
    @Override
    public void start(Show show) {
        Sitting sitting = new Sitting(show, DisplacementApp::ring);
        DisplacementControl control = new DisplacementControl(stones(), 0.07f * sitting.size);
        Sitting.converting(() -> {
            sitting.ours.addControl(control);
            return control;
        });
        sitting.light(35, 60);
        show.offer(SettingsAccess.of(control).list(), () -> {});
        show.choose(
                "Drawn",
                List.of("solid", "wire"),
                "solid",
                name -> sitting.ours.depthFirstTraversal(part -> {
                    if (part instanceof Geometry geometry) {
                        geometry.getMaterial().getAdditionalRenderState().setWireframe(name.equals("wire"));
                    }
                }));
    }

    private static Spatial ring(AssetManager assets) {
        Material stone = new Material(assets, "Common/MatDefs/Light/PBRLighting.j3md");
        stone.setFloat("Metallic", 0);
        stone.setFloat("Roughness", 0.7f);
        stone.setTexture("BaseColorMap", Textures.paint(1024, 512, (u, v) -> {
            float shade = 0.3f + 0.45f * FastMath.saturate(1.6f * heightAt(u, v));
            return new ColorRGBA(shade, 0.88f * shade, 0.74f * shade, 1);
        }));
        Geometry ring = new Geometry("ring", new Torus(32, 16, 0.42f, 1), stone);
        return ring.rotate(-0.5f, 0.3f, 0);
    }

    private static Texture stones() {
        return Textures.paint(1024, 512, (u, v) -> new ColorRGBA(heightAt(u, v), 0, 0, 1));
    }

    /** Rounded cells that repeat. */
    private static float heightAt(float u, float v) {
        float nearest = 9;
        float second = 9;
        for (int i = 0; i < 9; i++) {
            int x = (int) (8 * u) + i % 3 - 1;
            int y = (int) (20 * v) + i / 3 - 1;
            float distance = (float) Math.hypot(
                    (float) x + Noise.at(Math.floorMod(x, 8), Math.floorMod(y, 20), 1) - 8 * u,
                    (float) y + Noise.at(Math.floorMod(x, 8), Math.floorMod(y, 20), 2) - 20 * v);
            second = Math.min(second, Math.max(nearest, distance));
            nearest = Math.min(nearest, distance);
        }
        return 1 - FastMath.exp(-4 * (second - nearest));
    }
}
