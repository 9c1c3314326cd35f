package vesperfx.testapps.apps;

import com.jme3.asset.DesktopAssetManager;
import com.jme3.light.DirectionalLight;
import com.jme3.math.Vector3f;
import com.jme3.post.filters.FXAAFilter;
import com.jme3.scene.Spatial;
import com.jme3.terrain.geomipmap.TerrainQuad;
import java.nio.file.Path;
import java.util.Locale;
import vesperfx.terrain.Erosion;
import vesperfx.terrain.SmoothTerrain;
import vesperfx.testapps.scenes.Mountains;
import vesperfx.testapps.scenes.Outdoors;
import vesperfx.testapps.shell.HeightMap;
import vesperfx.testapps.shell.Models;
import vesperfx.testapps.shell.Show;
import vesperfx.testapps.shell.TestApp;
import vesperfx.testapps.shell.UsageException;

/** The built-in mountains or a height map, in the sun, for the terrain's apps. */
abstract class MountainScene implements TestApp {
    /** Takes a height map too. */
    @Override
    public Spatial load(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".png")
                ? Mountains.of(new DesktopAssetManager(true), HeightMap.read(file, Erosion.MAX_SIDE))
                : Models.load(file);
    }

    /** Returns what is shown, attached; and looks over it if it is a terrain. */
    static Spatial ground(Show show) {
        Spatial ground = show.model();
        if (ground == null) {
            ground = Mountains.build(show.assets(), 513);
            show.root().attachChild(ground);
        }
        if (ground instanceof TerrainQuad terrain) {
            Vector3f eye = Mountains.over(terrain, 60, 760, 150);
            show.view(eye, eye.add(-1, -1.5f, -10));
        }
        return ground;
    }

    /** The same, for an app that takes nothing else. */
    static TerrainQuad terrain(Show show) {
        if (ground(show) instanceof TerrainQuad terrain) {
            return terrain;
        }
        throw new UsageException("this app's --model must be a PNG height map, or a j3o file of a TerrainQuad");
    }

    /** Puts a smooth terrain in the place of a stock one. */
    static SmoothTerrain smoothed(Show show, TerrainQuad stock) {
        SmoothTerrain terrain = SmoothTerrain.of(stock);
        stock.removeFromParent();
        show.root().attachChild(terrain);
        return terrain;
    }

    /** Adds the sky, and a sun on sliders. */
    static DirectionalLight light(Show show, float elevation, float bearing) {
        DirectionalLight sun = Outdoors.DAY.surround(show.assets(), show.root());
        SunAngles.offer(show, sun, elevation, bearing);
        show.filters().addFilter(new FXAAFilter());
        return sun;
    }
}
