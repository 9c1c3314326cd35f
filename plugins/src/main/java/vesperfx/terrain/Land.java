package vesperfx.terrain;

import com.jme3.math.Quaternion;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import com.jme3.terrain.Terrain;
import com.jme3.terrain.geomipmap.TerrainGrid;
import com.jme3.terrain.geomipmap.TerrainQuad;
import java.util.ArrayList;
import java.util.List;
import vesperfx.core.internal.setting.Checks;

/** Reads and writes the heights of either kind of terrain. */
final class Land {
    final Node node;
    final int columns;
    final int rows;
    private final Terrain terrain;
    private final Quaternion back = new Quaternion();

    Land(Terrain terrain) {
        if (!(Checks.given("Terrain", terrain) instanceof SmoothTerrain || terrain instanceof TerrainQuad)
                || terrain instanceof TerrainGrid) {
            throw new IllegalArgumentException("Terrain must be a TerrainQuad or a SmoothTerrain, but is a "
                    + terrain.getClass().getSimpleName());
        }
        this.terrain = terrain;
        node = (Node) terrain;
        if (terrain instanceof TerrainQuad && node.getParent() instanceof TerrainQuad) {
            throw new IllegalArgumentException("'" + node.getName() + "' is only a part of a terrain");
        }
        columns = terrain.getTerrainSize();
        rows = terrain instanceof SmoothTerrain ? ((SmoothTerrain) terrain).getRows() : columns;
    }

    /** From world space to a column, an unscaled height and a row. */
    Vector3f toGrid(Vector3f point) {
        return toGrid(point, new Vector3f());
    }

    Vector3f toGrid(Vector3f point, Vector3f store) {
        // The engine's own way allocates a quaternion.
        store.set(point).subtractLocal(node.getWorldTranslation());
        back.set(node.getWorldRotation()).inverseLocal().multLocal(store);
        return store.divideLocal(node.getWorldScale()).addLocal((columns - 1f) / 2, 0, (rows - 1f) / 2);
    }

    float[] get() {
        return terrain.getHeightMap();
    }

    float[] get(Area area) {
        if (terrain instanceof SmoothTerrain) {
            return ((SmoothTerrain) terrain).ground().field.get(area);
        }
        float[] heights = new float[area.columns() * area.rows()];
        for (int i = 0; i < heights.length; i++) {
            heights[i] = terrain.getHeightmapHeight(placeOf(area, i));
        }
        return heights;
    }

    void set(Area area, float[] heights) {
        if (terrain instanceof SmoothTerrain) {
            ((SmoothTerrain) terrain).set(area, heights);
            return;
        }
        Field.check(area, heights);
        List<Vector2f> places = new ArrayList<>(heights.length);
        List<Float> values = new ArrayList<>(heights.length);
        for (int i = 0; i < heights.length; i++) {
            places.add(placeOf(area, i));
            values.add(heights[i]);
        }
        terrain.setHeight(places, values);
        // The engine scales a place twice to find the normals that it must renew. These lead it to the right ones.
        Vector3f scale = node.getWorldScale();
        for (int corner : new int[] {0, heights.length - 1}) {
            Vector2f place = placeOf(area, corner);
            terrain.adjustHeight(place.set(place.x / scale.x, place.y / scale.z), 0);
        }
        node.updateModelBound();
    }

    private Vector2f placeOf(Area area, int index) {
        Vector3f scale = node.getWorldScale();
        int row = area.top + index / area.columns();
        return new Vector2f(
                ((float) (area.left + index % area.columns()) - (columns - 1f) / 2) * scale.x,
                ((float) row - (rows - 1f) / 2) * scale.z);
    }
}
