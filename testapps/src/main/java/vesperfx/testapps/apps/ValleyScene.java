package vesperfx.testapps.apps;

import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.bounding.BoundingBox;
import com.jme3.light.PointLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import com.jme3.terrain.geomipmap.TerrainQuad;
import java.nio.file.Path;
import java.util.Locale;
import vesperfx.afterlight.AfterlightFilter;
import vesperfx.fog.HeightFogFilter;
import vesperfx.sky.SkyState;
import vesperfx.testapps.scenes.Lamps;
import vesperfx.testapps.scenes.Valley;
import vesperfx.testapps.shell.Models;
import vesperfx.testapps.shell.Show;

/** The valley, a height map or a model, for the apps of the sky and the fog. */
final class ValleyScene {
    private static final ColorRGBA LAMPLIGHT = new ColorRGBA(1, 0.65f, 0.3f, 1);

    private ValleyScene() {}

    /** Takes a height map too. */
    static Spatial load(Path file) {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
            return Models.load(file);
        }
        AssetManager assets = new DesktopAssetManager(true);
        return Valley.of(assets, Models.picture(file).getImage());
    }

    /** Returns the ground, whose lamps follow the sky. */
    static Spatial build(Show show, SkyState sky) {
        Spatial ground = show.model();
        if (ground == null) {
            ground = Valley.build(show.assets());
            show.root().attachChild(ground);
        }
        if (ground instanceof TerrainQuad terrain) {
            addLookout(show, sky, terrain);
        } else {
            AfterlightFilter lamps = new AfterlightFilter();
            Lamps.takeFrom(ground).forEach(lamps::addLight);
            lamps.setStrength(Lamps.GLTF_GAIN);
            show.filters().addFilter(lamps);
            sky.addLampListener(lamps::setEnabled);
        }
        return ground;
    }

    /** Lets the fog reach the edge of a terrain, and be as thick on a model of any size. */
    static void fit(HeightFogFilter fog, Spatial ground, float depthAcross) {
        BoundingBox bounds = Models.bounds(ground);
        float radius = bounds.getExtent(null).length();
        fog.setDensity(Math.min(depthAcross / radius, 100));
        fog.setFalloff(Math.min(ground instanceof TerrainQuad ? 0.008f : 8 / radius, 100));
        fog.setBaseHeight(FastMath.clamp(bounds.getMin(null).y, -1e6f, 1e6f));
        fog.setFadeDistance(ground instanceof TerrainQuad ? 0.85f * Valley.WIDTH : 0);
    }

    private static void addLookout(Show show, SkyState sky, TerrainQuad terrain) {
        terrain.updateGeometricState();
        Vector3f eye = new Vector3f(1500, 0, 150);
        eye.y = Math.max(terrain.getHeight(new Vector2f(eye.x, eye.z)) + 90, 190);
        show.view(eye, eye.add(-10, 1.1f, -0.6f));

        Material bulb = new Material(show.assets(), "Common/MatDefs/Misc/Unshaded.j3md");
        PointLight lamp = new PointLight(Vector3f.ZERO, LAMPLIGHT.mult(0.8f), 6);
        show.root().attachChild(Valley.lookout(show.assets(), lamp, bulb).move(eye));
        lamp.setPosition(lamp.getPosition().add(eye));
        sky.addLampListener(on -> {
            lamp.setEnabled(on);
            bulb.setColor("Color", on ? LAMPLIGHT.mult(2) : ColorRGBA.DarkGray);
        });
    }
}
