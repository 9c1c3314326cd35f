package vesperfx.terrain;

import static java.util.Objects.requireNonNull;

import com.jme3.export.InputCapsule;
import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.export.OutputCapsule;
import com.jme3.material.Material;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Node;
import com.jme3.terrain.ProgressMonitor;
import com.jme3.terrain.Terrain;
import com.jme3.terrain.geomipmap.TerrainQuad;
import com.jme3.terrain.heightmap.HeightMap;
import com.jme3.util.BufferUtils;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.PieceNode;
import vesperfx.core.internal.SavedBytes;
import vesperfx.core.internal.SavedLists;
import vesperfx.core.internal.SettingsAccess;
import vesperfx.core.internal.setting.Checks;
import vesperfx.core.internal.setting.FloatSetting;
import vesperfx.core.internal.setting.Range;
import vesperfx.core.internal.setting.Settings;

/**
 * A terrain that changes its detail with no pops and no cracks, drawn from a height texture and one small grid. It
 * takes the place of a {@code TerrainQuad} and its {@code TerrainLodControl}, with the same material, space and
 * queries.
 *
 * <p>Each camera gets the detail that keeps the ground within {@link #getPixelError} of the heights. Queries and
 * picking always use the heights themselves. The node manages children of its own, which a game should leave alone.
 */
public final class SmoothTerrain extends PieceNode implements Terrain {
    /** The most heights on a side. */
    public static final int MAX_SIDE = Field.MAX_SIDE;

    private Detail detail = new Detail();
    private @Nullable Ground ground;
    private @Nullable Sight sight;
    private @Nullable Sheet sheet;

    /** For the importer only. */
    public SmoothTerrain() {}

    /**
     * Makes one from a copy of a height map that has been loaded, and of a material.
     *
     * @throws IllegalArgumentException for a map that is not loaded, is too large, or has a NaN
     */
    public SmoothTerrain(String name, HeightMap heights, Material material) {
        this(name, Checks.given("HeightMap", heights).getSize(), heights.getSize(), loaded(heights), material);
    }

    /**
     * Makes one from a copy of heights in rows along x, one unit apart, with their middle at its origin. It need not be
     * square, and a side may have any number from 2 to {@link #MAX_SIDE}.
     *
     * @throws IllegalArgumentException for another size, or a height that is not finite
     */
    public SmoothTerrain(String name, int columns, int rows, float[] heights, Material material) {
        super(name);
        adopt(
                new Field(columns, rows, heights),
                Checks.given("Material", material).clone());
    }

    /**
     * Makes one with a copy of a terrain's heights, material, transform, modes, lights and user data. The terrain is
     * left as it is.
     *
     * @throws IllegalArgumentException for one that has no material, is paged, or has a NaN
     */
    public static SmoothTerrain of(TerrainQuad terrain) {
        Land land = new Land(terrain);
        if (terrain.getMaterial() == null) {
            throw new IllegalArgumentException("'" + terrain.getName() + "' has no material yet");
        }
        SmoothTerrain smooth =
                new SmoothTerrain(terrain.getName(), land.columns, land.rows, land.get(), terrain.getMaterial());
        smooth.setLocalTransform(terrain.getLocalTransform());
        smooth.setShadowMode(terrain.getLocalShadowMode());
        smooth.setQueueBucket(terrain.getLocalQueueBucket());
        terrain.getLocalLightList().forEach(smooth::addLight);
        terrain.getUserDataKeys().forEach(key -> smooth.setUserData(key, terrain.getUserData(key)));
        return smooth;
    }

    /** Returns how far the drawn ground may be above or below the heights. */
    public float getPixelError() {
        return detail.pixelError.peek();
    }

    /**
     * Sets how far the drawn ground may be above or below the heights (0.05 to 64 pixels, default 4), in pixels as
     * large as those at the middle of the view.
     */
    public void setPixelError(float pixels) {
        detail.pixelError.set(pixels);
    }

    /** Returns the number of heights along x. */
    public int getColumns() {
        return ground().field.columns;
    }

    /** Returns the number of heights along z. */
    public int getRows() {
        return ground().field.rows;
    }

    /** Returns the number of heights along x. */
    @Override
    public int getTerrainSize() {
        return getColumns();
    }

    /**
     * Returns the height over a world-space x and z, or NaN outside. As in {@code TerrainQuad}, it is scaled, and
     * counts from the terrain's own origin.
     */
    @Override
    public float getHeight(Vector2f xz) {
        Vector3f place = placeOf(xz);
        return place == null ? Float.NaN : ground().field.between(place.x, place.z, 1) * getWorldScale().y;
    }

    /** Returns the smooth world-space normal over a world-space x and z. Outside, it points up. */
    @Override
    public Vector3f getNormal(Vector2f xz) {
        Vector3f place = placeOf(xz);
        Vector3f normal = new Vector3f(0, 1, 0);
        for (int i = 0; i < 4 && place != null; i++) {
            int x = Math.min((int) place.x, getColumns() - 2) + i % 2;
            int z = Math.min((int) place.z, getRows() - 2) + i / 2;
            float weight = (1 - Math.abs(place.x - (float) x)) * (1 - Math.abs(place.z - (float) z));
            normal.x -= weight * ground().field.slope(x, z, true);
            normal.z -= weight * ground().field.slope(x, z, false);
        }
        return getWorldRotation().multLocal(normal.divideLocal(getWorldScale()).normalizeLocal());
    }

    /**
     * Returns the nearest stored height, unscaled, or NaN outside. As in {@code TerrainQuad}, this and the setters take
     * x and z in world units from the terrain's middle.
     */
    @Override
    public float getHeightmapHeight(Vector2f xz) {
        Area sample = sampleAt(xz);
        return sample == null ? Float.NaN : ground().field.at(sample.left, sample.top);
    }

    /** Sets the nearest stored height. A place outside is ignored. */
    @Override
    public void setHeight(Vector2f xz, float height) {
        setHeight(Collections.singletonList(xz), Collections.singletonList(height));
    }

    /** Sets several stored heights, or none if one is not finite. */
    @Override
    public void setHeight(List<Vector2f> xz, List<Float> heights) {
        change(xz, heights, 0);
    }

    /** Adds to the nearest stored height. A place outside is ignored. */
    @Override
    public void adjustHeight(Vector2f xz, float delta) {
        adjustHeight(Collections.singletonList(xz), Collections.singletonList(delta));
    }

    /** Adds to several stored heights, or to none if one is not finite. */
    @Override
    public void adjustHeight(List<Vector2f> xz, List<Float> deltas) {
        change(xz, deltas, 1);
    }

    /** Returns a copy of the stored heights, in rows along x. */
    @Override
    public float[] getHeightMap() {
        return ground().field.get(Area.all(getColumns(), getRows()));
    }

    /** Returns the material that it draws with. Changes to that show at once. */
    @Override
    public Material getMaterial() {
        return requireNonNull(sheet).getMaterial();
    }

    /** Returns the one material. */
    @Override
    public Material getMaterial(Vector3f worldLocation) {
        return getMaterial();
    }

    /** Returns the number of levels of detail. */
    @Override
    public int getMaxLod() {
        return ground().tree.rootLevel + 1;
    }

    /** Returns 1, since it is not paged. */
    @Override
    public int getNumMajorSubdivisions() {
        return 1;
    }

    /** Does nothing, since it can always be edited. */
    @Override
    public void setLocked(boolean locked) {}

    /** Only tells the monitor that it is done, since its errors are always up to date. */
    @Override
    public void generateEntropy(@Nullable ProgressMonitor monitor) {
        if (monitor != null) {
            monitor.progressComplete();
        }
    }

    @Override
    public boolean checkCulling(Camera camera) {
        sight().viewer.visitedBy(camera);
        return super.checkCulling(camera);
    }

    @Override
    public SmoothTerrain clone() {
        return (SmoothTerrain) super.clone();
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        super.write(exporter);
        OutputCapsule capsule = exporter.getCapsule(this);
        detail.settings.write(capsule);
        capsule.write(getColumns(), "Columns", 0);
        capsule.write(getRows(), "Rows", 0);
        SavedBytes.write(capsule, "Heights", ground().field.bytes);
        SavedLists.writeOne(capsule, "Material", getMaterial().clone());
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        super.read(importer);
        InputCapsule capsule = importer.getCapsule(this);
        detail.settings.read(capsule);
        int columns = capsule.readInt("Columns", 0);
        int rows = capsule.readInt("Rows", 0);
        ByteBuffer bytes = SavedBytes.read(capsule, "Heights", (long) Float.BYTES * columns * rows, "SmoothTerrain");
        Material material = SavedLists.readOne(capsule, "Material", Material.class, "SmoothTerrain");
        if (material == null) {
            throw new IOException("A saved SmoothTerrain has no material");
        }
        adopt(new Field(columns, rows, BufferUtils.getFloatArray(bytes.asFloatBuffer())), material);
    }

    @Override
    protected void setParent(@Nullable Node newParent) {
        super.setParent(newParent);
        if (newParent == null && ground != null) {
            ground.release();
        }
    }

    @Override
    protected void finishClone() {
        Detail originals = detail;
        detail = new Detail();
        detail.settings.copy(originals.settings);
        adopt(new Field(getColumns(), getRows(), getHeightMap()), getMaterial().clone());
    }

    Ground ground() {
        return requireNonNull(ground, "this SmoothTerrain was made without heights");
    }

    Sight sight() {
        return requireNonNull(sight, "this SmoothTerrain was made without heights");
    }

    void set(Area area, float[] heights) {
        ground().set(area, heights);
        requireNonNull(sheet).fit(0);
    }

    private void adopt(Field field, Material look) {
        ground = new Ground(field);
        sight = new Sight(ground);
        sheet = new Sheet(name + " ground", this, look);
        attachChild(sheet);
        SettingsAccess.register(this, detail.settings);
    }

    private void change(List<Vector2f> places, List<Float> values, float kept) {
        if (Checks.given("Places", places).size()
                != Checks.given("Heights", values).size()) {
            throw new IllegalArgumentException(places.size() + " places need as many heights, not " + values.size());
        }
        Area all = null;
        for (Vector2f place : places) {
            Area sample = sampleAt(place);
            all = sample == null ? all : sample.with(all);
        }
        if (all != null) {
            float[] heights = ground().field.get(all);
            Iterator<Float> next = values.iterator();
            for (Vector2f place : places) {
                Area sample = sampleAt(place);
                float value = next.next();
                if (sample != null) {
                    int at = (sample.top - all.top) * all.columns() + sample.left - all.left;
                    heights[at] = kept * heights[at] + value;
                }
            }
            set(all, heights);
        }
    }

    private @Nullable Vector3f placeOf(Vector2f xz) {
        Vector3f place =
                new Land(this).toGrid(new Vector3f(Checks.given("Place", xz).x, getWorldTranslation().y, xz.y));
        return place.x >= 0 && place.z >= 0 && place.x <= getColumns() - 1f && place.z <= getRows() - 1f ? place : null;
    }

    private @Nullable Area sampleAt(Vector2f xz) {
        int x = Math.round(Checks.given("Place", xz).x / getWorldScale().x + (getColumns() - 1f) / 2);
        int z = Math.round(xz.y / getWorldScale().z + (getRows() - 1f) / 2);
        return Vector2f.isValidVector(xz) && x >= 0 && z >= 0 && x < getColumns() && z < getRows()
                ? new Area(x, z, x, z)
                : null;
    }

    private static float[] loaded(HeightMap map) {
        if (map.getHeightMap() == null) {
            throw new IllegalArgumentException("The HeightMap has no heights; call its load() first");
        }
        return map.getHeightMap();
    }

    private static final class Detail {
        final Settings settings = new Settings();
        final FloatSetting pixelError = settings.number(
                "PixelError", 4, Range.between(0.05f, 64).in("pixels").slidingTo(16));
    }
}
