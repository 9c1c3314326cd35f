package vesperfx.terrain;

import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.terrain.Terrain;
import com.jme3.terrain.geomipmap.TerrainQuad;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.setting.Checks;

/** A basin and the terrain that it stands for. Each takes the other's changes. */
final class Watershed {
    final Land land;
    final Basin basin;

    /** The terrain itself, or the one that is drawn in the place of a {@code TerrainQuad}. */
    final SmoothTerrain shown;

    private final Area all;
    private final float heightScale;

    /** The shown terrain's heights as they were last written, by which a game's own edits are told. */
    private final float[] written;

    /** A stock terrain's heights as they were last read or written, to the same end. */
    private float[] known;

    private @Nullable ApertureControl bake;
    private int revision;
    private Spatial.CullHint hintBefore = Spatial.CullHint.Inherit;

    Watershed(Terrain terrain, ErosionRules rules) {
        land = new Land(terrain);
        Field.checkSize(land.columns, land.rows, Basin.MAX_SIDE);
        Vector3f scale = land.node.getWorldScale();
        if (!(scale.y > 0 && Math.abs(scale.x - scale.z) <= 1e-3f * scale.x)) {
            throw new IllegalArgumentException("To be eroded, '" + land.node.getName()
                    + "' must have a scale above 0 that is the same along x and z, but has " + scale);
        }
        all = Area.all(land.columns, land.rows);
        heightScale = scale.y;
        written = land.get();
        float[] heights = written.clone();
        for (int i = 0; i < heights.length; i++) {
            heights[i] *= heightScale;
        }
        basin = new Basin(land.columns, land.rows, heights, scale.x, rules);
        shown = terrain instanceof SmoothTerrain ? (SmoothTerrain) terrain : SmoothTerrain.of((TerrainQuad) terrain);
        revision = shown.ground().revision();
        known = shown == terrain ? written : written.clone();
        shown.setName(land.node.getName() + (shown == terrain ? "" : " eroded"));
    }

    /** Keeps the stand-in of a {@code TerrainQuad} where that is. */
    void follow() {
        Node parent = land.node.getParent();
        if (shown == land.node || parent == null) {
            withdraw();
            return;
        }
        if (shown.getParent() == null) {
            hintBefore = land.node.getLocalCullHint();
            land.node.setCullHint(Spatial.CullHint.Always);
        }
        if (shown.getParent() != parent) {
            parent.attachChild(shown);
        }
        if (!shown.getLocalTransform().equals(land.node.getLocalTransform())) {
            shown.setLocalTransform(land.node.getLocalTransform());
        }
        ApertureControl baked = land.node.getControl(ApertureControl.class);
        if (baked != null && baked != bake) {
            bake = baked;
            shown.addControl(new ApertureControl(baked.map(), null));
            shown.getControl(ApertureControl.class).setReach(baked.getReach());
        }
    }

    void withdraw() {
        if (shown != land.node && shown.removeFromParent()) {
            land.node.setCullHint(hintBefore);
        }
    }

    boolean isEdited() {
        return revision != shown.ground().revision();
    }

    /** Gives the basin the game's edits, and the shown terrain the basin's heights. */
    void exchange() {
        Field field = shown.ground().field;
        boolean edited = isEdited();
        for (int cell = 0; cell < written.length; cell++) {
            if (edited) {
                basin.raise(cell, (field.at(cell % land.columns, cell / land.columns) - written[cell]) * heightScale);
            }
            written[cell] = basin.height(cell) / heightScale;
        }
        shown.set(all, written);
        revision = shown.ground().revision();
    }

    void writeBack() {
        if (shown != land.node) {
            land.set(all, written);
            known = written.clone();
        }
    }

    /** Adds what the game has done to a hidden {@code TerrainQuad} to the terrain that is shown. */
    void adoptEdits() {
        float[] now = shown == land.node ? known : land.get();
        if (!Arrays.equals(now, known)) {
            float[] heights = shown.getHeightMap();
            for (int i = 0; i < heights.length; i++) {
                heights[i] += now[i] - known[i];
            }
            shown.set(all, heights);
            known = now;
        }
    }

    /** Returns a world-space point's column and row as x and z, or null if it is not over the terrain. */
    @Nullable
    Vector3f placeOf(Vector3f point) {
        Vector3f place = land.toGrid(Checks.finite("Point", point));
        return place.x >= 0 && place.z >= 0 && place.x <= land.columns - 1f && place.z <= land.rows - 1f ? place : null;
    }
}
