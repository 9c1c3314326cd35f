package vesperfx.terrain;

import com.jme3.asset.AssetManager;
import com.jme3.collision.Collidable;
import com.jme3.collision.CollisionResults;
import com.jme3.light.DirectionalLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Mesh;
import com.jme3.scene.UserData;
import vesperfx.core.internal.Parameters;
import vesperfx.core.internal.Target;
import vesperfx.core.internal.UserKeys;
import vesperfx.core.internal.light.Daylight;

/**
 * The child through which a terrain's water is drawn. It has the ground's own tiles, so a film stays on top of them.
 */
final class WaterSheet extends Sheet {
    /** The cells that water may have run since the basin was read, and the depth in cells that shows. */
    private static final int MARGIN = 8;

    private static final float SHOWS = 0.005f;

    private final Basin basin;
    private final Daylight daylight = new Daylight();
    private final Vector3f ambient = new Vector3f();
    private final Vector3f toSun = new Vector3f();
    private final Vector4f scales = new Vector4f();

    /** For each cell and a row and a column before them, the wet cells up to there. */
    private final int[] wet;

    private float room;

    WaterSheet(SmoothTerrain terrain, Basin basin, AssetManager assets) {
        super(terrain.getName() + " water", terrain, new Material(assets, "VesperFX/MatDefs/terrain/Water.j3md"));
        this.basin = basin;
        wet = new int[(basin.columns + 1) * (basin.rows + 1)];
        setQueueBucket(Bucket.Transparent);
        setShadowMode(ShadowMode.Off);
        setUserData(UserKeys.COVER, false);
        setUserData(UserData.JME_PHYSICSIGNORE, true);
        material.setBoolean("TerrainFlooded", true);
    }

    /** Follows a basin that has been read back. */
    void survey() {
        float deepest = 0;
        int stride = basin.columns + 1;
        for (int cell = 0; cell < basin.cells(); cell++) {
            float depth = basin.water[4 * cell + Basin.DEPTH];
            deepest = Math.max(deepest, depth);
            int at = cell + cell / basin.columns + stride + 1;
            wet[at] = (depth > SHOWS ? 1 : 0) + wet[at - 1] + wet[at - stride] - wet[at - stride - 1];
        }
        room = (deepest + 1) * flood();
        fit(room);
    }

    /** Takes the tide of this frame, and the simulated time in steps. */
    void show(Target tide, double steps) {
        material.setTexture("TerrainWater", tide.color(0));
        material.setTexture("Tilts", tide.color(1));
        Parameters.setFloat(material, "TerrainFlood", flood());
        material.setVector4("Scales", scales.set(basin.cellSize, (float) (steps / 10 % 1), 0, 0));
        daylight.gather(getWorldLightList());
        DirectionalLight sun = daylight.suns.isEmpty() ? null : (DirectionalLight) daylight.suns.get(0);
        material.setVector3("Ambient", daylight.surroundings(0, ambient));
        material.setColor("Sunlight", sun == null ? ColorRGBA.Black : sun.getColor());
        material.setVector3(
                "ToSun",
                toSun.set(sun == null ? Vector3f.UNIT_Y : sun.getDirection()).negateLocal());
    }

    @Override
    float room() {
        return room;
    }

    @Override
    boolean covers(float[] box) {
        int left = Math.max((int) (box[0] + basin.columns / 2f) - MARGIN, 0);
        int top = Math.max((int) (box[2] + basin.rows / 2f) - MARGIN, 0) * (basin.columns + 1);
        int right = Math.min((int) (box[3] + basin.columns / 2f) + MARGIN, basin.columns);
        int bottom = Math.min((int) (box[5] + basin.rows / 2f) + MARGIN, basin.rows) * (basin.columns + 1);
        return wet[bottom + right] - wet[bottom + left] - wet[top + right] + wet[top + left] > 0;
    }

    /** A material set on the whole terrain is not for the water. */
    @Override
    public void setMaterial(Material ignored) {}

    @Override
    public Mesh getMesh() {
        return mesh;
    }

    @Override
    public int collideWith(Collidable other, CollisionResults results) {
        return 0;
    }

    private float flood() {
        return basin.cellSize / terrain.getWorldScale().y;
    }
}
