package vesperfx.testapps.apps;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.terrain.Terrain;
import com.jme3.terrain.geomipmap.TerrainLodControl;
import com.jme3.terrain.geomipmap.TerrainQuad;
import java.util.List;
import vesperfx.terrain.SmoothTerrain;
import vesperfx.terrain.Stamps;
import vesperfx.testapps.scenes.Mountains;
import vesperfx.testapps.shell.Show;

/** A smooth terrain with craters and a track; off, the stock one that it was made from. */
final class TerrainApp extends MountainScene {
    @Override
    public void start(Show show) {
        TerrainQuad stock = terrain(show);
        SmoothTerrain terrain = SmoothTerrain.of(stock);
        stock.addControl(new TerrainLodControl(stock, show.camera()));
        show.present(terrain, stock);
        light(show, 32, 110);
        for (int i = 0; i < 5; i++) {
            Stamps.crater(
                    terrain,
                    Mountains.over(terrain, 90f - 37f * (float) (i % 3 + i / 3), 470f - 62f * (float) i, 0),
                    44f - 5f * (float) i,
                    13);
        }
        for (int i = 0; i < 60; i++) {
            Stamps.track(terrain, roadAt(terrain, i), roadAt(terrain, i + 1), 14, 2.5f);
        }
        show.choose("Drawn", List.of("solid", "wire"), "solid", name -> {
            for (Terrain each : List.<Terrain>of(terrain, stock)) {
                each.getMaterial().getAdditionalRenderState().setWireframe(name.equals("wire"));
            }
        });
        show.setBrush("dig, raise", (point, erase) -> Stamps.dig(terrain, point, 30, erase ? -0.6f : 0.6f));
    }

    /** At the height of the ground beside it, which no rut has lowered. */
    private static Vector3f roadAt(Terrain terrain, int index) {
        float x = 150 + 45 * FastMath.sin((float) index / 7);
        float z = 700 - 14f * (float) index;
        return Mountains.over(terrain, x, z - 16, 0).setZ(z);
    }
}
