package vesperfx.wet;

import com.jme3.asset.AssetManager;
import com.jme3.effect.ParticleEmitter;
import com.jme3.export.InputCapsule;
import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.export.OutputCapsule;
import com.jme3.export.Savable;
import com.jme3.material.Material;
import com.jme3.math.Transform;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.Spatial.CullHint;
import com.jme3.scene.VertexBuffer;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import vesperfx.core.internal.Meshes;
import vesperfx.core.internal.PbrMaterials;
import vesperfx.core.internal.setting.Checks;
import vesperfx.core.internal.setting.Range;

/**
 * The heights of a city from above, in two bytes a texel, by which the {@link #DEFINITION} mirrors the skyline around
 * it from one read. It is a snapshot in world space, and never changes. Baking needs no GPU and may run on any thread.
 *
 * <p>All that is under a roof or a bridge counts as solid. Heights have 64 steps on the ground and 32 on roofs.
 */
public final class Skyline implements Savable {
    /** The asset path of the car paint. */
    public static final String DEFINITION = "VesperFX/MatDefs/wet/CarPaint.j3md";

    private static final Range TEXELS = Range.between(4, 1024);
    private static final int GROWTH = 2;

    private int texels = 1;
    private short[] packed = new short[1];
    private final Vector3f corner = new Vector3f();
    private float width = 1;
    private float height = 1;
    private @Nullable Texture2D texture;

    /** For the importer. */
    public Skyline() {}

    /** Bakes a scene as it stands, with 512 texels across. The sky, hidden spatials and car paint are left out. */
    public static Skyline bake(Spatial scene) {
        return bake(scene, 512, spatial -> true);
    }

    /**
     * Bakes the chosen parts of a scene. A texel should be no wider than a quarter of the paint's reach.
     *
     * @param texels across the scene's longer side, from 4 to 1,024
     * @param counts false leaves out a spatial and those under it, as thin walls, lamp posts and traffic should be
     * @throws IllegalArgumentException if no triangle is left
     */
    public static Skyline bake(Spatial scene, int texels, Predicate<Spatial> counts) {
        Skyline skyline = new Skyline();
        skyline.texels = (int) TEXELS.check("Texels", (float) texels);
        List<Geometry> geometries = new ArrayList<>();
        collect(Checks.given("Scene", scene), Checks.given("Counts", counts), geometries);
        Vector3f least = skyline.corner.set(Vector3f.POSITIVE_INFINITY);
        Vector3f most = Vector3f.NEGATIVE_INFINITY.clone();
        eachTriangle(
                geometries,
                triangle -> Arrays.stream(triangle).forEach(point -> {
                    least.minLocal(point);
                    most.maxLocal(point);
                }));
        if (!Vector3f.isValidVector(most.subtract(least))) {
            throw new IllegalArgumentException("Scene must have triangles to bake, but " + scene + " has none");
        }
        skyline.width = Math.max(Math.max(most.x - least.x, most.z - least.z), 1e-3f);
        skyline.height = Math.max(most.y - least.y, 1e-3f);
        HeightRaster raster = new HeightRaster(texels * PackedHeights.FINE);
        float[] corners = new float[9];
        eachTriangle(geometries, triangle -> {
            for (int i = 0; i < corners.length; i++) {
                float scale = i % 3 == 1 ? 1 / skyline.height : (float) raster.size / skyline.width;
                corners[i] = (triangle[i / 3].get(i % 3) - least.get(i % 3)) * scale;
            }
            raster.add(corners);
        });
        raster.despeckle();
        raster.grow(GROWTH);
        skyline.packed = PackedHeights.pack(raster);
        return skyline;
    }

    /** Returns the world height that it has at a place; outside the baked square, minus infinity. */
    public float getHeight(float x, float z) {
        float u = (x - corner.x) / width;
        float v = (z - corner.z) / width;
        boolean inside = u >= 0 && u <= 1 && v >= 0 && v <= 1;
        return inside
                ? corner.y + height * PackedHeights.decode(packed, texels, u * (float) texels, v * (float) texels)
                : Float.NEGATIVE_INFINITY;
    }

    /**
     * Makes a car paint that mirrors this skyline, with the colour, the maps and the faces of a {@code PBRLighting}
     * material.
     */
    public Material paint(AssetManager assets, Material original) {
        Material paint = PbrMaterials.convert(assets, original, DEFINITION);
        applyTo(paint);
        return paint;
    }

    /**
     * Gives the skyline to a car paint, or to a material that has the three parameters of {@code Skyline.glsllib}.
     *
     * @throws IllegalArgumentException if it lacks them
     */
    public void applyTo(Material material) {
        if (texture == null) {
            ByteBuffer bytes = BufferUtils.createByteBuffer(2 * packed.length);
            bytes.asShortBuffer().put(packed);
            texture = new Texture2D(new Image(Format.RGB565, texels, texels, bytes, ColorSpace.Linear));
        }
        Checks.given("Material", material).setTexture("SkylineMap", texture);
        material.setVector3("SkylineCorner", corner.clone());
        material.setVector2("SkylineSize", new Vector2f(width, height));
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        OutputCapsule capsule = exporter.getCapsule(this);
        capsule.write(corner, "Corner", null);
        capsule.write(width, "Width", 0);
        capsule.write(height, "Height", 0);
        capsule.write(packed, "Texels", null);
        capsule.write(Arrays.hashCode(packed), "Checksum", 0);
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        InputCapsule capsule = importer.getCapsule(this);
        corner.set((Vector3f) capsule.readSavable("Corner", Vector3f.NAN));
        width = capsule.readFloat("Width", 0);
        height = capsule.readFloat("Height", 0);
        packed = capsule.readShortArray("Texels", new short[0]);
        texels = (int) Math.round(Math.sqrt(packed.length));
        texture = null;
        if (texels == 0
                || texels * texels != packed.length
                || Arrays.hashCode(packed) != capsule.readInt("Checksum", 0)
                || !(width > 0 && height > 0 && Vector3f.isValidVector(corner))) {
            throw new IOException("A saved Skyline is damaged: its heights do not match their checksum or their size");
        }
    }

    private static void collect(Spatial spatial, Predicate<Spatial> counts, List<Geometry> store) {
        if (spatial.getLocalCullHint() == CullHint.Always
                || spatial.getQueueBucket() == Bucket.Sky
                || !counts.test(spatial)) {
            return;
        }
        if (spatial instanceof Node) {
            ((Node) spatial).getChildren().forEach(child -> collect(child, counts, store));
        } else if (spatial instanceof Geometry
                && Meshes.hasOwnTriangles((Geometry) spatial)
                && !(spatial instanceof ParticleEmitter)) {
            Material material = ((Geometry) spatial).getMaterial();
            if (material == null || !DEFINITION.equals(material.getMaterialDef().getAssetName())) {
                store.add((Geometry) spatial);
            }
        }
    }

    /** In world space. Those that are not finite are left out. */
    private static void eachTriangle(List<Geometry> geometries, Consumer<Vector3f[]> action) {
        Vector3f[] triangle = {new Vector3f(), new Vector3f(), new Vector3f()};
        for (Geometry geometry : geometries) {
            VertexBuffer buffer = geometry.getMesh().getBuffer(VertexBuffer.Type.Position);
            float[] positions = buffer.getNumComponents() == 3 ? Meshes.floats(buffer) : new float[0];
            int[] indices = positions.length == 0 ? new int[0] : Meshes.indices(geometry.getMesh(), false);
            Transform world = geometry.getWorldTransform();
            for (int i = 0; i < indices.length; i++) {
                int at = 3 * indices[i];
                world.transformVector(
                        triangle[i % 3].set(positions[at], positions[at + 1], positions[at + 2]), triangle[i % 3]);
                if (i % 3 == 2 && Float.isFinite(triangle[0].length() + triangle[1].length() + triangle[2].length())) {
                    action.accept(triangle);
                }
            }
        }
    }
}
